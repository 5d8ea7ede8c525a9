package org.quadkit.converters.internal.quakec;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.internal.Numbers;

/** Makes an entity of each that the map lists, and calls the function that has its class's name. */
final class EntityLoader {
    private static final int NOT_ON_EASY = 256;
    private static final int NOT_IN_DEATHMATCH = 2048;
    private static final int HARD = 2;

    private final Server server;
    private final Machine machine;
    private final Match match;
    private final List<Integer> withoutFunction = new ArrayList<>();

    EntityLoader(Server server, Match match) {
        this.server = server;
        this.match = match;
        machine = server.machine;
    }

    List<Integer> withoutFunction() {
        return withoutFunction;
    }

    void load(Entity keys, int index) {
        Edict edict = index == 0 ? machine.edicts.world() : machine.edicts.add(server.time(), index);
        edict.mapEntity = index;
        edict.isFromMap = true;
        for (Entity.Pair pair : keys.pairs()) {
            assign(edict, pair.key().stripTrailing(), pair.value());
        }
        String className = server.text(edict, Field.CLASS_NAME);
        int absentIf = match.isDeathmatch() ? NOT_IN_DEATHMATCH : NOT_ON_EASY << Math.min(HARD, match.skill());
        if (index > 0 && (className.isEmpty() || ((int) edict.get(Field.SPAWN_FLAGS) & absentIf) != 0)) {
            server.remove(edict);
            return;
        }
        int function = spawnFunction(machine.progs, className);
        if (function == 0 && index == 0) {
            throw new Halt("it has no function " + (className.isEmpty() ? "worldspawn" : className));
        }
        if (function == 0) {
            withoutFunction.add(index);
            server.remove(edict);
            return;
        }
        String model = server.text(edict, Field.MODEL);
        edict.lastModel = index > 0 && model.startsWith("*") && server.precache.hasModel(model) ? model : "";
        server.run(function, edict, machine.edicts.world(), server.time());
    }

    /** 0 if there is none. Later engines try a prefix first. */
    static int spawnFunction(Progs progs, String className) {
        int prefixed = progs.function("spawnfunc_".concat(className));
        return prefixed != 0 ? prefixed : progs.function(className);
    }

    private void assign(Edict edict, String key, String value) {
        if (key.equals("alpha")) {
            edict.mapAlpha = Numbers.atof(value);
        }
        if (edict.number == 0 && (key.equals("fog") || key.equals("_fog"))) {
            server.console.startWithFog(value);
        }
        if (key.equals("angle")) {
            edict.set(Field.ANGLES, new Vector3f(0, Numbers.atof(value), 0));
            return;
        }
        Progs.Definition field =
                key.startsWith("_") ? null : machine.progs.field(key.equals("light") ? "light_lev" : key);
        if (field == null) {
            return;
        }
        int at = field.offset();
        switch (field.type()) {
            case STRING -> edict.fields[at] = machine.strings.intern(unescaped(value));
            case FLOAT -> edict.set(at, Numbers.atof(value));
            case VECTOR -> edict.set(at, vector(value));
            case ENTITY -> edict.fields[at] = Numbers.atoi(value);
            case FUNCTION -> edict.fields[at] = machine.progs.function(value);
            case FIELD -> {
                Progs.Definition named = machine.progs.field(value);
                edict.fields[at] = named == null ? 0 : named.offset();
            }
            case VOID -> {}
        }
    }

    /** The engine parts the numbers at each single space. */
    private static Vector3f vector(String text) {
        var vector = new Vector3f();
        for (int axis = 0, start = 0; axis < 3 && start <= text.length(); axis++) {
            int space = text.indexOf(' ', start);
            int end = space < 0 ? text.length() : space;
            vector.setComponent(axis, Numbers.atof(text.substring(start, end)));
            start = end + 1;
        }
        return vector;
    }

    /** A backslash takes the next character with it, and only {@code \n} means anything. */
    private static String unescaped(String text) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        var plain = new StringBuilder();
        for (int at = 0; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
            plain.append(text.startsWith("\\n", at) ? '\n' : text.charAt(at));
        }
        return plain.toString();
    }
}
