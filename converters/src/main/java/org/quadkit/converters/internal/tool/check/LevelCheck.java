package org.quadkit.converters.internal.tool.check;

import com.google.common.base.Ascii;
import java.util.BitSet;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.importer.spawn.ClassTable;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.map.GameMap;

/** Checks the logic of one map's entities. */
record LevelCheck(Entry file, GameMap map, GameProfile game, Campaign campaign) {
    /** {@code defined} has the classes of a mod's entity definitions too. */
    void run(Findings all, ClassTable defined) {
        var level = new Level(map, game);
        boolean isBox = game.engineRules().isItemBox(Ascii.toLowerCase(AssetLookup.fileName(file.name())))
                && level.matches().stream().noneMatch(level::hasStart);
        if (isBox || !StartCheck.isLevel(level)) {
            return;
        }
        var findings = new LevelFindings(file.name(), level, all);
        ClassTable classes = game.spawnRules().classTable();
        boolean isStockCode = level.entities().stream()
                .map(Level.Placed::className)
                .distinct()
                .allMatch(name -> name.isEmpty()
                        || classes.knows(name)
                        || (!defined.knows(name)
                                && !LevelFindings.guess(name, classes.names()).isEmpty()));
        new StartCheck(level, findings).run();
        var targets = new TargetCheck(level, findings);
        targets.run(isStockCode);
        new ClassCheck(level, findings).run(defined::knows, defined::names);
        BitSet lost = new StuckCheck(level, findings).run(body -> true);
        new KeyCheck(level, findings, targets, lost, isStockCode).run(() -> campaign.itemsBefore(file, game));
        findings.finish();
    }
}
