package org.quadkit.converters.internal.importer.halflife;

import com.google.common.base.Splitter;
import java.util.List;
import org.joml.Vector3f;
import org.quadkit.converters.internal.importer.common.Directions;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.common.LightKeys;
import org.quadkit.converters.internal.importer.common.LightList;
import org.quadkit.converters.internal.scene.Illumination.Lamp;
import org.quadkit.converters.internal.scene.Illumination.Sun;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.internal.Numbers;

/** The lights of a Half-Life map, as the hlrad of ZHLT 3.4 VL34 reads them. It adds light up before a gamma curve. */
final class HalfLifeLights {
    private static final float GAMMA = 0.55f;
    private static final float GAIN = 2;
    private static final float REFLECTED = 0.7f;

    /** The compiler takes half of the sky's light, and its mean cosine over the whole sphere, which is a quarter. */
    private static final float SKY_SCALE = 1 / 8f;

    private static final float USUAL_CONE = 10;

    private final LightList lightList;

    HalfLifeLights(LightList lightList) {
        this.lightList = lightList;
    }

    void read() {
        lightList.gamma = GAMMA;
        lightList.bounce = REFLECTED;
        lightList.lightEntities().forEach(this::readEntity);
    }

    private void readEntity(Entity light) {
        Vector3f stated = intensity(light, "_light");
        Vector3f axis = lightList.aim(light).orElseGet(() -> direction(light)).normalize();
        if (light.className().equals("light_environment") || light.number("_sky", 0) != 0) {
            lightList.add(new Sun(
                    axis.negate(),
                    stated.mul(GAIN),
                    1,
                    LightKeys.radians(light.number("_spread", 0)),
                    LightKeys.style(light)));
            lightList.sky.max(intensity(light, LightKeys.among(light, "_diffuse_light", "_light"))
                    .mul(GAIN * SKY_SCALE));
        } else if (!light.className().equals("light_surface")) {
            double largest = stated.get(stated.maxComponent());
            double strength = largest * largest / 10 / Math.abs(EntityKeys.nonZero(light, "_fade", 1));
            float inner = EntityKeys.nonZero(light, "_cone", USUAL_CONE);
            boolean spot = light.className().equals("light_spot")
                    || lightList.aim(light).isPresent();
            lightList.add(new Lamp(
                    EntityKeys.origin(light),
                    stated.mul(GAIN),
                    distance -> strength / (distance * distance),
                    1,
                    spot ? LightKeys.cone(axis, inner, Math.max(inner, light.number("_cone2", 0))) : null,
                    LightKeys.style(light)));
        }
    }

    /** One number is a grey, three are a colour, and a fourth is its brightness out of 255. */
    private static Vector3f intensity(Entity light, String key) {
        List<Float> numbers = Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(light.get(key).orElse(""))
                .map(Numbers::atof)
                .toList();
        return numbers.size() == 1
                ? new Vector3f(numbers.get(0))
                : new Vector3f(light.vector(key)).mul(numbers.size() > 3 ? numbers.get(3) / 255 : 1);
    }

    private static Vector3f direction(Entity light) {
        float[] angles = light.vector("angles");
        return Directions.upOrDown(light.number("angle", 0))
                .orElseGet(() -> LightKeys.direction(
                        EntityKeys.nonZero(light, "angle", angles[1]), EntityKeys.nonZero(light, "pitch", angles[0])));
    }
}
