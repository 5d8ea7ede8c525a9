package org.quadkit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * A game folder with one file to damage.
 *
 * @param victim the file that is damaged
 * @param source the command line's SOURCE, within the folder
 * @param name its NAME, or empty
 * @param inside whether the victim is a pack whose entries are damaged, under checksums that are right
 */
record Specimen(String label, Map<String, byte[]> files, String victim, String source, String name, boolean inside) {
    /** A file that is opened by itself. */
    static Specimen of(String label, String file, byte[] content) {
        return new Specimen(label, Map.of(file, content), file, file, "", false);
    }

    Specimen named(String newName) {
        return new Specimen(label, files, victim, source, newName, inside);
    }

    Specimen beside(Map<String, byte[]> others) {
        Map<String, byte[]> all = new HashMap<>(others);
        all.putAll(files);
        return new Specimen(label, all, victim, source, name, inside);
    }

    /** The same folder, with another of its files to damage. */
    Specimen spoiling(String newLabel, String file) {
        return new Specimen(newLabel, files, file, source, name, false);
    }

    Specimen spoilingEntries(String newLabel) {
        return new Specimen(newLabel, files, victim, source, name, true);
    }

    byte[] sound() {
        return files.get(victim);
    }

    Fixtures writeTo(Path folder) throws IOException {
        var game = new Fixtures(folder);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            game.put(file.getKey(), file.getValue());
        }
        return game;
    }

    byte[] damaged(Damage damage, Random random) throws IOException {
        if (!inside) {
            return damage.to(sound(), random);
        }
        Map<String, byte[]> entries = unzip(sound());
        List<String> used = usedEntries(entries);
        // The colour sets are most of a pack's files, but the least of its kinds.
        String chosen = used.get(random.nextInt(used.size()));
        while (entries.get(chosen).length == 0 || (chosen.endsWith(".png") && random.nextInt(4) != 0)) {
            chosen = used.get(random.nextInt(used.size()));
        }
        entries.put(chosen, damage.to(entries.get(chosen), random));
        return zip(entries);
    }

    /** The manifest, and the entries that the named scene leads to. */
    List<String> usedEntries(Map<String, byte[]> entries) {
        JsonObject manifest = JsonParser.parseString(new String(entries.get("manifest.json"), ISO_8859_1))
                .getAsJsonObject();
        List<String> used = new ArrayList<>();
        for (String list : List.of("maps", "assets")) {
            for (JsonElement item : manifest.getAsJsonArray(list)) {
                if (item.getAsJsonObject().get("name").getAsString().equals(name)) {
                    used.add(item.getAsJsonObject().get("file").getAsString());
                }
            }
        }
        for (int i = 0; i < used.size(); i++) {
            String text = used.get(i).endsWith(".json") ? new String(entries.get(used.get(i)), ISO_8859_1) : "";
            entries.keySet().stream()
                    .filter(entry -> text.contains(entry) && !used.contains(entry))
                    .forEachOrdered(used::add);
        }
        used.add("manifest.json");
        return used;
    }

    static Map<String, byte[]> unzip(byte[] zip) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (var in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), in.readAllBytes());
            }
        }
        return entries;
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                var header = new ZipEntry(entry.getKey());
                header.setTime(0);
                out.putNextEntry(header);
                out.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    @Override
    public String toString() {
        return label;
    }
}
