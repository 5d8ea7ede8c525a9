package org.quadkit.viewer.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.quake.QuakeImporter;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.RenderOptions;

/** A program that shows a patterned floor on which nothing moves, so that any change on the screen is the user's. */
final class StillRoom implements Window.Listener {
    static final int NO_WINDOW = 3;

    public static void main(String[] arguments) throws IOException {
        var texels = new byte[48 * 48];
        new Random(1).nextBytes(texels);
        byte[] map = new QuakeMapBuilder()
                .entity("classname", "worldspawn")
                .entity("classname", "info_player_start", "angles", "45 20 0")
                .texture("floor", 48, 48, texels)
                .texInfo(0)
                .face(new float[] {-500, -500, -500, 500, 500, 500, 500, -500}, -1)
                .build();
        try (SearchPath path = SearchPath.of(Archive.of("game", Map.of("room.bsp", map)))) {
            Scene scene = Scene.of(
                    QuakeImporter.load(
                            "room", path.find("room.bsp").orElseThrow(), path, ImportOptions.DEFAULT, Warnings.IGNORE),
                    SceneOptions.defaults());
            var options = new WindowOptions(320, 200, 0, Path.of("shots"));
            Window.show(scene, RenderOptions.defaults(), Camera.atStart(scene), options, new StillRoom());
        } catch (NoWindowException failure) {
            System.out.println(failure.getMessage());
            System.exit(NO_WINDOW);
        }
    }

    @Override
    public void screenshotSaved(Path file) {
        System.out.println(file);
    }

    @Override
    public void screenshotFailed(IOException failure) {
        System.out.println(failure.getMessage());
    }
}
