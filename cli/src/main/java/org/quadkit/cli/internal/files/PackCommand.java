package org.quadkit.cli.internal.files;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.cli.internal.options.Palettes;
import org.quadkit.converters.internal.tool.archive.Packing;
import org.quadkit.formats.archive.internal.ArchiveWriter;
import org.quadkit.formats.image.Palette;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pack",
        description = "Packs a folder into a PAK, PK3 or WAD. In a WAD, pictures become textures with mips.",
        footer = {"  quadkit pack mymod -o pak0.pak", "  quadkit pack textures -o mine.wad --wad3"})
public final class PackCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "The folder, with all below it.")
    private Path folder = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .pak, .pk3 (or .zip) or .wad.")
    private Path output = Path.of("");

    @Option(names = "--wad3", description = "Write Half-Life's WAD, with a palette for each texture.")
    private boolean wad3;

    @Option(
            names = "--palette",
            paramLabel = Palettes.LABEL,
            description =
                    "A Quake WAD's colours: a standard palette, a palette.lmp or an indexed picture. Default: quake.")
    private @Nullable Path palette;

    @Option(
            names = "--remap",
            description = "In a WAD, match indexed pictures by colour instead of keeping their indices.")
    private boolean remap;

    @Option(
            names = "--fullbrights",
            description = "In a Quake WAD, let pixels of exactly a fullbright's colour become it, and so glow.")
    private boolean fullbrights;

    @Option(names = "--json", description = "Report the archive as JSON.")
    private boolean json;

    public PackCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Packing packing = packing();
        if (palette != null && packing.format() == ArchiveWriter.WAD3) {
            terminal.ignores("--palette", "in a WAD3, whose textures have their own");
        }
        if (fullbrights && packing.format() == ArchiveWriter.WAD3) {
            terminal.ignores("--fullbrights", "in a WAD3, since Half-Life has none");
        }
        packing.format().check(packing.entries(), terminal);
        packing.engineFaults().forEach(fault -> terminal.warn(output.toString(), fault));
        OutputFile.write(output, out -> packing.format().write(packing.entries(), out));
        if (json) {
            terminal.json(ImmutableMap.of(
                    "file",
                    output.toString(),
                    "format",
                    packing.format().name(),
                    "entries",
                    packing.entries().size()));
        } else {
            terminal.result(output.toString());
        }
        return Exit.DONE;
    }

    private Packing packing() throws IOException {
        String ending = OutputFile.ending(output);
        UsageException.require(
                ending.equals("wad") || (!wad3 && !remap && palette == null),
                "--wad3, --palette and --remap are for a .wad");
        UsageException.require(ending.equals("wad") || !fullbrights, "--fullbrights is for a .wad");
        return switch (ending) {
            case "pak" -> Packing.pak(Packing.files(folder, output));
            case "pk3", "zip" -> Packing.pk3(Packing.files(folder, output));
            case "wad" ->
                Packing.wad(
                        Packing.files(folder, output),
                        wad3,
                        palette == null ? Palette.quake() : Palettes.of(palette),
                        remap,
                        fullbrights,
                        new Packing.WadHints("; --remap matches them by colour", "; --fullbrights keeps them"),
                        terminal);
            default -> throw new UsageException(output + ": the archive's name must end in .pak, .pk3 or .wad");
        };
    }
}
