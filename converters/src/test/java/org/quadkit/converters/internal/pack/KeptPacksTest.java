package org.quadkit.converters.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.color.QuadTexture;
import org.quadkit.converters.internal.color.StoredColors;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.PackedScene;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.Wave;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;

/** The packs of version 1 in testdata. A change that fails here would misread the packs that people have. */
class KeptPacksTest {
    private static final Path CONVERTED = RealData.root().resolve("testdata/version1.qpk");
    private static final Path KINDS = RealData.root().resolve("testdata/version1-kinds.qpk");
    private static final SceneOptions USUAL = SceneOptions.defaults();
    private static final Warnings NONE_EXPECTED = (file, message) -> {
        throw new AssertionError(file + ": " + message);
    };

    @TempDir
    Path dir;

    @Test
    void everyValueIsReadFromTheKeptPackAndFromANewOne() throws IOException {
        Map<String, World> worlds = SampleWorld.all();
        for (Path file : List.of(KINDS, TestPacks.write(dir.resolve("new.qpk"), worlds))) {
            try (GameSource pack = GameSource.open(file, NONE_EXPECTED)) {
                for (Map.Entry<String, World> map : worlds.entrySet()) {
                    TestPacks.assertSame(SceneAccess.world(pack.load(map.getKey(), USUAL)), map.getValue());
                }
            }
        }
    }

    /** What the scene gains later needs a key in a later version of the pack, and a place in its sample. */
    @Test
    void theSamplesHaveEveryConstantAndKindOfTheScene() throws ReflectiveOperationException {
        Set<Object> met = new HashSet<>();
        Set<Object> possible = new HashSet<>();
        collect(List.copyOf(SampleWorld.all().values()), met, possible);
        collect(Version2Test.NEW, met, possible);

        assertThat(possible).contains(Wave.Shape.NOISE, TcMod.Scroll.class, TriggerEffect.Ladder.class);
        assertThat(met).containsAll(possible);
    }

    @Test
    void everyLookOfEveryMapAndAssetOpens() throws IOException {
        try (GameSource pack = GameSource.open(CONVERTED, NONE_EXPECTED)) {
            for (String name : List.of("floor", "yard", "progs/a.mdl", "progs/a.spr", "wall.tga", "art.wad/brick")) {
                for (SceneOptions look : List.of(USUAL, USUAL.withPlain(true), USUAL.withModels(false))) {
                    assertThat(SceneAccess.world(pack.load(name, look)).textures())
                            .isNotEmpty()
                            .allSatisfy(
                                    texture -> assertThat(texture.argb()).hasSize(texture.width() * texture.height()));
                }
            }
            World floor = SceneAccess.world(pack.load("floor", USUAL));
            ModelInstance running = SceneAccess.world(pack.load("progs/a.mdl", USUAL.withAnimation("run")))
                    .modelInstances()
                    .get(0);

            assertThat(floor.modelInstances())
                    .singleElement()
                    .extracting(ModelInstance::origin)
                    .isEqualTo(new Vector3f(14, 2, 3));
            assertThat(SceneAccess.world(pack.load("floor", USUAL.withModels(false)))
                            .modelInstances())
                    .isEmpty();
            assertThat(running.shownAnimation().poses()).containsExactly(2);
        }
    }

