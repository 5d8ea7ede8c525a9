package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.quadkit.converters.internal.importer.game.SpawnCounts;
import org.quadkit.converters.internal.quakec.GameCode;
import org.quadkit.converters.internal.quakec.SpawnLog;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;

/**
 * What a level's own game code did with it.
 *
 * @param logs for each match that spawns other entities than those before it
 */
record CodeRuns(GameCode code, Map<Match, SpawnLog> logs) {
    /** Empty if there is no code, or if it is damaged, which is reported. */
    static Optional<CodeRuns> of(Entry file, Level level, AssetLookup assets) {
        Map<Match, SpawnLog> logs = new LinkedHashMap<>();
        Set<List<Object>> tried = new HashSet<>();
        GameCode first = null;
        try {
            for (Match match : level.matches()) {
                var present = new BitSet();
                level.entities()
                        .forEach(placed ->
                                present.set(placed.number(), placed.matches().contains(match)));
                if (!tried.add(List.of(match.mode(), present))) {
                    continue;
                }
                Optional<GameCode> code =
                        level.rules().code(MapNames.shortName(file), level.map(), assets.files(), match);
                if (code.isEmpty()) {
                    return Optional.empty();
                }
                first = first == null ? code.get() : first;
                SpawnLog log = code.get().log();
                logs.put(match, log);
                if (log.hasFailed()) {
                    // An endless loop would cost as much again in each match.
                    break;
                }
            }
        } catch (FormatException e) {
            assets.files()
                    .find(GameCode.FILE)
                    .ifPresent(progs -> assets.findings().broken(new Need(file.name(), ERROR), progs, e));
            return Optional.empty();
        }
        return Optional.ofNullable(first).map(code -> new CodeRuns(code, logs));
    }

    /** Whether the code got through the map, so that its logs are all that there is to know. */
    boolean isComplete() {
        return logs.values().stream().noneMatch(SpawnLog::hasFailed);
    }

    /** The most of any match. */
    SpawnCounts counts(int brushModels) {
        return new SpawnCounts(
                most(SpawnLog::edicts),
                most(SpawnLog::staticEntities),
                brushModels + most(log -> log.models().size()),
                most(log -> log.sounds().size()));
    }

    /** Each file of any match once. */
    Collection<SpawnLog.Asset> precached(Function<SpawnLog, List<SpawnLog.Asset>> list) {
        Map<String, SpawnLog.Asset> byName = new LinkedHashMap<>();
        logs.values().forEach(log -> list.apply(log).forEach(asset -> byName.putIfAbsent(asset.name(), asset)));
        return byName.values();
    }

    private long most(ToIntFunction<SpawnLog> count) {
        return logs.values().stream().mapToInt(count).max().orElse(0);
    }
}
