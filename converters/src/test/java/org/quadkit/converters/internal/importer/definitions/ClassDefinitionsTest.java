package org.quadkit.converters.internal.importer.definitions;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.entity.Entity;

class ClassDefinitionsTest {
    private static final String FGD = """
            // @PointClass model("no.md2") = retired []
            @BaseClass size(-8 -8 -8, 8 8 8) model({ "path": ":pot.md2", "skin": glaze }) = Pot
            [
                glaze(choices) : "Glaze" : 2 = [ 0 : "None" 2 : "Blue" ]
            ]
            @PointClass base(Absent, pot) = vase : "A 6\\" vase (see @home)" []
            @baseclass base(Loop) = Loop []
            @PointClass base(Loop) iconsprite("sprites/bulb.spr") = lamp []
            @PointClass
                model({{
                    // The large one.
                    spawnflags & 1 -> { path: 'large.md2', frame: 3, scale: 1.5 },
                    "small.md2"
                }})
                = crate
            []
            @PointClass studio() = statue [ model(studio) : "Model" : "models\\hero.mdl" ]
            @PointClass studio("models/cat.mdl") sequence(2) = cat []
            @PointClass model("player.md2") = info_player_red []
            @PointClass model("icons/speaker.png") = speaker []
            @SolidClass base(Pot) = func_pot []
            """;

    private static final String DEF = """
            /*QUAKED item_cup (.3 .3 1) (-16 -16 -16) (16 16 16) SUSPENDED
            "model" is not to be set.
            model="models/cup.md3"*/
            /*QUAKED item_jug (0 0 1) (0 0 0) (8 8 8)
            modeldisabled="models/jug.md3"
            */
            /*QUAKED Bottle
            { choice "size" ( (0,"small") (1,"large") ); model("bottle.mdl" 1 2); }
            */
            /*QUAKED item_flask (0 0 1) (0 0 0) (8 8 8)
            { base("Bottle"); model(":flask.mdl" spawnflags = 2); }
            A flask. */
            /*QUAKED func_gate (0 .5 .8) ? OPEN
            model="gate.md3" */
            """;