    /** The sheets are read by ImageIO, and laid out as the specification says. */
    @Test
    void theStoredQuadricolorsAreReadAsSpecified() throws IOException {
        try (Pack pack = Pack.open(KINDS)) {
            PackedScene opened = pack.map(pack.maps().get(0), PackSettings.DEFAULT, NONE_EXPECTED);
            StoredColors stored = Objects.requireNonNull(opened.colors());
            Node colors = TestPacks.input(pack)
                    .json(TestPacks.input(pack).json(pack.maps().get(0)).at("colors"));
            List<Texture> textures = opened.world().textures().toList();
            Node veil = colors.list("textures", use -> use).stream()
                    .filter(use -> isVeil(use, textures))
                    .findFirst()
                    .orElseThrow();
            QuadTexture texture = stored.textures()
                    .apply(veil.at("texture").among(textures), AlphaTest.NONE)
                    .orElseThrow();
            Raster sheet = raster(pack, veil.at("sheet"));

            assertThat(stored.palette().rgb())
                    .isEqualTo(colors.at("palette").at("rgb").wholes(0, 0xffffff));
            assertThat(subcolors(texture, 0, 2 * 4 + 1)).isEqualTo(cell(sheet, 1, 2));
            assertThat(subcolors(texture, 1, 3)).isEqualTo(cell(sheet, 1, 5));
            assertThat(subcolors(texture, 2, 0)).isEqualTo(cell(sheet, 2, 4));
            assertThat(texture.alpha()[texture.layout().start(2)]).isEqualTo((byte) 0x40);
            assertThat(entry(stored.shade(), 20, 150)).isEqualTo(cell(raster(pack, colors.at("shade")), 150, 20));
            assertThat(entry(stored.tint(), 0x4f, 150)).isEqualTo(cell(raster(pack, colors.at("tint")), 150, 0x4f));
            assertThat(Objects.requireNonNull(stored.lights()
                                    .get(opened.world().surfaces().get(1).lightmap()))
                            .light())
                    .containsExactly(40, 45, 50, 55, 60, 66);
        }
    }

    @Test
    void theSpecificationNamesEveryKeyAndKind() throws IOException {
        Set<String> words = new TreeSet<>();
        for (Path file : List.of(CONVERTED, KINDS)) {
            try (Archive zip = Archive.open(file)) {
                for (Entry entry : zip.entries()) {
                    Pattern.compile("\"kind\": ?\"(\\w+)\"|\"(\\w+)\"(?=:)")
                            .matcher(entry.name().endsWith(".json") ? new String(entry.read(), UTF_8) : "")
                            .results()
                            .forEach(word -> words.add(Objects.requireNonNullElse(word.group(1), word.group(2))));
                }
            }
        }
        String page = Files.readString(RealData.root().resolve("docs/qpk.md"));

        assertThat(words).hasSizeGreaterThan(150);
        assertThat(words)
                .filteredOn(word ->
                        !Pattern.compile("[`.]" + word + "[?`.]").matcher(page).find())
                .isEmpty();
    }

    private static boolean isVeil(Node use, List<Texture> textures) {
        JsonObject json = use.json().getAsJsonObject();
        return textures.get(json.get("texture").getAsInt()).name().equals("veil") && json.has("alpha");
    }

    private static Raster raster(Pack pack, Node file) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(TestPacks.input(pack).bytes(file)))
                .getRaster();
    }

    /** From the darkest. */
    private static int[] cell(Raster sheet, int x, int y) {
        return new int[] {
            sheet.getSample(2 * x, 2 * y, 0),
            sheet.getSample(2 * x + 1, 2 * y + 1, 0),
            sheet.getSample(2 * x + 1, 2 * y, 0),
            sheet.getSample(2 * x, 2 * y + 1, 0)
        };
    }

    private static int[] subcolors(QuadTexture texture, int level, int texel) {
        return IntStream.range(0, 4)
                .map(phase -> texture.subcolors()[4 * (texture.layout().start(level) + texel) + phase] & 0xff)
                .toArray();
    }

    private static int[] entry(byte @Nullable [] stored, int row, int index) {
        byte[] table = Objects.requireNonNull(stored);
        return IntStream.range(0, 4)
                .map(phase -> table[phase * table.length / 4 + 256 * row + index] & 0xff)
                .toArray();
    }

    private static void collect(@Nullable Object value, Set<Object> met, Set<Object> possible)
            throws ReflectiveOperationException {
        if (value instanceof Enum<?> constant) {
            met.add(constant);
            possible.addAll(List.of(constant.getDeclaringClass().getEnumConstants()));
        } else if (value instanceof ColliderSet obstacles) {
            collect(List.of(obstacles.solids(), obstacles.zones()), met, possible);
        } else if (value instanceof List<?> items) {
            for (Object item : items) {
                collect(item, met, possible);
            }
        } else if (value instanceof Record) {
            met.add(value.getClass());
            Arrays.stream(value.getClass().getInterfaces())
                    .filter(Class::isSealed)
                    .flatMap(family -> Arrays.stream(family.getPermittedSubclasses()))
                    .filter(Class::isRecord)
                    .forEach(possible::add);
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                collect(component.getAccessor().invoke(value), met, possible);
            }
        }
    }
}
