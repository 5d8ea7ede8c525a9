package org.quadkit.cli.internal.draw;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.tool.overview.Cutaway;
import org.quadkit.reports.internal.views.OverviewCamera;
import org.quadkit.reports.internal.views.Settings;
import org.quadkit.reports.internal.views.View;
import org.quadkit.reports.internal.views.ViewBatch;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.Mode;
import picocli.CommandLine.Option;

/** --overview and --cut, which stand in for the camera. */
final class OverviewArguments {
    @Option(names = "--overview", description = "The whole map from above, north up, without roofs, sky or fog.")
    private boolean overview;

    @Option(
            names = "--cut",
            paramLabel = "Z",
            description = "With --overview: leave out all above this height, to show a lower storey.")
    private @Nullable Double cut;

    /** Checks that the other options go with these, and gives what sets up the scene and its camera. */
    ViewBatch.SetupFactory setupFactory(ViewsTableArguments table, View view, Settings settings) {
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
        return this::setup;
    }

    private ViewBatch.SceneSetup setup(Scene scene, Settings settings) {
        UsageException.require(scene.isMap(), "--overview needs a map, which " + scene.name() + " is not");
        Cutaway cutaway = Cutaway.of(SceneAccess.world(scene), requireNonNullElse(cut, Double.POSITIVE_INFINITY));
        UsageException.require(
                !cutaway.bounds().isEmpty(),
                scene.name() + " has no floor to show" + (cut == null ? "" : " below --cut " + cut));
        Camera camera = OverviewCamera.above(cutaway.bounds(), settings.size(), settings.fov());
        return new ViewBatch.SceneSetup(SceneAccess.reshaped(scene, cutaway.world()), view -> camera);
    }
}