    private static final String XML = """
            <?xml version="1.0"?><classes>
            <!-- <point name="retired" model="no.md3"></point> -->
            <point color="1 0 0" name="item_cup" model="cup.md3">Cups & <real key="a" name="b"/></point>
            <group name="func_gate"></group></classes>
            """;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void readsAnFgd() {
        ClassDefinitions classes = read("a.fgd", FGD.getBytes(UTF_8));

        assertThat(classes.names())
                .containsExactly("vase", "lamp", "crate", "statue", "cat", "info_player_red", "speaker", "func_pot");
        assertThat(model(classes, "Vase")).isEqualTo("pot.md2 2 0 1.0");
        assertThat(model(classes, "vase", "glaze", "0")).isEqualTo("pot.md2 0 0 1.0");
        assertThat(model(classes, "crate")).isEqualTo("small.md2 0 0 1.0");
        assertThat(model(classes, "crate", "spawnflags", "257")).isEqualTo("large.md2 0 3 1.5");
        assertThat(model(classes, "statue")).isEqualTo("models/hero.mdl 0 0 1.0");
        assertThat(model(classes, "cat", "skin", "1")).isEqualTo("models/cat.mdl 1 0 1.0");
        assertThat(model(classes, "cat", "model", "lion.mdl")).isEqualTo("lion.mdl 0 0 1.0");
        assertThat(List.of("lamp", "info_player_red", "speaker", "func_pot"))
                .allMatch(name -> model(classes, name).isEmpty());
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {{ style == 2 -> "a.md2", "b.md2" }}                      ; a.md2 0 0
            {{ style == "2" && !absent -> "a.md2" }}                  ; a.md2 0 0
            {{ (style & 1) != 0 || style > 2 -> "a.md2", "b.md2" }}   ; b.md2 0 0
            {{ absent == "" -> {{ absent == null -> "a.md2", }} }}    ; a.md2 0 0
            { "path": "m/" + kind + ".md2", "skin": 1 + style * 3 }   ; m/oak.md2 7 0
            { "path": "a.md2", "frame": 9 - style - 1, "x": [1, -2] } ; a.md2 0 6
            "a.md2" 1 4                                               ; a.md2 1 4
            "a.md2", "b.md2" 3 kind = "oak", "c.md2" style = 1        ; b.md2 3 0
            pathKey = "file" skinKey = "style"                        ; own.md2 2 0
            "a.md2", pathKey = "absent"                               ; a.md2 0 0
            file                                                      ; own.md2 0 0
            """)
    void evaluatesModels(String expression, String expected) {
        ClassDefinitions classes = read("a.fgd", ("@PointClass model(" + expression + ") = a []").getBytes(UTF_8));

        assertThat(model(classes, "a", "style", "2", "kind", "oak", "file", "own.md2"))
                .isEqualTo(expected + " 1.0");
    }

    @Test
    void readsRadiantsFiles() {
        ClassDefinitions def = read("a.def", DEF.getBytes(UTF_8));
        ClassDefinitions xml = read("a.ent", XML.getBytes(UTF_8));

        assertThat(def.names()).containsExactly("item_cup", "item_jug", "item_flask", "func_gate");
        assertThat(model(def, "item_cup")).startsWith("models/cup.md3");
        assertThat(model(def, "item_jug")).startsWith("models/jug.md3");
        assertThat(model(def, "item_flask")).startsWith("bottle.mdl 1 2");
        assertThat(model(def, "item_flask", "spawnflags", "3")).startsWith("flask.mdl");
        assertThat(model(def, "func_gate")).isEmpty();
        assertThat(xml.names()).containsExactly("item_cup", "func_gate");
        assertThat(model(xml, "item_cup")).startsWith("cup.md3");
        assertThat(warnings).isEmpty();
    }

    @Test
    void readsTextAsWindowsSavesIt() {
        String text = "@PointClass // a cup\r\nmodel(\"caf\u00e9.md2\") = cup\r\n[\r\n]\r\n";

        assertThat(List.of(
                        ("\ufeff" + text).getBytes(UTF_8),
                        ("\ufeff" + text).getBytes(UTF_16LE),
                        text.getBytes(ISO_8859_1)))
                .map(content -> model(read("a.fgd", content), "cup"))
                .containsOnly("caf\u00e9.md2 0 0 1.0");
    }

    @Test
    void aFaultCostsOneModelAndNamesItsLine() {
        String text = "\n@PointClass model({ path \"a.md2\" }) = a []\n@PointClass model(" + "(".repeat(50_000)
                + "\n@PointClass model(\"b.md2\") = b []";
        ClassDefinitions classes = read("a.fgd", text.getBytes(UTF_8));

        assertThat(classes.names()).containsExactly("a", "b");
        assertThat(model(classes, "b")).startsWith("b.md2");
        assertThat(warnings)
                .containsExactly("line 2: ':' is expected; that definition is not read in full, nor are 1 more");
    }

    @Test
    void aFileOverridesWhatItIncludesFromAnyFolder(@TempDir Path mod) throws IOException {
        Files.createDirectory(mod.resolve("scripts"));
        Files.writeString(mod.resolve("Base.FGD"), "@include \"scripts/mod.fgd\"\n" + FGD);
        Files.writeString(mod.resolve("all.fgd"), "@PointClass model(\"old.md2\") = jar []");
        Files.writeString(mod.resolve("library.def"), "LIBRARY game\nEXPORTS\n");
        Files.writeString(mod.resolve("scripts/mod.fgd"), "@include \"C:\\editor\\base.fgd\"\n@include \"gone.fgd\"");
        Files.writeString(
                mod.resolve("top.fgd"),
                "@include \"all.fgd\"\n@include \"scripts/mod.fgd\"\n@PointClass base(Pot) = jar []");

        try (SearchPath files = SearchPath.open(mod, Warnings.IGNORE)) {
            ClassDefinitions classes = ClassDefinitions.of(files, (file, message) -> warnings.add(message));

            assertThat(model(classes, "jar")).isEqualTo("pot.md2 2 0 1.0");
            assertThat(warnings).containsExactly("includes gone.fgd, which is not found; it is left out");
        }
    }

    @Test
    void damageNeverThrows() {
        var random = new Random(17);
        String noise = "{}()[]\"'@=,:-><&|/*\\\n\0 9";
        int shown = 0;
        for (int round = 0; round < 3000; round++) {
            Map.Entry<String, String> file = List.of(
                            Map.entry("a.fgd", FGD), Map.entry("a.def", DEF), Map.entry("a.ent", XML))
                    .get(round % 3);
            var text = new StringBuilder(file.getValue());
            for (int i = random.nextInt(6); i >= 0; i--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(4), "" + noise.charAt(random.nextInt(noise.length())));
            }
            text.setLength(round % 5 == 0 ? random.nextInt(text.length()) : text.length());
            ClassDefinitions classes = read(file.getKey(), text.toString().getBytes(UTF_8));
            shown += classes.names().anyMatch(name -> !model(classes, name).isEmpty()) ? 1 : 0;
        }
        assertThat(shown).isGreaterThan(2000);
        assertThat(warnings).isNotEmpty().allMatch(warning -> warning.startsWith("line "));
    }

    private ClassDefinitions read(String name, byte[] content) {
        return new ClassDefinitions(
                DefinitionFile.read(name, content, (file, message) -> warnings.add(message)).classes);
    }

    private static String model(ClassDefinitions classes, String className, String... keys) {
        List<Entity.Pair> pairs = new ArrayList<>(List.of(new Entity.Pair("classname", className)));
        Lists.partition(List.of(keys), 2).forEach(pair -> pairs.add(new Entity.Pair(pair.get(0), pair.get(1))));
        return classes.modelOf(new Entity(pairs))
                .map(model -> model.file() + " " + model.skin() + " " + model.frame() + " " + model.scale())
                .orElse("");
    }
}
