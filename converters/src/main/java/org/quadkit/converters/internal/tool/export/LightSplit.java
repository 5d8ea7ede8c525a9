package org.quadkit.converters.internal.tool.export;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Texture;

/** Splits a material's light between its texture and its vertex colours. The games' overbright light can double a texture, but a vertex colour can only darken it, so the texture is brightened by the gain that clips least. */
final class LightSplit {
    private static final int BINS = 32;
    private static final float GAIN_STEP = 0.125f;
    private static final float DARKEST_MEAN = 0.1f;
    /** The histogram misses small highlights, so this much more area is taken to lie in light of any strength. */
    private static final double UNSEEN_SHARE = 0.05;

    private final FlatMaterial flat;
    private final Texture texture;
    private final float gain;
    private final float mean;

    /** A histogram of a material's area by the strength of its light. */
    static final class Meter {
        private final double[] areas = new double[BINS];

        void add(Vector3fc light, double area) {
            count(light, area, areas);
        }
    }

    LightSplit(FlatMaterial flat, Meter meter) {
        this.flat = flat;
        double[] texels = new double[BINS];
        Arrays.stream(flat.color().argb()).forEach(texel -> count(Colors.of(texel), Colors.alpha(texel), texels));
        gain = IntStream.rangeClosed(0, Math.round((flat.lightScale() - 1) / GAIN_STEP))
                .mapToObj(step -> 1 + step * GAIN_STEP)
                .min(Comparator.comparingDouble(tried -> loss(tried, flat.lightScale(), texels, meter.areas)))
                .orElse(1f);
        texture = brightened(flat.color(), gain);
        mean = Math.max(DARKEST_MEAN, Colors.brightest(Colors.of(Colors.mean(texture))));
    }

    float gain() {
        return gain;
    }

    Texture texture() {
        return texture;
    }

    Vector3f vertexColor(Vector3fc light) {
        return vertexColor(light, flat.lightScale() / gain, mean);
    }

    /** The games multiply encoded colours and glTF linear ones. This agrees with them for a texel of {@code mean}. */
    static Vector3f vertexColor(Vector3fc light, float scale, float mean) {
        Vector3f color = new Vector3f();
        for (int channel = 0; channel < 3; channel++) {
            float level = Colors.clamp(light.get(channel) * scale);
            color.setComponent(channel, linear(mean * level) / linear(mean));
        }
        return color;
    }

    /** A layer that, blended over the texture in usual light, adds the glow. */
    static Texture overlay(Texture color, Texture glow) {
        int[] argb = new int[glow.argb().length];
        Arrays.setAll(argb, at -> {
            float alpha = Colors.alpha(glow.argb()[at]);
            Vector3f under = Colors.of(color.argb()[at]);
            if (alpha == 0 || glow.argb()[at] == color.argb()[at]) {
                return Colors.argb(under, alpha);
            }
            return Colors.argb(Colors.of(glow.argb()[at]).div(alpha).add(under), alpha);
        });
        return Colors.repainted(glow, "", argb);
    }

    private static Texture brightened(Texture texture, float gain) {
        return Colors.repainted(
                texture,
                "",
                Arrays.stream(texture.argb())
                        .map(texel -> Colors.argb(Colors.of(texel).mul(gain), Colors.alpha(texel)))
                        .toArray());
    }

    private static double loss(float gain, float lightScale, double[] texels, double[] areas) {
        double unseen = UNSEEN_SHARE * Arrays.stream(areas).sum() / BINS;
        double loss = 0;
        for (int i = 0; i < BINS; i++) {
            for (int j = 0; j < BINS; j++) {
                double texel = i / (BINS - 1.0);
                double light = lightScale * j / (BINS - 1.0);
                double error = Math.min(1, texel * light) - Math.min(1, texel * gain) * Math.min(1, light / gain);
                loss += Math.abs(error) < 1e-6 ? 0 : texels[i] * (areas[j] + unseen) * error * error;
            }
        }
        return loss;
    }

    private static void count(Vector3fc color, double weight, double[] bins) {
        for (int channel = 0; channel < 3; channel++) {
            bins[Math.round(Colors.clamp(color.get(channel)) * (BINS - 1))] += weight;
        }
    }

    private static float linear(float encoded) {
        return encoded <= 0.04045f ? encoded / 12.92f : (float) StrictMath.pow((encoded + 0.055) / 1.055, 2.4);
    }
}
