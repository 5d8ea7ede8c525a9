package org.quadkit.converters.internal.assembly;

import com.google.common.collect.SetMultimap;
import com.google.gson.JsonObject;
import java.io.File;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadkit.converters.internal.pack.Provenance;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.source.Integrity;
import org.quadkit.converters.internal.source.Kinds;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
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
    final List<JsonObject> leftOut = new ArrayList<>();
    final Set<String> failures = new LinkedHashSet<>();

    private final Provenance provenance;
    private final Warnings warnings;
    private final boolean takesAssets;
    private final boolean isDownload;

    /** What is shown alone. */
    enum Kind {
        MODEL("model"),
        PLAYER("player"),
        PICTURE("picture"),
        /** Stands for its pictures, and is opened when its turn comes. */
        WAD("wad");

        final String word;

        Kind(String word) {
            this.word = word;
        }
    }

    record Asset(String name, Kind kind, Entry file) {}

    Inventory(PackWriter.Job job, Warnings warnings) {
        this.provenance = job.provenance();
        this.warnings = warnings;
        this.takesAssets = job.whole();
        this.isDownload = !new File(job.location()).isDirectory();
        Set<String> mapPlaces = job.maps().stream().map(Entry::location).collect(Collectors.toSet());
        SetMultimap<String, String> losses = job.faults().losses();
        losses.forEach((location, cause) -> fail(provenance.portable(location), new FormatException(location, cause)));
        for (Entry file : provenance.contents()) {
            try {
                // Of what was reported at opening, only a file that could be salvaged is of further use.
                boolean isLost = losses.containsKey(file.location()) && !isSalvaged(file);
                if (!mapPlaces.contains(file.location()) && !isLost) {
                    take(file, job.files());
                }
            } catch (FormatException e) {
                refuse(file, e);
            }
        }
        for (Entry duplicate : provenance.duplicates()) {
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
            sort(file, files);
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
        leaveOut(file.storedName(), reason);
    }

    /** A file that cannot be unpacked is no failure if its name shows that the pack would not have taken it. */
    private void refuse(Entry file, FormatException fault) {
        boolean mayBeSound = Unsupported.is(fault) || Unsupported.isPastLimit(fault);
        if (mayBeSound && !WANTED.matches(file.name())) {
            String cause = Failures.without(file.location(), fault);
            warnings.warn(file.location(), cause + "; it is left out unread");
            leaveOut(file.storedName(), cause);
        } else {
            fail(file.storedName(), fault);
        }
    }

    void leaveOut(String name, String reason) {
        leftOut.add(Json.object()
                .put("name", name)
                .put("reason", provenance.portable(reason))
                .build());
    }

    void fail(String name, FormatException fault) {
        String message = String.valueOf(fault.getMessage());
        if (failures.add(message)) {
            leaveOut(name, message);
        }
    }

    /** Opens a WAD. What it has lost is a failure. */
    Archive open(Asset wad) throws FormatException {
        return Archive.open(wad.file, new Warnings() {
            @Override
            public void warn(String file, String message) {
                warnings.warn(file, message);
            }

            @Override
            public void warnOfLoss(String file, String message) {
                fail(provenance.portable(file), new FormatException(file, message));
            }
        });
    }

    /** The pictures in a WAD that is open. */
    List<Asset> lumps(Asset wad, Archive archive) {
        List<Asset> pictures = new ArrayList<>();
        for (Entry lump : archive.entries()) {
            String name = wad.name + "/" + lump.name();
            try {
                if (!archive.find(lump.name()).equals(Optional.of(lump))) {
                    leaveOut(name, "an earlier lump of the same name hides it");
                } else if (PictureFormat.of(lump).isEmpty()) {
                    leaveOut(name, "it is no picture");
                } else {
                    pictures.add(new Asset(name, Kind.PICTURE, lump));
                }
            } catch (FormatException e) {
                fail(name, e);
            }
        }
        return pictures;
    }

    private static boolean isText(Entry file) throws FormatException {
        return TEXT.matcher(file.name()).matches()
                && file.size() <= LARGEST_TEXT
                && file.lumpType().isEmpty()
                && EnumSet.of(FileKind.Family.UNKNOWN, FileKind.Family.RELATIVE, FileKind.Family.ARCHIVE)
                        .contains(file.kind().family())
                && PictureFormat.of(file).isEmpty();
    }

    private void sort(Entry file, SearchPath files) throws FormatException {
        FileKind kind = Kinds.of(file);
        boolean isWad = file.lumpType().isEmpty() && (kind == FileKind.WAD2 || kind == FileKind.WAD3);
        boolean isModel = kind.family() == FileKind.Family.MODEL;
        if (!isWad && !isModel && PictureFormat.of(file).isEmpty()) {
            if (takesAssets && isRuined(file, kind)) {
                throw Failures.unexpected(
                        file.location(),
                        file.readStart(FileKind.START_SIZE),
                        "the model, sprite or WAD that it is named as");
            }
            skip(file, whyNot(file, kind));
            // The archives in a game folder are sources of their own.
            if (takesAssets && file.location().endsWith(":" + file.storedName())) {
                Integrity.whyUnopened(file, kind).ifPresent(cause -> warnings.warn(file.location(), cause));
            }
        } else if (!takesAssets) {
            skip(file, "only what the chosen maps show of it is kept");
        } else {
            assets.add(new Asset(file.name(), isWad ? Kind.WAD : isModel ? Kind.MODEL : Kind.PICTURE, file));
            var legs = PLAYER_LEGS.matcher(file.name());
            if (legs.matches()
                    && Stream.of("/upper.md3", "/head.md3")
                            .allMatch(part -> files.find(legs.group(1) + part).isPresent())) {
                assets.add(new Asset(legs.group(1), Kind.PLAYER, file));
            }
        }
    }

    /** A stand-in for a file that was never fetched counts too, but another game's model does not. */
    private static boolean isRuined(Entry file, FileKind kind) {
        return file.lumpType().isEmpty()
                && WITH_SIGNATURE.matches(file.name())
                && EnumSet.of(FileKind.UNKNOWN, FileKind.LFS_POINTER, FileKind.WEB_PAGE)
                        .contains(kind);
    }

    private static String whyNot(Entry file, FileKind kind) {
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
