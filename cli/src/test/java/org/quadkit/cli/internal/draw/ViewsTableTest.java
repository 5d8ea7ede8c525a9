package org.quadkit.cli.internal.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.formats.Warnings;
import org.quadkit.reports.internal.views.View;

class ViewsTableTest {
    private static final String HEADER = "id|game|map|x|y|z|pitch|yaw|time|note\n";
    private static final String ROW = "café|quake1|e1m1|1|-2|3.5|-10|90|2.05|\n";
    private static final View VIEW =
            new View("café", "e1m1", new View.Position(1, -2, 3.5), new View.Angles(-10, 90), 2.05);

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "ISO-8859-1, false"
    })
    void readsAnyEncodingAndLineEnding(Charset charset, boolean marked) throws IOException {
        for (String ending : List.of("\n", "\r\n", "\r")) {
            String text = (marked ? "\ufeff" : "") + (HEADER + ROW).replace("\n", ending);

            assertThat(ViewsTableArguments.read(save(text, charset), null, Warnings.IGNORE))
                    .containsExactly(VIEW);
        }
    }

    @Test
    void readsWhatASpreadsheetWrites() throws IOException {
        String text = "\n Note|YAW|pitch|z|y|x|map|id|time\n|||\n# remark\n"
                + "\"two\nlines, \"\"quoted\"\"|\"|90|-10|3,5|-2| 1 |\"e1m1\"|café|2,05";

        assertThat(read(text, "quake1")).containsExactly(VIEW);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Views, 2026\n\nid;map;x;y;z;pitch;yaw;time\ncafé;e1m1;1;\u22122;3,5;-10;90;2,050",
                "id,map,x,y,z,pitch,yaw,time,note\ncafé,e1m1,1,-2,3.500,-10,90,2.05,\"a, b; c\""
            })
    void findsTheHeaderAndItsSeparator(String text) throws IOException {
        assertThat(read(text, null)).containsExactly(VIEW);
    }

    @Test
    void aStrayByteSpoilsNoOtherAccent() throws IOException {
        Path table = save(HEADER + ROW, UTF_8);
        Files.write(table, new byte[] {'#', (byte) 0xe9}, StandardOpenOption.APPEND);

        assertThat(ViewsTableArguments.read(table, null, Warnings.IGNORE)).containsExactly(VIEW);
    }

    @Test
    void neverTakesThousandsForAFraction() {
        assertThatThrownBy(() -> read(HEADER + ROW.replace("-2", "-1,264"), null))
                .hasMessageContaining("line 2: column y: '-1,264' may be thousands or a fraction");
        assertThatThrownBy(() -> read(HEADER + ROW.replace('.', ',').replace("-2", "1.264"), null))
                .hasMessageContaining("line 2: column y: '1.264' may be thousands or a fraction");
    }

    @Test
    void aRowOfTotalsIsAFaultOfItsLineAndNoSecondGame() {
        assertThatThrownBy(() -> read(HEADER + ROW + "Total|||1|2|3|4|5", null))
                .hasMessageContaining("line 3: the row has no game");
    }

    @Test
    void picksAGameAndIgnoresTheOthersFaults() throws IOException {
        String text = HEADER + "|quake3|broken\n" + ROW;

        assertThat(read(text, "Quake1")).containsExactly(VIEW);
        assertThatThrownBy(() -> read(text, null)).hasMessageEndingWith("--game; the table has quake1, quake3");
        assertThatThrownBy(() -> read(text, "doom")).hasMessageContaining("no row has the game 'doom'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "/root", "..\\up", "c:file", "", "bell\007bell"})
    void refusesAnIdThatIsNoPlainFileName(String id) {
        assertThatThrownBy(() -> read(HEADER + ROW.replace("café", id), null))
                .hasMessageContaining("line 2", "cannot be the name of a file");
    }

    @Test
    void namesTheLineOfAFault() {
        assertThatThrownBy(() -> read(HEADER + "\n" + ROW.replace("-10", "up"), null))
                .hasMessageEndingWith("views.tsv: line 3: column pitch: 'up' is not a number from -1e9 to 1e9");
        assertThatThrownBy(() -> read(HEADER + ROW + ROW.replace("café", "CAFÉ"), null))
                .hasMessageEndingWith("line 3: the id 'CAFÉ' is used twice");
        assertThatThrownBy(() -> read(HEADER.replace('|', ' ') + ROW, null))
                .hasMessageContaining("line 1: no column 'id'");
    }

    private List<View> read(String text, String game) throws IOException {
        return ViewsTableArguments.read(save(text, UTF_8), game, Warnings.IGNORE);
    }

    private Path save(String text, Charset charset) throws IOException {
        return Files.writeString(dir.resolve("views.tsv"), text.replace('|', '\t'), charset);
    }
}
