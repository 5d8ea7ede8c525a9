package org.quadkit.converters.internal.tool.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.importer.bsp.FaceMaterials;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.tool.archive.Output;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;

class ExportTest {
    private static final ExportOptions BAKED = new ExportOptions(1f / 32, ExportOptions.Light.BAKED, true);
    private static final ExportOptions FOR_ENGINES = new ExportOptions(1f / 32, ExportOptions.Light.LIGHTMAP, false);
    private static final Stage GREY = paint(0xff404040, Blend.REPLACE);
    private static final Material LIT = FaceMaterials.opaque("-a b#/..", GREY, true);

    /** 64 units square at a height of 32, facing up. */
    private static final Mesh FLOOR = new Mesh(
            new float[] {
                0, 0, 32, 0, 0, 1, 0, 0, 0, 0, 0, 64, 32, 0, 0, 1, 0, 1, 0, 2, 64, 64, 32, 0, 0, 1, 1, 1, 2, 2, 64, 0,
                32, 0, 0, 1, 1, 0, 2, 0
            },
            new int[] {-1, -1, -1, -1},
            new int[] {0, 1, 2, 3},
            new int[] {0, 4});

    private static final Lightmap SPOT = new Lightmap(
            3, 3, new int[] {0}, 1, new byte[] {10, 20, 30, 40, (byte) 255, 60, 70, 80, 90}, Lightmap.Mapping.IDENTITY);

    @Test
    void aFloorIsInMetresAndFacesUp() throws IOException {
        ParsedGlb glb = glb(MapDocument.of(world(LIT), FOR_ENGINES));
        JsonObject floor = glb.primitives("world").get(0);

        assertThat(glb.attribute(floor, "POSITION"))
                .containsExactly(new float[] {0, 1, 0, 0, 1, -2, 2, 1, -2, 2, 1, 0}, within(1e-6f));
        assertThat(glb.values(floor.get("indices"))).containsExactly(0, 2, 1, 0, 3, 2);
    }

    @Test
    void secondCoordinatesLieOnTheirSamplesInsidePadding() throws IOException {
        ParsedGlb glb = glb(MapDocument.of(world(LIT), FOR_ENGINES));
        float[] uv = glb.attribute(glb.primitives("world").get(0), "TEXCOORD_1");
        JsonObject material = glb.all("materials").get(0);
        BufferedImage atlas = glb.picture(material, "occlusionTexture");

        assertThat(IntStream.range(0, 4)
                        .map(i -> atlas.getRGB(
                                        (int) (uv[2 * i] * atlas.getWidth()), (int) (uv[2 * i + 1] * atlas.getHeight()))
                                & 0xff))
                .containsExactly(10, 70, 90, 30);
        assertThat(uv[0] * atlas.getWidth()).isEqualTo(2.5f);
        assertThat(atlas.getRGB(0, 0) & 0xff).isEqualTo(10);
        assertThat(material.getAsJsonObject("extras").get("lightmapScale").getAsFloat())
                .isEqualTo(2);
        assertThat(color(glb)).isEqualTo(0xff404040);
    }

    @Test
    void bakedLightGetsAVertexWhereItPeaksAndDoublesTheTexture() throws IOException {
        ParsedGlb glb = glb(MapDocument.of(world(LIT), BAKED));
        JsonObject floor = glb.primitives("world").get(0);
        float[] positions = glb.attribute(floor, "POSITION");
        int middle = vertexAt(positions, 1, -1);
        int corner = vertexAt(positions, 0, 0);

        assertThat(glb.attribute(floor, "COLOR_0")[4 * middle]).isEqualTo(1);
        assertThat(color(glb)).isEqualTo(0xff808080);
        // The games show 64 * 2 * 10 / 255 = 5 at the first corner; 128 is 0.216 in linear light.
        assertThat(glb.attribute(floor, "COLOR_0")[4 * corner] * 0.216 * 12.92 * 255)
                .isCloseTo(5, within(0.2));
    }

    @Test
    void anAddedSurfaceIsBlendedByItsBrightness() throws IOException {
        ParsedGlb glb =
                glb(MapDocument.of(world(Material.of("flame", 9, List.of(paint(0xff804000, Blend.ADD)))), BAKED));

        assertThat(glb.all("materials").get(0).get("alphaMode").getAsString()).isEqualTo("BLEND");
        assertThat(color(glb) & 0xffff00ff).isEqualTo(0x80ff0000);
    }

    @Test
    void holesAreCutOutAndWaterKeepsItsOpacity() throws IOException {
        Stage hole = paint(0x00404040, Blend.REPLACE).withTests(AlphaTest.FROM_HALF, true, false);
        ParsedGlb fence = glb(MapDocument.of(world(FaceMaterials.opaque("fence", hole, true)), FOR_ENGINES));

        assertThat(fence.all("materials").get(0).get("alphaMode").getAsString()).isEqualTo("MASK");
        assertThat(color(fence)).isEqualTo(0x00404040);
        assertThat(color(glb(MapDocument.of(world(FaceMaterials.seenThrough("water", GREY, 0.6f)), BAKED))))
                .isEqualTo(0x99404040);
    }

    @Test
    void fullbrightsGlow() throws IOException {
        var lamp = new Texture(
                "lamp",
                1,
                1,
                new int[] {0xffff8000},
                new Texture.Indexed(new byte[] {-2}, new int[256], 224),
                true,
                true);
        World world = world(FaceMaterials.opaque("lamp", Stage.of(Paint.of(lamp), Blend.REPLACE), true));
        ParsedGlb engine = glb(MapDocument.of(world, FOR_ENGINES));
        ParsedGlb baked = glb(MapDocument.of(world, BAKED));

        assertThat(engine.picture(engine.all("materials").get(0), "emissiveTexture")
                        .getRGB(0, 0))
                .isEqualTo(0xffff8000);
        assertThat(baked.primitives("world")
                        .get(1)
                        .getAsJsonObject("attributes")
                        .keySet())
                .doesNotContain("COLOR_0");
    }

