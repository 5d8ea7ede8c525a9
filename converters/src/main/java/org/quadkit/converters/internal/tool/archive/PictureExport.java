package org.quadkit.converters.internal.tool.archive;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.image.Miptex;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.image.PictureFormat;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.GameNames;

/** Writes a game's pictures as PNGs. An 8-bit picture keeps its indices. */
public final class PictureExport {
    private static final String ENDING = ".png";
    private static final String QUAKE_PALETTE = "gfx/palette.lmp";
    private static final String QUAKE2_PALETTE = "pics/colormap.pcx";

    private final Supplier<Palette> quakePalette;
    private final Supplier<Palette> quake2Palette;
    private final Warnings warnings;

    /** Takes the palettes from {@code game}, unless one is {@code chosen}; warnings call the game {@code source}. */
    public PictureExport(String source, SearchPath game, Optional<Palette> chosen, Warnings warnings) {
        this.warnings = warnings;
        quakePalette = Suppliers.memoize(
                () -> chosen.orElseGet(() -> palette(source, game, Palette.quake(), QUAKE_PALETTE, "palette")));
        quake2Palette = Suppliers.memoize(
                () -> chosen.orElseGet(() -> palette(source, game, Palette.quake2(), QUAKE2_PALETTE)));
    }

    /** A file for each picture among the items; those in a WAD, map or model go in a folder of its name. */
    public List<Output> all(List<Listing.Item> items) {
        List<Output> outputs = new ArrayList<>();
        add("", "", Extraction.winnersFirst(items).toList(), outputs);
        return Output.distinct(outputs);
    }

    public Output.Content png(Entry entry) throws IOException {
        Optional<PictureFormat> format = PictureFormat.of(entry);
        Image image =
                Images.read(entry, format.isEmpty() ? Palette.quake() : paletteFor(entry, format.get()), warnings);
        if (entry.lumpType().isPresent()) {
            return encoded(image).withText(LumpMetadata.KEYWORD, LumpMetadata.write(entry, format.orElseThrow(), image))
                    ::write;
        }
        // Coding a PNG again could only lose its depth or its chunks.
        boolean isPng = format.equals(Optional.of(PictureFormat.PNG));
        return isPng ? entry::copyTo : encoded(image)::write;
    }

    /** The WAD's entries, if the entry is one. */
    static Optional<Archive> asWad(Entry entry) throws FormatException {
        boolean isWad = entry.lumpType().isEmpty()
                && Set.of(FileKind.WAD2, FileKind.WAD3).contains(FileKind.of(entry.readStart(4)));
        return isWad ? Optional.of(Archive.open(entry)) : Optional.empty();
    }

    private void add(String folder, String safeFolder, List<Entry> entries, List<Output> outputs) {
        Set<String> stems = new HashSet<>();
        for (Entry entry : entries) {
            if (entry.lumpType().isEmpty() && GameNames.isMacAttributes(entry.name())) {
                continue;
            }
            String source = folder + entry.name();
            try {
                Optional<Archive> wad = asWad(entry);
                if (wad.isPresent()) {
                    add(source + "/", SafeNames.ofPath(source) + "/", wad.get().entries(), outputs);
                } else if (PictureFormat.of(entry).isPresent()) {
                    boolean isLump = entry.lumpType().isPresent();
                    String stem = isLump ? entry.name() : stem(entry.name(), stems);
                    String file = safeFolder + (isLump ? SafeNames.ofLump(stem) : SafeNames.ofPath(stem)) + ENDING;
                    outputs.add(new Output(
                            source,
                            file,
                            !file.equals(folder + stem + ENDING),
                            out -> png(entry).writeTo(out)));
                } else if (entry.lumpType().isPresent()) {
                    warnings.warn(entry.location(), "is no picture, so it is left out; extract writes it as it stands");
                } else {
                    InnerPictures.of(entry, quakePalette).forEach(inner -> outputs.add(output(source, inner)));
                }
            } catch (FormatException unreadable) {
                outputs.add(new Output(source, SafeNames.ofPath(source), false, out -> {
                    throw unreadable;
                }));
            }
        }
    }

    private static Output output(String owner, InnerPictures.Inner inner) {
        String file = SafeNames.ofPath(owner) + "/" + SafeNames.ofLump(inner.name()) + ENDING;
        String source = owner + "/" + inner.name();
        return new Output(
                source,
                file,
                !file.equals(source + ENDING),
                out -> encoded(inner.image().get()).write(out));
    }

    /** The name without its extension, unless a twin in another format has taken that. */
    private static String stem(String name, Set<String> taken) {
        String stem = Endings.stem(name);
        return taken.add(Ascii.toLowerCase(stem)) ? stem : name;
    }

    private Palette paletteFor(Entry entry, PictureFormat format) throws FormatException {
        boolean needsOne = switch (format) {
            case MIPTEX -> Miptex.read(entry, Warnings.IGNORE).palette().isEmpty();
            case LMP, BARE, WAL -> true;
            default -> false;
        };
        return !needsOne ? Palette.quake() : format == PictureFormat.WAL ? quake2Palette.get() : quakePalette.get();
    }

    private Palette palette(String source, SearchPath game, Palette standard, String... names) {
        for (Entry entry :
                Arrays.stream(names).flatMap(name -> game.find(name).stream()).toList()) {
            try {
                Optional<Palette> palette =
                        Images.read(entry, standard, warnings).palette();
                if (palette.isPresent() && (entry.lumpType().isEmpty() || entry.size() == 3 * Palette.SIZE)) {
                    return palette.get();
                }
            } catch (FormatException e) {
                warnings.warn(entry.location(), Failures.without(entry.location(), e) + "; it is ignored");
            }
        }
        warnings.warn(source, "the game has no usable " + names[0] + "; the standard palette is used");
        return standard;
    }

    private static Png encoded(Image image) {
        int[] argb = image.argb();
        int[] notOpaque = IntStream.range(0, argb.length)
                .filter(i -> argb[i] >>> 24 != 0xff)
                .toArray();
        byte[] indices = image.indices().orElse(null);
        if (indices != null) {
            int clear = notOpaque.length == 0 ? -1 : indices[notOpaque[0]] & 0xff;
            if (Arrays.stream(notOpaque).allMatch(i -> argb[i] >>> 24 == 0 && (indices[i] & 0xff) == clear)) {
                return Png.indexed(
                        image.width(),
                        image.height(),
                        indices,
                        image.palette().orElseThrow().colors(),
                        clear);
            }
        }
        return Png.trueColor(image.width(), image.height(), argb, notOpaque.length > 0);
    }
}
