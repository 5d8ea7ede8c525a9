package org.quadkit.converters.internal.importer.bsp;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3f;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.common.LightKeys;
import org.quadkit.converters.internal.importer.common.LightList;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.Illumination.Cone;
import org.quadkit.converters.internal.scene.Illumination.Lamp;
import org.quadkit.converters.internal.scene.Illumination.Sun;
import org.quadkit.formats.entity.Entity;

/** The lights of a Quake or Quake II map, as ericw-tools reads them. Its defaults for Quake are those of id's compiler. */
public final class EricwLights {
    private static final float USUAL_LIGHT = 300;
    private static final float USUAL_CONE = 40;
    /** Where the inverse falloffs give a light's stated value. */
    private static final double UNIT_DISTANCE = 128;
    /** The mean height of the suns that make the compiler's sky dome, which are spread evenly in elevation. */
    private static final float DOME_COSINE = (float) (2 / Math.PI);
    /** The compiler scales a face's value by 0.65, and a whole hemisphere of it gives pi times that. */
    private static final float FACE_SCALE = (float) (0.65 * Math.PI);

    private static final int INVERSE = 1;
    private static final int INVERSE_SQUARE = 2;
    private static final int ENDLESS = 3;
    private static final int LOCAL_MINIMUM = 4;
    private static final int SOFT_INVERSE_SQUARE = 5;

    private final LightList lightList;
    private final Entity map;
    private final float range;
    private final float angleScale;

    /** {@code usualRange} scales all light unless the worldspawn has a {@code _range}. */
    public EricwLights(LightList lightList, float usualRange) {
        this.lightList = lightList;
        map = lightList.worldspawn;
        range = map.number("_range", usualRange);
        angleScale = angleScale(map, 0.5f);
    }

    public void read() {
        for (Emission.Face face : lightList.world.emission().faces()) {
            lightList.glow(face.surface(), lightList.colorOf(face.surface()).mul(face.value() * FACE_SCALE * range));
        }
        lightList.lightEntities().forEach(this::readEntity);
        readSun(
                LightKeys.among(map, "_sunlight", "_sun_light"),
                "_sunlight_color",
                "_sun_color",
                LightKeys.among(map, "_sunlight_mangle", "_sun_mangle", "_sun_angle"));
        readSun("_sun2", "_sun2_color", "_sun2_color", "_sun2_mangle");
        addDome(color(map, "_sunlight2_color", "_sunlight_color2").mul(map.number("_sunlight2", 0)));
        lightList.least.set(
                color(map, "_minlight_color", "_mincolor").mul(LightKeys.number(map, 0, "_minlight", "light") * range));
        lightList.bounce = map.number("_bouncescale", 1);
    }

    private void readSun(String valueKey, String colorKey, String otherColorKey, String mangleKey) {
        float[] mangle = map.vector(mangleKey, 0, -90, 0);
        lightList.add(new Sun(
                LightKeys.direction(mangle[0], mangle[1]).negate(),
                color(map, colorKey, otherColorKey).mul(map.number(valueKey, 0) * range),
                angleScale,
                LightKeys.radians(map.number("_sunlight_penumbra", 0)),
                0));
    }

    private void addDome(Vector3f light) {
        lightList.sky.add(light.mul(range * (1 - angleScale + angleScale * DOME_COSINE)));
    }

    private void readEntity(Entity light) {
        float value = LightKeys.or(LightKeys.number(light, 0, "light", "_light"), USUAL_LIGHT);
        Vector3f color = color(light, "_color", "color");
        Optional<Vector3f> axis = lightList.aim(light).or(() -> mangle(light));
        if (light.integer("_sunlight2", 0) != 0) {
            addDome(color.mul(value));
        } else if (light.integer("_sun", 0) != 0) {
            lightList.add(new Sun(
                    axis.orElse(new Vector3f(0, 0, -1)).normalize().negate(),
                    color.mul(value * range),
                    angleScale(light, angleScale),
                    LightKeys.radians(light.number("_deviance", 0)),
                    LightKeys.style(light)));
        } else if (light.get("_surface").isEmpty() && light.integer("_sunlight3", 0) == 0) {
            int delay = light.integer("delay", 0);
            lightList.add(new Lamp(
                    EntityKeys.origin(light),
                    color.mul(Math.signum(value) * range),
                    falloff(light, delay, Math.abs(value)),
                    delay == LOCAL_MINIMUM ? 0 : angleScale(light, angleScale),
                    axis.map(towards -> cone(light, towards)).orElse(null),
                    LightKeys.style(light)));
        }
    }

    private DoubleUnaryOperator falloff(Entity light, int delay, double value) {
        float stated = light.number("wait", 1) * map.number("_dist", 1);
        double rate = stated > 0 ? stated : 1;
        float reach = light.number("_falloff", 0);
        double slope = reach > 0 ? value / reach : rate;
        return switch (delay) {
            case INVERSE -> distance -> value * UNIT_DISTANCE / (rate * distance);
            case INVERSE_SQUARE -> distance -> value * inverseSquare(rate * distance);
            case SOFT_INVERSE_SQUARE -> distance -> value * inverseSquare(rate * distance + UNIT_DISTANCE);
            case ENDLESS, LOCAL_MINIMUM -> distance -> value;
            default -> distance -> Math.max(0, value - slope * distance);
        };
    }

    private static double inverseSquare(double distance) {
        return UNIT_DISTANCE * UNIT_DISTANCE / (distance * distance);
    }

    private static Optional<Vector3f> mangle(Entity light) {
        float[] mangle = light.vector("mangle");
        return light.get("mangle").map(stated -> LightKeys.direction(mangle[0], mangle[1]));
    }

    /** Quake's angles span the whole cone, and Quake II's {@code _cone} half of it. */
    private static Cone cone(Entity light, Vector3f axis) {
        float outer = EntityKeys.nonZero(light, "_cone", EntityKeys.nonZero(light, "angle", USUAL_CONE) / 2);
        return LightKeys.cone(axis, LightKeys.or(light.number("_softangle", 0) / 2, outer), outer);
    }

    private static float angleScale(Entity entity, float usual) {
        float stated = LightKeys.number(entity, usual, "_anglescale", "_anglesense");
        return stated < 0 || stated > 1 ? usual : stated;
    }

    /** Channels run to 1, or to 255 if any is above 1. */
    private static Vector3f color(Entity entity, String... spellings) {
        var color = new Vector3f(entity.vector(LightKeys.among(entity, spellings), 1, 1, 1));
        return color.get(color.maxComponent()) > 1 ? color.div(255) : color;
    }
}
