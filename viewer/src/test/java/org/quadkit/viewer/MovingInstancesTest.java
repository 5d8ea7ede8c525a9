package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.viewer.TestWorld.AHEAD;
import static org.quadkit.viewer.TestWorld.TRUE_COLOR;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.viewer.internal.access.RendererAccess;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.overlay.Picker;
import org.quadkit.viewer.internal.overlay.Readout;

/** Instances that a {@link WorldState} moves are compared with a world that is built with them already there. */
class MovingInstancesTest {
    private static final int DOOR = 0;
    private static final int MODEL = 1;
    private static final int SIZE = 96;

    /** Both are loaded behind the eye, so that culling by the old bounds would lose them. */
    private static final Transform HOME = Transform.at(new Vector3f(-300, 0, 0));

    private static final Transform DOOR_AT =
            new Transform(new Vector3f(120, 10, 5), new Matrix3f().rotateZ(0.6f).rotateX(0.4f));
    private static final Transform MODEL_AT = new Transform(
            new Vector3f(100, -45, -30), new Matrix3f().rotateY(0.7f).rotateX(-0.9f));
    private static final WorldState MOVED =
            WorldState.builder().move(DOOR, DOOR_AT).move(MODEL, MODEL_AT).build();
    private static final WorldState EMPTY =
            WorldState.builder().move(DOOR, DOOR_AT).remove(DOOR).remove(MODEL).build();

    private static final Stage PATTERN =
            Stage.of(Paint.of(TestWorld.texture(2, 0xffff4040, 0xff40ff40, 0xff4040ff, 0xffffffff)), Blend.REPLACE);
    private static final Stage LIGHT = Stage.of(new Paint.Light(), Blend.MULTIPLY);
    private static final Material LIT = TestWorld.opaque(PATTERN, LIGHT);

    @ParameterizedTest
    @EnumSource(names = {"NORMAL", "LIGHTMAP", "FULLBRIGHT", "TRACED"})
    void thePictureFollows(Mode mode) {
        RenderOptions options = TRUE_COLOR.withMode(mode);
        Frame moved = draw(scene(LIT, HOME, HOME), options, MOVED);

        assertThat(differing(moved, draw(scene(LIT, DOOR_AT, MODEL_AT), options, WorldState.INITIAL)))
                .isLessThan(10);
        assertThat(differing(moved, draw(scene(LIT, HOME, HOME), options, WorldState.INITIAL)))
                .isGreaterThan(500);
    }

    @Test
    void reflectionsAndBlendingFollow() {
        Stage chrome = PATTERN.withCoordinates(new TcGen.Environment(), List.of());
        for (Material material : List.of(TestWorld.opaque(chrome), TestWorld.blended(PATTERN.withBlend(Blend.ADD)))) {
            Frame moved = draw(scene(material, HOME, HOME), TRUE_COLOR, MOVED);

            assertThat(differing(moved, draw(scene(material, DOOR_AT, MODEL_AT), TRUE_COLOR, WorldState.INITIAL)))
                    .isLessThan(10);
            assertThat(differing(moved, draw(scene(material, HOME, HOME), TRUE_COLOR, EMPTY)))
                    .isGreaterThan(500);
        }
    }

    @Test
    void aRendererFollowsTheFogOfEachState() {
        var fog = new GlobalFog(0x406080, 0.01f, 0.5f);
        TestWorld world =
                new TestWorld().add(LIT, TestWorld.square(100, 50), TestWorld.light(0, 0x808080), Surface.NO_FOG);
        Scene clear = world.scene();
        world.globalFog = fog;
        int[] foggy = TestWorld.pixels(draw(world.scene(), TRUE_COLOR, WorldState.INITIAL));
        int[] lifted = TestWorld.pixels(draw(clear, TRUE_COLOR, WorldState.INITIAL));
        var frame = new Frame(SIZE, SIZE);

        try (var renderer = new Renderer(clear, TRUE_COLOR)) {
            RendererAccess.refine(renderer, AHEAD, WorldState.builder().fog(fog).build(), 0, frame);
            assertThat(TestWorld.pixels(frame)).isEqualTo(foggy).isNotEqualTo(lifted);
            RendererAccess.refine(renderer, AHEAD, WorldState.INITIAL, 0, frame);
            assertThat(TestWorld.pixels(frame)).isEqualTo(lifted);
        }
    }

