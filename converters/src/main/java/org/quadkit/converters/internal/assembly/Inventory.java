package org.quadkit.converters.internal.assembly;

import com.google.common.collect.SetMultimap;
import java.io.File;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadkit.converters.internal.pack.content.AssetKind;
import org.quadkit.converters.internal.source.Integrity;
import org.quadkit.converters.internal.source.Kinds;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.PictureFormat;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.GameNames;
import org.quadkit.formats.internal.Unsupported;

/** Sorts a source's files, other than its maps, into those that a pack takes and those that it leaves out. */
final class Inventory {
    private static final Pattern TEXT = Pattern.compile("(?is).*\\.(txt|md|rst|nfo|diz|html?|rtf|docx?|odt|pdf|1st|me)"
            + "|(.*[/\\\\])?(read.?me|licen[cs]e|copying|copyright|credits|authors|changes|changelog|gpl)[^/\\\\]*");
    private static final Pattern USED = Pattern.compile("(?is).*\\.(lit|ent|shader|skin)|.*animation\\.cfg");
    private static final Pattern PLAYER_LEGS = Pattern.compile("(?is)(.+)[/\\\\]lower\\.md3");
    private static final Endings WITH_SIGNATURE = Endings.MODELS.and(Endings.of(".wad"));
    private static final Endings WANTED = Endings.ASSETS.and(Endings.of(".bsp", ".wad"));
    private static final int LARGEST_TEXT = 1 << 26;

    final List<Asset> assets = new ArrayList<>();
    final List<Entry> texts = new ArrayList<>();

    private final Omissions omissions;
    private final Warnings warnings;
    private final boolean takesAssets;
    private final boolean isDownload;

    /** A model, player or picture. With {@code isWad}, it stands for the pictures in a WAD, which is opened later. */
    record Asset(String name, AssetKind kind, Entry file, boolean isWad) {}

    Inventory(PackWriter.Job job, Omissions omissions, Warnings warnings) {
        this.omissions = omissions;
        this.warnings = warnings;
        this.takesAssets = job.whole();
        this.isDownload = !new File(job.location()).isDirectory();
        Set<String> mapLocations = job.maps().stream().map(Entry::location).collect(Collectors.toSet());
        SetMultimap<String, String> losses = job.faults().losses();
        losses.forEach(omissions::lose);
        for (Entry file : job.provenance().contents()) {
            try {
                // Of what was reported at opening, only a file that could be salvaged is of further use.
                boolean isLost = losses.containsKey(file.location()) && !isSalvaged(file);
                if (!mapLocations.contains(file.location()) && !isLost) {
                    take(file, job.files());
                }
            } catch (FormatException e) {
                refuse(file, e);
            }
        }
        for (Entry duplicate : job.provenance().duplicates()) {
            try {
                hide(duplicate, job.files().find(duplicate.name()).orElse(duplicate));
            } catch (FormatException e) {
                refuse(duplicate, e);
            }
        }
    }

    private static boolean isSalvaged(Entry file) {
        try {
            Integrity.verify(file);
            return Integrity.whyUnopened(file, file.kind()).isEmpty();
        } catch (FormatException reportedAlready) {
            return false;
        }
    }

    private void take(Entry file, SearchPath files) throws FormatException {
        Entry winner = files.find(file.name()).orElse(file);
        if (GameNames.isMacAttributes(file.name())) {
            skip(file, "it holds the attributes that macOS keeps of another file");
        } else if (isText(file)) {
            texts.add(file);
        } else if (winner.location().equals(file.location())) {
            classify(file, files);
        } else {
            hide(file, winner);
        }
    }

    private void hide(Entry file, Entry winner) throws FormatException {
        skip(file, "a stronger file of the same name hides it");
        // In a game folder that is a patch at work, but a download may hold two mods.
        if (takesAssets && isDownload && (MapNames.isMap(file.name()) || Integrity.isVariant(file, winner))) {
            warnings.warn(file.location(), "is left out, since " + winner.location() + " hides it");
        }
    }

    /** A file that the pack does not take must be whole all the same, or its source is not. */
    private void skip(Entry file, String reason) throws FormatException {
        Integrity.verify(file);
        omissions.leaveOut(file.storedName(), reason);
    }

    /** A file that cannot be unpacked is no failure if its name shows that the pack would not have taken it. */
    private void refuse(Entry file, FormatException fault) {
        boolean mayBeSound = Unsupported.is(fault) || Unsupported.isPastLimit(fault);
        if (mayBeSound && !WANTED.matches(file.name())) {
            String cause = Failures.without(file.location(), fault);
            warnings.warn(file.location(), cause + "; it is left out unread");
            omissions.leaveOut(file.storedName(), cause);
        } else {
            omissions.fail(file.storedName(), fault);
        }
    }

    private static boolean isText(Entry file) throws FormatException {
        return TEXT.matcher(file.name()).matches()
                && file.size() <= LARGEST_TEXT
                && file.lumpType().isEmpty()
                && EnumSet.of(FileKind.Family.UNKNOWN, FileKind.Family.RELATIVE, FileKind.Family.ARCHIVE)
                        .contains(file.kind().family())
                && PictureFormat.of(file).isEmpty();
    }

    private void classify(Entry file, SearchPath files) throws FormatException {
        FileKind kind = Kinds.of(file);
        boolean isWad = file.lumpType().isEmpty() && (kind == FileKind.WAD2 || kind == FileKind.WAD3);
        boolean isModel = kind.family() == FileKind.Family.MODEL;
        if (!isWad && !isModel && PictureFormat.of(file).isEmpty()) {
            if (takesAssets && isUnrecognizable(file, kind)) {
                throw Failures.unexpected(
                        file.location(),
                        file.readStart(FileKind.START_SIZE),
                        "the model, sprite or WAD that it is named as");
            }
            skip(file, whyLeftOut(file, kind));
            // The archives in a game folder are sources of their own.
            if (takesAssets && file.location().endsWith(":" + file.storedName())) {
                Integrity.whyUnopened(file, kind).ifPresent(cause -> warnings.warn(file.location(), cause));
            }
        } else if (!takesAssets) {
            skip(file, "only what the chosen maps show of it is kept");
        } else {
            assets.add(new Asset(file.name(), isModel ? AssetKind.MODEL : AssetKind.PICTURE, file, isWad));
            var legs = PLAYER_LEGS.matcher(file.name());
            if (legs.matches()
                    && Stream.of("/upper.md3", "/head.md3")
                            .allMatch(part -> files.find(legs.group(1) + part).isPresent())) {
                assets.add(new Asset(legs.group(1), AssetKind.PLAYER, file, false));
            }
        }
    }

    /** A stand-in for a file that was never fetched counts too, but another game's model does not. */
    private static boolean isUnrecognizable(Entry file, FileKind kind) {
        return file.lumpType().isEmpty()
                && WITH_SIGNATURE.matches(file.name())
                && EnumSet.of(FileKind.UNKNOWN, FileKind.LFS_POINTER, FileKind.WEB_PAGE)
                        .contains(kind);
    }

    private static String whyLeftOut(Entry file, FileKind kind) {
        if (USED.matcher(file.name()).matches()) {
            return "only what maps and models use of it is kept";
        }
        return switch (kind.family()) {
            case MAP -> "it is not among the maps that were converted";
            case UNKNOWN -> "it is no map, model, picture or readme";
            default -> "it is " + kind.description();
        };
    }
}
