package org.quadkit.window.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.access.SourceAccess;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

class WatcherTest {
    private static final int SAMPLES = 400;

    @TempDir
    Path game;

    private final List<String> notes = new ArrayList<>();
    private Path map;
    private Watcher watcher;

    @BeforeEach
    void watchAMap() throws IOException {
        write("gfx/palette.lmp", new byte[768]);
        map = write("maps/room.bsp", room(10));
        Watcher.Loader loader = warnings -> {
            try (GameSource source = GameSource.open(map, warnings)) {
                return new Watcher.Loaded(
                        source.load(SceneOptions.defaults()),
                        SourceAccess.content(source).places());
            }
        };
        Set<String> told = new HashSet<>();
        watcher = new Watcher(
                loader,
                loader.load((file, text) -> told.add(file + ": " + text)),
                told,
                Throwable::getMessage,
                notes::add);
    }

    @Test
    void aHalfWrittenMapIsPassedOverAndTheWholeOneLoaded() throws IOException {
        byte[] next = room(99);
        Files.write(map, Arrays.copyOf(next, next.length / 2));
        assertThat(settle()).isEmpty();
        assertThat(notes).singleElement().asString().startsWith("the old map stays up");
        assertThat(settle()).isEmpty();
        assertThat(watcher.whyOutdated()).contains(notes.get(0));

        Files.write(map, next);
        assertThat(settle().map(WatcherTest::firstSample)).contains(99);
        assertThat(watcher.whyOutdated()).isEmpty();
        assertThat(settle()).isEmpty();
    }

    @Test
    void aHalfWrittenLitIsPassedOverAndTheWholeOneLoaded() throws IOException {
        byte[] lit = QuakeMapBuilder.filled(8 + 3 * SAMPLES, 77);
        System.arraycopy(QuakeMapBuilder.bytes('Q', 'L', 'I', 'T', 1, 0, 0, 0), 0, lit, 0, 8);
        write("maps/room.lit", Arrays.copyOf(lit, 100));
        assertThat(settle()).isEmpty();

        write("maps/room.lit", lit);
        assertThat(settle().map(WatcherTest::firstSample)).contains(77);
    }

    @Test
    void aScriptInTheGameReloadsButACompilersLogDoesNot() throws IOException {
        write("maps/room.log", new byte[1]);
        assertThat(settle()).isEmpty();

        write("scripts/room.shader", new byte[0]);
        assertThat(settle()).isPresent();
    }

    @Test
    void aPlayersAnimationsReloadButTheGamesSettingsDoNot() throws IOException {
        write("config.cfg", new byte[1]);
        assertThat(settle()).isEmpty();

        write("models/players/x/animation.cfg", new byte[0]);
        assertThat(settle()).isPresent();
    }

    private Optional<Scene> settle() {
        watcher.poll();
        assertThat(watcher.take()).as("a file may still be growing").isEmpty();
        watcher.poll();
        return watcher.take();
    }

    private Path write(String name, byte[] bytes) throws IOException {
        Path file = game.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes);
    }

    private static int firstSample(Scene scene) {
        return SceneAccess.world(scene).surfaces().get(0).lightmap().samples()[0];
    }

    private static byte[] room(int light) {
        return new QuakeMapBuilder()
                .texture("wall", 1)
                .texInfo(0)
                .square(0, 0)
                .light(QuakeMapBuilder.filled(SAMPLES, light))
                .build();
    }
}
