package org.quadkit.viewer.internal.pipeline;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.InversePalette;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.viewer.internal.edge.EdgeSmoother;
import org.quadkit.viewer.internal.edge.Seams;
import org.quadkit.viewer.internal.effect.Effects;
import org.quadkit.viewer.internal.geometry.PlacedInstances;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.Projector;
import org.quadkit.viewer.internal.geometry.Shape;
import org.quadkit.viewer.internal.geometry.SkyShapes;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.geometry.WorldGeometry;
import org.quadkit.viewer.internal.kernel.Kernels;
import org.quadkit.viewer.internal.particle.ParticlePainter;
import org.quadkit.viewer.internal.particle.Particles;
import org.quadkit.viewer.internal.particle.ScreenParticles;
import org.quadkit.viewer.internal.shade.AccumulationBuffer;
import org.quadkit.viewer.internal.shade.DisplayTransform;
import org.quadkit.viewer.internal.shade.ProgramCache;
import org.quadkit.viewer.internal.shade.RenderTarget;
import org.quadkit.viewer.internal.shade.RowResolver;
import org.quadkit.viewer.internal.shade.ShadingOptions;

/** Draws a frame on every thread. Each takes a slab (a run of bands of rows) from culling to colour, so that threads share nothing that they write and never wait for each other; one that ends early steals bands from the others. */
public final class Pipeline implements AutoCloseable {
    private final WorldGeometry geometry;
    private final SceneColors colors;
    private final ShadingOptions shading;
    private final @Nullable AccumulationBuffer accumulation;
    private final int threads;
    private final DisplayTransform output;
    private final SlabBalancer balancer;
    private final WorkerPool workers;
    private final Seams seams = new Seams();
    private final @Nullable Supplier<InversePalette> inverse;

    // Fog is compiled into these.
    private SkyShapes skies;
    private ProgramCache programs;
    private @Nullable Particles particles;
    private List<Slab> slabs;
    private List<BandPainter> painters;

    private PlacedInstances instances;
    private LightStyles styles;
    private Map<Integer, List<Integer>> switchedStyles = Map.of();

    public Pipeline(
            WorldGeometry geometry,
            SceneColors colors,
            ShadingOptions shading,
            @Nullable AccumulationBuffer accumulation,
            int threads) {
        this.geometry = geometry;
        this.colors = colors;
        this.shading = shading;
        this.accumulation = accumulation;
        this.threads = threads;
        output = new DisplayTransform(shading.bits(), geometry.world().frameGain());
        instances = geometry.asLoaded();
        styles = geometry.world().lightStyles();
        inverse = shading.indexedFrames() ? colors.maps()::inverse : null;
        compile(geometry.world());
        balancer = new SlabBalancer(threads);
        workers = new WorkerPool(threads);
    }

    /** Goes on with that fog in the place of the world's; null brings the world's back. */
    public void setFog(@Nullable GlobalFog fog) {
        ProgramCache earlier = programs;
        World loaded = geometry.world();
        compile(
                fog == null
                        ? loaded
                        : loaded.toBuilder()
                                .globalFog(fog.density() > 0 ? fog : null)
                                .build());
        programs.keepLightOf(earlier);
    }

    private void compile(World world) {
        Effects effects = shading.effects();
        skies = new SkyShapes(geometry.shapes(), world, effects);
        programs = new ProgramCache(
                world, colors, shading, accumulation, geometry.shapes().idCount());
        IntUnaryOperator pixelOf =
                shading.indexedFrames() ? colors.maps()::nearest : rgb -> Argb.lerp(0, rgb, 256 / world.frameGain());
        particles = effects.particles() ? new Particles(world, geometry.tree(), pixelOf) : null;
        slabs = Stream.generate(
                        () -> new Slab(world, skies, geometry.tree(), new Projector(effects.edgeAa()), particles))
                .limit(threads)
                .toList();
        painters = Stream.generate(() -> new BandPainter(
                        programs,
                        effects.edgeAa() ? new EdgeSmoother(seams, colors::maps) : null,
                        shading.indexed() ? null : new RowResolver(colors, world.frameGain()),
                        threads))
                .limit(threads)
                .toList();
    }

    public void prepare() {
        // A task a material, so that threads do not queue up for one texture.
        List<List<Shape>> groups = List.copyOf(Stream.concat(geometry.shapes().all().stream(), skies.all())
                .collect(Collectors.groupingBy(shape -> shape.surface().material()))
                .values());
        workers.run(groups.size(), (worker, number) -> groups.get(number).forEach(programs::prepare));
        programs.prepareTables();
        if (inverse != null) {
            workers.run(inverse.get().slices(), (worker, slice) -> inverse.get().fillSlice(slice));
        }
    }

    public void draw(Kernels kernels, View view, WorldState state, double seconds, RenderTarget target) {
        instances = instances.in(state);
        if (!state.lightStyles().equals(switchedStyles)) {
            switchedStyles = state.lightStyles();
            styles = geometry.world().lightStyles().in(state);
        }
        balancer.divide(view.projection().bands());
        seams.reset(view.projection().bands());
        for (int i = 0; i < slabs.size(); i++) {
            slabs.get(i).assign(balancer.start(i), balancer.start(i + 1));
        }
        workers.run(slabs.size(), (worker, number) -> {
            Slab own = slabs.get(number);
            own.plan(view, instances, seconds);
            for (int band = own.takeFirst(); band != Slab.NONE; band = own.takeFirst()) {
                paint(kernels, worker, own, band, seconds, target);
            }
            for (int step = 1; step < slabs.size(); step++) {
                Slab other = slabs.get((number + step) % slabs.size());
                other.awaitPlan();
                for (int band = other.takeLast(); band != Slab.NONE; band = other.takeLast()) {
                    paint(kernels, worker, other, band, seconds, target);
                }
            }
        });
        boolean hasParticles = slabs.stream().anyMatch(Slab::hasParticles);
        if (hasParticles || !target.isIndexed()) {
            workers.run(
                    slabs.size(),
                    (worker, number) ->
                            finish(balancer.start(number), balancer.start(number + 1), hasParticles, target));
        }
        for (int i = 0; i < slabs.size(); i++) {
            balancer.note(i, slabs.get(i).bandsTakenByOthers());
        }
    }

    @Override
    public void close() {
        workers.close();
    }

    private void paint(Kernels kernels, int worker, Slab slab, int band, double seconds, RenderTarget target) {
        painters.get(worker).paint(kernels, slab.eyeLayer(), band, target, styles, seconds);
        if (particles != null) {
            painters.get(worker).dropHidden(slab.screenParticles());
        }
    }

    /** What needs the neighbouring bands to be painted. */
    private void finish(int firstBand, int endBand, boolean hasParticles, RenderTarget target) {
        if (particles != null && hasParticles && firstBand < endBand) {
            ParticlePainter.paint(particles, this::particlesOf, firstBand, endBand, target);
        }
        if (!target.isIndexed()) {
            output.finish(
                    target,
                    firstBand * Projection.BAND_ROWS,
                    Math.min(target.height(), endBand * Projection.BAND_ROWS));
        }
    }

    private ScreenParticles particlesOf(int band) {
        int slab = 0;
        while (!slabs.get(slab).holds(band)) {
            slab++;
        }
        return slabs.get(slab).screenParticles();
    }
}
