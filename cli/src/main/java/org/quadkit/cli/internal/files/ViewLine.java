package org.quadkit.cli.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.quadkit.cli.internal.io.Shell;
import org.quadkit.cli.internal.options.Values;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.converters.internal.tool.check.Viewpoint;
import org.quadkit.formats.Vec3;

/** Writes the command that shows a finding of {@code check}. */
record ViewLine(List<Path> bases, boolean runsCode) {
    String of(Path source, Viewpoint view) {
        Vec3 eye = view.eye();
        List<String> words = new ArrayList<>(List.of(
                "quadkit",
                "view",
                "--pos",
                Math.round(eye.x()) + "," + Math.round(eye.y()) + "," + Math.round(eye.z()),
                "--angles",
                view.pitch() + "," + view.yaw()));
        if (view.match().skill() != Match.USUAL.skill()) {
            words.add("--skill=" + view.match().skill());
        }
        if (view.match().mode() != Match.Mode.USUAL) {
            words.add("--rules=" + Values.word(view.match().mode()));
        }
        if (!runsCode) {
            words.add("--no-progs");
        }
        bases.forEach(base -> words.add("--base=" + base));
        List<String> map = isTheMap(source, view) ? List.of(source.toString()) : List.of(source.toString(), view.map());
        if (map.stream().anyMatch(word -> word.startsWith("-"))) {
            words.add("--");
        }
        words.addAll(map);
        return Shell.onThisComputer().line(words);
    }

    private static boolean isTheMap(Path source, Viewpoint view) {
        return Files.isRegularFile(source) && ("/" + view.map()).endsWith("/" + source.getFileName());
    }
}
