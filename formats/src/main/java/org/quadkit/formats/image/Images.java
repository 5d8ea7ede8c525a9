package org.quadkit.formats.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/** Finds and reads TGA, JPEG and PNG pictures. Like the engines, it ignores colour profiles and gamma. */
public final class Images {
    private static final List<String> EXTENSIONS = List.of(".tga", ".jpg", ".jpeg", ".png", ".pcx", ".bmp");

    /** Which way up a TGA is read. */
    public enum TgaRows {
        /** As its header says. */
        AS_DECLARED,
        /** From the bottom whatever its header says, as Quake III does. */
        BOTTOM_UP
    }

    private Images() {}

    /** Reads a picture in the format that its content shows; messages call it {@code file}. */
    public static Image read(String file, byte[] content, Warnings warnings) throws FormatException {
        return read(file, content, TgaRows.AS_DECLARED, warnings);
    }

    /** As {@link #read(String, byte[], Warnings)}, with a choice of the rule for a TGA's rows. */
    public static Image read(String file, byte[] content, TgaRows rows, Warnings warnings) throws FormatException {
        String start = new String(content, 0, Math.min(content.length, 4), ISO_8859_1);
        if (start.equals("\u0089PNG")) {
            return ImageIoReader.png(file, content, warnings);
        }
        if (start.startsWith("\u00ff\u00d8")) {
            return ImageIoReader.jpeg(file, content, warnings);
        }
        if (TgaReader.recognizes(content)) {
            return new TgaReader(file, content).read(rows, warnings);
        }
        throw new FormatException(file, content.length == 0 ? "the file is empty" : "not a TGA, JPEG or PNG picture");
    }

    /** Finds a picture as Quake III does: under the extension it is named with, then tga, jpg, jpeg, png, pcx, bmp. */
    public static Optional<Entry> find(SearchPath path, String name) {
        // An unknown extension is part of the name, as in "light.blend".
        boolean hasExtension = EXTENSIONS.stream().anyMatch(Ascii.toLowerCase(name)::endsWith);
        String stem = hasExtension ? name.substring(0, name.lastIndexOf('.')) : name;
        Stream<String> asNamed = hasExtension ? Stream.of(name) : Stream.empty();
        return Stream.concat(asNamed, EXTENSIONS.stream().map(stem::concat))
                .flatMap(candidate -> path.find(candidate).stream())
                .findFirst();
    }
}
