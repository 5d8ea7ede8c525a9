package org.quadkit.converters.internal.quakec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.FormatException;

/**
 * A table of QuakeC, compiled as one program. A line is any statements, an expression, {@code =>}, and the number,
 * 'vector' or "string" that it must give, or {@code fault:} and the cause. Each runs in a {@link TestRoom} of its own,
 * with entity 2 as {@code self}.
 */
final class Cases {
    private static final String ARROW = " => ";
    private static final String FAULT = "fault: ";
    private static final String VARIABLES = "entity a, b; float f; vector v; string s; void() probe = {};\n";

    final GameCode code;
    private final List<String> lines;

    Cases(String declarations, String table) throws FormatException {
        lines = table.lines().filter(line -> !line.isBlank()).toList();
        var source = new StringBuilder(VARIABLES + declarations);
        for (int number = 0; number < lines.size(); number++) {
            source.append(function(number));
        }
        code = TestRoom.code(QuakeC.compile(source.toString()), TestRoom.map("classname|probe"), Match.USUAL);
    }

    Stream<DynamicTest> tests() {
        return IntStream.range(0, lines.size())
                .mapToObj(number -> DynamicTest.dynamicTest(lines.get(number), () -> check(number)));
    }

    private String function(int number) {
        String body = lines.get(number).substring(0, lines.get(number).indexOf(ARROW));
        int last = body.lastIndexOf("; ") + 1;
        String expected = expected(number);
        String type = expected.startsWith("\"") ? "string" : expected.startsWith("'") ? "vector" : "float";
        return "%s() case%d = { %s return %s; };\n"
                .formatted(type, number, body.substring(0, last), body.substring(last));
    }

    private String expected(int number) {
        return lines.get(number).substring(lines.get(number).indexOf(ARROW) + ARROW.length());
    }

    private void check(int number) {
        Server server = code.start();
        Machine vm = server.machine;
        String line = lines.get(number);
        String expected = expected(number);
        server.run(vm.progs.function("case" + number), vm.edicts.get(2), vm.edicts.world(), server.time());
        if (expected.startsWith(FAULT)) {
            assertThat(server.warnings())
                    .as(line)
                    .singleElement()
                    .asString()
                    .contains(expected.substring(FAULT.length()));
            return;
        }
        assertThat(server.warnings()).as(line).isEmpty();
        String bare = expected.replaceAll("^['\"]|['\"]$", "");
        if (expected.startsWith("\"")) {
            assertThat(vm.strings.get(vm.word(Global.RETURN))).as(line).isEqualTo(bare);
            return;
        }
        int word = Global.RETURN;
        for (String value : Splitter.on(' ').split(bare)) {
            assertThat(vm.get(word++)).as(line).isCloseTo(Float.parseFloat(value), within(1e-4f));
        }
    }
}
