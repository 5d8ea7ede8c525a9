package org.quadkit.viewer.internal.shade;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.converters.internal.trace.PathIntegrator;
import org.quadkit.converters.internal.trace.Tracer;
import org.quadkit.viewer.internal.raster.Runs;

/**
 * Accumulates path-traced light per pixel while the camera is still (progressive rendering). A pixel may show several
 * lit surfaces, one over another, and has a sum for each of the first few. Threads share it by working on different
 * rows.
 */
public final class AccumulationBuffer {
    private static final int LAYERS = 3;

    private final Tracer tracer;
    private final Paths paths;
    private final boolean keepsHue;
    private final float[][] sums = new float[LAYERS][0];
    /** For each pixel, how many surfaces have been lit in this pass. */
    private byte[] layersLit = {};

    private @Nullable Supplier<PathIntegrator> integrators;
    private int passes;
    private final LongAdder rays = new LongAdder();

    /**
     * The path tracer's settings.
     *
     * @param samples paths per pixel in each pass
     */
    public record Paths(int samples, int bounces, long seed) {}

    /** With {@code keepsHue}, overbright light is scaled down to keep its hue; else each channel is clamped. */
    public AccumulationBuffer(Tracer tracer, Paths paths, boolean keepsHue) {
        this.tracer = tracer;
        this.paths = paths;
        this.keepsHue = keepsHue;
    }

    /** Forgets all light, for a new view. */
    public void start(int pixels, WorldState state, double seconds) {
        if (layersLit.length != pixels) {
            layersLit = new byte[pixels];
            Arrays.setAll(sums, layer -> new float[3 * pixels]);
        }
        integrators = tracer.at(state, seconds, paths.bounces());
        passes = 0;
    }

    public long rays() {
        return rays.sum();
    }

    public void startPass() {
        Arrays.fill(layersLit, (byte) 0);
        passes++;
    }

    /** Traces one pass for the context's fragments, and writes each one's mean light so far. */
    void paint(ShadeContext context, int[] out) {
        PathIntegrator integrator = context.integrator(requireNonNull(integrators));
        Vector3f position = new Vector3f();
        Vector3f normal = new Vector3f();
        Vector3f light = new Vector3f();
        long raysBefore = integrator.rays();
        Runs runs = context.runs;
        int i = 0;
        for (int run = 0; run < runs.size(); run++) {
            for (int x = runs.from(run); x < runs.to(run); x++, i++) {
                context.basis.surfacePoint(context.pixels.p[i], context.pixels.q[i], position, normal);
                int pixel = runs.y(run) * context.target.width() + x;
                int layer = layersLit[pixel];
                // Layers past the last have no sum, so they show only this pass's samples.
                float[] sum = layer < LAYERS ? sums[layersLit[pixel]++] : null;
                light.zero();
                if (sum != null && passes > 1) {
                    light.set(sum[3 * pixel], sum[3 * pixel + 1], sum[3 * pixel + 2]);
                }
                for (int sample = 0; sample < paths.samples(); sample++) {
                    long sampleIndex = (long) (passes - 1) * paths.samples() + sample;
                    integrator.gather(
                            position,
                            normal,
                            (paths.seed() * 0x9e3779b97f4a7c15L) ^ ((sampleIndex << 32) | pixel),
                            light);
                }
                if (sum != null) {
                    sum[3 * pixel] = light.x;
                    sum[3 * pixel + 1] = light.y;
                    sum[3 * pixel + 2] = light.z;
                }
                out[i] = clamped(integrator.mean(light, (sum == null ? 1f : passes) * paths.samples()));
            }
        }
        rays.add(integrator.rays() - raysBefore);
    }

    private int clamped(Vector3f light) {
        float brightest = light.get(light.maxComponent());
        if (keepsHue && brightest > 255) {
            light.mul(255 / brightest);
        }
        return 0xff000000 | Srgb.pack(channel(light.x), channel(light.y), channel(light.z));
    }

    private static int channel(float light) {
        return Math.max(0, Math.min(255, (int) (light + 0.5f)));
    }
}
