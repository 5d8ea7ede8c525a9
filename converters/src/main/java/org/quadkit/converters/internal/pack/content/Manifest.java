package org.quadkit.converters.internal.pack.content;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.FormatException;

/** A pack's table of contents, and the record of how it was made. A part that is damaged fails when it is asked for. */
public interface Manifest {
    /** The options of the conversion, in the pack's own words. */
    record Options(String variant, String palette, String quantizer, float patchError) {}

    /** A file of the source that the pack does not hold. */
    record LeftOut(String name, String reason) {}

    int version();

    /** The program and release that wrote the pack. */
    String madeBy() throws FormatException;

    Options options() throws FormatException;

    /** What the maps' entities were spawned for. */
    Match match() throws FormatException;

    /** Whether a map that has a {@code progs.dat} was spawned by it. */
    boolean runsCode() throws FormatException;

    /** The SHA-256 of each file of the source, by its name. */
    Map<String, String> sources() throws FormatException;

    /** The name of the model or picture that the source was, if it was one. */
    Optional<String> main() throws FormatException;

    List<String> mapNames() throws FormatException;

    List<String> assetNames() throws FormatException;

    List<String> textNames() throws FormatException;

    List<LeftOut> leftOut() throws FormatException;

    List<String> failures() throws FormatException;

    List<String> warnings() throws FormatException;

    /** Whether the pack was made as {@code stamp} says, and lacks nothing that a larger heap would let in. */
    boolean isMadeAs(Stamp stamp);

    /** Whether the checksum of every file of the source was verified, also of those left out. */
    boolean isSourceVerified();
}
