package org.quadkit.converters.internal.importer.quake2;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.bsp.FaceMaterials;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.bsp.SkyBoxes;
import org.quadkit.converters.internal.importer.bsp.TextureMapping;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.bsp.LightLayout;
import org.quadkit.formats.bsp.Projection;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.bsp.quake2.Quake2Bsp.Flag;
import org.quadkit.formats.entity.Entity;

/** How Quake II's faces look: by their flags. */
final class Materials implements FaceMaterials<Materials.MaterialKey> {
    private static final int MAX_FRAMES = 256;

    private static final TcMod FLOW = new TcMod.Scroll(-1.6f, 0);
    private static final TcMod LIQUID_FLOW = new TcMod.Scroll(-0.5f, 0);
    /** In repeats a second, as in Q2PRO. */
    private static final float N64_SCROLL = 0.78125f;

    private static final int CONTENTS_LAVA = 8;
    private static final float RIPPLE_TEXELS = 4;
    private static final String USUAL_SKY = "unit1_";

    private final Quake2Bsp bsp;
    private final Textures textures;
    private final MapAssets assets;

    /** Whether the map was compiled for the re-release, whose engine lights liquids and glass and honours NODRAW. */
    private final boolean isForRerelease;

    /** The texinfos on the sides of lava brushes. */
    private final BitSet lava = new BitSet();

    enum Kind {
        WALL,
        FENCE,
        LIQUID,
        SKY,
        HIDDEN
    }

    /** What decides a material. It shows the first of {@code loops}; the others are for its entity's later frames. */
    record MaterialKey(
            Kind kind,
            List<List<Texture>> loops,
            int perSecond,
            float opacity,
            boolean lit,
            List<TcMod> motion,
            Material.Substance substance) {
        List<Texture> frames() {
            return loops.get(0);
        }

        MaterialKey showing(List<Texture> loop) {
            return new MaterialKey(kind, List.of(loop), perSecond, opacity, lit, motion, substance);
        }
    }

    Materials(Quake2Bsp bsp, Textures textures, MapAssets assets) {
        this.bsp = bsp;
        this.textures = textures;
        this.assets = assets;
        isForRerelease = bsp.extensions().contains("DECOUPLED_LM");
        BitSet sides = new BitSet();
        bsp.brushes().stream()
                .filter(brush -> (brush.contents() & CONTENTS_LAVA) != 0 && brush.sideCount() > 0)
                .forEach(brush -> sides.set(brush.firstSide(), brush.firstSide() + brush.sideCount()));
        sides.stream()
                .map(side -> bsp.brushSides().get(side).texInfo())
                .filter(index -> index >= 0 && index < bsp.texInfos().size())
                .forEach(lava::set);
    }

    @Override
    public MaterialKey materialKey(int face, Entity owner) {
        int index = bsp.geometry().faces().get(face).texInfo();
        Quake2Bsp.TexInfo texInfo = bsp.texInfos().get(index);
        // Sky is usually marked as not drawn, too.
        if (texInfo.has(Flag.SKY) || (isForRerelease && texInfo.has(Flag.NODRAW))) {
            return new MaterialKey(
                    texInfo.has(Flag.SKY) ? Kind.SKY : Kind.HIDDEN,
                    List.of(List.of()),
                    0,
                    1,
                    false,
                    List.of(),
                    Material.Substance.SOLID);
        }
        Kind kind = kind(texInfo);
        float opacity = opacity(texInfo);
        TextureFrames shown = TextureFrames.of(owner);
        List<Texture> chain = chain(index).stream()
                .map(frame -> textures.get(bsp.texInfos().get(frame).texture(), kind == Kind.FENCE || opacity < 1))
                .toList();
        boolean lit = (kind != Kind.LIQUID && opacity == 1)
                || (isForRerelease && bsp.lightLayouts().get(face).sampleCount() > 0);
        return new MaterialKey(
                kind,
                shown.loops(chain),
                chain.size() > 1 ? shown.perSecond() : 0,
                opacity,
                lit,
                motion(texInfo),
                kind == Kind.LIQUID ? substance(index, texInfo) : Material.Substance.SOLID);
    }

    @Override
    public List<MaterialKey> byFrame(MaterialKey materialKey) {
        return materialKey.loops().stream().map(materialKey::showing).toList();
    }

    private Material.Substance substance(int index, Quake2Bsp.TexInfo texInfo) {
        return lava.get(index) ? Material.Substance.LAVA : FaceMaterials.liquidNamed(texInfo.texture());
    }

    @Override
    public Material material(MaterialKey materialKey) {
        return switch (materialKey.kind()) {
            case HIDDEN -> HIDDEN;
            case SKY -> sky();
            case WALL, FENCE, LIQUID -> textures.glowing(textured(materialKey)).withSubstance(materialKey.substance());
        };
    }

