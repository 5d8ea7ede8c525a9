package org.quadkit.converters.internal.importer.halflife;

import com.google.common.base.Ascii;
import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.bsp.FaceMaterials;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.bsp.SkyBoxes;
import org.quadkit.converters.internal.importer.bsp.SlotTextures;
import org.quadkit.converters.internal.importer.bsp.TextureAnimations;
import org.quadkit.converters.internal.importer.bsp.TextureMapping;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.Face;
import org.quadkit.formats.bsp.LightSamples;
import org.quadkit.formats.bsp.Projection;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.entity.Entity;

/** How Half-Life's faces look: by their texture's name, and by the entity that they belong to. */
final class Materials implements FaceMaterials<Materials.MaterialKey> {
    private static final int FRAMES_PER_SECOND = 10;
    private static final TcMod RIPPLE = TextureMapping.vertexRipple(4);
    private static final float USUAL_CONVEYOR_SPEED = 100;
    static final float FASTEST_CONVEYOR = 4096;
    private static final String USUAL_SKY = "desert";
    private static final Set<String> TOOLS =
            Set.of("aaatrigger", "bevel", "clip", "hint", "null", "origin", "skip", "solidhint");

    private final QuakeBsp bsp;
    private final SlotTextures textures;
    private final MapAssets assets;
    private final TextureAnimations tiles;
    private final LightSamples light;
    private final boolean plain;

    /** For each face, the height of its model's bottom. */
    private final float[] floors;

    enum Kind {
        WALL,
        LIQUID,
        SKY,
        HIDDEN
    }

    /** What decides a material; {@code speed} is in texels a second. */
    record MaterialKey(
            Kind kind, int slot, boolean lit, RenderMode rendering, float speed, Material.Substance substance) {
        MaterialKey withSlot(int other) {
            return new MaterialKey(kind, other, lit, rendering, speed, substance);
        }

        static MaterialKey of(Kind kind) {
            return new MaterialKey(kind, -1, false, RenderMode.NORMAL, 0, Material.Substance.SOLID);
        }
    }

    Materials(QuakeBsp bsp, SlotTextures textures, MapAssets assets, boolean plain) {
        this.bsp = bsp;
        this.plain = plain;
        this.textures = textures;
        this.assets = assets;
        tiles = new TextureAnimations('-', bsp.textures(), assets);
        light = bsp.lighting().color().orElse(bsp.lighting().grey());
        floors = new float[bsp.geometry().faces().size()];
        for (QuakeBsp.Model model : bsp.models()) {
            IntStream.range(0, model.faceCount())
                    .forEach(i ->
                            floors[model.firstFace() + i] = model.bounds().min().z());
        }
    }

    @Override
    public MaterialKey materialKey(int face, Entity owner) {
        QuakeBsp.TexInfo texInfo = texInfo(face);
        String name = Ascii.toLowerCase(textures.label(texInfo.texture()));
        RenderMode rendering = RenderMode.of(owner);
        boolean liquid = Stream.of("!", "*", "water", "laser").anyMatch(name::startsWith);
        if (TOOLS.contains(name) || rendering.amount() == 0 || (liquid && !owner.equals(WORLD) && !isTop(face))) {
            return MaterialKey.of(Kind.HIDDEN);
        }
        if (name.startsWith("sky")) {
            return MaterialKey.of(Kind.SKY);
        }
        boolean scrolls = name.startsWith("scroll") || name.startsWith("{scroll");
        return new MaterialKey(
                liquid ? Kind.LIQUID : Kind.WALL,
                tile(face),
                !liquid && !texInfo.isSpecial() && light.count() > 0,
                rendering,
                scrolls ? speed(owner) : 0,
                liquid ? substance(name, owner) : Material.Substance.SOLID);
    }

    private static Material.Substance substance(String liquid, Entity owner) {
        return owner.integer("skin", 0) == Contents.LAVA ? Material.Substance.LAVA : FaceMaterials.liquidNamed(liquid);
    }

    @Override
    public List<MaterialKey> byFrame(MaterialKey key) {
        return textures.byFrame(key.slot()).stream().map(key::withSlot).toList();
    }

