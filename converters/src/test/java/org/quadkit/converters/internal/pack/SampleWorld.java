package org.quadkit.converters.internal.pack;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Bytes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.geometry.collision.Brush;
import org.quadkit.converters.internal.geometry.collision.ClipTree;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.Hull;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.geometry.collision.TriangleCollider;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Deform;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.FogVolume;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.ParticleSource;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Portal;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.Wave;
import org.quadkit.converters.internal.scene.World;

/**
 * A world with every kind of record and every word of version 1, from which testdata/version1-kinds.qpk was made. No
 * two fields of a record have the same value, so a reader that mistakes one for another is found out. Its values are
 * as frozen as the pack: it names no default and calls no importer.
 */
final class SampleWorld {
    private static final int SIDE = 8;

    private final int[] palette = IntStream.range(0, 256)
            .map(i -> i << 16 | (255 - i) << 8 | (7 * i & 255))
            .toArray();
    private final Texture wall = new Texture("wall", 4, 2, texels(8, 0xff), null, true, false);
    private final Texture veil = new Texture("veil", 4, 4, texels(16, 0x40), null, false, true);
    private final Texture classic = indexed("classic", 0xff);
    private final Texture fence = indexed("fence", 0);

    private SampleWorld() {}

    /** By the names of the pack's maps. They differ only in what a world has one of. */
    static Map<String, World> all() {
        World world = new SampleWorld().world();
        return ImmutableMap.of(
                "everything", world,
                "none", varied(world, CollisionWorld.NONE, "quake"),
                "everywhere", varied(world, CollisionWorld.EVERYWHERE, "quake2"),
                "halfLife", varied(world, CollisionWorld.NONE, "halfLife"));
    }

    private static World varied(World world, CollisionWorld solids, String game) {
        return world.toBuilder()
                .collision(solids)
                .emission(new Emission(game, List.of(), List.of()))
                .build();
    }

    private World world() {
        List<Material> materials = materials();
        List<Surface> surfaces = IntStream.range(0, materials.size())
                .mapToObj(i -> new Surface(i, square(SIDE * (i % 4), SIDE * (i / 4)), lightmap(i), i % 3 - 1))
                .toList();
        return World.builder("everything", visibility(surfaces.size() - 1))
                .materials(materials)
                .surfaces(surfaces)
                .instances(
                        List.of(new BrushInstance(surfaces.size() - 1, 1, at(2, 3, 4), 5)),
                        Stream.of(
                                        Model.Facing.FIXED,
                                        Model.Facing.SCREEN,
                                        Model.Facing.UPRIGHT_TO_SCREEN,
                                        Model.Facing.UPRIGHT_TO_EYE)
                                .map(SampleWorld::prop)
                                .toList())
                .lightStyles(new LightStyles(List.of(new int[] {264}, new int[0], new int[] {0, 550, 22})))
                .fogVolumes(List.of(
                        new FogVolume(0x102030, 400, new Plane(0, 0.6f, -0.8f, -9)),
                        new FogVolume(0x405060, 900, null)))
                .globalFog(new GlobalFog(0x708090, 0.001f, 0.25f))
                .portals(List.of(
                        new Portal(at(1, 2, 3), null),
                        new Portal(at(4, 5, 6), new Portal.Exit(at(7, 8, 30), at(0, 0.6f, -0.8f), 10, 20, 30))))
                .collision(obstacles())
                .spawns(List.of(new SpawnPoint(at(-4, 12, 40), 60, 5), new SpawnPoint(at(1, 2, 50), -10, 170)))
                .frameGain(2)
                .entities(List.of(new MapEntity(List.of(
                        new MapEntity.Pair("classname", "worldspawn"),
                        new MapEntity.Pair("message", "Caf\u00e9 \"\\\n"),
                        new MapEntity.Pair("message", "")))))
                .emission(new Emission(
                        "quake3",
                        List.of(new Emission.Face(1, 300)),
                        List.of(new Emission.Script(
                                "lit", List.of("nomarks"), List.of(List.of("q3map_surfacelight", "200"))))))
                .particleSources(List.of(
                        new ParticleSource(ParticleSource.Kind.FLAME, new Bounds(1, 2, 3, 4, 5, 6)),
                        new ParticleSource(ParticleSource.Kind.TELEPORTER, new Bounds(7, 8, 9, 10, 11, 12))))
                .build();
    }