    /** The engine draws the box behind everything, so a sky face hides nothing. */
    private Material sky() {
        Material material = SkyBoxes.orPlaceholder(bsp, "env/", USUAL_SKY, assets);
        return material.toBuilder()
                .sky(Sky.of(material.textures().toList(), 0, false).withRotation(skyRotation()))
                .build();
    }

    private Sky.@Nullable Rotation skyRotation() {
        Entity world = EntityKeys.worldspawn(bsp.entities());
        Vector3f axis = new Vector3f(new Vector3d(new Vector3f(world.vector("skyaxis"))).normalize());
        float degrees = world.number("skyrotate", 0);
        if (degrees == 0 || !axis.isFinite()) {
            return null;
        }
        return world.integer("skyautorotate", 1) == 0
                ? new Sky.Rotation(axis, degrees, 0)
                : new Sky.Rotation(axis, 0, degrees);
    }

    @Override
    public TextureMapping mapping(int face, MaterialKey materialKey) {
        Quake2Bsp.TexInfo texInfo =
                bsp.texInfos().get(bsp.geometry().faces().get(face).texInfo());
        Projection axes = texInfo.toTexels();
        TextureMapping mapping = switch (materialKey.kind()) {
            case SKY, HIDDEN -> TextureMapping.ofLiquid(axes);
            case LIQUID -> TextureMapping.ofLiquid(axes).subdivided(TextureMapping.Subdivision.CENTER_FAN);
            case WALL, FENCE -> textures.mapping(materialKey.frames().get(0), axes);
        };
        return texInfo.has(Flag.N64_UV)
                ? new TextureMapping(
                        mapping.toTexels(), 2 * mapping.width(), 2 * mapping.height(), mapping.subdivision())
                : mapping;
    }

    /** Unlike in Quake, a face is fully lit if it has no place in the light lump. */
    @Override
    public @Nullable Lightmap lightmap(int face) {
        LightLayout layout = bsp.lightLayouts().get(face);
        boolean hasPlace =
                layout.sampleCount() > 0 || bsp.geometry().faces().get(face).lightOffset() != -1;
        return bsp.light().count() > 0 && hasPlace
                ? FaceMaterials.lightmapOf(layout, bsp.light(), Lightmap.Overflow.KEEP_HUE)
                : null;
    }

    private static Material textured(MaterialKey materialKey) {
        List<Texture> frames = materialKey.frames();
        String name = frames.get(0).name();
        Stage base = Stage.of(new Paint.Frames(frames, frames.size() > 1 ? materialKey.perSecond() : 0), Blend.REPLACE)
                .withCoordinates(new TcGen.Base(), materialKey.motion());
        boolean isTranslucent = materialKey.opacity() < 1;
        if (isTranslucent && !materialKey.lit()) {
            return FaceMaterials.seenThrough(name, base, materialKey.opacity());
        }
        boolean hasHoles = materialKey.kind() == Kind.FENCE
                || (isTranslucent && !frames.stream().allMatch(Texture::isOpaque));
        Material solid = FaceMaterials.opaque(
                name, hasHoles ? base.withTests(AlphaTest.FROM_HALF, true, false) : base, materialKey.lit());
        return isTranslucent ? solid.translucent(materialKey.opacity()) : solid;
    }

    private static List<TcMod> motion(Quake2Bsp.TexInfo texInfo) {
        List<TcMod> motion = new ArrayList<>();
        if (texInfo.has(Flag.WARP)) {
            motion.add(TextureMapping.vertexRipple(RIPPLE_TEXELS));
        }
        float speed = texInfo.has(Flag.N64_SCROLL_FLIP) ? -N64_SCROLL : N64_SCROLL;
        if (texInfo.has(Flag.N64_SCROLL_Y)) {
            motion.add(new TcMod.Scroll(0, speed));
        } else if (texInfo.has(Flag.N64_SCROLL_X)) {
            motion.add(new TcMod.Scroll(-speed, 0));
        } else if (texInfo.has(Flag.FLOWING)) {
            motion.add(texInfo.has(Flag.WARP) ? LIQUID_FLOW : FLOW);
        }
        return List.copyOf(motion);
    }

    /** The texinfos from {@code first} on, until they end or come round again. */
    private Set<Integer> chain(int first) {
        Set<Integer> chain = new LinkedHashSet<>();
        int at = first;
        while (at >= 0 && chain.size() < MAX_FRAMES && chain.add(at)) {
            at = bsp.texInfos().get(at).next();
        }
        return chain;
    }

    private static Kind kind(Quake2Bsp.TexInfo texInfo) {
        if (texInfo.has(Flag.WARP)) {
            return Kind.LIQUID;
        }
        return texInfo.has(Flag.ALPHA_TEST) ? Kind.FENCE : Kind.WALL;
    }

    private static float opacity(Quake2Bsp.TexInfo texInfo) {
        if (texInfo.has(Flag.TRANS33)) {
            return 0.33f;
        }
        return texInfo.has(Flag.TRANS66) ? 0.66f : 1;
    }
}
