package org.quadkit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.archive.TestArchives.pak;
import static org.quadkit.formats.archive.TestArchives.text;
import static org.quadkit.formats.archive.TestArchives.zip;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.formats.RealData;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.TestArchives;

/** No command passes or loses damaged data, in one download or in a collection. */
class DamagedDownloadsTest {
    private static final String PICTURE = new String(Fixtures.pcx(1, 2), ISO_8859_1);
    private static final String OTHER_PICTURE = new String(Fixtures.pcx(3, 4), ISO_8859_1);
    private static final String RAR = "Rar!\u001a\7\0" + "\0".repeat(40);

    @TempDir
    Path dir;

    @Test
    void everyCommandReportsADamagedDirectoryAndSalvagesTheFiles() throws IOException {
        Path zip = flip(download("a.zip"), "PK\1\2", 0);

        Run ls = Run.of("ls", zip);
        assertThat(ls.out().lines()).containsExactlyInAnyOrder("pics/a.pcx", "pics/b.pcx", "src/a.map");
        for (Run run : List.of(
                ls,
                Run.of("info", zip),
                Run.of("check", zip),
                Run.of("extract", zip, "-o", dir.resolve("files")),
                Run.of("export", zip, "-o", dir.resolve("pictures")),
                Run.of("convert", zip, "-o", dir.resolve("a.qpk")))) {
            assertThat(run.exitCode()).isEqualTo(1);
            assertThat(run.out() + run.err()).contains(zip + ": its central directory has no record");
        }
        assertThat(dir.resolve("files/src/a.map")).hasContent("{ a map's source }");
    }

    @Test
    void convertVerifiesWhatItLeavesOut() throws IOException {
        Path zip = flip(download("a.zip"), "PK\1\2", 16);

        for (int attempt = 0; attempt < 2; attempt++) {
            Run run = Run.of("convert", zip, "-o", dir.resolve("a.qpk"));
            assertThat(run.exitCode()).isEqualTo(1);
            assertThat(run.err()).contains("a.zip:src/a.map: the content does not match its checksum");
        }
    }

    @Test
    void aHiddenDuplicateIsVerifiedToo() throws IOException {
        Path zip = zip(dir.resolve("a.zip"), "a.cfg", "old", "a.cfg", "new", "pics/a.pcx", PICTURE);
        byte[] content = Files.readAllBytes(zip);
        content[text(zip).indexOf("PK\1\2") + 16] ^= 1;
        Files.write(zip, content);

        assertThat(Run.of("check", zip).exitCode()).isEqualTo(1);
        assertThat(Run.of("convert", zip, "-o", dir.resolve("a.qpk")).exitCode())
                .isEqualTo(1);
    }

    @Test
    void aPackWhoseSourceWasNeverVerifiedIsUpToDateOnlyIfThatIsWhole() throws IOException {
        for (boolean isDamaged : new boolean[] {false, true}) {
            Path zip = download(isDamaged + ".zip");
            Path pack = dir.resolve(isDamaged + ".qpk");
            Run.of("convert", isDamaged ? flip(zip, "PK\1\2", 16) : zip, "-o", pack);
            List<String> files = new ArrayList<>();
            try (Archive archive = Archive.open(pack)) {
                for (Entry file : archive.entries()) {
                    files.add(file.name());
                    files.add(text(file)
                            .replace("\"sourceVerified\": true,", "")
                            .replaceAll("(?s)\"failures\": \\[.*?]", "\"failures\": []"));
                }
            }
            zip(pack, files.toArray(String[]::new));

            Run run = Run.of("convert", zip, "-o", pack);
            assertThat(run.out() + run.err()).contains(isDamaged ? "does not match its checksum" : "1 up to date");
        }
    }

    @Test
    void aGoodPackOutlivesItsDamagedSourceUnlessForced() throws IOException {
        Path zip = download("in/a.zip");
        Path pack = dir.resolve("out/a.qpk");
        Run.of("convert", zip.getParent(), "-o", pack.getParent());
        byte[] good = Files.readAllBytes(pack);
        flip(zip, "PK\1\2", 0);

        Run run = Run.of("convert", zip.getParent(), "-o", pack.getParent());

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("0 converted, 0 up to date, 1 failed");
        assertThat(run.err()).contains("central directory", "is kept, which --force would replace");
        assertThat(pack).hasBinaryContent(good);
        assertThat(pack.getParent().toFile().list()).containsExactly("a.qpk");

        Run.of("convert", zip.getParent(), "-o", pack.getParent(), "--force");
        assertThat(Files.readAllBytes(pack)).isNotEqualTo(good);
    }

