package org.quadkit.converters.internal.importer;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.game.Engine;
import org.quadkit.converters.internal.importer.game.EngineSpec;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.importer.halflife.HalfLifeProfile;
import org.quadkit.converters.internal.importer.quake.QuakeProfile;
import org.quadkit.converters.internal.importer.quake2.Quake2Profile;
import org.quadkit.converters.internal.importer.quake3.Quake3Profile;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;

/** The games that Quadkit knows. */
public final class Games {
    /** Where several would claim a file, the first has it. */
    public static final ImmutableList<GameProfile> ALL =
            ImmutableList.of(new Quake3Profile(), new Quake2Profile(), new HalfLifeProfile(), new QuakeProfile());

    private Games() {}

    /** The game of {@code map}. If it is no map, the error says what the file is instead. */
    public static GameProfile of(Entry map) throws FormatException {
        return playing(MapNames.kindOfMap(map));
    }

    /** The game whose maps are of this kind, which must be a kind of map. */
    public static GameProfile playing(FileKind mapKind) {
        return ALL.stream()
                .filter(game -> game.plays(mapKind))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no game plays " + mapKind));
    }

    /** The game that a world was imported from; empty for one that no map gave. */
    public static Optional<GameProfile> of(World world) {
        String id = world.emission().game();
        return id.equals(Emission.NO_GAME) ? Optional.empty() : Optional.of(withId(id));
    }

    /** The game of this {@link GameProfile#id}, which must be known. */
    public static GameProfile withId(String id) {
        return ALL.stream()
                .filter(game -> game.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no game has the id " + id));
    }

    /** What {@code engine} takes, whichever game it plays. The original engine is that of {@code game}. */
    public static EngineSpec specOf(Engine engine, GameProfile game) {
        return Stream.concat(Stream.of(game), ALL.stream())
                .flatMap(each -> each.engineRules().spec(engine).stream())
                .findFirst()
                .orElseThrow();
    }
}
