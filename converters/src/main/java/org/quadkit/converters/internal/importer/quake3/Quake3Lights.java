package org.quadkit.converters.internal.importer.quake3;

import com.google.common.base.Ascii;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Streams;
import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.common.LightKeys;
import org.quadkit.converters.internal.importer.common.LightList;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.Illumination.Cone;
import org.quadkit.converters.internal.scene.Illumination.Lamp;
import org.quadkit.converters.internal.scene.Illumination.Sun;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.internal.Numbers;

/** The lights of a Quake III map, as q3map and q3map2 read them. */
final class Quake3Lights {
    private static final float USUAL_LIGHT = 300;
    private static final float USUAL_RADIUS = 64;
    private static final double POINT_SCALE = 7500;
    private static final double LINEAR_SCALE = POINT_SCALE / 8000;
    private static final float AREA_SCALE = 0.75f;
    /** The mean height of the suns into which the compiler turns sky light. */
    private static final float DOME_COSINE = 0.65f;
    /** Nearer than this a light grows no brighter. */
    private static final double NEAREST = 16;
    /** A spot fades from this far inside its radius to this far outside. */
    private static final double SPOT_EDGE = 16;
    /** The game doubles baked light as it loads it. */
    private static final float GAIN = 2;

    private static final int LINEAR = 1;
    private static final int NO_ANGLE = 2;

    private final LightList lightList;

    Quake3Lights(LightList lightList) {
        this.lightList = lightList;
    }

    void read() {
        lightList.lightEntities().forEach(this::readEntity);
        ListMultimap<String, Integer> surfaces = ArrayListMultimap.create();
        World world = lightList.world;
        for (int i = 0; i < world.surfaces().size(); i++) {
            surfaces.put(
                    Ascii.toLowerCase(world.materials()
                            .get(world.surfaces().get(i).material())
                            .name()),
                    i);
        }
        boolean hasSun = false;
        for (Emission.Script script : world.emission().scripts()) {
            List<Integer> own = surfaces.get(Ascii.toLowerCase(script.name()));
            readGlow(script, own);
            // Only one sky's suns shine.
            if (!hasSun && !own.isEmpty()) {
                List<float[]> suns = lines(script, "q3map_sun", "q3map_sunext");
                suns.forEach(this::readSun);
                hasSun = !suns.isEmpty();
            }
        }
        Entity map = lightList.worldspawn;
        lightList.ambient.set(color(map).mul(LightKeys.number(map, 0, "_ambient", "ambient") * GAIN));
        lightList.least.set(color(map).mul(map.number("_minlight", 0) * GAIN));
    }

    private void readGlow(Emission.Script script, List<Integer> surfaces) {
        Optional<float[]> glow = Streams.findLast(lines(script, "q3map_surfacelight").stream());
        Optional<float[]> dome = Streams.findLast(lines(script, "q3map_skylight").stream());
        Optional<float[]> stated = Streams.findLast(lines(script, "q3map_lightrgb").stream());
        float value = glow.map(line -> line[0] * AREA_SCALE).orElse(0f);
        float skyValue = dome.map(line -> line[0] * DOME_COSINE).orElse(0f);
        if (value <= 0 && skyValue <= 0) {
            return;
        }
        for (int surface : surfaces) {
            Vector3f color =
                    LightKeys.hue(stated.map(rgb -> new Vector3f(rgb)).orElseGet(() -> lightList.colorOf(surface)));
            // Sky light takes the place of the surface's own.
            if (skyValue > 0) {
                lightList.sky.max(color.mul(skyValue * GAIN));
            } else {
                lightList.glow(surface, color.mul(value * GAIN));
            }
        }
    }

    /** Red, green, blue, intensity, bearing, elevation and spread. */
    private void readSun(float[] line) {
        lightList.add(new Sun(
                LightKeys.direction(line[4], line[5]),
                LightKeys.hue(new Vector3f(line)).mul(line[3] * GAIN),
                1,
                LightKeys.radians(line[6]),
                0));
    }

    private void readEntity(Entity light) {
        if (light.className().equals("lightJunior")) {
            return;
        }
        float value = LightKeys.or(LightKeys.number(light, 0, "_light", "light"), USUAL_LIGHT)
                * EntityKeys.nonZero(light, "scale", 1);
        Optional<Vector3f> aim = lightList.aim(light);
        if (aim.isPresent() && light.integer("_sun", 0) != 0) {
            lightList.add(new Sun(aim.get().normalize().negate(), color(light).mul(value * GAIN), 1, 0, 0));
            return;
        }
        int flags = aim.isPresent() ? 0 : light.integer("spawnflags", 0);
        double size = Math.abs(value);
        double fade = Math.abs(EntityKeys.nonZero(light, "fade", 1));
        lightList.add(new Lamp(
                EntityKeys.origin(light),
                color(light).mul(Math.signum(value) * GAIN),
                (flags & LINEAR) != 0
                        ? distance -> Math.max(0, size * LINEAR_SCALE - Math.max(NEAREST, distance) * fade)
                        : distance -> size * POINT_SCALE / Math.max(NEAREST * NEAREST, distance * distance),
                (flags & (LINEAR | NO_ANGLE)) != 0 ? 0 : 1,
                aim.map(towards -> cone(light, towards)).orElse(null),
                0));
    }

    private static Cone cone(Entity light, Vector3f aim) {
        float radius = EntityKeys.nonZero(light, "radius", USUAL_RADIUS);
        double inner = Math.atan2(Math.max(0, radius - SPOT_EDGE), aim.length());
        double outer = Math.atan2(radius + SPOT_EDGE, aim.length());
        return LightKeys.cone(aim, Math.toDegrees(inner), Math.toDegrees(outer));
    }

    private static Vector3f color(Entity entity) {
        return LightKeys.hue(new Vector3f(entity.vector("_color")));
    }

    /** The arguments of each directive with one of the keywords, as seven numbers; those left out are 0. */
    private static List<float[]> lines(Emission.Script script, String... keywords) {
        return script.directives().stream()
                .filter(words -> !words.isEmpty() && List.of(keywords).contains(Ascii.toLowerCase(words.get(0))))
                .map(words -> Arrays.copyOf(
                        Floats.toArray(words.stream().skip(1).map(Numbers::atof).toList()), 7))
                .toList();
    }
}
