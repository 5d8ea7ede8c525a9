package org.quadkit.cli.internal.draw;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.InputFile;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.cli.internal.options.SourceArguments;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.reports.internal.views.View;
import org.quadkit.reports.internal.views.ViewsTable;
import picocli.CommandLine.Option;

/** --views and --game, which stand in for NAME and the camera. */
final class ViewsTableArguments {
    @Option(
            names = "--views",
            paramLabel = "TSV",
            description = "A table of cameras, with the columns id, game, map, x, y, z, pitch, yaw and time.")
    private @Nullable Path table;

    @Option(names = "--game", paramLabel = "G", description = "The rows of the table to use, by their game column.")
    private @Nullable String game;

    boolean isGiven() {
        return table != null;
    }

    /** The table's views, or else the one that the other arguments give. */
    List<View> views(SourceArguments source, ViewArguments view, Warnings warnings) throws IOException {
        if (table == null) {
            UsageException.require(game == null, "--game picks rows of a table, so it needs --views");
            return List.of(view.view(source.name()));
        }
        UsageException.require(
                source.name() == null && !view.setsCamera(),
                "--views gives the maps, cameras and times, so leave out NAME, --pos, --angles and --time");
        return read(table, game, warnings);
    }

    static List<View> read(Path table, @Nullable String game, Warnings warnings) throws FormatException {
        return ViewsTable.read(table.toString(), InputFile.read(table), game, "--game", warnings);
    }
}