    @Test
    void aProjectedTextureTurnsWithItsBrush() {
        var projected = new TcGen.Projected(new Vector3f(0, -1 / 60f, 0), new Vector3f(0, 0, -1 / 60f));
        Scene scene = scene(TestWorld.opaque(PATTERN.withCoordinates(projected, List.of())), HOME, HOME);
        var ahead = new Vector3f(100, 0, 0);
        Frame upright = draw(scene, TRUE_COLOR, door(Transform.at(ahead)));
        Frame rolled = draw(scene, TRUE_COLOR, door(new Transform(ahead, new Matrix3f().rotateX((float) Math.PI))));

        assertThat(rolled.rgb(41, 41)).isEqualTo(upright.rgb(54, 54)).isNotEqualTo(upright.rgb(41, 41));
    }

    @Test
    void tracedShadowsFollow() {
        Scene scene = scene(LIT, HOME, HOME);
        RenderOptions traced = TRUE_COLOR.withMode(Mode.TRACED).withBounces(0);
        Frame moved = draw(scene, traced, MOVED);
        Frame empty = draw(scene, traced, EMPTY);

        // The lamp is beside the eye, so each shadow falls on wall that the eye sees.
        for (Transform instance : List.of(DOOR_AT, MODEL_AT)) {
            Vector3f ray = new Vector3f(instance.origin()).sub(0, 60, -60);
            var shadow = new Vector3d(ray.mul(400 / ray.x).add(0, 60, -60));
            assertThat(view().toScreen(shadow)).isTrue();
            assertThat(moved.rgb((int) shadow.x, (int) shadow.y)).isZero();
            assertThat(Srgb.red(empty.rgb((int) shadow.x, (int) shadow.y))).isGreaterThan(30);
        }
    }

    @Test
    void theCrosshairFollows() {
        var readout = new Readout(new Picker(SceneAccess.world(scene(LIT, HOME, HOME))));
        var built = new Readout(new Picker(SceneAccess.world(scene(LIT, DOOR_AT, MODEL_AT))));

        assertThat(readout.lines(view(), MOVED, 0))
                .isEqualTo(built.lines(view(), WorldState.INITIAL, 0))
                .startsWith("face    1 at 127 0 0");
        assertThat(readout.lines(view(), EMPTY, 0)).startsWith("face    0 at 400 0 0");
        assertThat(readout.lines(view(), WorldState.INITIAL, 0)).startsWith("face    0 at 400 0 0");
    }

    @Test
    void anInstanceIsCulledByTheClusterThatItIsInNow() {
        // Nothing beyond x = 200 is in the PVS of the eye's cluster.
        var split = new Visibility(
                List.of(new Visibility.Node(new Plane(1, 0, 0, 200), ~1, ~0, 0, 0)),
                List.of(new Visibility.Leaf(0, new int[0]), new Visibility.Leaf(1, new int[0])),
                new Pvs(2, new int[] {0, 1}, new byte[] {0b01, 0b10}, false));
        Scene scene = new TestWorld()
                .addEntity(TestWorld.flat(0xff0000), TestWorld.square(0, 30), new Vector3f(300, 0, 0))
                .scene(split);

        assertThat(draw(scene, TRUE_COLOR, WorldState.INITIAL).rgb(48, 48)).isZero();
        assertThat(draw(scene, TRUE_COLOR, door(Transform.at(new Vector3f(100, 0, 0))))
                        .rgb(48, 48))
                .isEqualTo(0xff0000);
    }

