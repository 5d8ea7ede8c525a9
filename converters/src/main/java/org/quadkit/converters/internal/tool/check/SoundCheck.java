package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.game.Engine;
import org.quadkit.converters.internal.importer.game.EngineSpec;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.importer.game.SoundRules;
import org.quadkit.converters.internal.tool.archive.PakRules;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/** Reports the sound effects that an engine does not play. Music has loaders of its own. Thread-safe. */
final class SoundCheck {
    private record Trial(String location, SoundRules rules) {}

    private final Engine engine;
    private final Findings findings;
    private final Supplier<Optional<GameProfile>> gameOfFiles;
    private final Map<Trial, Optional<WavHeader.Fault>> faults = new ConcurrentHashMap<>();

    SoundCheck(SearchPath files, Engine engine, Findings findings) {
        this.engine = engine;
        this.findings = findings;
        this.gameOfFiles = Suppliers.memoize(() -> PakRules.gameOf(files.entries()));
    }

    /** Whether game code may load the file as a sound effect, though no map names it. */
    static boolean isEffect(String name) {
        String lower = Ascii.toLowerCase(name);
        return lower.endsWith(".wav") && (lower.startsWith("sound/") || !lower.contains("/"));
    }

    /** Files of no known game are held to the engine that was asked for, or else to Quake's. */
    void verify(Need need, Entry sound) {
        EngineSpec spec = Optional.ofNullable(need.game())
                .or(gameOfFiles)
                .map(game -> game.engineRules().specOrOriginal(engine))
                .orElseGet(() -> Games.specOf(engine, Games.playing(FileKind.QUAKE_MAP)));
        if (!Ascii.toLowerCase(sound.name()).endsWith(".wav")
                && spec.sounds().has(SoundRules.Trait.PLAYS_OTHER_FILES)) {
            return;
        }
        var trial = new Trial(sound.location(), spec.sounds());
        Optional<WavHeader.Fault> known = faults.get(trial);
        try {
            Optional<WavHeader.Fault> fault = known != null ? known : WavHeader.faultOf(sound.read(), spec.sounds());
            faults.put(trial, fault);
            fault.ifPresent(found -> report(need, sound, found, spec.engine()));
        } catch (FormatException e) {
            findings.broken(need, sound, e);
        }
    }

    private void report(Need need, Entry sound, WavHeader.Fault fault, Engine refuser) {
        findings.add(
                fault.stopsEngine() ? new Need(need.chain(), ERROR) : need.atMost(WARNING),
                Finding.Kind.REJECTED_SOUND,
                sound.location(),
                fault.cause() + ", so " + refuser.title() + (fault.stopsEngine() ? " stops" : " does not play it"));
    }
}
