package org.quadkit.cli;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.formats.internal.Endings;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Refuses an {@code -o} whose ending asks for a format, where a command would make a folder or raw bytes of it. */
final class OutputEndings {
    private static final Set<String> FORMATS = Set.copyOf(Splitter.on(' ')
            .splitToList("png jpg jpeg tga bmp pcx gif webp tif tiff dds ktx ktx2 exr hdr avif jxl psd svg ico ppm wal"
                    + " lmp mip glb gltf obj mtl fbx dae stl ply 3ds 3mf blend usd usda usdc usdz x3d wrl abc smd ase"
                    + " iqm md2 md3 mdl spr sp2 bsp map vmf lit qpk zip pak pk3 pk4 wad 7z rar tar gz tgz bz2 xz"
                    + " txt json csv tsv xml html htm pdf wav ogg mp3 mp4 webm avi"));
    private static final Set<String> TABLES = Set.of("png", "lmp", "map");
    private static final Set<String> EXPORTS = Set.of("png", "glb", "obj");
    private static final Endings SINGLE_ASSETS =
            Endings.MODELS.and(Endings.ALL_PICTURES).and(Endings.of(".bsp"));

    /** Short like a format's ending, but not a version or a word that folders often end in. */
    private static final Pattern LIKE_A_FORMAT =
            Pattern.compile("(?!(v|r|rc|b)?\\d+[a-z]?$|(out|dir|new|old|bak|tmp|temp|test|orig|dump)$)[a-z\\d]{3,4}");

    private OutputEndings() {}

    static void check(ParseResult command, List<Path> inputs) {
        OptionSpec option = command.matchedOption("--output");
        if (option == null || !(option.getValue() instanceof Path output) || Files.isDirectory(output)) {
            return;
        }
        String ending = OutputFile.ending(output);
        boolean isFormat = FORMATS.contains(ending);
        String name = command.commandSpec().name();
        if (name.equals("table")) {
            UsageException.require(
                    !isFormat || TABLES.contains(ending),
                    output + ": a table is written as a .png, a .lmp or raw bytes, such as a .raw");
            return;
        }
        if (option.originalStringValues().stream()
                .anyMatch(typed -> typed.endsWith("/") || typed.endsWith(File.separator))) {
            return;
        }
        // As in "-o out/$f": a folder that is named after its source.
        boolean namesake = inputs.stream().anyMatch(input -> Objects.equals(input.getFileName(), output.getFileName()));
        switch (name) {
            case "export" ->
                require(
                        EXPORTS.contains(ending)
                                || namesake
                                || !(isFormat
                                        || (isOfOneAsset(command)
                                                && LIKE_A_FORMAT.matcher(ending).matches())),
                        output,
                        "a .glb, .obj or .png, or a folder");
            case "convert" -> require(!isFormat || namesake || ending.equals("qpk"), output, "a .qpk or a folder");
            case "extract" -> require(!isFormat || namesake, output, "a folder");
            case "quantize" -> require(!isFormat, output, "a folder");
            case "render" ->
                require(!isFormat || !command.hasMatchedOption("--views"), output, "a folder with --views");
            default -> {}
        }
    }

    private static boolean isOfOneAsset(ParseResult command) {
        List<String> words = command.matchedPositionals().stream()
                .flatMap(argument -> argument.originalStringValues().stream())
                .toList();
        return words.size() > 1
                ? !Endings.of(".wad").matches(words.get(1))
                : words.stream().anyMatch(SINGLE_ASSETS::matches);
    }

    private static void require(boolean fits, Path output, String kinds) {
        UsageException.require(
                fits, output + ": OUT must be " + kinds + "; for a folder of this name, end it with a slash");
    }
}
