package org.quadkit.window.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.RenderOptions;

/** Where a window gets what it shows. The window itself knows no files and no games. */
public interface Library {
    /** With no name it stands for all that the source holds, and with no source for the list of games. */
    record Address(@Nullable Path source, @Nullable String name) {
        public static final Address GAMES = new Address(null, null);

        /** What to call it in a sentence. */
        String label() {
            if (name != null) {
                return name;
            }
            return source == null
                    ? "the list of games"
                    : String.valueOf(requireNonNullElse(source.getFileName(), source));
        }
    }

    /** A row of a list. The keys for the next and the previous one keep to items of the same {@code kind}. */
    record Item(String label, String kind, Address address) {}

    /** {@code advice} is a few sentences to show with the items, or none. */
    record Listing(Address address, String title, List<Item> items, List<String> advice) {}

    /** {@code address} is that of its item in the listing, if it has one. */
    record LoadedScene(Address address, Scene scene, Camera camera, ReloadFeed feed) {}

    /** What lies at an address: a list, and perhaps one thing to be shown at once. */
    record Contents(Listing listing, @Nullable LoadedScene loadedScene) {}

    /** All that a picture depends on and that the user can change. Its state is against the unattended world. */
    record Snapshot(
            Address address,
            Scene scene,
            Camera camera,
            double seconds,
            StateOverride state,
            int width,
            int height,
            RenderOptions options,
            double gamma,
            float patchError) {
        /** Whether either half of the picture is path traced. */
        public boolean isTraced() {
            return RenderThread.traces(options);
        }
    }

    /** Newer versions of a scene that is shown. */
    interface ReloadFeed {
        ReloadFeed NONE = notes -> Optional.empty();

        /** Asked once a frame, so it must not block. It hands {@code notes} what there is to tell. */
        Optional<Scene> take(Consumer<String> notes);

        /** Present for as long as the files have changed and the scene on show is an older one. */
        default Optional<String> whyOutdated() {
            return Optional.empty();
        }

        default void close() {}
    }

    /** May take long. It is called on other threads than the window's, and interrupted if the user gives up. */
    Contents open(Address address, float patchError, Consumer<String> warnings) throws IOException;

    /** The title of the map at an item's address. It must not block, so it is empty until that has been read. */
    default String title(Address address) {
        return "";
    }

    /** The command line that draws this picture. */
    String renderCommand(Snapshot snapshot);
}
