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
    public record Stop(String id, View view, Scene scene, Renderer renderer, Camera camera, Frame frame) {
        public void drawAt(double seconds) {
            renderer.render(camera, seconds, frame);
        }
    }

    @FunctionalInterface
    public interface Visitor {
        void visit(Stop stop) throws IOException;
    }

    /** A scene as it is to be drawn, and the camera for each view of it. */
    public record Stage(Scene scene, Function<View, Camera> cameras) {}

    @FunctionalInterface
    public interface Staging {
        Stage of(Scene loaded, Settings settings);
    }

    public static final Staging AS_LOADED =
            (scene, settings) -> new Stage(scene, view -> view.camera(scene, settings.fov()));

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
            Staging staging,
            Consumer<IOException> failures,
            Visitor visitor) {
        Frame frame = settings.newFrame();
        var byMap = views.stream()
                .collect(Collectors.groupingBy(ViewBatch::mapKey, LinkedHashMap::new, Collectors.toList()));
        for (List<View> inMap : byMap.values()) {
            Stage stage;
            try {
                stage = staging.of(inMap.get(0).load(source, settings.scene()), settings);
            } catch (FormatException e) {
                failures.accept(e);
                continue;
            }
            Scene scene = stage.scene();
            try (Renderer renderer = new Renderer(scene, settings.render())) {
                for (View view : inMap) {
                    String id = Objects.requireNonNullElse(view.id(), scene.name());
                    try {
                        visitor.visit(new Stop(
                                id, view, scene, renderer, stage.cameras().apply(view), frame));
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
