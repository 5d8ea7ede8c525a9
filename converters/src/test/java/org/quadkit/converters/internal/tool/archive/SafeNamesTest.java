package org.quadkit.converters.internal.tool.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafeNamesTest {
    private static final List<String> PIECES = List.of(
            "a",
            "A",
            ".",
            "/",
            "%",
            "2A",
            "25",
            "~2",
            "_",
            "+",
            "=41",
            " ",
            "*",
            "con",
            "é",
            "e\u0301",
            "\n",
            "u00E9",
            "\u202e",
            "x".repeat(228));

    @ParameterizedTest
    @CsvSource({
        "maps/e1m1.bsp, maps/e1m1.bsp",
        "*water, %2Awater",
        "../a, %2E%2E/a",
        "/etc/a, %_/etc/a",
        "C:\\a, C%3A/a",
        "Aux.txt, Aux%_.txt",
        "100%20.txt, 100%20.txt",
        "a\u009b\u202eb, a%u009B%u202Eb",
        "./a, a"
    })
    void marksOnlyWhatAFileSystemCannotHold(String name, String safe) {
        assertThat(SafeNames.ofPath(name)).isEqualTo(safe);
    }

    @Test
    void numbersNamesThatCollideByCaseOrWithAFolder() {
        assertThat(SafeNames.distinct(List.of("a.txt", "A.TXT", "a.txt", "maps", "Maps/b")))
                .containsExactly("a.txt", "A%~2.TXT", "a%~3.txt", "maps%~2", "Maps/b");
    }

    @Test
    void anyNamesBecomeDistinctPortableOnesAndComeBack() {
        var random = new Random(4);
        List<String> names = Stream.generate(() -> random.ints(random.nextInt(6), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining()))
                .filter(name -> !name.startsWith("./"))
                .limit(5000)
                .toList();
        List<String> files =
                SafeNames.distinct(names.stream().map(SafeNames::ofPath).toList());

        assertThat(files.stream().map(file -> SafeNames.original(file).name()).toList())
                .isEqualTo(names);
        assertThat(files.stream().map(Ascii::toLowerCase).distinct().count()).isEqualTo(names.size());
        assertThat(files.stream().flatMap(Splitter.on('/')::splitToStream))
                .allMatch(step ->
                        step.getBytes(UTF_8).length <= 255 && step.matches("(?i)(?!con *(\\.|$))[^*\n]*[^*\n. ]"));
    }
}
