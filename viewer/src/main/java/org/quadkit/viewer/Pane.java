package org.quadkit.viewer;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.converters.internal.trace.Tracer;
import org.quadkit.viewer.internal.effect.Effects;
import org.quadkit.viewer.internal.effect.Melt;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.geometry.WorldGeometry;
import org.quadkit.viewer.internal.kernel.KernelChoice;
import org.quadkit.viewer.internal.pipeline.DebugMaterials;
import org.quadkit.viewer.internal.pipeline.DebugWorlds;
import org.quadkit.viewer.internal.pipeline.Pipeline;
import org.quadkit.viewer.internal.shade.AccumulationBuffer;
import org.quadkit.viewer.internal.shade.RenderTarget;
import org.quadkit.viewer.internal.shade.ShadingOptions;

/** Draws a scene in one mode and one colour format, with nothing over it. */
final class Pane implements AutoCloseable {
    private final Config config;
    private final boolean indexed;
    private final boolean scalar;
    private final WorldGeometry geometry;
    private final boolean showsFog;
    private final LongAdder rays;
    private final @Nullable AccumulationBuffer accumulation;
    private final Pipeline pipeline;

    /** The one that the pipeline has in the place of the world's. */
    private @Nullable GlobalFog fog;

    private @Nullable FrameInputs last;
    private RenderTarget own = RenderTarget.of(1, 1, true);

    /** All that a pane depends on. With {@code polygons} it shows {@link DebugWorlds#polygons}. */
    record Config(
            Mode mode,
            boolean polygons,
            ColorFormat color,
            Filter filter,
            Set<Effect> effects,
            OptionalInt style,
            AccumulationBuffer.Paths paths,
            int threads,
            boolean scalar) {
        Config {
            checkArgument(
                    color != ColorFormat.QUAD || filter != Filter.BILINEAR,
                    "bilinear filtering needs direct colour: rgb888, rgb565 or rgb332");
        }

        static Config of(RenderOptions options, Mode mode, ColorFormat color) {
            boolean diagram = mode == Mode.HEAT || mode == Mode.DENSITY;
            // Dithering would fray the contours and the grid.
            Filter exact = mode == Mode.HEAT ? Filter.BILINEAR : Filter.NEAREST;
            return new Config(
                    mode,
                    false,
                    diagram ? ColorFormat.RGB888 : color,
                    diagram ? exact : options.filter(),
                    diagram || mode == Mode.LIGHTMAP
                            ? Sets.intersection(options.effects(), Effect.plain())
                                    .immutableCopy()
                            : options.effects(),
                    options.style(),
                    new AccumulationBuffer.Paths(options.samples(), options.bounces(), options.seed()),
                    options.threads(),
                    options.scalar());
        }

        static Config ofPolygons(RenderOptions options) {
            return new Config(
                    Mode.NORMAL,
                    true,
                    ColorFormat.RGB888,
                    Filter.NEAREST,
                    Set.of(),
                    OptionalInt.empty(),
                    new AccumulationBuffer.Paths(1, 0, 0),
                    options.threads(),
                    options.scalar());
        }

        boolean hasGeometryOf(Config other) {
            return mode == other.mode
                    && polygons == other.polygons
                    && style.equals(other.style)
                    && effects.contains(Effect.MELT) == other.effects.contains(Effect.MELT);
        }

        World lit(World world) {
            return style.isPresent() ? DebugWorlds.styleAlone(world, style.getAsInt()) : world;
        }
    }

    record FrameInputs(Camera camera, WorldState state, double seconds, int width, int height) {}

    /** Adds to {@code rays} those that its frames trace. It shares what it can with the scene's {@code others}. */
    Pane(Scene scene, Config config, LongAdder rays, Collection<Pane> others) {
        this.rays = rays;
        this.config = config;
        scalar = config.scalar;
        indexed = config.color == ColorFormat.QUAD;
        var shading = new ShadingOptions(
                indexed,
                indexed && !SceneAccess.colors(scene).quantizesLast(),
                config.filter == Filter.DITHER,
                config.filter == Filter.BILINEAR,
                channelBits(config.color),
                effects(config.effects));
        World world = config.lit(SceneAccess.world(scene));
        accumulation = config.mode == Mode.TRACED
                ? new AccumulationBuffer(
                        new Tracer(world, SceneAccess.illumination(scene), true), config.paths, world.frameGain() > 1)
                : null;
        geometry = others.stream()
                .filter(other -> config.hasGeometryOf(other.config))
                .map(other -> other.geometry)
                .findFirst()
                .orElseGet(() -> geometry(world, config));
        showsFog = !config.polygons
                && Set.of(Mode.NORMAL, Mode.TRACED, Mode.FULLBRIGHT).contains(config.mode);
        pipeline = new Pipeline(geometry, SceneAccess.colors(scene), shading, accumulation, config.threads);
    }