    private List<Material> materials() {
        Stage base = stage(frames(wall), Blend.Factor.ONE, Blend.Factor.ZERO).withTests(AlphaTest.NONE, true, false);
        Stage light = stage(new Paint.Light(), Blend.Factor.DST_COLOR, Blend.Factor.SRC_COLOR)
                .withCoordinates(new TcGen.Light(), List.of());
        Stage sheen = stage(frames(veil), Blend.Factor.SRC_ALPHA, Blend.Factor.ONE_MINUS_SRC_ALPHA);
        Stage cloud = sheen.withCoordinates(new TcGen.Dome(3), List.of());
        return List.of(
                material("lit", 3, base.withPaint(new Paint.Frames(List.of(wall, classic), 5)), light)
                        .build(),
                material(
                                "moving",
                                3,
                                base.withCoordinates(
                                        new TcGen.Projected(at(0.1f, 0.2f, 0.3f), at(0.4f, 0.5f, 0.6f)), changes()),
                                light)
                        .sides(Material.Sides.BOTH)
                        .substance(Material.Substance.WATER)
                        .opacity(0.75f)
                        .build(),
                material(
                                "sheen",
                                9,
                                sheen.withCoordinates(new TcGen.Environment(), List.of())
                                        .withColor(
                                                new RgbGen.Pulse(wave(Wave.Shape.SINE), 0.5f),
                                                new AlphaGen.Specular(at(-960, 1980, 96))),
                                sheen.withColor(
                                        new RgbGen.Vertex(0.75f, true), new AlphaGen.Pulse(wave(Wave.Shape.TRIANGLE))),
                                stage(
                                                new Paint.White(),
                                                Blend.Factor.ONE_MINUS_DST_COLOR,
                                                Blend.Factor.ONE_MINUS_SRC_COLOR)
                                        .withColor(new RgbGen.Vertex(1, false), new AlphaGen.Vertex(true)))
                        .decal(true)
                        .fogRule(Material.FogRule.FADE)
                        .build(),
                material(
                                "cut",
                                3,
                                base.withPaint(frames(fence)).withTests(AlphaTest.FROM_HALF, true, false),
                                sheen.withTests(AlphaTest.ABOVE_ZERO, false, true),
                                sheen.withTests(AlphaTest.BELOW_HALF, false, false))
                        .deforms(List.of(
                                new Deform.Swell(wave(Wave.Shape.SAWTOOTH), 0.01f),
                                new Deform.Move(at(1, 2, 3), wave(Wave.Shape.INVERSE_SAWTOOTH)),
                                new Deform.Bulge(3, 2, 1),
                                new Deform.Normals(0.5f, 4)))
                        .build(),
                material("sprite", 3, base)
                        .deforms(List.of(new Deform.Sprite()))
                        .substance(Material.Substance.SPRITE)
                        .build(),
                material("beam", 3, base)
                        .deforms(List.of(new Deform.Beam()))
                        .sides(Material.Sides.BACK)
                        .build(),
                material(
                                "portal",
                                1,
                                sheen.withColor(
                                        new RgbGen.Pulse(wave(Wave.Shape.NOISE), 1), new AlphaGen.Distance(128)))
                        .portalRange(256)
                        .build(),
                material("sky", 2, cloud)
                        .sky(new Sky(box("far", 0xff), box("near", 0x30), 512, true, false))
                        .build(),
                material("sky behind", 2, cloud)
                        .sky(new Sky(box("holed", 0x30), List.of(), 128, false, true))
                        .build(),
                material(
                                "wild",
                                3,
                                base.withCoordinates(
                                        new TcGen.Base(),
                                        List.of(new TcMod.Scroll(Float.NEGATIVE_INFINITY, Float.NaN))))
                        .portalRange(Float.POSITIVE_INFINITY)
                        .build(),
                material("rock", 3, base, light)
                        .triplanar(96)
                        .substance(Material.Substance.LAVA)
                        .build());
    }

