package org.quadkit.cli;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;
import org.quadkit.viewer.ColorFormat;

/** Jazzer's targets, one for each group of formats. An input's first byte picks a slot, and the rest fills it. */
class FuzzTargets {
    private static final int LARGEST_SEED = 8192;

    @TempDir
    static Path dir;

    private static List<Slot> maps;
    private static List<Slot> models;
    private static List<Slot> pictures;
    private static List<Slot> archives;
    private static List<Slot> texts;

    private interface Trial {
        void run(byte[] content) throws IOException;
    }

    /** A place for an input, with sound content to start from. */
    private record Slot(byte[] seed, Trial trial) {}

    @BeforeAll
    static void makeSlots() throws IOException {
        maps = slots(OwnSpecimens.maps());
        models = slots(OwnSpecimens.models());
        pictures = slots(OwnSpecimens.pictures());
        archives = slots(OwnSpecimens.archives(dir));
        for (Specimen pack : OwnSpecimens.packs()) {
            if (pack.inside()) {
                addEntries(pack);
            }
        }
        texts = slots(OwnSpecimens.texts());
        Path folder = Files.createTempDirectory(dir, "game");
        texts.add(new Slot(OwnSpecimens.entities(), text -> {
            for (Specimen map : OwnSpecimens.withEntities(text)) {
                new Ordeal(map, map.writeTo(folder).game()).visit(ColorFormat.RGB888);
            }
        }));
    }

    @MethodSource
    @FuzzTest(maxDuration = "2m")
    void maps(byte[] input) throws IOException {
        run(maps, input);
    }

    @MethodSource
    @FuzzTest(maxDuration = "2m")
    void models(byte[] input) throws IOException {
        run(models, input);
    }

    @MethodSource
    @FuzzTest(maxDuration = "2m")
    void pictures(byte[] input) throws IOException {
        run(pictures, input);
    }

    @MethodSource
    @FuzzTest(maxDuration = "2m")
    void archives(byte[] input) throws IOException {
        run(archives, input);
    }

    @MethodSource
    @FuzzTest(maxDuration = "2m")
    void texts(byte[] input) throws IOException {
        run(texts, input);
    }

    static Stream<byte[]> maps() {
        return seeds(maps);
    }

    static Stream<byte[]> models() {
        return seeds(models);
    }

    static Stream<byte[]> pictures() {
        return seeds(pictures);
    }

    static Stream<byte[]> archives() {
        return seeds(archives);
    }

    static Stream<byte[]> texts() {
        return seeds(texts);
    }

    private static List<Slot> slots(List<Specimen> specimens) throws IOException {
        List<Slot> slots = new ArrayList<>();
        for (Specimen specimen : specimens) {
            Fixtures game = specimen.writeTo(Files.createTempDirectory(dir, "game"));
            slots.add(new Slot(specimen.sound(), content -> visit(specimen, game, content)));
        }
        return slots;
    }

    /** A slot for each small entry of the pack, which is zipped anew so that its checksums hold. */
    private static void addEntries(Specimen pack) throws IOException {
        Fixtures game = pack.writeTo(Files.createTempDirectory(dir, "game"));
        Map<String, byte[]> entries = Specimen.unzip(pack.sound());
        for (String name : pack.usedEntries(entries)) {
            byte[] sound = entries.get(name);
            if (sound.length <= LARGEST_SEED) {
                archives.add(new Slot(sound, content -> {
                    entries.put(name, content);
                    byte[] zip = Specimen.zip(entries);
                    entries.put(name, sound);
                    visit(pack, game, zip);
                }));
            }
        }
    }

    private static void visit(Specimen specimen, Fixtures game, byte[] content) throws IOException {
        game.put(specimen.victim(), content);
        new Ordeal(specimen, game.game()).visit(ColorFormat.RGB888);
    }

    private static Stream<byte[]> seeds(List<Slot> slots) {
        return IntStream.range(0, slots.size()).mapToObj(i -> {
            byte[] seed = slots.get(i).seed();
            byte[] input = new byte[seed.length + 1];
            input[0] = (byte) i;
            System.arraycopy(seed, 0, input, 1, seed.length);
            return input;
        });
    }

    private static void run(List<Slot> slots, byte[] input) throws IOException {
        if (input != null && input.length > 0) {
            slots.get((input[0] & 0xff) % slots.size()).trial().run(Arrays.copyOfRange(input, 1, input.length));
        }
    }
}
