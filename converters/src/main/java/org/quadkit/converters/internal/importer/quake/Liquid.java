package org.quadkit.converters.internal.importer.quake;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.bsp.TextureMapping;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;

/** The kinds of liquid, which a texture's name tells apart. */
enum Liquid {
    WATER,
    LAVA,
    SLIME,
    TELE;

    /**
     * An eighth of a tile each way, with a wave every two tiles that moves a radian a second. QuakeSpasm draws the wave
     * as eight straight pieces, and the sine nearest to those is 5% lower.
     */
    static final TcMod RIPPLE = TextureMapping.ripple(0.95f * 8);

    static Liquid of(String texture) {
        return Arrays.stream(values())
                .filter(liquid -> texture.regionMatches(
                        true, 1, liquid.name(), 0, liquid.name().length()))
                .findFirst()
                .orElse(WATER);
    }

    /** What the map asks for, except that a liquid stays opaque if vis hid all that lies behind it. */
    static Map<Liquid, Float> opacities(
            QuakeBsp bsp,
            Visibility visibility,
            List<MaterialKey> materialKeys,
            Worldspawn worldspawn,
            MapAssets assets) {
        Map<Liquid, Float> opacities = new EnumMap<>(Liquid.class);
        for (Liquid liquid : values()) {
            float opacity = worldspawn.opacity(liquid);
            if (opacity < 1 && liquid.blocksSight(bsp, visibility, materialKeys)) {
                assets.warn("the map was not vis'ed for " + liquid.opacityKey() + "; that liquid stays opaque");
                opacity = 1;
            }
            opacities.put(liquid, opacity);
        }
        return opacities;
    }

    String opacityKey() {
        return Ascii.toLowerCase(name()) + "alpha";
    }

    /** Whether there are leaves under a surface of this liquid, and none of them sees the air. */
    private boolean blocksSight(QuakeBsp bsp, Visibility visibility, List<MaterialKey> materialKeys) {
        BitSet air = new BitSet();
        List<Integer> submerged = new ArrayList<>();
        for (int i = 0; i < visibility.leaves().size(); i++) {
            Visibility.Leaf leaf = visibility.leaves().get(i);
            if (leaf.cluster() < 0) {
                continue;
            }
            if (bsp.leaves().get(i).contents() == Contents.EMPTY) {
                air.set(leaf.cluster());
            } else if (Arrays.stream(leaf.surfaces())
                    .mapToObj(materialKeys::get)
                    .anyMatch(this::isShownBy)) {
                submerged.add(leaf.cluster());
            }
        }
        byte[] row = new byte[visibility.pvs().rowBytes()];
        for (int cluster : submerged) {
            visibility.pvs().unpack(cluster, row);
            if (BitSet.valueOf(row).intersects(air)) {
                return false;
            }
        }
        return !submerged.isEmpty();
    }

    private boolean isShownBy(MaterialKey materialKey) {
        return materialKey.kind() == MaterialKey.Kind.LIQUID && of(materialKey.name()) == this;
    }
}
