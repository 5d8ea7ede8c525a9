package org.quadkit.reports.internal.views;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.formats.FormatException;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Renderer;

/** Visits views map by map, so that each map is loaded once and only one is in memory. */
public final class ViewBatch {
    /** A view that is ready to be drawn. Without a table, its id is the map's name. */
    public record PreparedView(String id, View view, Scene scene, Renderer renderer, Camera camera, Frame frame) {
        public void drawAt(double seconds) {
            renderer.render(camera, seconds, frame);
        }
    }

    @FunctionalInterface
    public interface Visitor {
        void visit(PreparedView prepared) throws IOException;
    }

    /** A scene as it is to be drawn, and the camera for each view of it. */
    public record SceneSetup(Scene scene, Function<View, Camera> cameras) {}

    @FunctionalInterface
    public interface SetupFactory {
        SceneSetup of(Scene loaded, Settings settings);
    }

    public static final SetupFactory AS_LOADED =
            (scene, settings) -> new SceneSetup(scene, view -> view.camera(scene, settings.fov()));

    private ViewBatch() {}

    /** A map that cannot be loaded costs only its own views, and a failed visit only itself. Both go to failures. */
    public static void run(
            GameSource source, List<View> views, Settings settings, Consumer<IOException> failures, Visitor visitor) {
        run(source, views, settings, AS_LOADED, failures, visitor);
    }

    public static void run(
            GameSource source,
            List<View> views,
            Settings settings,
            SetupFactory setupFactory,
            Consumer<IOException> failures,
            Visitor visitor) {
        Frame frame = settings.newFrame();
        var byMap = views.stream()
                .collect(Collectors.groupingBy(ViewBatch::mapKey, LinkedHashMap::new, Collectors.toList()));
        for (List<View> inMap : byMap.values()) {
            SceneSetup setup;
            try {
                setup = setupFactory.of(settings.load(inMap.get(0), source), settings);
            } catch (FormatException e) {
                failures.accept(e);
                continue;
            }
            Scene scene = setup.scene();
            try (Renderer renderer = new Renderer(scene, settings.render())) {
                for (View view : inMap) {
                    String id = Objects.requireNonNullElse(view.id(), scene.name());
                    try {
                        visitor.visit(new PreparedView(
                                id, view, scene, renderer, setup.cameras().apply(view), frame));
                    } catch (IOException e) {
                        failures.accept(e);
                    }
                }
            }
        }
    }

    private static String mapKey(View view) {
        return Objects.requireNonNullElse(view.map(), "").toLowerCase(Locale.ROOT);
    }
}
