package org.quadkit.converters.internal.importer.quake2;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.bsp.FaceMaterials;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.bsp.SkyBoxes;
import org.quadkit.converters.internal.importer.bsp.TextureMapping;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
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
    private static final int FRAMES_PER_SECOND = 2;
    private static final int MAX_FRAMES = 256;
    /** The later frames of a button are for when it is pressed. */
    private static final int BUTTON_FRAMES = 2;

    private static final TcMod FLOW = new TcMod.Scroll(-1.6f, 0);
    private static final TcMod LIQUID_FLOW = new TcMod.Scroll(-0.5f, 0);
    private static final int CONTENTS_LAVA = 8;
    private static final float RIPPLE_TEXELS = 4;
    private static final String USUAL_SKY = "unit1_";

    private final Quake2Bsp bsp;
    private final Textures textures;
    private final MapAssets assets;
    /** The texinfos on the sides of lava brushes. */
    private final BitSet lava = new BitSet();

    enum Kind {
        WALL,
        FENCE,
        LIQUID,
        SKY,
        HIDDEN
    }

    /** What decides a material. */
    record MaterialKey(Kind kind, List<Texture> frames, float opacity, boolean flows, Material.Substance substance) {}

    Materials(Quake2Bsp bsp, Textures textures, MapAssets assets) {
        this.bsp = bsp;
        this.textures = textures;
        this.assets = assets;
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
        if (texInfo.has(Flag.SKY) || texInfo.has(Flag.NODRAW)) {
            return new MaterialKey(
                    texInfo.has(Flag.SKY) ? Kind.SKY : Kind.HIDDEN, List.of(), 1, false, Material.Substance.SOLID);
        }
        Kind kind = kind(texInfo);
        float opacity = opacity(texInfo);
        List<Texture> frames =
                chain(index, owner.className().equals("func_button") ? BUTTON_FRAMES : MAX_FRAMES).stream()
                        .map(frame ->
                                textures.get(bsp.texInfos().get(frame).texture(), kind == Kind.FENCE || opacity < 1))
                        .toList();
        return new MaterialKey(
                kind,
                frames,
                opacity,
                texInfo.has(Flag.FLOWING),
                kind == Kind.LIQUID ? substance(index, texInfo) : Material.Substance.SOLID);
    }

    private Material.Substance substance(int index, Quake2Bsp.TexInfo texInfo) {
        return lava.get(index) ? Material.Substance.LAVA : FaceMaterials.liquidNamed(texInfo.texture());
    }

    @Override
    public Material material(MaterialKey materialKey) {
        return switch (materialKey.kind()) {
            case HIDDEN -> HIDDEN;
            case SKY -> SkyBoxes.orPlaceholder(bsp, "env/", USUAL_SKY, assets);
            case WALL, FENCE, LIQUID -> textures.glowing(textured(materialKey)).withSubstance(materialKey.substance());
        };
    }

    @Override
    public TextureMapping mapping(int face, MaterialKey materialKey) {
        Projection axes =
                bsp.texInfos().get(bsp.geometry().faces().get(face).texInfo()).toTexels();
        return materialKey.kind() == Kind.LIQUID || materialKey.kind() == Kind.SKY
                ? TextureMapping.ofLiquid(axes)
                : textures.mapping(materialKey.frames().get(0), axes);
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
        String name = materialKey.frames().get(0).name();
        Stage base = Stage.of(
                        new Paint.Frames(
                                materialKey.frames(), materialKey.frames().size() > 1 ? FRAMES_PER_SECOND : 0),
                        Blend.REPLACE)
                .withCoordinates(new TcGen.Base(), motion(materialKey));
        if (materialKey.opacity() < 1) {
            return FaceMaterials.seenThrough(name, base, materialKey.opacity());
        }
        return FaceMaterials.opaque(
                name,
                materialKey.kind() == Kind.FENCE ? base.withTests(AlphaTest.FROM_HALF, true, false) : base,
                materialKey.kind() != Kind.LIQUID);
    }

    private static List<TcMod> motion(MaterialKey materialKey) {
        if (materialKey.kind() != Kind.LIQUID) {
            return materialKey.flows() ? List.of(FLOW) : List.of();
        }
        TcMod ripple = TextureMapping.ripple(RIPPLE_TEXELS, materialKey.flows());
        return materialKey.flows() ? List.of(LIQUID_FLOW, ripple) : List.of(ripple);
    }

    /** The texinfos from {@code first} on, until they end or come round again. */
    private Set<Integer> chain(int first, int most) {
        Set<Integer> chain = new LinkedHashSet<>();
        int at = first;
        while (at >= 0 && chain.size() < most && chain.add(at)) {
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
