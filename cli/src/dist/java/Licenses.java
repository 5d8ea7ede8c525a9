import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A step of the build: writes a folder of licence texts for each library on the class path. */
final class Licenses {
    private static final Pattern OURS = Pattern.compile("(formats|converters|viewer|window|reports)-.*");
    private static final Pattern TEXT = Pattern.compile("(META-INF/)?(LICEN[CS]E|NOTICE)[^/]*");

    /** The line of an SPDX text that stands for the copyright notice. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?m)^Copyright \\([cC]\\) (<year>|YEAR).*\\R+");

    private record Row(Pattern jars, String work, String spdxId, String copyright) {
        static Row parse(String line) {
            List<String> cells = Splitter.on(" | ").trimResults().splitToList(line);
            if (cells.size() != 4) {
                throw new IllegalArgumentException("a row needs four cells: " + line);
            }
            return new Row(Pattern.compile(cells.get(0)), cells.get(1), cells.get(2), cells.get(3));
        }
    }

    private Licenses() {}

    /** Takes the table of licences, the jar of SPDX texts, and the folder to write. */
    public static void main(String[] args) throws IOException {
        List<Row> table = Files.readAllLines(Path.of(args[0])).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(Row::parse)
                .toList();
        Path output = Path.of(args[2]);
        if (Files.exists(output)) {
            MoreFiles.deleteRecursively(output, RecursiveDeleteOption.ALLOW_INSECURE);
        }
        try (var spdx = new ZipFile(args[1])) {
            for (String library : Splitter.on(File.pathSeparator).split(System.getProperty("java.class.path"))) {
                Path jar = Path.of(library);
                String name = MoreFiles.getNameWithoutExtension(jar);
                if (Files.isDirectory(jar) || OURS.matcher(name).matches()) {
                    continue;
                }
                Map<String, byte[]> texts = textsIn(jar);
                for (Row row : table) {
                    if (row.jars().matcher(name).lookingAt()) {
                        texts.put(row.work() + "-LICENSE.txt", standardText(row, spdx));
                    }
                }
                if (texts.keySet().stream().noneMatch(file -> file.contains("LICEN"))) {
                    throw new IOException(name + ".jar holds no licence text; give it a row in " + args[0]);
                }
                Path folder = Files.createDirectories(output.resolve(name));
                for (Map.Entry<String, byte[]> text : texts.entrySet()) {
                    Files.write(folder.resolve(text.getKey()), text.getValue());
                }
            }
        }
    }

    private static Map<String, byte[]> textsIn(Path jar) throws IOException {
        Map<String, byte[]> texts = new TreeMap<>();
        try (var zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (TEXT.matcher(entry.getName()).matches()) {
                    texts.put(
                            entry.getName().replace("META-INF/", ""),
                            zip.getInputStream(entry).readAllBytes());
                }
            }
        }
        return texts;
    }

    private static byte[] standardText(Row row, ZipFile spdx) throws IOException {
        ZipEntry entry = spdx.getEntry("licenses/" + row.spdxId() + ".txt");
        if (entry == null) {
            throw new IOException(spdx.getName() + " has no text of " + row.spdxId());
        }
        String text = new String(spdx.getInputStream(entry).readAllBytes(), UTF_8);
        return (row.work() + "\n" + row.copyright() + "\n\n"
                        + PLACEHOLDER.matcher(text).replaceFirst(""))
                .getBytes(UTF_8);
    }
}
