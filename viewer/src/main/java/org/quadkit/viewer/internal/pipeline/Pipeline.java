package org.quadkit.viewer.internal.pipeline;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.viewer.internal.edge.EdgeSmoother;
import org.quadkit.viewer.internal.edge.Seams;
import org.quadkit.viewer.internal.effect.Effects;
import org.quadkit.viewer.internal.effect.Melt;
import org.quadkit.viewer.internal.geometry.CullTree;
import org.quadkit.viewer.internal.geometry.PlacedInstances;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.Projector;
import org.quadkit.viewer.internal.geometry.Shape;
import org.quadkit.viewer.internal.geometry.Shapes;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.kernel.Kernels;
import org.quadkit.viewer.internal.particle.ParticlePainter;
import org.quadkit.viewer.internal.particle.Particles;
import org.quadkit.viewer.internal.particle.ScreenParticles;
import org.quadkit.viewer.internal.shade.AccumulationBuffer;
import org.quadkit.viewer.internal.shade.DisplayTransform;
import org.quadkit.viewer.internal.shade.ProgramCache;
import org.quadkit.viewer.internal.shade.RenderTarget;
import org.quadkit.viewer.internal.shade.ShadingOptions;

/**
 * Draws a frame on every thread. Each takes a slab of the screen through all the work, from culling to colour, so that
 * threads share nothing that they write and never wait for each other; one that ends early helps with others' bands.
 */
public final class Pipeline implements AutoCloseable {
    private final Shapes shapes;
    private final ProgramCache finishes;
    private final DisplayTransform output;
    private final List<Slab> slabs;
    private final List<BandPainter> painters;
    private final SlabBalancer balance;
    private final WorkerPool crew;

    private final Seams seams = new Seams();
    private final @Nullable Particles particles;
    private PlacedInstances instances;

    public Pipeline(
            World given, SceneColors colors, ShadingOptions look, @Nullable AccumulationBuffer exposure, int threads) {

        Effects effects = look.effects();
        World world = effects.melt() ? Melt.of(given) : given;
        shapes = new Shapes(world, effects);
        finishes = new ProgramCache(world, colors, look, exposure, shapes.all().size());
        output = new DisplayTransform(look.bits(), world.frameGain());
        CullTree tree = new CullTree(world.visibility(), shapes);
        instances = PlacedInstances.initial(tree);
        IntUnaryOperator pixelOf =
                look.indexed() ? colors.maps()::nearest : rgb -> Argb.lerp(0, rgb, 256 / world.frameGain());
        particles = effects.particles() ? new Particles(world, tree, pixelOf) : null;
        slabs = Stream.generate(() -> new Slab(world, shapes, tree, new Projector(effects.edgeAa()), particles))
                .limit(threads)
                .toList();
        painters = Stream.generate(() ->
                        new BandPainter(finishes, effects.edgeAa() ? new EdgeSmoother(seams, colors.maps()) : null))
                .limit(threads)
                .toList();
        balance = new SlabBalancer(threads);
        crew = new WorkerPool(threads);
    }

    public void prepare() {
        // A task a material, so that threads do not queue up for one texture.
        List<List<Shape>> groups = List.copyOf(shapes.all().stream()
                .collect(Collectors.groupingBy(shape -> shape.surface().material()))
                .values());
        crew.run(groups.size(), (worker, number) -> groups.get(number).forEach(finishes::prepare));
        finishes.prepareTables();
    }

    public void draw(Kernels kernels, View view, WorldState state, double seconds, RenderTarget target) {
        instances = instances.in(state);
        balance.divide(view.lens().bands());
        seams.reset(view.lens().bands());
        for (int i = 0; i < slabs.size(); i++) {
            slabs.get(i).assign(balance.start(i), balance.start(i + 1));
        }
        crew.run(slabs.size(), (worker, number) -> {
            Slab own = slabs.get(number);
            own.plan(view, instances, seconds);
            for (int band = own.takeFirst(); band != Slab.NONE; band = own.takeFirst()) {
                paint(kernels, worker, own, band, seconds, target);
            }
            for (int step = 1; step < slabs.size(); step++) {
                Slab other = slabs.get((number + step) % slabs.size());
                for (int band = other.takeLast(); band != Slab.NONE; band = other.takeLast()) {
                    paint(kernels, worker, other, band, seconds, target);
                }
            }
        });
        boolean hasSpecks = slabs.stream().anyMatch(Slab::hasSpecks);
        if (hasSpecks || !target.isIndexed()) {
            crew.run(
                    slabs.size(),
                    (worker, number) -> finish(balance.start(number), balance.start(number + 1), hasSpecks, target));
        }
        for (int i = 0; i < slabs.size(); i++) {
            balance.note(i, slabs.get(i).bandsTakenByOthers());
        }
    }

    @Override
    public void close() {
        crew.close();
    }

    private void paint(Kernels kernels, int worker, Slab slab, int band, double seconds, RenderTarget target) {
        painters.get(worker).paint(kernels, slab.eyeLayer(), band, target, seconds);
        if (particles != null) {
            painters.get(worker).dropHidden(slab.specks());
        }
    }

    /** What needs the neighbouring bands to be painted. */
    private void finish(int firstBand, int endBand, boolean hasSpecks, RenderTarget target) {
        if (particles != null && hasSpecks && firstBand < endBand) {
            ParticlePainter.paint(particles, this::specksOf, firstBand, endBand, target);
        }
        if (!target.isIndexed()) {
            output.finish(
                    target,
                    firstBand * Projection.BAND_ROWS,
                    Math.min(target.height(), endBand * Projection.BAND_ROWS));
        }
    }

    private ScreenParticles specksOf(int band) {
        int slab = 0;
        while (!slabs.get(slab).holds(band)) {
            slab++;
        }
        return slabs.get(slab).specks();
    }
}
