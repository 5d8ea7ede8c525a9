package org.quadkit.converters.internal.assembly;

import com.google.common.base.Ascii;
import org.quadkit.converters.internal.importer.GameLogic;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.PackedScene;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.converters.internal.scene.RecordedSpawn;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;

/** Opens a pack's map and sets it going, which the pack cannot do, since it knows no game. */
public final class PackedMap {
    private PackedMap() {}

    public static PackedScene load(Pack pack, Entry map, PackSettings settings, Warnings warnings)
            throws FormatException {
        PackedScene stored = pack.map(map, settings, warnings);
        Match.Mode usual = Games.of(stored.world())
                .map(game -> game.spawnRules().usualMode())
                .orElse(Match.Mode.SINGLE);
        Match made = pack.manifest().match().resolved(usual);
        Match wanted = settings.usual().match().resolved(usual);
        if (!made.equals(wanted)) {
            warnings.warn(
                    pack.location(),
                    "the pack was made with " + inWords(made) + "; " + inWords(wanted)
                            + " need its source, so it is shown as it was made");
        }
        boolean isByCode = stored.world().simulation() instanceof RecordedSpawn;
        if (settings.usual().runsCode() ? !pack.manifest().runsCode() : isByCode) {
            warnings.warn(
                    pack.location(),
                    "the pack was made by "
                            + (isByCode ? "a progs.dat; the stock rules need" : "the stock rules; a progs.dat needs")
                            + " its source, so it is shown as it was made");
        }
        return new PackedScene(GameLogic.addedTo(stored.world(), warnings), stored.colors(), stored.isDrawnFromSet());
    }

    private static String inWords(Match match) {
        return "skill " + match.skill() + " and "
                + Ascii.toLowerCase(match.mode().name()) + " rules";
    }
}
