package org.quadkit.converters.internal.importer.game;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;

/** Which sound effects an engine plays. All play a whole WAV file of mono PCM in 8 or 16 bits. */
public record SoundRules(Set<Trait> traits) {
    /** How an engine's loader differs from the strictest. */
    public enum Trait {
        PLAYS_STEREO,
        /** It has decoders for files that are no WAV, such as Ogg Vorbis. */
        PLAYS_OTHER_FILES,
        PLAYS_MP3_IN_WAV,
        /** It takes any samples for PCM. */
        IGNORES_FORMAT_TAG,
        /** It reads a chunk that claims to be longer than the file. */
        IGNORES_CHUNK_LENGTHS,
        IGNORES_LOOPS,
        /** A loop that ends after the samples ends the game, not only the sound. */
        STOPS_AT_BAD_LOOP
    }

    public static SoundRules of(Trait... traits) {
        return new SoundRules(Sets.immutableEnumSet(List.of(traits)));
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
