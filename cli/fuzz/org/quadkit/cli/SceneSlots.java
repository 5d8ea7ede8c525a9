package org.quadkit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.viewer.ColorFormat;

/** Inputs that are imported, and then walked or drawn. */
final class SceneSlots {

    private SceneSlots() {}

    /** With their entities and shader scripts. */
    static List<Slot> maps(Consumer<Scene> use) {
        List<Slot> slots = new ArrayList<>();
        OwnSpecimens.maps().forEach(map -> slots.add(inMemory(map, use)));
        slots.add(inMemory(OwnSpecimens.texts().get(0), use));
        byte[] entities = OwnSpecimens.entities();
        for (int i = 0; i < OwnSpecimens.withEntities(entities).size(); i++) {
            int game = i;
            slots.add(new Slot(entities, text -> {
                Specimen map = OwnSpecimens.withEntities(text).get(game);
                visit(map, map.sound(), use);
            }));
        }
        return slots;
    }

    /** With a player's skin and animations. */
    static List<Slot> models() {
        return Stream.concat(
                        OwnSpecimens.models().stream(),
                        OwnSpecimens.texts().stream().skip(1))
                .map(model -> inMemory(model, SceneSlots::draw))
                .toList();
    }

    /** Each entry that a scene uses, but for the pictures. The pack is zipped anew, so that its checksums hold. */
    static List<Slot> packs(Path scratch) throws IOException {
        List<Slot> slots = new ArrayList<>();
        for (Specimen pack :
                OwnSpecimens.packs().stream().filter(Specimen::inside).toList()) {
            Map<String, byte[]> sound = Specimen.unzip(pack.sound());
            for (String name : pack.usedEntries(sound)) {
                if (!name.endsWith(".png")) {
                    slots.add(new Slot(
                            Edits.none(name, sound.get(name)), edits -> visitPack(pack, sound, name, edits, scratch)));
                }
            }
        }
        return slots;
    }

    private static void visitPack(Specimen pack, Map<String, byte[]> sound, String name, byte[] edits, Path scratch)
            throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>(sound);
        entries.put(name, Edits.apply(name, sound.get(name), edits));
        Files.write(scratch.resolve(pack.victim()), Specimen.zip(entries));
        // Only a change to the stored colours is worth the time that reading them takes.
        boolean ofColors = name.matches("(colors|quadricolor)/.*|manifest.json");
        new RobustnessCheck(ofColors ? pack : pack.spoiling(pack.label(), pack.victim()), scratch)
                .visit(ColorFormat.RGB888);
    }

    static void draw(Scene scene) {
        RobustnessCheck.drawAndWalk(scene, ColorFormat.RGB888);
    }

    private static Slot inMemory(Specimen specimen, Consumer<Scene> use) {
        return new Slot(specimen.sound(), content -> visit(specimen, content, use));
    }

    private static void visit(Specimen specimen, byte[] content, Consumer<Scene> use) throws FormatException {
        Map<String, byte[]> files = new TreeMap<>(specimen.files());
        files.put(specimen.victim(), content);
        Scene scene;
        try (GameSource source = GameSource.of(TestArchives.of("game", files), Warnings.IGNORE)) {
            scene = source.load(specimen.name().isEmpty() ? specimen.source() : specimen.name(), RobustnessCheck.QUICK);
        }
        use.accept(scene);
    }
}
