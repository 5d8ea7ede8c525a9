package org.quadkit.viewer.internal.pipeline;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.internal.geometry.Lens;
import org.quadkit.viewer.internal.geometry.Projector;
import org.quadkit.viewer.internal.geometry.Shape;
import org.quadkit.viewer.internal.geometry.Shapes;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.kernel.Kernels;
import org.quadkit.viewer.internal.shade.Finishes;
import org.quadkit.viewer.internal.shade.Look;
import org.quadkit.viewer.internal.shade.Output;
import org.quadkit.viewer.internal.shade.Target;

/** A frame in three phases: plan it on one thread, then project its polygons and paint its bands on all. */
public final class Pipeline implements AutoCloseable {
    /** More tasks than threads, so that none waits long for the slowest. */
    private static final int BATCHES_PER_THREAD = 4;

    private final Shapes shapes;
    private final Finishes finishes;
    private final Planner planner;
    private final Output output;
    private final List<Projector> projectors;
    private final List<BandPainter> painters;
    private final Crew crew;

    public Pipeline(World world, SceneColors colors, Look look, Kernels kernels, int threads) {
        shapes = new Shapes(world);
        finishes = new Finishes(world, colors, look, shapes.all().size());
        planner = new Planner(world, shapes, threads == 1 ? 1 : BATCHES_PER_THREAD * threads);
        output = new Output(look.bits(), world.frameGain());
        projectors = Stream.generate(Projector::new).limit(threads).toList();
        painters = Stream.generate(() -> new BandPainter(planner, kernels, finishes))
                .limit(threads)
                .toList();
        crew = new Crew(threads);
    }

    public void prepare() {
        // A task a material, so that threads do not queue up for one texture.
        List<List<Shape>> groups = List.copyOf(shapes.all().stream()
                .collect(Collectors.groupingBy(shape -> shape.surface().material()))
                .values());
        crew.run(groups.size(), (worker, number) -> groups.get(number).forEach(finishes::prepare));
    }

    public void draw(View view, double seconds, Target target) {
        planner.plan(view, seconds);
        int batches = 0;
        for (int layer = 0; layer < planner.layerCount(); layer++) {
            batches += planner.layer(layer).batchCount();
        }
        crew.run(batches, (worker, number) -> project(projectors.get(worker), number, seconds));
        crew.run(view.lens().bands(), (worker, band) -> {
            painters.get(worker).paint(band, target, seconds);
            if (!target.isIndexed()) {
                output.finish(target, band * Lens.BAND_ROWS, Math.min(target.height(), (band + 1) * Lens.BAND_ROWS));
            }
        });
    }

    @Override
    public void close() {
        crew.close();
    }

    private void project(Projector projector, int number, double seconds) {
        int layer = 0;
        int batch = number;
        while (batch >= planner.layer(layer).batchCount()) {
            batch -= planner.layer(layer++).batchCount();
        }
        planner.layer(layer).project(batch, projector, seconds);
    }
}
