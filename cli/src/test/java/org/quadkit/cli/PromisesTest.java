package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.Values;
import org.quadkit.formats.RealData;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Holds the command line to promised-options.txt and promised-json.txt. Users' scripts rely on each of their words, so
 * those files may grow, but must never lose one.
 */
class PromisesTest {
    /** Their keys come from the file that is looked at. */
    private static final Set<String> OPEN_OBJECTS =
            Set.of("classes", "extensions", "sources", "surfaceShaders", "settings", "animations");

    @TempDir
    static Path dir;

    @BeforeAll
    static void makeFiles() throws IOException {
        var game = new Fixtures(dir.resolve("id1"));
        game.put(
                "maps/room.bsp",
                new QuakeMapBuilder()
                        .texture("wall", 1)
                        .texInfo(0)
                        .square(0, 0)
                        .light(QuakeMapBuilder.filled(400, 9))
                        .entity("classname", "light", "origin", "8 8 32")
                        .entity("classname", "misc_model", "model", "progs/a.mdl")
                        .build());
        game.put("progs/a.mdl", Fixtures.mdl(0, Fixtures.skin(1)));
        game.put("a.md2", Fixtures.md2("absent.pcx"));
        game.put("a.md3", Fixtures.md3("absent"));
        game.put("a.spr", Fixtures.halfLifeSprite(0, 1));
        game.put("a.sp2", Fixtures.sp2("absent.pcx"));
        game.put("animation.cfg", "sex m\n" + "0 1 0 10\n".repeat(25));
        game.put("a.skin", "body,absent");
        game.put("scripts/a.shader", "a\n{\n{\nmap $whiteimage\n}\n}\n");
        game.picture("a.tga", 0xff102030, 0xff405060);
        new Fixtures(dir).put("lumps/a.txt", "a lump");
        new Fixtures(dir).put("bad.bsp", "no map at all");
        assertThat(run("pack @lumps -o @a.wad").exitCode()).isZero();
        assertThat(run("convert @id1 --quantizer nearest --palette game -o @a.qpk")
                        .exitCode())
                .isZero();
    }

    @Test
    void theCommandsAndTheirOptionsAreThosePromised() throws IOException {
        List<String> lines = new ArrayList<>();
        commands().forEach(command -> command.args().forEach(arg -> lines.add(command.name() + " " + form(arg))));

        assertThat(lines).containsExactlyInAnyOrderElementsOf(promised("options"));
    }

    @Test
    void theManualHasEveryOptionAndEveryField() throws IOException {
        String commands = Files.readString(RealData.root().resolve("docs/commands.md"));
        var manual = new StringBuilder(commands);
        for (String page : List.of("check", "light")) {
            manual.append(Files.readString(RealData.root().resolve("docs/" + page + ".md")));
        }

        assertThat(commands().stream()
                        .flatMap(command -> command.options().stream())
                        .map(OptionSpec::longestName))
                .isSubsetOf(matches("(--[\\w-]+)", commands));
        assertThat(matches("(\\w+)(?:\\[])*:", String.join(" ", promised("json"))))
                .isSubsetOf(matches("[`\"](\\w+)(?=[`\"])", manual.toString()));
    }

    @ParameterizedTest
    @MethodSource("reports")
    void eachReportHasThePromisedFields(String line) {
        List<String> parts = Splitter.on(" => ").splitToList(line);
        Set<String> fields = new LinkedHashSet<>();

        addFields("", onlyObject(run(parts.get(0) + " --json")), fields);

        assertThat(fields).containsExactlyInAnyOrderElementsOf(Splitter.on(' ').split(parts.get(1)));
    }

    static List<String> reports() throws IOException {
        return promised("json");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "render @bad.bsp -o @a.png",
                "bench @bad.bsp --duration 0",
                "info @bad.bsp",
                "check @bad.bsp",
                "light @bad.bsp",
                "relight @bad.bsp",
                "quantize @bad.bsp -o @out",
                "ls @bad.bsp",
                "extract @bad.bsp -o @out",
                "pack @bad.bsp -o @a.pak",
                "convert @bad.bsp -o @bad.qpk",
                "table --palette @bad.bsp fog -o @a.raw",
                "export @bad.bsp -o @a.glb",
                "info @id1 --no-such-option",
                "render @id1"
            })
    void aFailureIsAnObjectToo(String command) {
        Run run = run(command + " --json");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(onlyObject(run).getAsJsonArray("errors"))
                .map(error ->
                        "quadkit: " + error.getAsJsonObject().get("message").getAsString())
                .hasSize(1)
                .isEqualTo(run.errorLines());
    }

    private static List<CommandSpec> commands() {
        var nowhere = new PrintWriter(Writer.nullWriter());
        return Main.commandLine(new Terminal(nowhere, nowhere), new String[0]).getSubcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .toList();
    }

    private static String form(ArgSpec arg) {
        List<String> words = new ArrayList<>();
        words.add(arg instanceof OptionSpec option ? String.join(",", option.names()) : arg.paramLabel());
        Class<?> type = arg.auxiliaryTypes()[0];
        if (type.isEnum()) {
            words.add(Arrays.stream(type.getEnumConstants())
                    .map(choice -> Values.word((Enum<?>) choice))
                    .collect(Collectors.joining("|")));
        } else if (arg.completionCandidates() != null) {
            words.add(String.join("|", arg.completionCandidates()));
        } else if (arg.isOption() && arg.arity().max() > 0) {
            words.add(arg.paramLabel());
        }
        if (arg.isMultiValue()) {
            words.add("repeatable");
        }
        if (arg.required()) {
            words.add("required");
        }
        return String.join(" ", words);
    }

    private static void addFields(String path, JsonElement value, Set<String> fields) {
        if (value.isJsonObject() && OPEN_OBJECTS.contains(path)) {
            fields.add(path + ":object");
        } else if (value.isJsonObject()) {
            value.getAsJsonObject()
                    .asMap()
                    .forEach((key, part) -> addFields(path.isEmpty() ? key : path + "." + key, part, fields));
        } else if (value.isJsonArray()) {
            fields.add(path + ":list");
            value.getAsJsonArray().asList().stream()
                    .filter(JsonElement::isJsonObject)
                    .forEach(item -> addFields(path + "[]", item, fields));
        } else {
            var plain = value.getAsJsonPrimitive();
            fields.add(path + (plain.isNumber() ? ":number" : plain.isBoolean() ? ":boolean" : ":text"));
        }
    }

    /** Strictly, so that NaN or anything after the object fails. */
    private static JsonObject onlyObject(Run run) {
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(run.out(), JsonObject.class);
    }

    /** {@code @name} is a file of the test's. */
    private static Run run(String command) {
        return Run.of(Splitter.on(' ')
                .splitToStream(command)
                .map(word ->
                        word.equals("@demo") ? Run.DEMO : word.startsWith("@") ? dir.resolve(word.substring(1)) : word)
                .toArray());
    }

    /** An indented line goes on from the one before. */
    private static List<String> promised(String what) throws IOException {
        return Resources.toString(
                        Resources.getResource(PromisesTest.class, "promised-" + what + ".txt"), StandardCharsets.UTF_8)
                .replaceAll("\\R +", " ")
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }
}
