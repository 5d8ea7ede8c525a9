package org.quadkit.converters.internal.scene;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * Where a map's light comes from. Colours are red, green and blue in the units of a lightmap's samples: 255 is the most
 * that one holds. Styles are numbers for {@link LightStyles}.
 *
 * @param sky what a surface receives that sees nothing but sky
 * @param ambient what every surface receives besides
 * @param bounce how much of its texture's mean colour a surface reflects; 1 is all
 * @param least the minimum light, to which any smaller sum is raised
 * @param gamma 1, or the power that the compiler raises the sum of all light to, as a share of {@link #WHITE}. The
 *     colours here are those before that curve.
 */
public record Illumination(
        List<Lamp> lamps,
        List<Sun> suns,
        List<Panel> panels,
        Vector3fc sky,
        Vector3fc ambient,
        float bounce,
        Vector3fc least,
        float gamma) {
    /** The light that any gamma leaves as it is. */
    public static final float WHITE = 256;

    /**
     * A point or spot light. A surface receives {@code color * falloff(distance) * slant * cone}, where the slant is
     * {@code 1 - angleScale + angleScale * cosine}. A negative colour takes light away.
     *
     * @param falloff never negative, and never rising with distance
     */
    public record Lamp(
            Vector3fc position,
            Vector3fc color,
            DoubleUnaryOperator falloff,
            float angleScale,
            @Nullable Cone cone,
            int style) {}

    /** Full light within the inner cosine of the unit {@code axis}, and none outside the outer, which is no larger. */
    public record Cone(Vector3fc axis, float innerCosine, float outerCosine) {}

    /**
     * Light that enters through sky surfaces. A surface receives {@code color * slant}, as from a {@link Lamp}.
     *
     * @param towards a unit vector
     * @param spread the angle from the middle of its disc to the rim, in radians
     */
    public record Sun(Vector3fc towards, Vector3fc color, float angleScale, float spread, int style) {}

    /**
     * An area light: one of the world's surfaces, which emits from its front.
     *
     * @param color what a surface receives that sees nothing but this one
     */
    public record Panel(int surface, Vector3fc color, int style) {}

    /** Only the lights of one style, held at their full brightness. What has no style belongs to style 0. */
    public Illumination ofStyle(int style) {
        int held = LightStyles.NO_STYLE;
        return new Illumination(
                lamps.stream()
                        .filter(lamp -> lamp.style == style)
                        .map(lamp ->
                                new Lamp(lamp.position, lamp.color, lamp.falloff, lamp.angleScale, lamp.cone, held))
                        .toList(),
                suns.stream()
                        .filter(sun -> sun.style == style)
                        .map(sun -> new Sun(sun.towards, sun.color, sun.angleScale, sun.spread, held))
                        .toList(),
                panels.stream()
                        .filter(panel -> panel.style == style)
                        .map(panel -> new Panel(panel.surface, panel.color, held))
                        .toList(),
                style == 0 ? sky : new Vector3f(),
                style == 0 ? ambient : new Vector3f(),
                bounce,
                style == 0 ? least : new Vector3f(),
                gamma);
    }

    /** Whether nothing gives any light. */
    public boolean isDark() {
        return lamps.isEmpty()
                && suns.isEmpty()
                && panels.isEmpty()
                && sky.lengthSquared() + ambient.lengthSquared() + least.lengthSquared() == 0;
    }
}
