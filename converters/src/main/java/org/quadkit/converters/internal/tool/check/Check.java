package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.NOTE;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.bsp.EntityFile;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.source.Integrity;
import org.quadkit.converters.internal.source.Kinds;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.PictureFormat;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.GameNames;
import org.quadkit.formats.map.GameMap;
import org.quadkit.formats.model.AnimationConfig;

/** Checks files of a game, and all that they refer to. */
public final class Check {

    private final AssetLookup assets;
    private final Findings findings;
    private final ShaderCheck shaders;
    private final ModelCheck models;
    private final Campaign campaign;

    /**
     * What was found, the worst first.
     *
     * @param files how many files were checked for their own sake
     * @param maps how many of those are named as maps
     */
    public record Report(int files, int maps, List<Finding> findings) {
        /** The findings of one severity. */
        public List<Finding> of(Finding.Severity severity) {
            return findings.stream()
                    .filter(finding -> finding.severity() == severity)
                    .toList();
        }
    }

    /** {@code findings} may already hold the warnings from opening {@code game}. */
    public Check(SearchPath game, Findings findings, CheckOptions options) {
        this.assets = new AssetLookup(game, findings, options);
        this.findings = findings;
        this.shaders = new ShaderCheck(assets);
        this.models = new ModelCheck(assets, shaders);
        this.campaign = new Campaign(game);
    }

    /** Checks one file, which the user cares about: whatever it lacks is an error. */
    public Report one(Entry file) {
        check(file, ERROR);
        if (name(file).endsWith(".shader")) {
            shaders.scripts(file.location()::equals, ERROR);
        }
        return report(List.of(file));
    }

    /** Checks a source's files. What only its unused models and shaders lack is a note. */
    public Report all(List<Entry> files, List<Archive> archives, boolean isDownload) {
        files.parallelStream().forEach(file -> check(file, NOTE));
        Set<String> scripts = files.stream()
                .filter(file -> name(file).endsWith(".shader"))
                .map(Entry::location)
                .collect(Collectors.toSet());
        if (!scripts.isEmpty()) {
            shaders.scripts(scripts::contains, NOTE);
        }
        archives.forEach(this::repeated);
        archives.forEach(archive -> new PakCheck(archive, assets).run());
        shadowed(archives);
        hiddenFiles(archives).parallelStream().forEach(file -> checkHidden(file, isDownload));
        return report(files);
    }

    private Report report(List<Entry> files) {
        int maps =
                (int) files.stream().filter(file -> MapNames.isMap(file.name())).count();
        return new Report(files.size(), maps, findings.sorted());
    }

    /** The name counts as well as the content, so that a file too damaged to be recognised is reported. */
    private void check(Entry file, Finding.Severity ofReferences) {
        String name = name(file);
        Need itself = Need.nobody(ERROR);
        try {
            FileKind kind = Kinds.of(file);
            if (GameNames.isMacAttributes(name) && kind == FileKind.UNKNOWN) {
                Integrity.verify(file);
                findings.add(
                        Need.nobody(NOTE),
                        Finding.Kind.FILE_FAULT,
                        file.location(),
                        "attributes that macOS left; no game reads them");
            } else if (kind.family() == FileKind.Family.MAP || MapNames.isMap(name)) {
                GameMap map = EntityFile.readMap(file, assets.files(), findings);
                GameProfile game = Games.playing(map.kind());
                Optional<CodeRuns> runs = new LevelCheck(file, map, game, assets, campaign).run();
                new MapCheck(file, map, assets).run(shaders, models, runs);
            } else if (kind.family() == FileKind.Family.MODEL || Endings.MODELS.matches(name)) {
                models.alone(file, ofReferences);
            } else if (kind == FileKind.WAD2 || kind == FileKind.WAD3 || name.endsWith(".wad")) {
                wad(file, ofReferences);
            } else if (name.endsWith(".skin")) {
                models.skinFile(file, ofReferences == NOTE ? WARNING : ofReferences);
            } else if (AssetLookup.fileName(name).equals("animation.cfg")) {
                assets.parseScript(itself, file, AnimationConfig::read);
            } else if (PictureFormat.of(file).isPresent()) {
                assets.verifyPicture(itself, file);
            } else if (SoundCheck.isEffect(name) && kind.family() != FileKind.Family.ARCHIVE) {
                assets.verifySound(itself, file);
            } else if (!findings.hasRefused(file.location())) {
                unparsed(file, kind);
            }
        } catch (FormatException e) {
            findings.broken(itself, file, e);
        }
    }