    @Test
    void anIncompletePackGivesWayOnlyToABetterOne() throws IOException {
        Path zip = download("a.zip");
        Path pack = dir.resolve("a.qpk");
        String whole = text(zip);
        for (String cutAt : List.of("pics/b.pcx", "src/a.map", "pics/b.pcx")) {
            Files.writeString(zip, whole.substring(0, whole.indexOf(cutAt)), ISO_8859_1);
            Run.of("convert", zip, "-o", pack);
        }

        assertThat(Run.of("ls", pack).out().lines()).containsExactly("pics/a.pcx", "pics/b.pcx");
    }

    @Test
    void aDamagedBaseGameReplacesNoGoodPack() throws IOException {
        Path base = pak(dir.resolve("game/id1/pak0.pak"), "a", "one");
        Path zip = download("a.zip");
        Path pack = dir.resolve("a.qpk");
        Run.of("convert", zip, "--base", base.getParent(), "-o", pack);
        byte[] good = Files.readAllBytes(pack);
        Files.write(base, Arrays.copyOf(Files.readAllBytes(base), 13));

        assertThat(Run.of("convert", zip, "--base", base.getParent(), "-o", pack)
                        .err())
                .contains("pak0.pak", "is kept");
        assertThat(pack).hasBinaryContent(good);
    }

    @Test
    void checksEveryDownloadAndPackOfATree() throws IOException {
        Path good = download("mirror/siteB/good.zip");
        Path pack = dir.resolve("mirror/packs/good.qpk");
        Run.of("convert", good, "-o", pack);
        Path badPack = flip(Files.copy(pack, pack.resolveSibling("bad.qpk")), "PK\1\2", 16);
        Path cut = Files.writeString(good.resolveSibling("cut.zip"), "PK\3\4cut");
        Path page = Files.writeString(good.resolveSibling("page.zip"), "<html>404</html>");
        Path rar = Files.writeString(good.resolveSibling("old.rar"), RAR, ISO_8859_1);
        Path lha = Files.writeString(good.resolveSibling("old.001"), "xx-lh5-xxxxxxxx");
        Path mirror = TestArchives.folder(dir.resolve("mirror"), "siteA/maps/index.html", "<html>");

        Run run = Run.of("check", mirror, "--json");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(values(run.json(), "errors", "source")).containsOnly(badPack + "", cut + "", page + "");
        assertThat(values(run.json(), "warnings", "subject")).containsOnly(rar + "", lha + "");
        assertThat(values(run.json(), "warnings", "kind")).doesNotContain("broken-file");
        assertThat(values(run.json(), "notes", "subject")).containsOnly(mirror.resolve("siteA/maps/index.html") + "");
        assertThat(values(run.json(), "sources", "source")).hasSize(6).contains(good + "", pack + "");
        assertThat(Run.of("check", mirror).out())
                .contains(cut + ": 1 error, 0 warnings", "6 sources: 3 with errors, 1 with only warnings, 2 clean")
                .doesNotContain(good.toString());
        assertThat(Run.of("info", mirror).out()).contains("a collection", "good.zip");
    }

    @Test
    void aDownloadInAGameIsCheckedOnceAndSoIsTheGame() throws IOException {
        Path game = TestArchives.folder(dir.resolve("id1"), "pak1.pak", "PACKcut");
        pak(game.resolve("pak0.pak"), "pics/c.pcx", PICTURE);
        download("id1/a.zip");
        download("id1/b.zip");

        JsonObject report = Run.of("check", game, "--json").json();

        assertThat(values(report, "errors", "source")).containsExactly(game.toString());
        assertThat(values(report, "warnings", "kind")).isEmpty();
        assertThat(values(report, "sources", "fileCount")).containsExactly("2", "3", "3");
    }

    @Test
    void aCollectionShowsABarOnAScreen() throws IOException {
        download("in/a.zip");
        var screen = new StringWriter();

        Main.run(
                new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(screen), true),
                "check",
                download("in/b.zip").getParent().toString());

