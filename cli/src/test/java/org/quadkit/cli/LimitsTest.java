package org.quadkit.cli;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is past a limit is refused by its header, before memory or disk is spent on it. */
class LimitsTest {
    private static final long LITTLE_MEMORY = 64 << 20;
    private static final int ZIP_SIZE_FIELD = 24;

    @TempDir
    Path dir;

    @Test
    void refusesAHugeEntry() throws IOException {
        Path zip = put("a.pk3", zipClaiming("maps/a.bsp", (1 << 30) + 1));

        assertSaysCheaply("outside the limit of 1073741824", "render", zip, "-o", dir.resolve("a.png"));
        assertSaysCheaply("outside the limit of 1073741824", "extract", zip, "-o", dir.resolve("out"));
        assertThat(dir.resolve("out/maps/a.bsp")).doesNotExist();
    }

    @Test
    void refusesInnerArchivesPastTheUnpackedTotal() throws IOException {
        byte[] inner = zipClaiming("b.zip", 0xffff_fffe);

        assertSaysCheaply("b.zip: unpacking it passes the limit of 4294967296", "ls", put("a.zip", within(inner)));
    }

    @Test
    void refusesArchivesNestedTooDeep() throws IOException {
        byte[] zip = Specimen.zip(Map.of("maps/a.bsp", new byte[1]));
        for (int level = 0; level < 4; level++) {
            zip = within(zip);
        }

        assertThat(Run.of("ls", put("a.zip", zip)).out()).contains("maps/a.bsp");
        assertSaysCheaply("more than 4 archives deep", "ls", put("b.zip", within(zip)));
    }

    @ParameterizedTest
    @CsvSource({
        "png, 20000, the limit is 16384 a side",
        "jpeg, 9000, and 67108864 pixels",
        "png, 8000, cannot hold a picture of 8000x8000",
        "jpeg, 8000, cannot hold a picture of 8000x8000"
    })
    void refusesAPictureThatIsTooLargeOrLargerThanItsFile(String format, short side, String cause) throws IOException {
        ByteBuffer picture = ByteBuffer.wrap(OwnSpecimens.encoded(format));
        if (format.equals("png")) {
            picture.putInt(16, side).putInt(20, side);
        } else {
            int frame = Bytes.indexOf(picture.array(), new byte[] {(byte) 0xff, (byte) 0xc0});
            picture.putShort(frame + 5, side).putShort(frame + 7, side);
        }

        assertSaysCheaply(cause, "info", put("a." + format, picture.array()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"scripts/a.shader", "models/a.skin", "models/animation.cfg"})
    void refusesALongScript(String name) throws IOException {
        Path script = put("game/" + name, "a {}\n".repeat(1 << 20).getBytes(ISO_8859_1));

        assertSaysCheaply("the limit for a script is 4194304", "info", script);
        assertSaysCheaply("the limit for a script is 4194304", "check", dir.resolve("game"));
    }

    @Test
    void aVeryDeepNameCostsLittle() throws IOException {
        String name = "a/".repeat(30_000) + "b";

        assertSaysCheaply(name, "ls", put("a.zip", Specimen.zip(Map.of(name, new byte[1]))));
    }

    private static void assertSaysCheaply(String text, Object... args) {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Run run = Run.of(args);

        assertThat(run.out() + run.err()).contains(text);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(LITTLE_MEMORY);
    }

    private static byte[] within(byte[] zip) throws IOException {
        return Specimen.zip(Map.of("inner.zip", zip));
    }

    private static byte[] zipClaiming(String name, int size) throws IOException {
        byte[] zip = Specimen.zip(Map.of(name, Arrays.copyOf(new byte[] {29}, 4096)));
        int record = Bytes.indexOf(zip, new byte[] {'P', 'K', 1, 2});
        return ByteBuffer.wrap(zip)
                .order(LITTLE_ENDIAN)
                .putInt(record + ZIP_SIZE_FIELD, size)
                .array();
    }

    private Path put(String name, byte[] content) throws IOException {
        return new Fixtures(dir).put(name, content);
    }
}