    @Test
    void aDoorIsOneNodeWithItsShapeAndKeys() throws IOException {
        JsonObject door = glb(MapDocument.of(world(LIT), BAKED)).node("func_door");

        assertThat(door.has("mesh")).isTrue();
        assertThat(door.get("translation").toString()).isEqualTo("[1.0,3.0,-2.0]");
        assertThat(door.getAsJsonObject("extras").get("say").toString()).isEqualTo("[\"\\\"a\",\"b\"]");
    }

    @Test
    void anAnimationLoopsThroughItsPosesAtItsTimes() throws IOException {
        float[] raised = new float[24];
        raised[2] = 16;
        var wave = new Model.Animation("wave", new int[] {0, 1}, new float[] {0.1f, 0.35f}, true);
        Mesh triangle = new Mesh(FLOOR.vertices(), FLOOR.colors(), new int[] {0, 1, 2}, new int[] {0, 3});
        var model = new Model(
                "flag",
                List.of(new Model.Part(triangle, List.of(new float[24], raised))),
                List.of(wave),
                Model.Facing.FIXED);
        var instance = new ModelInstance(
                model, new int[] {0}, new Vector3f(), new Matrix3f(), 0, 0, 0, ModelLight.NEUTRAL, Surface.NO_FOG);
        World world = world(LIT).toBuilder()
                .materials(List.of(LIT))
                .surfaces(List.of())
                .instances(List.of(instance))
                .build();
        ParsedGlb glb = glb(ModelDocument.of(List.of(world), List.of(), true, BAKED));
        JsonObject sampler =
                ParsedGlb.objects(glb.all("animations").get(0), "samplers").get(0);

        assertThat(glb.values(sampler.get("input"))).containsExactly(0, 0.1f, 0.35f);
        assertThat(glb.values(sampler.get("output"))).containsExactly(1, 0, 0, 1, 1, 0);
        assertThat(glb.values(ParsedGlb.objects(glb.primitives("flag").get(0), "targets")
                        .get(1)
                        .get("POSITION"))[1])
                .isEqualTo(0.5f);
    }

    @Test
    void objHasPlacedShapesAndSafeNames() throws IOException {
        List<Output> files = ObjWriter.files(
                MapDocument.of(world(LIT), new ExportOptions(1, ExportOptions.Light.NONE, false)), "my map.obj");
        String stem = "my_map-" + Integer.toHexString("my map".hashCode());
        var text = new ByteArrayOutputStream();
        files.get(2).content().writeTo(text);

        assertThat(files)
                .extracting(Output::file)
                .containsExactly(stem + "_textures/_-a_b____.png", stem + ".mtl", "my map.obj");
        assertThat(text.toString(StandardCharsets.US_ASCII).lines())
                .containsSubsequence(
                        "mtllib " + stem + ".mtl",
                        "v 0 32 -64",
                        "vt 0 0",
                        "vn 0 1 0",
                        "f 1/1/1 3/3/3 2/2/2",
                        "v 32 128 -64",
                        "f 5/5/5 7/7/7 6/6/6");
    }

    @Test
    void aRealModelHasAllItsSkinsAndTheSameBytesTwice() throws IOException {
        try (GameSource game = GameSource.open(RealData.shared("data/quake1/id1"), Warnings.IGNORE)) {
            var export = new SceneExport(game, SceneOptions.defaults(), BAKED);
            var first = new ByteArrayOutputStream();
            var second = new ByteArrayOutputStream();
            export.glb("progs/armor.mdl", first);
            export.glb("progs/armor.mdl", second);

            assertThat(first.toByteArray()).isEqualTo(second.toByteArray());
            assertThat(new ParsedGlb(first.toByteArray()).all("materials")).hasSize(3);
        }
    }

    private static int vertexAt(float[] positions, float x, float z) {
        return IntStream.range(0, positions.length / 3)
                .filter(i -> positions[3 * i] == x && positions[3 * i + 2] == z)
                .findFirst()
                .orElseThrow();
    }

    private static Stage paint(int argb, Blend blend) {
        return Stage.of(Paint.of(Texture.tiling("paint", 1, 1, new int[] {argb})), blend);
    }

    private static int color(ParsedGlb glb) throws IOException {
        return glb.picture(glb.all("materials").get(0).getAsJsonObject("pbrMetallicRoughness"), "baseColorTexture")
                .getRGB(0, 0);
    }

    private static ParsedGlb glb(Document document) throws IOException {
        var bytes = new ByteArrayOutputStream();
        GltfWriter.write(document, BAKED, bytes);
        return new ParsedGlb(bytes.toByteArray());
    }

    /** The floor, and a door of the same shape. */
    private static World world(Material material) {
        var door = new MapEntity(Stream.of("classname=func_door", "model=*1", "origin=32 64 96", "say=\"a", "say=b")
                .map(pair ->
                        new MapEntity.Pair(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1)))
                .toList());
        return World.builder(
                        "room",
                        new Visibility(List.of(), List.of(new Visibility.Leaf(0, new int[] {0})), Pvs.allVisible(1)))
                .materials(List.of(material))
                .surfaces(Collections.nCopies(2, new Surface(0, FLOOR, SPOT, Surface.NO_FOG)))
                .instances(List.of(new BrushInstance(1, 1, new Vector3f(32, 64, 96), 1)))
                .collision((from, to) -> CollisionWorld.Sweep.CLEAR)
                .spawns(List.of(new SpawnPoint(new Vector3f(), 0, 0)))
                .entities(List.of(door))
                .build();
    }
}