    private static Material.Builder material(String name, float sort, Stage... stages) {
        return new Material(
                        name,
                        List.of(stages),
                        Material.Sides.FRONT,
                        sort,
                        false,
                        List.of(),
                        Material.FogRule.COVER,
                        null,
                        0,
                        1,
                        Material.Substance.SOLID,
                        0,
                        0)
                .toBuilder();
    }

    private static Stage stage(Paint paint, Blend.Factor source, Blend.Factor destination) {
        return new Stage(
                paint,
                new TcGen.Base(),
                List.of(),
                new RgbGen.Constant(1, 0.75f, 0.5f),
                new AlphaGen.Constant(0.875f),
                new Blend(source, destination),
                AlphaTest.NONE,
                false,
                false);
    }

    private static Paint frames(Texture texture) {
        return new Paint.Frames(List.of(texture), 0);
    }

    private static List<TcMod> changes() {
        return List.of(
                new TcMod.Transform(1, 2, 3, 4, 5, 6),
                new TcMod.Scroll(0.5f, -0.25f),
                new TcMod.Rotate(10),
                new TcMod.Stretch(wave(Wave.Shape.SQUARE)),
                new TcMod.Turbulence(0.1f, 0.2f, 0.3f),
                new TcMod.Ripple(0.1f, 0.2f, 0.3f, 0.4f, 0.5f));
    }

    private static Wave wave(Wave.Shape shape) {
        return new Wave(shape, 0.6f, 0.3f, 0.1f, 2);
    }

    private static List<Texture> box(String name, int alpha) {
        return IntStream.range(0, 6)
                .mapToObj(face -> new Texture(
                        name + face, 2, 2, Arrays.copyOfRange(texels(9, alpha), face, face + 4), null, false, true))
                .toList();
    }

    private static int[] texels(int count, int alpha) {
        return IntStream.range(0, count)
                .map(i -> alpha << 24 | 0x204060 + 0x0d0907 * i)
                .toArray();
    }

    private Texture indexed(String name, int lastAlpha) {
        byte[] indices = {3, 100, (byte) 230, (byte) 255};
        int[] argb = {
            0xff000000 | palette[3],
            0xff000000 | palette[100],
            0xff000000 | palette[230],
            lastAlpha << 24 | palette[255]
        };
        return new Texture(name, 2, 2, argb, new Texture.Indexed(indices, palette, 224), true, true);
    }

    private static Mesh square(float x, float y) {
        float[] vertices = {
            x, y, 0, 0, 0, 1, 0.1f, 0.2f, 0.3f, 0.4f, x, y + SIDE, 0, 0, 0, 1, 0.1f, 1.2f, 0.3f, 1.4f, x + SIDE,
            y + SIDE, 0, 0, 0, 1, 1.1f, 1.2f, 1.3f, 1.4f, x + SIDE, y, 0, 0, 0, 1, 1.1f, 0.2f, 1.3f, 0.4f
        };
        return new Mesh(
                vertices,
                new int[] {0xff102030, 0x80405060, 0x40708090, 0x00a0b0c0},
                new int[] {0, 1, 2, 0, 2, 3},
                new int[] {0, 3, 6});
    }

