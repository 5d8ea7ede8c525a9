package org.quadkit.converters.internal.tool.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.source.Layout;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.internal.Failures;

/** What {@code export} works on: a game folder, an archive or a loose file, and the game around it. */
public final class ExportSource implements AutoCloseable {
    private final Path source;
    private final SearchPath own;
    private final SearchPath game;

    private ExportSource(Path source, SearchPath own, SearchPath game) {
        this.source = source;
        this.own = own;
        this.game = game;
    }

    public static ExportSource open(Path source, List<Path> bases, Warnings warnings) throws FormatException {
        if (Pack.recognizes(source)) {
            SearchPath packed = Pack.open(source).files();
            return new ExportSource(source, packed, packed);
        }
        SearchPath own = own(source, warnings);
        SearchPath game = own;
        try {
            game = game.over(Layout.around(source, warnings));
        } catch (FormatException e) {
            game.close();
            throw e;
        }
        return new ExportSource(source, own, Layout.overBases(game, bases, warnings));
    }

    public PictureExport pictures(Optional<Palette> palette, Warnings warnings) {
        return new PictureExport(source.toString(), game, palette, warnings);
    }

    /** The source's own files. */
    public Listing listing() {
        return new Listing(source, own);
    }

    /** An entry of the source or its game, with or without a picture's extension, or a lump as in {@code gfx.wad/num_0}. */
    public Entry find(String name) throws FormatException {
        Optional<Entry> found = game.find(name)
                .or(() -> Images.find(game, name))
                .or(() -> game.find(name + ".lmp"))
                .or(() -> game.find(name + ".wal"));
        int slash = name.lastIndexOf('/');
        Optional<Entry> wad = found.isEmpty() && slash > 0 ? game.find(name.substring(0, slash)) : Optional.empty();
        if (wad.isPresent()) {
            found = PictureExport.asWad(wad.get()).flatMap(lumps -> lumps.find(name.substring(slash + 1)));
        }
        return found.orElseThrow(() -> new FormatException(source.toString(), "holds nothing named '" + name + "'"));
    }

    /** What a name stands for: a map, a file as {@link #find} takes it, or the files of a folder. */
    public List<Listing.Item> named(String name) throws FormatException {
        List<Entry> entries = game.find("maps/" + name + ".bsp").map(List::of).orElseGet(() -> game.entries(name, ""));
        return (entries.isEmpty() ? List.of(find(name)) : entries)
                .stream()
                        .map(entry -> new Listing.Item(entry, source.toString(), true))
                        .toList();
    }

    /** The source's only file, for when no name is given. */
    public Entry only() throws FormatException {
        List<Entry> entries = own.entries();
        if (entries.size() != 1) {
            throw new FormatException(
                    source.toString(), "holds " + entries.size() + " files; name one, or export them all to a folder");
        }
        return entries.get(0);
    }

    @Override
    public void close() {
        game.close();
    }

    private static SearchPath own(Path source, Warnings warnings) throws FormatException {
        try {
            if (!Files.isDirectory(source)) {
                Entry file = Entry.of(String.valueOf(source.getFileName()), source);
                if (file.kind().family() != FileKind.Family.ARCHIVE) {
                    return SearchPath.of(Archive.of(source.toString(), List.of(file)));
                }
            }
            return Layout.base(source, warnings);
        } catch (IOException e) {
            throw Failures.of(source.toString(), "cannot be opened", e);
        }
    }
}
