package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix3fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.TestScenes;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.FogVolume;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.ParticleSource;
import org.quadkit.converters.internal.scene.Portal;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;

/** Small worlds for tests. The camera stands at the origin and looks along +x: right is -y and up is +z. */
final class TestWorld {
    static final Camera AHEAD = new Camera(0, 0, 0, 0, 0, 90);
    static final RenderOptions TRUE_COLOR = RenderOptions.defaults()
            .withColor(ColorFormat.RGB888)
            .withFilter(Filter.NEAREST)
            .withEffects(Effect.plain());

    final List<FogVolume> fogVolumes = new ArrayList<>();
    final List<Portal> portals = new ArrayList<>();
    final List<BrushInstance> entities = new ArrayList<>();
    final List<ParticleSource> particleSources = new ArrayList<>();
    GlobalFog globalFog;
    LightStyles styles = LightStyles.STEADY;
    int frameGain = 1;
    SceneOptions sceneOptions = SceneOptions.defaults();

    private final List<Material> materials = new ArrayList<>();
    private final List<ModelInstance> props = new ArrayList<>();
    private final List<Surface> surfaces = new ArrayList<>();
    private final List<Integer> fixed = new ArrayList<>();

    static Texture texture(int width, int... argb) {
        return new Texture("test", width, argb.length / width, argb, null, true, false);
    }

    static Stage stage(int argb, Blend blend) {
        return Stage.of(Paint.of(texture(1, argb)), blend);
    }

    static Material opaque(Stage... stages) {
        return Material.of("opaque", Material.SORT_OPAQUE, List.of(stages));
    }

    static Material blended(Stage... stages) {
        return Material.of("blended", Material.SORT_BLENDED, List.of(stages));
    }

    static Material flat(int rgb) {
        return opaque(stage(0xff000000 | rgb, Blend.REPLACE));
    }

    /** A square across the view with the whole texture on it; as wide as the view if {@code half} is {@code x}. */
    static Mesh square(float x, float half) {
        return polygon(x, half, half, 0, 0, x, -half, half, 1, 0, x, -half, -half, 1, 1, x, half, -half, 0, 1);
    }

    /** From x, y, z, s and t of each corner. */
    static Mesh polygon(float... corners) {
        int count = corners.length / 5;
        float[] vertices = new float[count * Mesh.STRIDE];
        int[] colors = new int[count];
        Arrays.fill(colors, -1);
        Mesh mesh = new Mesh(vertices, colors, IntStream.range(0, count).toArray(), new int[] {0, count});
        for (int i = 0; i < count; i++) {
            System.arraycopy(corners, 5 * i, vertices, i * Mesh.STRIDE + Mesh.POSITION, 3);
            System.arraycopy(corners, 5 * i + 3, vertices, i * Mesh.STRIDE + Mesh.TEXTURE, 2);
            System.arraycopy(corners, 5 * i + 3, vertices, i * Mesh.STRIDE + Mesh.LIGHT, 2);
        }
        Vector3f normal = mesh.cross(0, 1, 2).normalize();
        for (int i = 0; i < count; i++) {
            System.arraycopy(new float[] {normal.x, normal.y, normal.z}, 0, vertices, i * Mesh.STRIDE + Mesh.NORMAL, 3);
        }
        return mesh;
    }

    /** The same light all over. */
    static Lightmap light(int style, int rgb) {
        byte[] samples = {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb};
        return new Lightmap(1, 1, new int[] {style}, 3, samples, Lightmap.Mapping.IDENTITY);
    }

    TestWorld add(Material material, Mesh mesh) {
        return add(material, mesh, null, Surface.NO_FOG);
    }

    TestWorld add(Material material, Mesh mesh, Lightmap lightmap, int fogVolume) {
        if (!materials.contains(material)) {
            materials.add(material);
        }
        fixed.add(surfaces.size());
        surfaces.add(new Surface(materials.indexOf(material), mesh, lightmap, fogVolume));
        return this;
    }

    TestWorld addEntity(Material material, Mesh mesh, Vector3fc origin) {
        return addEntity(material, mesh, null, origin);
    }