    private static @Nullable Lightmap lightmap(int surface) {
        byte[] samples = Bytes.toArray(
                IntStream.range(0, 36).map(i -> 40 + 5 * i).boxed().toList());
        var mapping = new Lightmap.Mapping(2, -0.5f, 1, -0.25f);
        return switch (surface) {
            case 0 -> new Lightmap(3, 2, new int[] {0, 2}, 3, samples, mapping, Lightmap.Overflow.KEEP_HUE);
            case 1 ->
                new Lightmap(
                        3, 2, new int[] {2147483647}, 1, Arrays.copyOf(samples, 6), mapping, Lightmap.Overflow.CLAMP);
            case 2 -> new Lightmap(1, 2, new int[0], 1, new byte[0], mapping, Lightmap.Overflow.CLAMP);
            default -> null;
        };
    }

    private static Visibility visibility(int surfaces) {
        return new Visibility(
                List.of(
                        new Visibility.Node(new Plane(0, 0, 1, 0), 1, ~0, 0, surfaces),
                        new Visibility.Node(new Plane(0.6f, 0.8f, 0, 100), ~2, ~1, 3, 0)),
                List.of(
                        new Visibility.Leaf(-1, new int[0]),
                        new Visibility.Leaf(0, IntStream.range(0, surfaces).toArray()),
                        new Visibility.Leaf(8, new int[] {1})),
                new Pvs(9, new int[] {0, -1}, new byte[] {1, 0, 1}, true));
    }

    private static ColliderSet obstacles() {
        var tree = new ClipTree(List.of(
                new ClipTree.Node(new Plane(0, 0, 1, -2), -1, 1),
                new ClipTree.Node(new Plane(0.6f, 0.8f, 0, 500), -1, -2)));
        List<TriggerEffect> influences = List.of(
                new TriggerEffect.Teleport(at(1, 2, 60), 4, 5),
                new TriggerEffect.Launch(at(6, 7, 80)),
                new TriggerEffect.Wind(at(9, 10, 11)),
                new TriggerEffect.Lift(70),
                new TriggerEffect.Liquid(),
                new TriggerEffect.Ladder());
        return new ColliderSet(
                List.of(
                        new Hull(tree, 0, at(1, 2, 22), new Bounds(-900, -800, -700, 600, 500, 400)),
                        new TriangleCollider(at(40, 1, 2), at(43, 50, 5), at(90, 7, 8), new PlayerBox(15, 50, 6))),
                List.of(brush(-300)),
                List.of(brush(-200)),
                IntStream.range(0, influences.size())
                        .mapToObj(i -> new TriggerZone(brush(20 - 8 * i), influences.get(i)))
                        .toList(),
                -64);
    }

    private static Brush brush(float x) {
        return new Brush(
                List.of(new Plane(1, 0, 0, x + 8), new Plane(-0.6f, 0, 0.8f, 99)),
                new Bounds(x, -50, 3, x + 8, 60, 70));
    }

    private static ModelInstance prop(Model.Facing facing) {
        float[] resting = {0, 0, 0, 0, 0, 1, 0, 8, 0, 0, 0, 1, 8, 8, 0, 0, 0, 1, 8, 0, 0, 0, 0, 1};
        float[] raised = {0, 0, 1, 0, 0.6f, 0.8f, 0, 8, 2, 0, 0, 1, 8, 8, 3, 0, 0, 1, 8, 0, 4, 0, 0, 1};
        var part = new Model.Part(square(0, 0), List.of(resting, raised, resting));
        var model = new Model(
                "thing",
                List.of(part, part),
                List.of(
                        new Model.Animation("still", new int[] {0}, new float[] {1}, false),
                        new Model.Animation("rise", new int[] {2, 1}, new float[] {0.1f, 0.3f}, true)),
                facing,
                List.of("red", "blue"));
        var light = new ModelLight(List.of(new ModelLight.Share(2, 0x112233, 0x445566)), at(0, 0.6f, 0.8f));
        return new ModelInstance(
                model,
                new int[] {0, -1},
                at(12, 13, 6),
                new Matrix3f(0, 0.5f, 0, -0.5f, 0, 0, 0, 0, 0.5f),
                1,
                0.25f,
                100,
                light,
                0);
    }

    private static Vector3f at(float x, float y, float z) {
        return new Vector3f(x, y, z);
    }
}