    @Test
    void theSimulationGivesTheStateForTheFramesTime() {
        Scene still = scene(LIT, HOME, HOME);
        World world = SceneAccess.world(still).toBuilder()
                .simulation(seconds -> seconds < 1 ? EMPTY : MOVED)
                .build();
        Scene scene = SceneAccess.reshaped(still, world);

        assertThat(TestWorld.pixels(TestWorld.draw(scene, TRUE_COLOR, AHEAD, 0, SIZE, SIZE)))
                .isEqualTo(TestWorld.pixels(draw(still, TRUE_COLOR, EMPTY)));
        assertThat(TestWorld.pixels(TestWorld.draw(scene, TRUE_COLOR, AHEAD, 2, SIZE, SIZE)))
                .isEqualTo(TestWorld.pixels(draw(still, TRUE_COLOR, MOVED)));
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void aFrameDoesNotDependOnTheStatesDrawnBefore(Mode mode) {
        Scene scene = scene(LIT, Transform.at(new Vector3f(150, 40, 0)), Transform.at(new Vector3f(90, 0, 40)));
        RenderOptions options = RenderOptions.defaults().withMode(mode).withOverlays(Set.of(Overlay.values()));
        var frame = new Frame(SIZE, SIZE);
        try (var renderer = new Renderer(scene, options)) {
            for (WorldState state : List.of(MOVED, WorldState.INITIAL, EMPTY, door(MODEL_AT), MOVED)) {
                RendererAccess.refine(renderer, AHEAD, state, 0, frame);
                assertThat(TestWorld.pixels(frame)).isEqualTo(TestWorld.pixels(draw(scene, options, state)));
            }
        }
    }

    private static WorldState door(Transform transform) {
        return WorldState.builder().move(DOOR, transform).build();
    }

    /** A white wall and a lamp, with a door and a model whose rotations are baked in. */
    private static Scene scene(Material material, Transform door, Transform model) {
        var gradient = new Lightmap(
                2, 2, new int[] {0}, 1, new byte[] {60, 120, (byte) 180, (byte) 240}, Lightmap.Mapping.IDENTITY);
        TestWorld world = new TestWorld()
                .add(
                        TestWorld.opaque(TestWorld.stage(-1, Blend.REPLACE), LIGHT),
                        TestWorld.square(400, 500),
                        TestWorld.light(0, 0x808080),
                        Surface.NO_FOG)
                .addEntity(material, rotated(TestWorld.square(0, 30), door), gradient, door.origin());
        Mesh mesh = TestWorld.square(0, 15);
        float[] pose = new float[4 * Model.Part.POSE_STRIDE];
        for (int vertex = 0; vertex < 4; vertex++) {
            System.arraycopy(mesh.vertices(), vertex * Mesh.STRIDE + Mesh.POSITION, pose, 6 * vertex, 3);
            System.arraycopy(mesh.vertices(), vertex * Mesh.STRIDE + Mesh.NORMAL, pose, 6 * vertex + 3, 3);
        }
        var still = new Model.Animation("still", new int[1], new float[] {1}, false);
        var sign = new Model("sign", List.of(new Model.Part(mesh, List.of(pose))), List.of(still), Model.Facing.FIXED);
        var fromAbove = new ModelLight(
                List.of(new ModelLight.Share(LightStyles.NO_STYLE, 0x202020, 0xc0c0c0)), new Vector3f(0, 0, 1));
        Scene scene = world.addProp(material, sign, model.origin(), model.rotation(), 0, fromAbove)
                .scene();
        var worldspawn = new MapEntity(List.of(new MapEntity.Pair("classname", "worldspawn")));
        var lamp = new MapEntity(List.of(
                new MapEntity.Pair("classname", "light"),
                new MapEntity.Pair("origin", "0 60 -60"),
                new MapEntity.Pair("light", "900")));
        return SceneAccess.reshaped(
                scene,
                SceneAccess.world(scene).toBuilder()
                        .entities(List.of(worldspawn, lamp))
                        .emission(Emission.of("quake"))
                        .build());
    }

    private static Mesh rotated(Mesh mesh, Transform transform) {
        float[] vertices = mesh.vertices().clone();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            for (int offset : new int[] {Mesh.POSITION, Mesh.NORMAL}) {
                Vector3f turned = mesh.vector(vertex, offset).mul(transform.rotation());
                System.arraycopy(
                        new float[] {turned.x, turned.y, turned.z}, 0, vertices, vertex * Mesh.STRIDE + offset, 3);
            }
        }
        return new Mesh(vertices, mesh.colors(), mesh.corners(), mesh.polygonStarts());
    }

    private static View view() {
        return View.looking(new Vector3d(), 0, 0, Projection.of(SIZE, SIZE, 90));
    }

    private static Frame draw(Scene scene, RenderOptions options, WorldState state) {
        var frame = new Frame(SIZE, SIZE);
        try (var renderer = new Renderer(scene, options)) {
            RendererAccess.refine(renderer, AHEAD, state, 0, frame);
        }
        return frame;
    }

    /** How many pixels differ by more than rounding. */
    private static long differing(Frame one, Frame other) {
        int[] first = TestWorld.pixels(one);
        int[] second = TestWorld.pixels(other);
        return IntStream.range(0, first.length)
                .filter(i -> IntStream.range(0, 3)
                        .anyMatch(channel ->
                                Math.abs(Srgb.channel(first[i], channel) - Srgb.channel(second[i], channel)) > 2))
                .count();
    }
}