    private void unparsed(Entry file, FileKind kind) throws FormatException {
        Integrity.whyUnopened(file, kind)
                .ifPresent(cause -> findings.add(
                        Need.nobody(WARNING),
                        kind.family() == FileKind.Family.RELATIVE
                                ? Finding.Kind.UNSUPPORTED_FILE
                                : Finding.Kind.UNOPENED_FILE,
                        file.location(),
                        cause));
        if (name(file).endsWith(".exe")) {
            findings.add(
                    Need.nobody(NOTE),
                    Finding.Kind.SKIPPED_FILE,
                    file.location(),
                    "is a program; if it is an installer, the files in it were not read");
        }
        Integrity.verify(file);
    }

    /** Those that lose to a file of the same name. An archive may be on the path twice, and counts once. */
    private List<Entry> hiddenFiles(List<Archive> own) {
        Set<String> seen = new HashSet<>();
        List<Entry> hidden = new ArrayList<>();
        for (Archive archive : own) {
            for (Entry file : archive.entries()) {
                boolean isDuplicate = !archive.find(file.name()).equals(Optional.of(file));
                if (isDuplicate || (!winner(file).location().equals(file.location()) && seen.add(file.location()))) {
                    hidden.add(file);
                }
            }
        }
        return hidden;
    }

    private void checkHidden(Entry file, boolean isDownload) {
        try {
            Integrity.verify(file);
            Entry winner = winner(file);
            if (isDownload && !winner.location().equals(file.location()) && Integrity.isVariant(file, winner)) {
                findings.add(
                        Need.nobody(WARNING),
                        Finding.Kind.UNOPENED_FILE,
                        file.location(),
                        "differs from " + winner.location() + ", which hides it; only its checksum was compared");
            }
        } catch (FormatException e) {
            findings.broken(Need.nobody(ERROR), file, e);
        }
    }

    private Entry winner(Entry file) {
        return assets.files().find(file.name()).orElse(file);
    }

    private void wad(Entry file, Finding.Severity ofReferences) throws FormatException {
        try (Archive wad = Archive.open(file, findings)) {
            for (Entry lump : wad.entries()) {
                if (PictureFormat.of(lump).isPresent()) {
                    assets.verifyPicture(Need.nobody(ofReferences == NOTE ? WARNING : ofReferences), lump);
                }
            }
            repeated(wad);
        }
    }

    /** Each name once, though a thousand archives may have it. */
    private void shadowed(List<Archive> own) {
        Set<String> names = own.stream()
                .flatMap(archive -> archive.entries().stream())
                .map(Check::name)
                .collect(Collectors.toSet());
        for (String name : names) {
            List<Archive> holders = assets.files().archives().stream()
                    .filter(other -> other.find(name).isPresent())
                    .toList();
            for (Archive loser : Iterables.skip(holders, 1)) {
                if (!isSame(loser, holders.get(0))) {
                    findings.add(
                            Need.nobody(NOTE),
                            Finding.Kind.SHADOWED_FILE,
                            name,
                            holders.get(0).location() + " hides " + loser.location());
                }
            }
        }
    }

    private void repeated(Archive archive) {
        Set<String> names = new HashSet<>();
        for (Entry entry : archive.entries()) {
            if (!names.add(name(entry).replace('\\', '/'))) {
                findings.add(
                        Need.nobody(WARNING),
                        Finding.Kind.SHADOWED_FILE,
                        entry.location(),
                        "the archive holds this name more than once");
            }
        }
    }

    /** An archive that lies in a game folder is on the path twice: as the source, and as a part of the game. */
    private static boolean isSame(Archive one, Archive other) {
        return new File(one.location())
                .toURI()
                .normalize()
                .equals(new File(other.location()).toURI().normalize());
    }

    private static String name(Entry file) {
        return Ascii.toLowerCase(file.name());
    }
}
