package org.quadkit.converters.internal.tool.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.converters.internal.importer.game.Engine.IOQUAKE3;
import static org.quadkit.converters.internal.importer.game.Engine.IRONWAIL;
import static org.quadkit.converters.internal.importer.game.Engine.ORIGINAL;
import static org.quadkit.converters.internal.importer.game.Engine.QUAKESPASM;
import static org.quadkit.converters.internal.importer.game.Engine.XASH;
import static org.quadkit.converters.internal.importer.game.Engine.YAMAGI;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.bytes;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.game.Engine;

class WavHeaderTest {
    private static final byte[] DATA = pack("data", 8, new byte[8]);

    @Test
    void allPlayMonoPcmAfterAChunkOfOddLength() {
        assertThat(refusers(wav(pack("junk", 1, bytes(0, 0)), format(1, 1, 16), DATA)))
                .isEmpty();
    }

    @Test
    void onlyQuakesEnginesRefuseStereo() {
        assertThat(refusers(wav(format(1, 2, 8), DATA))).containsExactly(ORIGINAL, QUAKESPASM, IRONWAIL);
    }

    @Test
    void fewPlayAnotherFormatTag() {
        byte[] extensible = pack("fmt ", 40, bytes(0xfe, 0xff, 1, 0), 11025, 0, bytes(2, 0, 16, 0), 0, 0, 1, 0, 0, 0);

        assertThat(refusers(wav(extensible, DATA))).containsExactly(ORIGINAL, QUAKESPASM, IRONWAIL, YAMAGI, XASH);
        assertThat(refusers(wav(format(85, 1, 0), DATA))).hasSize(5).doesNotContain(XASH);
        assertThat(refusers(wav(format(3, 1, 32), DATA))).hasSize(6);
    }

    @Test
    void namesTheCause() {
        assertThat(List.of(
                        pack("OggS"),
                        wav(DATA),
                        wav(format(1, 1, 8)),
                        wav(format(1, 1, 24), DATA),
                        wav(format(1, 6, 8), DATA),
                        wav(format(1, 1, 8), pack("data", 0))))
                .map(file -> fault(file, IRONWAIL).orElseThrow().cause())
                .containsExactly(
                        "is no RIFF WAVE file",
                        "has no whole fmt chunk",
                        "has no whole data chunk",
                        "has 24 bits a sample, not 8 or 16",
                        "has 6 channels",
                        "has no samples");
    }

    @Test
    void quakeSpasmAndIronwailRefuseAFileThatIsCut() {
        byte[] whole = wav(format(1, 1, 8), DATA);

        assertThat(refusers(Arrays.copyOf(whole, whole.length - 1))).containsExactly(QUAKESPASM, IRONWAIL);
    }

    @Test
    void aLoopPastTheEndStopsQuake() {
        assertThat(refusers(looped(2, 6))).isEmpty();
        assertThat(fault(looped(2, 7), QUAKESPASM))
                .contains(new WavHeader.Fault("has a loop that ends at sample 9 of 8", true));
        assertThat(fault(looped(2, 7), XASH).orElseThrow().stopsEngine()).isFalse();
        assertThat(fault(looped(2, 7), IOQUAKE3)).isEmpty();
    }

    @Test
    void damageIsAFaultOrHarmless() {
        var random = new Random(17);
        int refused = 0;
        for (int round = 0; round < 5000; round++) {
            byte[] file = looped(2, 6);
            file[random.nextInt(file.length)] = (byte) random.nextInt();
            refused += refusers(Arrays.copyOf(file, round % 2 == 0 ? file.length : random.nextInt(file.length)))
                            .isEmpty()
                    ? 0
                    : 1;
        }
        assertThat(refused).isBetween(2500, 4999);
    }

    private static byte[] looped(int start, int length) {
        return wav(
                format(1, 1, 8),
                DATA,
                pack("cue ", 28, 1, 1, 0, "data", 0, 0, start),
                pack("LIST", 32, "adtlltxt", 20, 1, length, "mark", 0, 0));
    }

    private static byte[] format(int tag, int channels, int bits) {
        return pack("fmt ", 16, bytes(tag, 0, channels, 0), 11025, 11025, bytes(1, 0, bits, 0));
    }

    private static byte[] wav(Object... chunks) {
        byte[] body = pack(chunks);
        return pack("RIFF", body.length + 4, "WAVE", body);
    }

    private static List<Engine> refusers(byte[] file) {
        return Arrays.stream(Engine.values())
                .filter(engine -> fault(file, engine).isPresent())
                .toList();
    }

    private static Optional<WavHeader.Fault> fault(byte[] file, Engine engine) {
        return WavHeader.faultOf(
                file, Games.specOf(engine, Games.withId("quake")).sounds());
    }
}
