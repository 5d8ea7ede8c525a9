package org.quadkit.converters.internal.quakec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The models and sounds that the code has announced. A model's index is 1 for the map, and then goes on through its brush models. */
final class Precache {
    /** Of each kind. QuakeSpasm takes 2,048. */
    private static final int MAX_NAMES = 1 << 13;

    private static final int MAX_NAME_LENGTH = 255;

    private final int brushModels;
    private final List<String> models = new ArrayList<>();
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<SpawnLog.Asset> modelFiles = new ArrayList<>();
    private final Map<String, SpawnLog.Asset> sounds = new LinkedHashMap<>();

    Precache(String mapFile, int brushModels) {
        this.brushModels = brushModels;
        register("");
        register(mapFile);
        for (int number = 1; number < brushModels; number++) {
            register("*".concat(Integer.toString(number)));
        }
    }

    boolean hasModel(String name) {
        return indices.containsKey(name);
    }

    boolean hasSound(String name) {
        return sounds.containsKey(name);
    }

    /** Returns its index. */
    int addModel(String name, int entity) {
        Integer known = indices.get(name);
        if (known != null) {
            return known;
        }
        if (name.startsWith("*")) {
            throw new Fault("the map has no brush model " + name);
        }
        requireRoom(name, modelFiles.size());
        modelFiles.add(new SpawnLog.Asset(name, entity));
        return register(name);
    }

    void addSound(String name, int entity) {
        if (!hasSound(name)) {
            requireRoom(name, sounds.size());
            sounds.put(name, new SpawnLog.Asset(name, entity));
        }
    }

    /** The one of its index, which the code may set directly; empty if it has none, or the map itself. */
    String model(Edict edict) {
        int index = (int) edict.get(Field.MODEL_INDEX);
        return index > 1 && index < models.size() ? models.get(index) : "";
    }

    /** The number of an entity's brush model, or -1. */
    int brushModel(Edict edict) {
        int index = (int) edict.get(Field.MODEL_INDEX);
        return index >= 1 && index <= brushModels ? index - 1 : -1;
    }

    List<String> allModels() {
        return List.copyOf(models.subList(1, models.size()));
    }

    List<SpawnLog.Asset> modelFiles() {
        return List.copyOf(modelFiles);
    }

    List<SpawnLog.Asset> sounds() {
        return List.copyOf(sounds.values());
    }

    private int register(String name) {
        indices.put(name, models.size());
        models.add(name);
        return models.size() - 1;
    }

    private static void requireRoom(String name, int count) {
        if (count >= MAX_NAMES || name.length() > MAX_NAME_LENGTH) {
            throw new Fault("it precaches too many files, or too long a name");
        }
    }
}
