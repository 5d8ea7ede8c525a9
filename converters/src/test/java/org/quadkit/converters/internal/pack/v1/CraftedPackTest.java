package org.quadkit.converters.internal.pack.v1;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.TestPacks;
import org.quadkit.converters.internal.pack.container.ArrayOut;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.TestArchives;

/** Packs whose checksums are right, but whose content would cost the renderer all its time or memory. */
class CraftedPackTest {
    private static final Path KINDS = RealData.root().resolve("testdata/version1-kinds.qpk");
    private static final long ROOM = 16 << 20;
    private static final Plane LEVEL = new Plane(0, 0, 1, 0);

    @TempDir
    Path dir;

    private final Map<String, byte[]> files = new HashMap<>();
    private final JsonObject scene;

    CraftedPackTest() throws IOException {
        try (Archive zip = Archive.open(KINDS);
                Pack pack = Pack.open(KINDS)) {
            for (Entry entry : zip.entries()) {
                files.put(entry.name(), entry.read());
            }
            PackInput input = TestPacks.input(pack);
            scene = input.json(input.json(pack.maps().get(0)).at("full")).json().getAsJsonObject();
        }
    }

    @Test
    void theSoundSceneFits() throws FormatException {
        assertThat(read().modelInstances()).hasSize(4);
    }

    @Test
    void clustersThatTheFileDoesNotPayFor() {
        scene.getAsJsonObject("visibility").addProperty("clusters", 1 << 26);
        assertRefused("what it holds is too large for a heap");
    }

    @Test
    void lightmapsWithoutSamples() {
        var lightmaps = new ArrayOut();
        for (int i = 0; i < 100; i++) {
            lightmaps.ints(1024, 1024, 1, 0).floats(1, 0, 1, 0).ints(0);
        }
        replace(first("surfaces"), "lightmaps", lightmaps);
        assertRefused("what it holds is too large for a heap");
    }

    @Test
    void jsonThatGrowsWhenItIsParsed() {
        files.put(scene.get("entities").getAsString(), ("[" + "[],".repeat(200_000) + "[]]").getBytes(UTF_8));
        assertRefused("what it holds is too large for a heap");
    }

    @Test
    void oneLargeModelManyTimesOver() {
        var part = new ArrayOut();
        int corners = 30_000;
        // One vertex of ten floats, which every corner names.
        part.counted(new int[1])
                .floats(new float[10])
                .counted(new int[corners])
                .counted(IntStream.rangeClosed(0, corners / 3).map(i -> 3 * i).toArray());
        String model = scene.getAsJsonArray("models").get(0).getAsString();
        String name = JsonParser.parseString(new String(files.get(model), UTF_8))
                .getAsJsonObject()
                .getAsJsonArray("parts")
                .get(0)
                .getAsString();
        files.put(name, part.ints(1).floats(new float[6]).counted(new int[3]).toBytes());
        repeatFirst(scene.getAsJsonArray("props"), 200);
        assertRefused("what it holds is too large for a heap");
    }

    @Test
    void skiesWithoutEnd() {
        JsonArray materials = scene.getAsJsonArray("materials");
        IntStream.range(0, 20).forEach(i -> materials.add(materials.get(7)));
        assertRefused("what it holds is too large for a heap");
    }

    @Test
    void aTreeThatIsOneLongBranch() {
        var nodes = new ArrayOut();
        IntStream.rangeClosed(1, 5000).forEach(next -> nodes.plane(LEVEL).ints(next < 5000 ? next : ~1, ~0, 0, 0));
        replace(scene.getAsJsonObject("visibility"), "nodes", nodes);
        assertRefused("$.visibility: the tree is more than 4096 nodes deep");
    }

    @Test
    void aTreeWithACycle() {
        replace(
                scene.getAsJsonObject("visibility"),
                "nodes",
                new ArrayOut().plane(LEVEL).ints(1, ~0, 0, 0).plane(LEVEL).ints(1, ~0, 0, 0));
        assertRefused("the nodes are no tree");
    }

    @Test
    void stagesWithoutEnd() {
        repeatFirst(first("materials").getAsJsonArray("stages"), 40);
        assertRefused("$.materials[0].stages: the list is longer than 32");
    }

    @Test
    void lightBelowBlack() {
        scene.getAsJsonArray("lightStyles").get(0).getAsJsonArray().add(-1);
        assertRefused("$.lightStyles[0][1]: expected a whole number from 0");
    }

    @Test
    void keysOfALaterReleaseAreIgnored() throws FormatException {
        scene.addProperty("later", 1);
        first("materials").addProperty("later", "yes");
        assertThat(read().materials().get(0).name()).isEqualTo("lit");
    }

    @Test
    void aDamagedQuadricolorSetIsMadeAgain() throws IOException {
        files.replaceAll((name, content) -> name.startsWith("colors/") ? "{}".getBytes(UTF_8) : content);
        Path file = TestArchives.zip(
                dir.resolve("a.qpk"),
                files.entrySet().stream()
                        .flatMap(entry -> Stream.of(entry.getKey(), new String(entry.getValue(), ISO_8859_1)))
                        .toArray(String[]::new));
        List<String> warnings = new ArrayList<>();
        try (Pack pack = Pack.open(file)) {
            assertThat(pack.map(pack.maps().get(0), PackSettings.DEFAULT, (where, message) -> warnings.add(message))
                            .colors())
                    .isNull();
        }
        assertThat(warnings).singleElement().asString().endsWith("the Quadricolor set is made again");
    }

    @Test
    void theWriterRefusesWhatTheReaderWould() throws FormatException {
        World lost = read().toBuilder()
                .spawns(List.of(new SpawnPoint(new Vector3f(Float.NaN), 0, 0)))
                .build();

        assertThatThrownBy(() -> TestPacks.write(dir.resolve("a.qpk"), Map.of("a", lost)))
                .isInstanceOf(FormatException.class)
                .hasMessageContainingAll("is beyond what a pack can hold", "$.spawns[0].eye[0]");
    }

    private JsonObject first(String list) {
        return scene.getAsJsonArray(list).get(0).getAsJsonObject();
    }

    private static void repeatFirst(JsonArray items, int count) {
        IntStream.range(0, count).forEach(i -> items.add(items.get(0)));
    }

    private void replace(JsonObject owner, String key, ArrayOut array) {
        files.put("crafted.bin", array.toBytes());
        owner.addProperty(key, "crafted.bin");
    }

    private void assertRefused(String cause) {
        assertThatThrownBy(this::read).isInstanceOf(FormatException.class).hasMessageContaining(cause);
    }

    private World read() throws FormatException {
        var input = new PackInput(TestArchives.of("crafted", files), ROOM);
        var node = new Node("scene", "$", scene);
        return WorldReader.read(node, WorldReader.textures(node, input, Warnings.IGNORE), input);
    }
}
