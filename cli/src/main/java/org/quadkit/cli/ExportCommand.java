package org.quadkit.cli;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.files.ExportSource;
import org.quadkit.converters.internal.files.Listing;
import org.quadkit.converters.internal.files.Output;
import org.quadkit.converters.internal.files.OutputFolder;
import org.quadkit.converters.internal.files.PictureExport;
import org.quadkit.formats.archive.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Writes a picture as a PNG, or every picture into a folder. 8-bit pictures keep their indices.",
        footer = {"  quadkit export id1 gfx/conback.lmp -o conback.png", "  quadkit export base.wad -o textures"})
final class ExportCommand implements Callable<Integer> {
    /** Endings that ask for a format, and so are not taken for a new folder's name. */
    private static final Set<String> OTHER_FORMATS =
            Set.of("glb", "gltf", "obj", "jpg", "jpeg", "tga", "bmp", "pcx", "gif");

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "SOURCE", description = "A game folder, an archive, a WAD or a picture.")
    private Path source = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            description = "A picture or WAD in it, such as gfx/conback.lmp or gfx.wad/conchars.")
    private @Nullable String name;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .png, or else a folder.")
    private Path output = Path.of("");

    @Option(names = "--base", paramLabel = "PATH", description = "A game folder or archive to search below SOURCE.")
    private List<Path> bases = new ArrayList<>();

    @Option(
            names = "--palette",
            paramLabel = "FILE",
            description = "The colours for pictures that have none. Default: the game's.")
    private @Nullable Path palette;

    @Option(names = "--json", description = "Report the files written as JSON.")
    private boolean json;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        String ending = Files.isDirectory(output) ? "" : Ascii.toLowerCase(MoreFiles.getFileExtension(output));
        UsageException.require(!OTHER_FORMATS.contains(ending), output + ": OUT must be a .png or a folder");
        Batch batch = new Batch(terminal, json, "files");
        try (ExportSource files = ExportSource.open(source, bases, terminal)) {
            PictureExport pictures = files.pictures(
                    palette == null ? Optional.empty() : Optional.of(ColorArguments.read(palette)), terminal);
            if (ending.equals("png")) {
                exportPicture(files, pictures, batch);
            } else {
                exportAll(files, pictures, batch);
            }
        }
        return batch.finish();
    }

    private void exportPicture(ExportSource files, PictureExport pictures, Batch batch) throws IOException {
        Entry entry = name == null ? files.only() : files.find(name);
        OutputFile.protect(files.listing().inputs(), List.of(output));
        OutputFile.write(output, pictures.png(entry)::writeTo);
        batch.succeeded(
                output.toString(), ImmutableMap.of("name", entry.name(), "file", output.toString(), "renamed", false));
    }

    private void exportAll(ExportSource files, PictureExport pictures, Batch batch) throws IOException {
        List<Output> outputs = pictures.all(
                name == null
                        ? files.listing().items(false)
                        : List.of(new Listing.Item(files.find(name), source.toString(), true)));
        if (outputs.isEmpty()) {
            terminal.warn(source.toString(), name == null ? "holds no picture" : name + " holds no picture");
        }
        FolderReport.write(
                outputs, new OutputFolder(output, true, files.listing().inputs()), batch, terminal);
    }
}