        assertThat(screen.toString()).contains("100%  2/2");
    }

    @Test
    void saysWhichInnerArchivesWereNotOpened() throws IOException {
        String inner = text(download("inner.zip"));
        Path zip = zip(dir.resolve("a.zip"), "a.rar", RAR, "b.zip", RAR, "pak0.old", inner, "pics/a.pcx", PICTURE);

        Run check = Run.of("check", zip, "--json");
        Run convert = Run.of("convert", zip, "-o", dir.resolve("a.qpk"));

        assertThat(values(check.json(), "warnings", "subject"))
                .containsExactly(zip + ":a.rar", zip + ":b.zip", zip + ":pak0.old");
        assertThat(Run.of("check", zip).out()).contains("3 files not read").doesNotContain("broken");
        assertThat(convert.err()).contains(":a.rar: ", ":b.zip: ", ":pak0.old: ");
        assertThat(List.of(check.exitCode(), convert.exitCode())).containsOnly(0);
    }

    @Test
    void opensASelfExtractorInsideADownload() throws IOException {
        String setup = "MZ" + "\0".repeat(100) + text(download("inner.zip"));
        Path zip = zip(dir.resolve("a.zip"), "setup.exe", setup, "tool.exe", "MZ program");

        assertThat(Run.of("ls", zip).out().lines()).contains("pics/a.pcx", "tool.exe");
    }

    @ParameterizedTest
    @CsvSource({"left.pak, right.pak, true, 1", "left.pak, right.pak, false, 0", "pak0.pak, pak1.pak, true, 0"})
    void warnsOfAVariantButNotOfACopyOrPatch(String one, String other, boolean differs, int warnings)
            throws IOException {
        Path zip = zip(
                dir.resolve("a.zip"),
                one,
                text(pak(dir.resolve("1"), "pics/a.pcx", PICTURE)),
                other,
                text(pak(dir.resolve("2"), "pics/a.pcx", differs ? OTHER_PICTURE : PICTURE)));

        assertThat(values(Run.of("check", zip, "--json").json(), "warnings", "message"))
                .hasSize(warnings);
        assertThat(Run.of("convert", zip, "-o", dir.resolve("a.qpk")).errorLines())
                .filteredOn(line -> line.contains("hides it"))
                .hasSize(warnings);
    }

    @Test
    void aDownloadWithNothingToDrawIsNoFailure() throws IOException {
        Path zip = zip(dir.resolve("in/cfg.zip"), "autoexec.cfg", "bind x quit", "readme.txt", "Keys.");

        assertThat(Run.of("convert", zip.getParent(), "-o", dir.resolve("out")).exitCode())
                .isZero();
        assertThat(Run.of("check", dir.resolve("out")).exitCode()).isZero();
        assertThat(Run.of("ls", dir.resolve("out/cfg.qpk")).out().lines()).containsExactly("readme.txt");
    }

    @ParameterizedTest
    @CsvSource({
        "zip-directory-bit/ten.zip, 1, central directory",
        "zip-unread-crc/a.zip, 1, src/a.map: the content does not match its checksum",
        "check-folder/downloads, 1, cut.zip",
        "check-site/mirror, 1, cut.zip",
        "inner-rar/a.zip, 0, maps.rar: is a RAR archive",
        "alternative-paks/hands.zip, 0, hides it",
        "nothing-to-draw/dl, 0, ''",
        "zip-self-extracting/setup.exe, 0, ''",
        "tgz-padded/padded.tar.gz, 0, ''",
        "pak-odd-directory/pak0.pak, 0, no multiple of 64",
        "7z-bcj2/ultra.7z, 0, game.dll: is packed by an unsupported method",
        "wad-nameless-entry/a.wad, 0, has no name"
    })
    void checkAndConvertAgreeOnTheCollectedCases(String name, int exitCode, String words) {
        Path source = RealData.shared("cases/" + name);
        for (Run run : List.of(Run.of("check", source), Run.of("convert", source, "--warnings", "-o", dir))) {
            assertThat(run.out() + run.err()).contains(words);
            assertThat(run.exitCode()).as(run.out() + run.err()).isEqualTo(exitCode);
            assertThat(exitCode != 0 || !run.out().contains("broken")).isTrue();
        }
    }

    private Path download(String name) throws IOException {
        return zip(
                dir.resolve(name),
                "pics/a.pcx",
                PICTURE,
                "pics/b.pcx",
                OTHER_PICTURE,
                "src/a.map",
                "{ a map's source }");
    }

    /** Flips a bit some way behind the last {@code mark}. */
    private static Path flip(Path file, String mark, int offset) throws IOException {
        byte[] content = Files.readAllBytes(file);
        content[text(file).lastIndexOf(mark) + offset] ^= 1;
        return Files.write(file, content);
    }

    private static List<String> values(JsonObject report, String list, String field) {
        return report.getAsJsonArray(list).asList().stream()
                .map(item -> item.getAsJsonObject().get(field))
                .map(JsonElement::getAsString)
                .toList();
    }
}
