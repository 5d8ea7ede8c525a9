package org.quadkit.converters.internal.tool.check;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.Optional;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.importer.spawn.ClassTable;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.map.GameMap;

/** Checks the logic of one map's entities, by the game's own code where that can be run, and else by its stock rules. */
record LevelCheck(Entry file, GameMap map, GameProfile game, AssetLookup assets, Campaign campaign) {
    /** Returns what the code did, if it ran the whole map. */
    Optional<CodeRuns> run() {
        var level = new Level(map, game);
        boolean isBox = game.engineRules().isItemBox(Ascii.toLowerCase(AssetLookup.fileName(file.name())))
                && level.matches().stream().noneMatch(level::hasStart);
        if (isBox || !StartCheck.isLevel(level)) {
            return Optional.empty();
        }
        var findings = new LevelFindings(file.name(), level, assets.findings());
        Optional<CodeRuns> tried = assets.runsCode() ? CodeRuns.of(file, level, assets) : Optional.empty();
        BitSet failed =
                tried.map(runs -> new CodeCheck(level, findings, runs).errors()).orElseGet(BitSet::new);
        Optional<CodeRuns> complete = tried.filter(CodeRuns::isComplete);

        new StartCheck(level, findings).run();
        var targets = new TargetCheck(level, findings);
        var classes = new ClassCheck(level, findings);
        var stuck = new StuckCheck(level, findings);
        ClassTable defined = assets.classes(game);
        tried.map(CodeRuns::code)
                .ifPresentOrElse(
                        code -> classes.run(
                                code::spawns,
                                Suppliers.memoize(() -> code.classNames().toList())),
                        () -> classes.run(defined::knows, Suppliers.memoize(defined::names)));
        if (complete.isPresent()) {
            targets.run(placed -> failed.get(placed.number()));
            new CodeCheck(level, findings, complete.get()).misplaced(stuck);
        } else {
            boolean isStock = hasOnlyStockClasses(level, defined);
            targets.run(placed -> isStock);
        }
        BitSet lost = stuck.run(complete.isPresent());
        new KeyCheck(level, findings, targets, lost).run(() -> campaign.itemsBefore(file, game));
        findings.finish();
        return complete;
    }

    /** A slip of the pen is no sign of a mod. */
    private boolean hasOnlyStockClasses(Level level, ClassTable defined) {
        ClassTable stock = game.spawnRules().classTable();
        return level.entities().stream()
                .map(Level.Placed::className)
                .distinct()
                .allMatch(name -> name.isEmpty()
                        || stock.knows(name)
                        || (!defined.knows(name)
                                && !LevelFindings.guess(name, stock.names()).isEmpty()));
    }
}
