package org.quadkit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** A program on docs/library.md, which is given nothing but the calling module and its libraries. */
public record PageExample(String name, Path classes) {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    public static PageExample compile(String name, Path classes) throws IOException {
        Path source = Files.writeString(classes.resolve(name + ".java"), blockWith("public class " + name));
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", CLASS_PATH, source.toString());
        assertThat(status).isZero();
        return new PageExample(name, classes);
    }

    /** The content of the page's first code block that holds {@code text}. */
    public static String blockWith(String text) throws IOException {
        String page = Files.readString(RealData.root().resolve("docs/library.md"));
        assertThat(page).contains(text);
        int at = page.indexOf(text);
        return page.substring(page.indexOf('\n', page.lastIndexOf("```", at)), page.indexOf("```", at));
    }

    /** Runs it in a JVM of its own, and returns the lines that it printed. */
    public List<String> run(List<String> jvmOptions, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", classes + File.pathSeparator + CLASS_PATH, name));
        command.addAll(List.of(arguments));
        Process java = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> lines =
                new String(java.getInputStream().readAllBytes(), UTF_8).lines().toList();
        assertThat(java.waitFor()).isZero();
        return lines;
    }
}
