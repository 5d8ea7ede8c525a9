package org.quadkit.cli;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** Jazzer's targets. Those that only parse try thousands of inputs a second; those that draw go deep. */
class FuzzTargets {
    @TempDir
    static Path dir;

    /** Those of the one target that a run fuzzes. */
    private static List<Slot> slots = List.of();

    @MethodSource
    @FuzzTest(maxDuration = "2m")
    void parseMaps(byte[] input) throws IOException {
        Slot.fill(slots, input);
    }

    static Stream<byte[]> parseMaps() {
        return use(ParserSlots.maps());
    }

    @MethodSource
    @FuzzTest(maxDuration = "2m")
    void parseModelsAndPictures(byte[] input) throws IOException {
        Slot.fill(slots, input);
    }

    static Stream<byte[]> parseModelsAndPictures() throws IOException {
        return use(ParserSlots.modelsAndPictures());
    }

    @MethodSource
    @FuzzTest(maxDuration = "2m")
    void parseTexts(byte[] input) throws IOException {
        Slot.fill(slots, input);
    }

    static Stream<byte[]> parseTexts() {
        return use(ParserSlots.texts());
    }

    @MethodSource
    @FuzzTest(maxDuration = "2m")
    void parseArchives(byte[] input) throws IOException {
        Slot.fill(slots, input);
    }

    static Stream<byte[]> parseArchives() throws IOException {
        return use(ParserSlots.archives(dir));
    }

    @MethodSource
    @FuzzTest(maxDuration = "2m")
    void walkMaps(byte[] input) throws IOException {
        Slot.fill(slots, input);
    }

    static Stream<byte[]> walkMaps() {
        return use(SceneSlots.maps(RobustnessCheck::walk));
    }

    @MethodSource
    @FuzzTest(maxDuration = "2m")
    void drawMaps(byte[] input) throws IOException {
        Slot.fill(slots, input);
    }

    static Stream<byte[]> drawMaps() {
        return use(SceneSlots.maps(SceneSlots::draw));
    }

    @MethodSource
    @FuzzTest(maxDuration = "2m")
    void drawModels(byte[] input) throws IOException {
        Slot.fill(slots, input);
    }

    static Stream<byte[]> drawModels() {
        return use(SceneSlots.models());
    }

    @MethodSource
    @FuzzTest(maxDuration = "2m")
    void drawPacks(byte[] input) throws IOException {
        Slot.fill(slots, input);
    }

    static Stream<byte[]> drawPacks() throws IOException {
        return use(SceneSlots.packs(dir));
    }

    @MethodSource
    @FuzzTest(maxDuration = "5m")
    void runQuakeC(byte[] input) throws IOException {
        Slot.fill(slots, input);
    }

    static Stream<byte[]> runQuakeC() {
        return use(CodeSlots.programs());
    }

    private static Stream<byte[]> use(List<Slot> chosen) {
        slots = chosen;
        return Slot.seeds(chosen);
    }
}