    @Override
    public Material material(MaterialKey materialKey) {
        return switch (materialKey.kind()) {
            case HIDDEN -> HIDDEN;
            case SKY -> SkyBoxes.orUsual(bsp, "gfx/env/", USUAL_SKY, assets);
            case WALL, LIQUID ->
                textures.glowing(materialKey
                                .rendering()
                                .material(
                                        textures.label(materialKey.slot()),
                                        stage(materialKey.slot())
                                                .withCoordinates(new TcGen.Base(), motion(materialKey)),
                                        materialKey.lit()))
                        .withSubstance(materialKey.substance());
        };
    }

    @Override
    public TextureMapping mapping(int face, MaterialKey materialKey) {
        Projection axes = texInfo(face).toTexels();
        return materialKey.kind() == Kind.LIQUID
                ? TextureMapping.ofLiquid(axes).subdivided(TextureMapping.Subdivision.CORNER_FAN)
                : textures.mapping(materialKey.slot(), axes);
    }

    @Override
    public Lightmap lightmap(int face) {
        return FaceMaterials.lightmapOf(bsp.lightLayouts().get(face), light, Lightmap.Overflow.CLAMP);
    }

    private Stage stage(int slot) {
        Stage stage = textures.stage(slot, FRAMES_PER_SECOND);
        return plain || stage.alphaTest() == AlphaTest.NONE
                ? stage
                : stage.withTests(AlphaTest.ABOVE_QUARTER, true, false);
    }

    private List<TcMod> motion(MaterialKey materialKey) {
        if (materialKey.kind() == Kind.LIQUID) {
            return List.of(RIPPLE);
        }
        int width = textures.mapping(materialKey.slot(), Projection.ZERO).width();
        return materialKey.speed() == 0 ? List.of() : List.of(new TcMod.Scroll(-materialKey.speed() / width, 0));
    }

    /** The game hands a conveyor's speed to the engine in its colour, so a colour makes any other entity scroll too. */
    private static float speed(Entity owner) {
        float[] rgb = owner.vector("rendercolor");
        float speed = (rgb[0] == 0 ? 1 : -1) * (rgb[1] * 256 + rgb[2]) / 16;
        if (owner.className().equals("func_conveyor")) {
            speed = owner.number("speed", 0) == 0 ? USUAL_CONVEYOR_SPEED : owner.number("speed", 0);
        }
        return Float.isNaN(speed) ? 0 : Math.max(-FASTEST_CONVEYOR, Math.min(FASTEST_CONVEYOR, speed));
    }

    /** An entity's water shows only its surface: the upper side, and the same plane seen from below. */
    private boolean isTop(int index) {
        Face face = bsp.geometry().faces().get(index);
        List<Vec3> corners = bsp.geometry().corners(face);
        return !corners.isEmpty()
                && Math.abs(bsp.geometry().planes().get(face.plane()).normal().z()) == 1
                && corners.get(0).z() > floors[index] + 1;
    }

    /** One of a set of random tiles, by where in the texture's plane the face begins. */
    private int tile(int face) {
        QuakeBsp.TexInfo texInfo = texInfo(face);
        List<Integer> choices = tiles.frames(texInfo.texture());
        if (choices.size() == 1) {
            return texInfo.texture();
        }
        TextureMapping mapping = textures.mapping(texInfo.texture(), texInfo.toTexels());
        List<Vec3> corners = bsp.geometry().corners(bsp.geometry().faces().get(face));
        int hash = Hashing.murmur3_32_fixed()
                .newHasher()
                .putInt(firstTile(corners, mapping.toTexels().s(), mapping.width()))
                .putInt(firstTile(corners, mapping.toTexels().t(), mapping.height()))
                .hash()
                .asInt();
        return choices.get(Math.floorMod(hash, choices.size()));
    }

    private static int firstTile(List<Vec3> corners, Projection.Axis axis, int size) {
        return (int) Math.floor(corners.stream().mapToDouble(axis::at).min().orElse(0) / size);
    }

    private QuakeBsp.TexInfo texInfo(int face) {
        return bsp.texInfos().get(bsp.geometry().faces().get(face).texInfo());
    }
}
