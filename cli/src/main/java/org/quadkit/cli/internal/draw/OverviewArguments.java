package org.quadkit.cli.internal.draw;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.cli.internal.options.Size;
import org.quadkit.cli.internal.options.View;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.tool.overview.Cutaway;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.Mode;
import picocli.CommandLine.Option;

/** --overview and --cut, which stand in for the camera. */
final class OverviewArguments {
    /** Near enough to a plan, and yet a little of the walls shows. */
    private static final double FOV = 12;

    private static final double MARGIN = 1.04;
    private static final double MIN_DISTANCE = 16;

    @Option(names = "--overview", description = "The whole map from above, north up, without roofs, sky or fog.")
    private boolean overview;

    @Option(
            names = "--cut",
            paramLabel = "Z",
            description = "With --overview: leave out all above this height, to show a lower storey.")
    private @Nullable Double cut;

    /** How to set the scene, once the other options are found to go with these. */
    ViewBatch.Staging staging(ViewsTableArguments table, View view, Settings settings) {
        if (!overview) {
            UsageException.require(cut == null, "--cut slices an overview, so it needs --overview");
            return ViewBatch.AS_LOADED;
        }
        UsageException.require(
                !table.isGiven() && view.position() == null && view.angles() == null,
                "--overview places the camera, so leave out --views, --pos and --angles; --cut Z shows a lower storey");
        UsageException.require(
                !settings.modes().contains(Mode.TRACED),
                "--overview takes away the roofs and the sky, so its light cannot be traced; relight the map first");
        return this::stage;
    }

    private ViewBatch.Stage stage(Scene scene, Settings settings) {
        UsageException.require(scene.isMap(), "--overview needs a map, which " + scene.name() + " is not");
        Cutaway cutaway = Cutaway.of(SceneAccess.world(scene), requireNonNullElse(cut, Double.POSITIVE_INFINITY));
        UsageException.require(
                !cutaway.bounds().isEmpty(),
                scene.name() + " has no floor to show" + (cut == null ? "" : " below --cut " + cut));
        Camera camera = above(cutaway.bounds(), settings.size(), requireNonNullElse(settings.fov(), FOV));
        return new ViewBatch.Stage(SceneAccess.reshaped(scene, cutaway.world()), view -> camera);
    }

    private static Camera above(Bounds box, Size size, double fov) {
        double width =
                Math.max(box.maxX() - box.minX(), (double) (box.maxY() - box.minY()) * size.width() / size.height());
        double distance = MARGIN * width / 2 / StrictMath.tan(Math.toRadians(fov / 2));
        return new Camera(
                (box.minX() + box.maxX()) / 2,
                (box.minY() + box.maxY()) / 2,
                box.maxZ() + Math.max(MIN_DISTANCE, distance),
                90,
                90,
                fov);
    }
}
