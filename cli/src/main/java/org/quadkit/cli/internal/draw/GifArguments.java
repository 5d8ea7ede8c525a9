package org.quadkit.cli.internal.draw;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.reports.internal.views.GifAnimation;
import org.quadkit.reports.internal.views.ViewBatch;
import org.quadkit.viewer.ColorFormat;
import org.quadkit.viewer.Mode;
import org.quadkit.viewer.RenderOptions;
import picocli.CommandLine.Option;

/** --frames and --fps, which make an animated GIF of what would be a PNG. */
final class GifArguments {
    private static final int MAX_FRAMES = 100_000;
    private static final double DEFAULT_FPS = 20;
    private static final double MIN_FPS = 0.01;
    /** Browsers slow down a GIF that is any faster. */
    private static final double MAX_FPS = 50;

    @Option(names = "--frames", paramLabel = "N", description = "Write a looping GIF of N frames, from --time on.")
    private @Nullable Integer frames;

    @Option(
            names = "--fps",
            paramLabel = "RATE",
            description = "With --frames: frames a second, up to 50. Default: 20.")
    private @Nullable Double fps;

    void check(RenderOptions options) {
        if (frames == null) {
            UsageException.require(fps == null, "--fps is the rate of a GIF, so it needs --frames");
            return;
        }
        UsageException.requireRange("--frames", frames, 1, MAX_FRAMES);
        UsageException.require(
                rate() >= MIN_FPS && rate() <= MAX_FPS, "--fps: must be from 0.01 to 50, but is " + rate());
        refuse(options.color() != ColorFormat.QUAD && options.color() != ColorFormat.RGB332, "this --color");
        refuse(options.mode() == Mode.HEAT || options.mode() == Mode.DENSITY, "this --mode");
        refuse(!options.overlays().isEmpty(), "--show");
        refuse(options.split().isPresent(), "a split screen");
    }

    void checkName(Path file) {
        if (frames == null) {
            UsageException.require(
                    !OutputFile.ending(file).equals("gif"), file + ": a GIF needs --frames N; one picture is a .png");
            OutputFile.requirePngName(file);
        } else {
            OutputFile.requireEnding(file, "--frames writes a GIF", "gif");
        }
    }

    String ending() {
        return frames == null ? ".png" : ".gif";
    }

    /** Draws the picture, or each frame in turn, and writes it. */
    void write(ViewBatch.PreparedView prepared, OutputStream out) throws IOException {
        if (frames == null) {
            prepared.drawAt(prepared.view().seconds());
            prepared.frame().writePng(out);
        } else {
            GifAnimation.write(prepared, frames, rate(), out);
        }
    }

    private double rate() {
        return requireNonNullElse(fps, DEFAULT_FPS);
    }

    private static void refuse(boolean given, String what) {
        UsageException.require(!given, "--frames writes a GIF, which holds 256 colours, and " + what + " needs more");
    }
}
