package org.quadkit.converters.internal.tool.check;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.quadkit.converters.internal.importer.game.SoundRules;
import org.quadkit.converters.internal.importer.game.SoundRules.Trait;

/** Reads the chunks of a WAV file as the engines do, to find why one would not play it. */
final class WavHeader {
    private static final int CHUNK_HEADER = 8;
    private static final int FIRST_CHUNK = 12;
    private static final int FORMAT_BYTES = 16;
    private static final int PCM = 1;
    private static final int MP3 = 85;
    private static final int EXTENSIBLE = 0xfffe;
    // Offsets from the start of a chunk.
    private static final int FORMAT_TAG = 8;
    private static final int CHANNELS = 10;
    private static final int RATE = 12;
    private static final int BITS = 22;
    private static final int SUBFORMAT = 32;
    private static final int LOOP_START = 32;
    private static final int LOOP_LENGTH = 24;
    private static final int LOOP_PURPOSE = 28;

    /** What is wrong with the file, and whether the game ends over it. */
    record Fault(String cause, boolean stopsEngine) {}

    private final ByteBuffer bytes;
    private final SoundRules rules;

    private WavHeader(byte[] content, SoundRules rules) {
        this.bytes = ByteBuffer.wrap(content).order(LITTLE_ENDIAN);
        this.rules = rules;
    }

    /** The first fault that an engine with these rules meets. */
    static Optional<Fault> faultOf(byte[] content, SoundRules rules) {
        return new WavHeader(content, rules).fault();
    }

    private Optional<Fault> fault() {
        if (!hasId(0, "RIFF") || !hasId(CHUNK_HEADER, "WAVE")) {
            return silent("is no RIFF WAVE file");
        }
        if (isCut(0) && !rules.has(Trait.IGNORES_CHUNK_LENGTHS)) {
            return silent("has " + bytes.limit() + " bytes, but its header says " + (length(0) + CHUNK_HEADER));
        }
        int format = find("fmt ", FIRST_CHUNK);
        if (format < 0 || !holds(format, CHUNK_HEADER + FORMAT_BYTES)) {
            return silent("has no whole fmt chunk");
        }
        return formatFault(format).flatMap(WavHeader::silent).or(() -> dataFault(format));
    }

    private Optional<String> formatFault(int format) {
        int tag = bytes.getChar(format + FORMAT_TAG);
        int channels = bytes.getChar(format + CHANNELS);
        int bits = bytes.getChar(format + BITS);
        boolean isMp3 = tag == MP3 && rules.has(Trait.PLAYS_MP3_IN_WAV);
        boolean passesForPcm = tag == EXTENSIBLE
                && rules.has(Trait.IGNORES_FORMAT_TAG)
                && holds(format, SUBFORMAT + Character.BYTES)
                && bytes.getChar(format + SUBFORMAT) == PCM;
        if (tag != PCM && !isMp3 && !passesForPcm) {
            return Optional.of(
                    tag == EXTENSIBLE
                            ? "has the extensible header, not that of plain PCM"
                            : "has the format tag " + tag + ", not that of PCM");
        }
        if (channels != 1 && !(channels == 2 && rules.has(Trait.PLAYS_STEREO))) {
            return Optional.of(channels == 2 ? "is stereo" : "has " + channels + " channels");
        }
        if (bits != Byte.SIZE && bits != Short.SIZE && !isMp3) {
            return Optional.of("has " + bits + " bits a sample, not 8 or 16");
        }
        return bytes.getInt(format + RATE) > 0 ? Optional.empty() : Optional.of("has no sample rate");
    }

    private Optional<Fault> dataFault(int format) {
        int data = find("data", FIRST_CHUNK);
        if (data < 0) {
            return silent("has no whole data chunk");
        }
        long samples = length(data) / Math.max(1, bytes.getChar(format + BITS) / Byte.SIZE);
        long loopEnd = rules.has(Trait.IGNORES_LOOPS) ? 0 : loopEnd();
        if (loopEnd > samples) {
            return Optional.of(new Fault(
                    "has a loop that ends at sample " + loopEnd + " of " + samples,
                    rules.has(Trait.STOPS_AT_BAD_LOOP)));
        }
        return samples == 0 ? silent("has no samples") : Optional.empty();
    }

    /** The engines take the first cue point for a loop's start, and its length from a marked region after it. */
    private int loopEnd() {
        int cue = find("cue ", FIRST_CHUNK);
        if (cue < 0 || !holds(cue, LOOP_START + Integer.BYTES)) {
            return 0;
        }
        int list = find("LIST", after(cue));
        return list >= 0 && hasId(list + LOOP_PURPOSE, "mark")
                ? bytes.getInt(cue + LOOP_START) + bytes.getInt(list + LOOP_LENGTH)
                : 0;
    }

    /** The offset of the next chunk of that name, or -1. */
    private int find(String id, int from) {
        for (int at = from; holds(at, CHUNK_HEADER); at = after(at)) {
            if (length(at) > Integer.MAX_VALUE || (isCut(at) && !rules.has(Trait.IGNORES_CHUNK_LENGTHS))) {
                break;
            }
            if (hasId(at, id)) {
                return at;
            }
        }
        return -1;
    }

    /** Chunks are padded to an even length. */
    private int after(int chunk) {
        return (int) Math.min(bytes.limit(), chunk + CHUNK_HEADER + ((length(chunk) + 1) & ~1L));
    }

    private long length(int chunk) {
        return Integer.toUnsignedLong(bytes.getInt(chunk + Integer.BYTES));
    }

    private boolean isCut(int chunk) {
        return !holds(chunk, CHUNK_HEADER + length(chunk));
    }

    private boolean holds(int offset, long count) {
        return offset + count <= bytes.limit();
    }

    private boolean hasId(int offset, String id) {
        return holds(offset, id.length()) && new String(bytes.array(), offset, id.length(), ISO_8859_1).equals(id);
    }

    private static Optional<Fault> silent(String cause) {
        return Optional.of(new Fault(cause, false));
    }
}
