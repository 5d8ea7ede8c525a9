package org.quadkit.cli.internal.files;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.Batch;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.GivenOptions;
import org.quadkit.cli.internal.options.Palettes;
import org.quadkit.cli.internal.options.SourceArguments;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.internal.tool.archive.ExportSource;
import org.quadkit.converters.internal.tool.archive.Listing;
import org.quadkit.converters.internal.tool.archive.Output;
import org.quadkit.converters.internal.tool.archive.OutputFolder;
import org.quadkit.converters.internal.tool.archive.PictureExport;
import org.quadkit.converters.internal.tool.export.ExportItem;
import org.quadkit.converters.internal.tool.export.ExportOptions;
import org.quadkit.converters.internal.tool.export.SceneExport;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Writes a map or model as glTF or OBJ, a picture as PNG, or everything into a folder.",
        footer = {
            "  quadkit export id1 start -o start.glb",
            "  quadkit export id1 progs/ogre.mdl -o ogre.obj",
            "  quadkit export id1 gfx/conback.lmp -o conback.png",
            "  quadkit export base.wad -o textures"
        })
public final class ExportCommand implements Callable<Integer> {
    enum Kind {
        MAPS,
        MODELS,
        PICTURES
    }

    private final Terminal terminal;

    @Mixin
    private GivenOptions given = new GivenOptions();

    @Mixin
    private SourceArguments source = new SourceArguments();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .glb, .obj or .png, or else a folder.")
    private Path output = Path.of("");

    @Option(
            names = "--palette",
            paramLabel = Palettes.LABEL,
            description = "The colours for pictures that have none. Default: the game's.")
    private @Nullable Path palette;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "KIND",
            description = "What goes into a folder: maps, models or pictures. Default: all.")
    private List<Kind> only = new ArrayList<>();

    @Mixin
    private ExportArguments arguments = new ExportArguments();

    @Option(names = "--json", description = "Report the files written as JSON.")
    private boolean json;

    public ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        String ending = Files.isDirectory(output) ? "" : OutputFile.ending(output);
        requireFittingOptions(ending);
        ExportOptions options = arguments.options(ending.equals("obj"));
        Batch batch = new Batch(terminal, json, "files");
        switch (ending) {
            case "png" -> exportPicture(batch);
            case "glb", "obj" -> exportScene(ending.equals("obj"), options, batch);
            default -> exportAll(options, batch);
        }
        return batch.finish();
    }

    private void requireFittingOptions(String ending) {
        boolean isScene = ending.equals("glb") || ending.equals("obj");
        boolean isFolder = !isScene && !ending.equals("png");
        boolean maps = isScene || (isFolder && wants(Kind.MAPS));
        boolean models = isScene || (isFolder && wants(Kind.MODELS));
        given.onlyIf(isFolder, "a folder for OUT", "--only");
        given.onlyIf(!isScene && wants(Kind.PICTURES), "a picture to be exported", "--palette");
        given.onlyIf(maps, "a map to be exported", "--light", "--sky", "--no-models");
        given.onlyIf(models, "a model to be exported", "--animation", "--skin");
        given.onlyIf(maps || models, "a map or model to be exported", "--scale", "--plain");
    }

    private void exportPicture(Batch batch) throws IOException {
        String name = source.name();
        try (ExportSource files = openFiles(terminal)) {
            Entry entry = name == null ? files.only() : files.find(name);
            OutputFile.protect(files.listing().inputs(), List.of(output));
            source.protectNamedFile(output);
            write(entry.name(), output, pictures(files).png(entry), batch);
        }
    }

    private ExportSource openFiles(Warnings warnings) throws IOException {
        return ExportSource.open(source.path(), source.bases(), warnings);
    }

    private void exportScene(boolean obj, ExportOptions options, Batch batch) throws IOException {
        String name = source.name();
        try (GameSource game = source.open(terminal)) {
            SceneExport export = arguments.from(game, options);
            if (obj) {
                for (Output file : export.obj(name, String.valueOf(output.getFileName()))) {
                    write(file.source(), output.resolveSibling(file.file()), file.content(), batch);
                }
            } else {
                write(name == null ? source.path().toString() : name, output, out -> export.glb(name, out), batch);
            }
        }
    }

    private static void write(String name, Path file, Output.Content content, Batch batch) throws IOException {
        OutputFile.write(file, content::writeTo);
        batch.succeeded(file.toString(), ImmutableMap.of("name", name, "file", file.toString(), "renamed", false));
    }

    private void exportAll(ExportOptions options, Batch batch) throws IOException {
        String name = source.name();
        try (ExportSource files = openFiles(name == null ? batch.faultsOf(source.path()) : terminal)) {
            List<Listing.Item> items = name == null ? files.listing().items(false) : files.named(name);
            List<Output> pictures = wants(Kind.PICTURES) ? pictures(files).all(items) : List.of();
            List<ExportItem> subjects = ExportItem.among(source.path(), items).stream()
                    .filter(subject -> wants(subject.isMap() ? Kind.MAPS : Kind.MODELS))
                    .toList();
            if (pictures.isEmpty() && subjects.isEmpty()) {
                terminal.warn(source.path().toString(), (name == null ? "" : name + " ") + "holds nothing to export");
            }
            OutputFile.makeFolder(output);
            var folder = new OutputFolder(output, true, files.listing().inputs(), FolderReport.HINTS);
            FolderReport.write(pictures, folder, batch, terminal);
            if (!subjects.isEmpty()) {
                exportScenes(subjects, options, folder, batch);
            }
        }
    }

    private void exportScenes(List<ExportItem> subjects, ExportOptions options, OutputFolder folder, Batch batch) {
        try (GameSource game = source.open(terminal)) {
            SceneExport export = arguments.from(game, options);
            List<Output> outputs = Output.distinct(
                    subjects.stream().map(subject -> subject.output(export)).toList());
            // A large map takes hundreds of megabytes.
            long atOnce = Math.max(1, Runtime.getRuntime().maxMemory() >> 30);
            for (List<Output> some : Lists.partition(outputs, Ints.saturatedCast(atOnce))) {
                FolderReport.write(some, folder, batch, terminal);
            }
        } catch (IOException e) {
            batch.failed(e);
        }
    }

    private boolean wants(Kind kind) {
        return only.isEmpty() || only.contains(kind);
    }

    private PictureExport pictures(ExportSource files) throws IOException {
        return files.pictures(palette == null ? Optional.empty() : Optional.of(Palettes.of(palette)), terminal);
    }
}
