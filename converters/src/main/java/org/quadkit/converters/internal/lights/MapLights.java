package org.quadkit.converters.internal.lights;

import java.util.List;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.trace.Illumination;
import org.quadkit.formats.internal.Numbers;

/** Finds the lights of a map. */
public final class MapLights {
    private static final double USUAL_REACH = 300;

    private MapLights() {}

    /** Its light entities, as white lamps that fade linearly. */
    public static Illumination of(World world) {
        List<Illumination.Lamp> lamps = world.entities().stream()
                .filter(entity -> value(entity, "classname").startsWith("light"))
                .map(MapLights::lamp)
                .toList();
        return new Illumination(lamps, List.of(), List.of(), new Vector3f(), new Vector3f(), 1);
    }

    private static Illumination.Lamp lamp(MapEntity entity) {
        List<String> origin = com.google.common.base.Splitter.on(' ')
                .omitEmptyStrings()
                .splitToList(value(entity, "origin") + " 0 0 0");
        Vector3f position = new Vector3f();
        for (int axis = 0; axis < 3; axis++) {
            position.setComponent(axis, (float) Numbers.atof(origin.get(axis)));
        }
        double stated = Numbers.atof(value(entity, "light"));
        double reach = stated > 0 ? stated : USUAL_REACH;
        return new Illumination.Lamp(
                position, new Vector3f(0.5f), distance -> Math.max(0, reach - distance), 0.5f, null, 0);
    }

    private static String value(MapEntity entity, String key) {
        return entity.pairs().stream()
                .filter(pair -> pair.key().equals(key))
                .map(MapEntity.Pair::value)
                .findFirst()
                .orElse("");
    }
}
