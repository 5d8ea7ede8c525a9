package org.quadkit.window.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.TestScenes;
import org.quadkit.converters.internal.importer.quake.QuakeImporter;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.converters.internal.tool.archive.Listing;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.RenderOptions;

/** One game of patterned floors. The map "broken" never loads, and "slow" waits until it is given up. */
final class Rooms implements Library {
    /** A height within the list's first row, in a window of the size below. */
    static final int FIRST_ROW = 60;

    private static final Path GAME = Path.of("game").toAbsolutePath();

    final CountDownLatch slowBegan = new CountDownLatch(1);
    final CountDownLatch slowEnded = new CountDownLatch(1);

    static Address address(@Nullable String name) {
        return new Address(GAME, name);
    }

    static WindowOptions window(Path screenshots) {
        return new WindowOptions(320, 200, true, 0, StateOverride.NONE, RenderOptions.defaults(), 1, 4, screenshots);
    }

    @Override
    public Contents open(Address address, float patchError, Consumer<String> warnings) throws IOException {
        if (address.source() == null) {
            return new Contents(
                    new Listing(address, "Games", List.of(new Item("game", "", address(null))), List.of()), null);
        }
        String name = address.name();
        if (!GAME.equals(address.source()) || "broken".equals(name)) {
            throw new IOException(address.label() + ": cut short");
        }
        List<Item> items = Stream.of("room", "broken", "hall", "ogre.mdl", "slow")
                .map(label -> new Item(label, label.matches(".*mdl|slow") ? "model" : "map", address(label)))
                .toList();
        var listing = new Listing(address(null), "game", items, List.of());
        if (name == null) {
            return new Contents(listing, null);
        }
        if (name.equals("slow")) {
            waitToBeGivenUp();
        }
        Scene scene = floor(name);
        return new Contents(listing, new LoadedScene(address, scene, Camera.atStart(scene), ReloadFeed.NONE));
    }

    @Override
    public String renderCommand(Snapshot shot) {
        return String.format(
                Locale.ROOT,
                "%s %dx%d %s gamma %s patches %s yaw %s %s",
                shot.address().name(),
                shot.width(),
                shot.height(),
                shot.options().mode(),
                shot.gamma(),
                shot.patchError(),
                shot.camera().yaw(),
                shot.options().effects());
    }

    private void waitToBeGivenUp() {
        slowBegan.countDown();
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException givenUp) {
            slowEnded.countDown();
        }
    }

    private static Scene floor(String name) throws IOException {
        var texels = new byte[48 * 48];
        new Random(1).nextBytes(texels);
        byte[] map = new QuakeMapBuilder()
                .entity("classname", "worldspawn")
                .entity("classname", "info_player_start", "angles", "45 20 0")
                .texture("floor", 48, 48, texels)
                .texInfo(0)
                .face(new float[] {-500, -500, -500, 500, 500, 500, 500, -500}, -1)
                .build();
        try (SearchPath path = SearchPath.of(TestArchives.of("game", Map.of("room.bsp", map)))) {
            return TestScenes.of(
                    QuakeImporter.load(
                                    name,
                                    path.find("room.bsp").orElseThrow(),
                                    path,
                                    ImportOptions.DEFAULT,
                                    Warnings.IGNORE)
                            .world(),
                    SceneOptions.defaults());
        }
    }
}
