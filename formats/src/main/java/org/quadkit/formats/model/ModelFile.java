package org.quadkit.formats.model;

import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.Region;

/** A model or sprite of any of the games. All its indices are in range and all its numbers finite. */
public sealed interface ModelFile permits Mdl, Md2, Md3, Spr, Sp2 {
    /** Reads a model or sprite, choosing the parser by content. {@code file} names it in messages. */
    static ModelFile read(String file, byte[] content, Warnings warnings) throws FormatException {
        Region all = Region.of(file, content);
        return switch (FileKind.of(content)) {
            case MDL -> new MdlReader(all, warnings).read();
            case MD2 -> new Md2Reader(all, warnings).read();
            case MD3 -> new Md3Reader(all, warnings).read();
            case SPR -> SpriteReader.spr(all, warnings);
            case SP2 -> SpriteReader.sp2(all, warnings);
            default -> throw Failures.unexpected(file, content, "an MDL, MD2 or MD3 model or a sprite");
        };
    }

    /** How many frames the file counts, a group as one. */
    int frameCount();
}
