package org.quadkit.viewer;

import static com.google.common.base.Preconditions.checkArgument;

import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.lights.MapLights;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.trace.Tracer;
import org.quadkit.viewer.internal.geometry.Lens;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.kernel.Kernels;
import org.quadkit.viewer.internal.pipeline.Inspection;
import org.quadkit.viewer.internal.pipeline.Pipeline;
import org.quadkit.viewer.internal.shade.Exposure;
import org.quadkit.viewer.internal.shade.Look;

/**
 * Draws frames of one scene. A frame depends on camera, time and options alone. One thread at a time may call it;
 * close it to end its worker threads.
 */
public final class Renderer implements AutoCloseable {
    private final boolean indexed;
    private final int[] palette;
    private final Pipeline pipeline;
    private final @Nullable Exposure exposure;
    private @Nullable Shot last;

    private record Shot(Camera camera, double seconds, int width, int height) {}

    /** Throws {@link IllegalArgumentException} for bilinear filtering in 8-bit colour. */
    public Renderer(Scene scene, RenderOptions options) {
        indexed = options.color() == ColorFormat.QUAD;
        checkArgument(
                !indexed || options.filter() != Filter.BILINEAR,
                "bilinear filtering needs direct colour: rgb888, rgb565 or rgb332");
        palette = scene.colors().palette().rgb();
        var look = new Look(
                indexed,
                options.filter() == Filter.DITHER,
                options.filter() == Filter.BILINEAR,
                channelBits(options.color()));
        exposure = options.mode() == Mode.TRACED ? exposure(scene.world(), options) : null;
        pipeline = new Pipeline(
                shown(scene.world(), options.mode()),
                scene.colors(),
                look,
                exposure,
                () -> Kernels.choose(options.scalar()),
                options.threads());
    }

    /** Converts now, on every thread, the textures and tables that frames would otherwise make when they need them. */
    public void prepare() {
        pipeline.prepare();
    }

    /**
     * Draws the scene over the whole of {@code frame}.
     *
     * @param seconds the clock for skies, liquids, animations and light styles
     */
    public void render(Camera camera, double seconds, Frame frame) {
        checkArgument(Double.isFinite(seconds), "the time must be a finite number");
        last = new Shot(camera, seconds, frame.width(), frame.height());
        if (exposure != null) {
            exposure.start(frame.width() * frame.height(), seconds);
        }
        draw(camera, seconds, frame);
    }

    /**
     * As {@link #render}, but where camera, time and size are those of the last frame, traced light goes on from where
     * that frame left it: the second call shows twice the samples, and so on.
     */
    public void refine(Camera camera, double seconds, Frame frame) {
        if (new Shot(camera, seconds, frame.width(), frame.height()).equals(last)) {
            draw(camera, seconds, frame);
        } else {
            render(camera, seconds, frame);
        }
    }

    /** How many rays all frames so far have traced, not counting the first hits, which are rasterized. */
    public long raysTraced() {
        return exposure == null ? 0 : exposure.rays();
    }

    private void draw(Camera camera, double seconds, Frame frame) {
        if (exposure != null) {
            exposure.startPass();
        }
        View view = View.looking(
                new Vector3d(camera.x(), camera.y(), camera.z()),
                camera.pitch(),
                camera.yaw(),
                Lens.of(frame.width(), frame.height(), camera.fov()));
        pipeline.draw(view, seconds, frame.target(indexed, palette));
    }

    @Override
    public void close() {
        pipeline.close();
    }

    private static Exposure exposure(World world, RenderOptions options) {
        return new Exposure(
                new Tracer(world, MapLights.of(world), true),
                new Exposure.Paths(options.samples(), options.bounces(), options.seed()),
                world.frameGain() > 1);
    }

    private static World shown(World world, Mode mode) {
        return switch (mode) {
            case NORMAL -> world;
            case TRACED -> Inspection.withLightStages(world);
            case LIGHTMAP -> Inspection.lightAlone(world);
            case FULLBRIGHT -> Inspection.texturesAlone(world);
        };
    }

    private static Look.Bits channelBits(ColorFormat color) {
        return switch (color) {
            case QUAD, RGB888 -> new Look.Bits(8, 8, 8);
            case RGB565 -> new Look.Bits(5, 6, 5);
            case RGB332 -> new Look.Bits(3, 3, 2);
        };
    }
}