    TestWorld addEntity(Material material, Mesh mesh, Lightmap lightmap, Vector3fc origin) {
        add(material, mesh, lightmap, Surface.NO_FOG);
        entities.add(new BrushInstance(fixed.remove(fixed.size() - 1), 1, origin, 0));
        return this;
    }

    /** Puts a model of one part 100 units ahead. */
    TestWorld addProp(Material material, Model model, Matrix3fc axes, float spin, ModelLight light) {
        return addProp(material, model, new Vector3f(100, 0, 0), axes, spin, light);
    }

    TestWorld addProp(Material material, Model model, Vector3fc origin, Matrix3fc axes, float spin, ModelLight light) {
        materials.add(material);
        props.add(new ModelInstance(
                model, new int[] {materials.size() - 1}, origin, axes, 0, 0, spin, light, Surface.NO_FOG));
        return this;
    }

    Scene scene() {
        var leaf = new Visibility.Leaf(0, Ints.toArray(fixed));
        return scene(new Visibility(List.of(), List.of(leaf), Pvs.allVisible(1)));
    }

    Scene scene(Visibility visibility) {
        var spawns = List.of(new SpawnPoint(new Vector3f(), 0, 0));
        return TestScenes.of(
                World.builder("test", visibility)
                        .materials(materials)
                        .surfaces(surfaces)
                        .instances(entities, props)
                        .lightStyles(styles)
                        .fogVolumes(fogVolumes)
                        .globalFog(globalFog)
                        .portals(portals)
                        .spawns(spawns)
                        .frameGain(frameGain)
                        .particleSources(particleSources)
                        .build(),
                sceneOptions);
    }

    /** 64 pixels square, straight ahead, at time 0. */
    Frame draw(RenderOptions options) {
        return draw(scene(), options, AHEAD, 0, 64, 64);
    }

    static Frame draw(Scene scene, RenderOptions options, Camera camera, double seconds, int width, int height) {
        Frame frame = new Frame(width, height);
        try (var renderer = new Renderer(scene, options)) {
            renderer.render(camera, seconds, frame);
        }
        return frame;
    }

    static int[] pixels(Frame frame) {
        int[] pixels = new int[frame.width() * frame.height()];
        frame.copyRgb(IntBuffer.wrap(pixels), frame.width());
        return pixels;
    }

    /** Checks the mean, in linear light, of the 4x4 pixels from (x, y). */
    static void assertLooks(Frame frame, int x, int y, int rgb, int tolerance) {
        int[] mean = new int[3];
        int[] wanted = new int[3];
        for (int channel = 0; channel < 3; channel++) {
            int sum = 0;
            for (int i = 0; i < 16; i++) {
                sum += Srgb.toLinear(Srgb.channel(frame.rgb(x + i % 4, y + i / 4), channel));
            }
            mean[channel] = Srgb.fromLinear(sum / 16);
            wanted[channel] = Srgb.channel(rgb, channel);
        }
        assertThat(IntStream.range(0, 3).map(i -> Math.abs(mean[i] - wanted[i])))
                .as("%s against %s", Arrays.toString(mean), Arrays.toString(wanted))
                .allMatch(difference -> difference <= tolerance);
    }

    /** The usual options in one colour format, with these effects alone. */
    static RenderOptions only(ColorFormat color, Effect... effects) {
        return RenderOptions.defaults().withColor(color).withEffects(Set.of(effects));
    }

    /** A level rectangle that is seen from above, with a texture repeat every {@code tile} units. */
    static Mesh floor(float nearX, float farX, float half, float z, float tile) {
        return polygon(
                nearX,
                half,
                z,
                nearX / tile,
                half / tile,
                farX,
                half,
                z,
                farX / tile,
                half / tile,
                farX,
                -half,
                z,
                farX / tile,
                -half / tile,
                nearX,
                -half,
                z,
                nearX / tile,
                -half / tile);
    }

    /** The share of the pixels of a rectangle in which a channel is above half. */
    static double share(Frame frame, int left, int top, int width, int height, int channel) {
        return IntStream.range(0, width * height)
                        .filter(i -> Srgb.channel(frame.rgb(left + i % width, top + i / width), channel) > 127)
                        .count()
                / (double) (width * height);
    }
}
