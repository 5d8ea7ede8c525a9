package org.quadkit.converters.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;

class TracerTest {
    private static final Vector3fc UP = new Vector3f(0, 0, 1);
    private static final Vector3fc DARK = new Vector3f();
    private static final Material GREY = flat(0xff808080);

    private final List<Material> materials = new ArrayList<>(List.of(GREY));
    private final List<Surface> surfaces = new ArrayList<>();
    private final List<Illumination.Panel> panels = new ArrayList<>();
    private final List<Illumination.Lamp> lamps = new ArrayList<>();
    private final List<Illumination.Sun> suns = new ArrayList<>();
    private final List<ModelInstance> props = new ArrayList<>();
    private Vector3fc sky = DARK;
    private float gamma = 1;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 12})
    void aFurnaceGivesTheGeometricSeriesOfItsAlbedo(int bounces) {
        for (CubeFace face : CubeFace.ALL) {
            Vector3f[] corners = {face.point(-1, 1), face.point(1, 1), face.point(1, -1), face.point(-1, -1)};
            glow(add(GREY, Stream.of(corners).map(corner -> corner.mul(100)).toArray(Vector3f[]::new)), 100);
        }
        double albedo = 128 / 255.0;

        assertThat(mean(integrator(0, bounces), new Vector3f(70, -20, -100), 0, 100_000))
                .isCloseTo(100 * (1 - Math.pow(albedo, bounces + 1)) / (1 - albedo), within(1.5));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 80, 300})
    void aRectangleGivesItsFormFactor(int height) {
        glow(ceiling(GREY, 0, 200, 0, 100, height), 100);
        double x = 200 / (height - 0.125);
        double y = 100 / (height - 0.125);
        double formFactor = (x / Math.hypot(1, x) * Math.atan(y / Math.hypot(1, x))
                        + y / Math.hypot(1, y) * Math.atan(x / Math.hypot(1, y)))
                / (2 * Math.PI);

        assertThat(mean(integrator(0, 0), DARK, 0, 200_000) / (100 * formFactor))
                .isCloseTo(1, within(0.015));
        assertThat(mean(integrator(0, 0), new Vector3f(0, 0, height + 1), 0, 100))
                .isZero();
    }

    @Test
    void aShadowEndsWhereTheEdgeProjectsTo() {
        lamp(new Vector3f(0, 0, 200));
        ceiling(GREY, -50, 50, -50, 50, 100);

        assertThat(mean(integrator(0, 0), new Vector3f(99.5f, 0, 0), 0, 4)).isZero();
        assertThat(mean(integrator(0, 0), new Vector3f(100.5f, 0, 0), 0, 4))
                .isCloseTo(100 * 200 / Math.hypot(200, 100.5), within(0.1));
    }

    @Test
    void lightsAreAddedUpBeforeTheGammaCurve() {
        gamma = 0.5f;
        lamp(new Vector3f(0, 0, 200));
        lamp(new Vector3f(0, 0, 300));
        PathIntegrator integrator = integrator(0, 0);
        var sum = new Vector3f();
        integrator.gather(DARK, UP, 0, sum);

        assertThat((double) integrator.mean(sum, 1).x).isCloseTo(256 * Math.sqrt(200 / 256.0), within(0.01));
    }

    @Test
    void errorHalvesWhenSamplesQuadruple() {
        glow(ceiling(GREY, -100, 200, -50, 100, 90), 100);
        PathIntegrator integrator = integrator(0, 0);
        double truth = mean(integrator, DARK, 1L << 40, 400_000);
        IntToDoubleFunction error = samples -> Math.sqrt(IntStream.range(0, 1500)
                .mapToDouble(run -> Math.pow(mean(integrator, DARK, 1000L * run, samples) - truth, 2))
                .average()
                .orElseThrow());

        assertThat(error.applyAsDouble(16) / error.applyAsDouble(64)).isCloseTo(2, within(0.15));
    }

    @Test
    void sunAndSkyEnterThroughSkySurfacesOnly() {
        var skyMaterial =
                Material.builder("sky").sort(2).sky(Sky.of(List.of(), 0, true)).build();
        ceiling(skyMaterial, 0, 50_000, -50_000, 50_000, 100);
        suns.add(new Illumination.Sun(new Vector3f(0.6f, 0, 0.8f), new Vector3f(50), 1, 0, 0));
        assertThat(mean(integrator(0, 0), DARK, 0, 10)).isCloseTo(40, within(0.01));
        assertThat(mean(integrator(0, 0), new Vector3f(-80, 0, 0), 0, 10)).isZero();

        suns.clear();
        sky = new Vector3f(100);
        assertThat(mean(integrator(0, 0), DARK, 0, 50_000)).isCloseTo(50, within(1.0));
    }

    @Test
    void lightPassesThroughHolesAndTranslucentSurfaces() {
        lamp(new Vector3f(0, 0, 200));
        Texture grate = Texture.tiling("grate", 2, 1, new int[] {0xff000000, 0});
        Stage cutOut = Stage.of(Paint.of(grate), Blend.REPLACE).withTests(AlphaTest.FROM_HALF, true, false);
        ceiling(Material.of("grate", 3, List.of(cutOut)), -50, 50, -50, 50, 100);
        ceiling(GREY.translucent(0.5f), -90, 90, -90, 90, 50);

        assertThat(mean(integrator(0, 0), new Vector3f(-20, 0, 0), 0, 4)).isZero();
        assertThat(mean(integrator(0, 0), new Vector3f(20, 0, 0), 0, 4)).isGreaterThan(99);
    }

    @Test
    void aModelsShadowMovesWithIt() {
        lamp(new Vector3f(0, 0, 200));
        Mesh blade = surfaces.remove(ceiling(GREY, 10, 50, -10, 10, 100)).mesh();
        float[] pose = new float[4 * Model.Part.POSE_STRIDE];
        IntStream.range(0, 4).forEach(i -> System.arraycopy(blade.vertices(), i * Mesh.STRIDE, pose, 6 * i, 6));
        var still = new Model.Animation("still", new int[1], new float[] {1}, false);
        var model = new Model("fan", List.of(new Model.Part(blade, List.of(pose))), List.of(still), Model.Facing.FIXED);
        props.add(new ModelInstance(
                model, new int[1], DARK, new Matrix3f(), 0, 0, 90, ModelLight.NEUTRAL, Surface.NO_FOG));

        assertThat(mean(integrator(0, 0), new Vector3f(60, 0, 0), 0, 1)).isZero();
        assertThat(mean(integrator(1, 0), new Vector3f(60, 0, 0), 0, 1)).isGreaterThan(90);
        assertThat(mean(integrator(1, 0), new Vector3f(0, 60, 0), 0, 1)).isZero();
    }

    private static Material flat(int argb) {
        Stage texture = Stage.of(Paint.of(Texture.tiling("flat", 1, 1, new int[] {argb})), Blend.REPLACE);
        return Material.of("flat", 3, List.of(texture, Stage.of(new Paint.Light(), Blend.MULTIPLY_TWICE)));
    }

    private void lamp(Vector3f position) {
        lamps.add(new Illumination.Lamp(position, new Vector3f(100), distance -> 1, 1, null, 0));
    }

    private void glow(int surface, float level) {
        panels.add(new Illumination.Panel(surface, new Vector3f(level), 0));
    }

    /** A rectangle that faces down, with s along x. */
    private int ceiling(Material material, float fromX, float toX, float fromY, float toY, float z) {
        return add(
                material,
                new Vector3f(fromX, fromY, z),
                new Vector3f(toX, fromY, z),
                new Vector3f(toX, toY, z),
                new Vector3f(fromX, toY, z));
    }

    private int add(Material material, Vector3f... corners) {
        float[] vertices = new float[4 * Mesh.STRIDE];
        for (int i = 0; i < 4; i++) {
            float[] vertex = {corners[i].x, corners[i].y, corners[i].z, 0, 0, -1, i == 1 || i == 2 ? 1 : 0};
            System.arraycopy(vertex, 0, vertices, i * Mesh.STRIDE, vertex.length);
        }
        materials.add(material);
        var mesh = new Mesh(vertices, new int[4], new int[] {0, 1, 2, 3}, new int[] {0, 4});
        surfaces.add(new Surface(materials.size() - 1, mesh, null, Surface.NO_FOG));
        return surfaces.size() - 1;
    }

    private PathIntegrator integrator(double seconds, int bounces) {
        var leaf = new Visibility.Leaf(0, IntStream.range(0, surfaces.size()).toArray());
        World world = World.builder("test", new Visibility(List.of(), List.of(leaf), Pvs.allVisible(1)))
                .materials(materials)
                .surfaces(surfaces)
                .instances(props)
                .build();
        return new Tracer(world, new Illumination(lamps, suns, panels, sky, DARK, 1, DARK, gamma), true)
                .at(WorldState.INITIAL, seconds, bounces)
                .get();
    }

    private static double mean(PathIntegrator integrator, Vector3fc position, long firstSeed, int samples) {
        double sum = 0;
        Vector3f light = new Vector3f();
        for (int i = 0; i < samples; i++) {
            integrator.gather(position, UP, firstSeed + i, light.zero());
            sum += light.y;
        }
        return sum / samples;
    }
}
