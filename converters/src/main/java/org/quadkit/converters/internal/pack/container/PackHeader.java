package org.quadkit.converters.internal.pack.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;

/**
 * What never changes from version to version: the media type, and the manifest's name, format and version.
 *
 * @param manifest the whole manifest, for the reader of that version
 */
public record PackHeader(int version, Node manifest) {
    static final String MEDIA_TYPE_ENTRY = "mimetype";
    static final String MEDIA_TYPE = "application/x-quadkit-pack";
    static final String MANIFEST = "manifest.json";

    private static final String FORMAT = "quadkit-pack";

    /** The offset of the first entry's name in a ZIP. */
    private static final int FIRST_NAME = 30;

    /** Whether the stream begins with a pack's media type. */
    public static boolean isAtStartOf(InputStream in) throws IOException {
        String signature = MEDIA_TYPE_ENTRY + MEDIA_TYPE;
        return new String(in.readNBytes(FIRST_NAME + signature.length()), ISO_8859_1).startsWith(signature, FIRST_NAME);
    }

    public static PackHeader read(Archive zip) throws FormatException {
        Entry entry = zip.find(MANIFEST)
                .orElseThrow(() -> new FormatException(zip.location(), "is no Quadkit pack: it has no " + MANIFEST));
        Node manifest = new PackInput(zip).json(entry);
        manifest.require(manifest.text("format").equals(FORMAT), "the format is not " + FORMAT);
        return new PackHeader(manifest.whole("version", 1, Integer.MAX_VALUE), manifest);
    }

    /** The keys that every manifest begins with. */
    public static Json begin(int version) {
        return Json.object().put("format", FORMAT).put("version", version);
    }
}
