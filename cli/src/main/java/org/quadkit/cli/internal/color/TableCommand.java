package org.quadkit.cli.internal.color;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.converters.internal.color.table.ColorTable;
import org.quadkit.converters.internal.color.table.TableSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "table",
        description = "Builds a shade, fog or blend table for any palettes, from a preset or an equation.",
        footer = {
            "  quadkit table quake --palette palette.lmp -o colormap.lmp",
            "  quadkit table alpha --opacity brightness -o fire.raw --preview fire.png",
            "  quadkit table --equation 'abs(s - d)' --quadricolor -o difference.png"
        })
public final class TableCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "An indexed picture if it ends in .png, Quake's layout for a shade or fog .lmp, else raw.")
    private @Nullable Path output;

    @Option(
            names = "--preview",
            paramLabel = "OUT.png",
            description = "A picture of the table beside the colours that were wanted.")
    private @Nullable Path preview;

    @Option(names = "--quadricolor", description = "Four indices a cell, whose mean is nearer than any one.")
    private boolean quadricolor;

    @Mixin
    private RecipeArguments arguments = new RecipeArguments();

    @Option(names = "--json", description = "Report the files written as JSON.")
    private boolean json;

    public TableCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        String ending = output == null ? "" : OutputFile.ending(output);
        boolean isLump = ending.equals("lmp");
        TableSpec recipe = arguments.recipe(isLump);
        UsageException.require(!(isLump && quadricolor), "a .lmp holds one index a cell, so leave out --quadricolor");
        List<Path> files = targets();

        ColorTable table = ColorTable.build(recipe, quadricolor, terminal);
        if (output != null) {
            // Quake's colormap.lmp ends in the number of its fullbrights.
            byte[] last = isLump && !recipe.blends() ? new byte[] {(byte) arguments.fullbrights()} : new byte[0];
            OutputFile.write(
                    output,
                    ending.equals("png") ? table.picture()::write : out -> out.write(Bytes.concat(table.raw(), last)));
        }
        if (preview != null) {
            OutputFile.write(preview, table.preview()::write);
        }
        List<String> names = files.stream().map(Path::toString).toList();
        if (json) {
            terminal.json(ImmutableMap.of(
                    "files",
                    names.stream().map(name -> Map.of("file", name)).toList(),
                    "rows",
                    recipe.rows(),
                    "columns",
                    ColorTable.COLUMNS));
        } else {
            names.forEach(terminal::result);
        }
        return Exit.DONE;
    }

    private List<Path> targets() {
        List<Path> files = Stream.of(output, preview).filter(Objects::nonNull).toList();
        UsageException.require(!files.isEmpty(), "give -o for the table, --preview for a picture of it, or both");
        UsageException.require(
                files.stream()
                                .map(file -> file.toAbsolutePath().normalize())
                                .distinct()
                                .count()
                        == files.size(),
                "-o and --preview name the same file");
        if (preview != null) {
            OutputFile.requirePngName(preview);
        }

        return files;
    }
}
