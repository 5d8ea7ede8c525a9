package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.PaletteChoice;
import org.quadkit.converters.Quantizer;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.ColorFormat;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.viewer.Renderer;
import org.quadkit.viewer.internal.walk.MoveInput;
import org.quadkit.viewer.internal.walk.Walker;

/** What a specimen in a folder goes through. A clear refusal passes; anything else that goes wrong is thrown. */
record RobustnessCheck(Specimen specimen, Path folder) {
    static final SceneOptions QUICK =
            SceneOptions.defaults().withPalette(PaletteChoice.game()).withQuantizer(Quantizer.NEAREST);

    /** Whether the command took the file. */
    boolean command(String command, Object... options) {
        List<Object> args = new ArrayList<>(List.of(command, folder.resolve(specimen.source())));
        if (!specimen.name().isEmpty()) {
            args.add(specimen.name());
        }
        args.addAll(List.of(options));
        Run run = Run.of(args.toArray());
        assertThat(run.errorLines())
                .as(command)
                .noneMatch(line -> line.contains("internal error") || line.contains("out of memory"));
        assertThat(run.exitCode() != Exit.FAILED || !run.err().isBlank())
                .as("a refusal says why")
                .isTrue();
        return run.exitCode() != Exit.FAILED;
    }

    /** Imports, draws two tiny frames and walks; whether the file was taken. */
    boolean visit(ColorFormat color) {
        // Fitting a palette is slow, but the fitted one is what a pack stores.
        SceneOptions options = specimen.inside() ? SceneOptions.defaults() : QUICK;
        Scene scene;
        try (GameSource source = GameSource.open(folder.resolve(specimen.source()), Warnings.IGNORE)) {
            scene = specimen.name().isEmpty() ? source.load(options) : source.load(specimen.name(), options);
        } catch (FormatException refusal) {
            return false;
        }
        drawAndWalk(scene, color);
        return true;
    }

    static void drawAndWalk(Scene scene, ColorFormat color) {
        Camera start = Camera.atStart(scene);
        try (var renderer =
                new Renderer(scene, RenderOptions.defaults().withColor(color).withThreads(1))) {
            var frame = new Frame(32, 24);
            renderer.render(start, 0, frame);
            // From here the faces of the tests' own maps are in sight.
            renderer.render(new Camera(-10, 8, 40, 55, 0, 120), 1.3, frame);
        }
        walk(scene);
    }

    static void walk(Scene scene) {
        if (scene.isMap()) {
            Camera start = Camera.atStart(scene);
            var walker =
                    new Walker(SceneAccess.world(scene).collision(), new Vector3d(start.x(), start.y(), start.z()));
            for (int step = 0; step < 12; step++) {
                walker.advance(new MoveInput(1, 0, step % 5 == 4 ? 1 : 0, true, 0, 25 * step), Duration.ofMillis(100));
                assertThat(walker.eye().isFinite())
                        .as("the walker is somewhere")
                        .isTrue();
            }
        }
    }
}
