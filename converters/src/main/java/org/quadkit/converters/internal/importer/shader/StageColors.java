package org.quadkit.converters.internal.importer.shader;

import static org.quadkit.converters.internal.importer.shader.Overbright.IDENTITY_LIGHT;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.shader.ShaderStage.Alpha;
import org.quadkit.formats.shader.ShaderStage.Color;
import org.quadkit.formats.shader.Waveform;

/** What {@code rgbGen} and {@code alphaGen} give. An entity's colour is all zeros on a map, and white on a model. */
public final class StageColors {
    private static final RgbGen BLACK = RgbGen.grey(0);
    private static final Vector3fc SPECULAR_LIGHT = new Vector3f(-960, 1980, 96);

    private StageColors() {}

    static RgbGen rgb(Color color, MaterialKey materialKey) {
        if (color instanceof Color.Constant constant) {
            Vec3 rgb = constant.rgb();
            return new RgbGen.Constant(inByte(rgb.x()), inByte(rgb.y()), inByte(rgb.z()));
        }
        if (color instanceof Color.Wave pulse) {
            boolean noise = pulse.wave().function() == Waveform.Function.NOISE;
            return new RgbGen.Pulse(ShaderMotion.wave(pulse.wave()), noise ? 1 : IDENTITY_LIGHT);
        }
        return switch ((Color.Named) color) {
            case IDENTITY -> RgbGen.WHITE;
            case IDENTITY_LIGHTING -> RgbGen.grey(IDENTITY_LIGHT);
            case ENTITY -> materialKey.lighting() == Lighting.MODEL ? RgbGen.WHITE : BLACK;
            case ONE_MINUS_ENTITY -> materialKey.lighting() == Lighting.MODEL ? BLACK : RgbGen.WHITE;
            case VERTEX -> new RgbGen.Vertex(IDENTITY_LIGHT, false);
            case EXACT_VERTEX -> new RgbGen.Vertex(1, false);
            case ONE_MINUS_VERTEX -> new RgbGen.Vertex(IDENTITY_LIGHT, true);
            // The engine finds light for entities only. Their baked vertex light stands in for its grid.
            case LIGHTING_DIFFUSE -> materialKey.onEntity() ? new RgbGen.Vertex(1, false) : BLACK;
        };
    }

    static AlphaGen alpha(Alpha alpha, MaterialKey materialKey, float portalRange) {
        if (alpha instanceof Alpha.Constant constant) {
            return new AlphaGen.Constant(inByte(constant.alpha()));
        }
        if (alpha instanceof Alpha.Wave pulse) {
            return new AlphaGen.Pulse(ShaderMotion.wave(pulse.wave()));
        }
        if (alpha instanceof Alpha.Portal) {
            return new AlphaGen.Distance(Math.max(1, portalRange));
        }
        return switch ((Alpha.Named) alpha) {
            case IDENTITY -> AlphaGen.OPAQUE;
            case ENTITY -> new AlphaGen.Constant(materialKey.lighting() == Lighting.MODEL ? 1 : 0);
            case ONE_MINUS_ENTITY -> new AlphaGen.Constant(materialKey.lighting() == Lighting.MODEL ? 0 : 1);
            case VERTEX -> new AlphaGen.Vertex(false);
            case ONE_MINUS_VERTEX -> new AlphaGen.Vertex(true);
            case LIGHTING_SPECULAR -> new AlphaGen.Specular(SPECULAR_LIGHT);
        };
    }

    /** The engine keeps a constant in a byte, so one beyond 1 wraps round. */
    public static float inByte(float value) {
        return ((int) (255 * value) & 0xff) / 255f;
    }
}
