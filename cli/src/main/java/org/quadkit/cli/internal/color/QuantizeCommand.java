package org.quadkit.cli.internal.color;

import com.google.common.collect.ImmutableMap;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.quadkit.cli.internal.io.Batch;
import org.quadkit.cli.internal.io.InputFile;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.ColorArguments;
import org.quadkit.cli.internal.options.GivenOptions;
import org.quadkit.converters.PaletteChoice;
import org.quadkit.converters.internal.tool.export.QuantizerSheet;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "quantize",
        description = "Turns pictures into Quadricolor: indexed PNGs of twice the size, each 2x2 block one texel.",
        footer = {
            "  quadkit quantize wall.tga floor.jpg -o quad",
            "  quadkit quantize *.png --palette palette.lmp --palette-range 0-223 -o quad"
        })
public final class QuantizeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private GivenOptions given = new GivenOptions();

    @Parameters(arity = "1..*", paramLabel = "IMAGE", description = "TGA, JPEG, PNG, PCX or BMP files.")
    private List<Path> images = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for each <name>.png.")
    private Path output = Path.of("");

    @Mixin
    private ColorArguments colors = new ColorArguments();

    @Option(
            names = "--sheet",
            description =
                    "Write <name>-sheet.png instead: the source, fwq, refined, floyd-steinberg and nearest, magnified side by side.")
    private boolean sheet;

    @Option(names = "--json", description = "Report the files written as JSON.")
    private boolean json;

    public QuantizeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        given.onlyIf(!sheet, "a picture of one quantizer, and --sheet shows all four", "--quantizer");
        PaletteChoice palette = colors.palette();
        List<Path> sources = images.stream().distinct().toList();
        Map<String, Path> firstOfName = new HashMap<>();
        sources.forEach(source -> firstOfName.putIfAbsent(nameKey(source), source));
        List<Path> targets = sources.stream().map(this::target).toList();
        OutputFile.protect(sources, targets);
        OutputFile.protect(colors.files(), targets);
        OutputFile.makeFolder(output);

        List<Optional<IOException>> failures = sources.parallelStream()
                .map(source -> attempt(source, firstOfName.getOrDefault(nameKey(source), source), palette))
                .toList();
        return report(sources, failures);
    }

    private Optional<IOException> attempt(Path source, Path firstOfName, PaletteChoice palette) {
        try {
            if (!source.equals(firstOfName)) {
                throw new IOException(source + ": left out, since " + firstOfName + " becomes " + target(firstOfName));
            }
            Image image = Images.read(source.toString(), InputFile.read(source), terminal);
            if (sheet) {
                OutputFile.write(target(source), out -> QuantizerSheet.writePng(image, palette, out));
            } else {
                OutputFile.write(target(source), colors.quantize(image, palette)::writePng);
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(e);
        }
    }

    private int report(List<Path> sources, List<Optional<IOException>> failures) {
        Batch batch = new Batch(terminal, json, "files");
        for (int i = 0; i < sources.size(); i++) {
            Path source = sources.get(i);
            String file = target(source).toString();
            failures.get(i)
                    .ifPresentOrElse(
                            batch::failed,
                            () -> batch.succeeded(file, ImmutableMap.of("source", source.toString(), "file", file)));
        }
        return batch.finish();
    }

    private Path target(Path source) {
        return output.resolve(MoreFiles.getNameWithoutExtension(source) + (sheet ? "-sheet.png" : ".png"));
    }

    /** Some file systems do not tell cases apart. */
    private static String nameKey(Path source) {
        return MoreFiles.getNameWithoutExtension(source).toLowerCase(Locale.ROOT);
    }
}