    private static WorldGeometry geometry(World world, Config config) {
        World drawn = config.polygons ? DebugWorlds.polygons(world) : shown(world, config.mode);
        return WorldGeometry.of(config.effects.contains(Effect.MELT) ? Melt.of(drawn) : drawn);
    }

    boolean isIndexed() {
        return indexed;
    }

    void prepare() {
        if (!scalar) {
            KernelChoice.expectManyFrames();
        }
        pipeline.prepare();
    }

    /** The next frame accumulates its traced light from nothing. */
    void resetAccumulation() {
        last = null;
    }

    /** Draws into pixels of its own, which hold until the next call. */
    RenderTarget draw(FrameInputs inputs, View view) {
        if (own.width() != inputs.width || own.height() != inputs.height || own.isIndexed() != indexed) {
            own = RenderTarget.of(inputs.width, inputs.height, indexed);
        }
        draw(inputs, view, own);
        return own;
    }

    void draw(FrameInputs inputs, View view, RenderTarget target) {
        if (accumulation != null) {
            if (!inputs.equals(last)) {
                accumulation.start(inputs.width * inputs.height, inputs.state, inputs.seconds);
            }
            accumulation.startPass();
        }
        last = inputs;
        if (showsFog && !Objects.equals(fog, inputs.state.fog())) {
            fog = inputs.state.fog();
            pipeline.setFog(fog);
        }
        long before = raysTraced();
        pipeline.draw(
                KernelChoice.forFrame(scalar, inputs.width * inputs.height),
                view,
                shown(inputs.state),
                inputs.seconds,
                target);
        rays.add(raysTraced() - before);
    }

    private long raysTraced() {
        return accumulation == null ? 0 : accumulation.rays();
    }

    @Override
    public void close() {
        pipeline.close();
    }

    /** A mode changes the world's materials and models, and so must do to those that a state brings. */
    private WorldState shown(WorldState state) {
        if (config.polygons) {
            return state.withModels(Map.of());
        }
        return switch (config.mode) {
            case NORMAL, TRACED -> state;
            case FULLBRIGHT -> DebugMaterials.texturesAlone(state);
            case LIGHTMAP, HEAT, DENSITY ->
                state.withModels(Maps.filterValues(
                        state.models(), model -> model.ownMaterials().isEmpty()));
        };
    }

    private static World shown(World world, Mode mode) {
        return switch (mode) {
            case NORMAL -> world;
            case TRACED -> DebugMaterials.withLightStages(world);
            case LIGHTMAP -> DebugMaterials.lightAlone(world);
            case FULLBRIGHT -> DebugMaterials.texturesAlone(world);
            case HEAT -> DebugWorlds.light(world);
            case DENSITY -> DebugWorlds.density(world);
        };
    }

    private static ShadingOptions.Bits channelBits(ColorFormat color) {
        return switch (color) {
            case QUAD, RGB888 -> new ShadingOptions.Bits(8, 8, 8);
            case RGB565 -> new ShadingOptions.Bits(5, 6, 5);
            case RGB332 -> new ShadingOptions.Bits(3, 3, 2);
        };
    }

    private static Effects effects(Set<Effect> on) {
        return new Effects(
                on.contains(Effect.TRILINEAR),
                on.contains(Effect.ANISOTROPIC),
                on.contains(Effect.FRAME_BLEND),
                on.contains(Effect.MELT),
                on.contains(Effect.SOFT_DEPTH),
                on.contains(Effect.HORIZON),
                on.contains(Effect.HYBRID_SKY),
                on.contains(Effect.CROSSFADE),
                on.contains(Effect.EDGE_AA),
                on.contains(Effect.PARTICLES));
    }
}
