package org.quadkit.converters.internal.importer.quake;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.game.EngineRules;
import org.quadkit.converters.internal.importer.game.EntryLocations;
import org.quadkit.converters.internal.importer.game.LimitCheck;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;

/** What Quake's engines ask of their files. */
final class QuakeEngineRules implements EngineRules {
    private static final int NOT_ON_HARD = 1024;
    private static final Pattern STATIC = Pattern.compile("light_(torch|flame|globe).*|func_illusionary");
    private static final Pattern REMOVED = Pattern.compile("info_null|func_(group|detail.*)");

    @Override
    public String baseGameFile() {
        return "gfx/palette.lmp";
    }

    @Override
    public boolean owns(String name, Supplier<FileKind> kind) {
        return name.equals("progs.dat") || name.startsWith("progs/");
    }

    /** Ironwail compares every name exactly, and a download is unpacked for it. */
    @Override
    public boolean findsInOtherCase(String wanted, Entry file) {
        return EntryLocations.isInArchive(file, ".pk3");
    }

    @Override
    public boolean isCaseSensitiveInPak() {
        return true;
    }

    @Override
    public Optional<PakLimit> pakLimit() {
        return Optional.of(new PakLimit(2048, "QuakeSpasm and Ironwail stop at a PAK of more than 2048"));
    }

    @Override
    public void checkLimits(GameMap map, int entityModels, LimitCheck limits) {
        QuakeBsp bsp = ((GameMap.Quake) map).bsp();
        limits.treeAndLightmaps(bsp);
        limits.originalFormat(bsp.format() == QuakeBsp.Format.BSP29, "BSP2 or 2PSB");
        limits.atMost(LimitCheck.SIGNED_SHORT, "faces", bsp.geometry().faces().size());
        limits.atMost(LimitCheck.SIGNED_SHORT, "leaf faces", bsp.leafFaces().length());
        limits.precachedModels(bsp, entityModels);
        List<Entity> onHard = bsp.entities().stream()
                .filter(entity -> !EntityKeys.hasFlag(entity, NOT_ON_HARD))
                .toList();
        long statics = onHard.stream()
                .map(Entity::className)
                .filter(STATIC.asMatchPredicate())
                .count();
        limits.atMost(128, "static entities", statics);
        limits.atMost(
                600,
                "entities in play",
                onHard.stream().filter(QuakeEngineRules::staysInPlay).count() - statics);
    }

    @Override
    public boolean readsLitFiles() {
        return true;
    }

    @Override
    public boolean isItemBox(String fileName) {
        return fileName.startsWith("b_");
    }

    @Override
    public boolean changesLevels() {
        return true;
    }

    @Override
    public ModelKey modelKey() {
        return ModelKey.UP_TO_THE_MOD;
    }

    @Override
    public SoundNames soundNames() {
        return SoundNames.RELATIVE;
    }

    @Override
    public Music music() {
        return Music.TRACK;
    }

    private static boolean staysInPlay(Entity entity) {
        boolean bakedLight =
                entity.className().equals("light") && entity.get("targetname").isEmpty();
        return !bakedLight && !REMOVED.matcher(entity.className()).matches();
    }
}
