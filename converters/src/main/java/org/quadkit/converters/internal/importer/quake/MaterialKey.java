package org.quadkit.converters.internal.importer.quake;

import com.google.common.base.Ascii;
import java.util.Optional;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.entity.Entity;

/**
 * What decides a face's material.
 *
 * @param slot an index into the map's textures, or -1
 * @param alpha that of its entity, if that states one
 */
record MaterialKey(int slot, String name, Kind kind, boolean lit, Optional<Float> alpha) {
    /** What a texture's name makes of it. */
    enum Kind {
        WALL,
        LIQUID,
        SKY;

        static Kind of(String name) {
            if (name.startsWith("*") || name.startsWith("!")) {
                return LIQUID;
            }
            return Ascii.toLowerCase(name).startsWith("sky") ? SKY : WALL;
        }
    }

    static MaterialKey of(QuakeBsp bsp, int face, boolean plain) {
        QuakeBsp.TexInfo texInfo =
                bsp.texInfos().get(bsp.geometry().faces().get(face).texInfo());
        int slot = texInfo.texture();
        String name = slot < 0 ? "" : bsp.textures().get(slot).name();
        boolean hasSamples = bsp.lighting().layouts().get(face).sampleCount() > 0;
        boolean mapIsLit = bsp.lighting().grey().count() > 0;
        Kind kind = Kind.of(name);
        boolean lit = switch (kind) {
            case SKY -> false;
            case LIQUID -> !plain && hasSamples && !texInfo.isSpecial();
            // A face that has neither a texture nor light may have been sky or water, so it is not made black.
            case WALL -> hasSamples || (mapIsLit && !name.isEmpty());
        };
        return new MaterialKey(slot, name, kind, lit, Optional.empty());
    }

    MaterialKey withSlot(int other) {
        return new MaterialKey(other, name, kind, lit, alpha);
    }

    MaterialKey on(Entity owner) {
        Optional<Float> stated = EntityAlpha.of(owner);
        return stated.equals(alpha) ? this : new MaterialKey(slot, name, kind, lit, stated);
    }
}
