package org.quadkit.converters.internal.importer.model;

import com.google.common.primitives.Floats;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.internal.Background;

/** Lights a model as the engines before Quake III do: by the lightmap under it. */
public final class FloorLight implements ModelEnvironment {
    /** The engines shade by a light that is always in this direction. */
    private static final Vector3fc DIRECTION = new Vector3f(1, 0, 1).normalize();

    /** Ambient and Lambert terms fitted to the engines' shading: 0.7 facing away, 1 at right angles, 2 facing the light. */
    private static final float AMBIENT = 0.88f;

    private static final float DIRECTED = 1.12f;
    /** Models are often sunk a little into their floor, and then get their light from this much higher. */
    private static final float SECOND_TRY = 16;

    private final World world;
    private final Rules rules;
    private final Grid grid;
    private final @Nullable Supplier<Floors> floors;

    /**
     * What an engine does to the light that it finds.
     *
     * @param maxMean the highest mean of the three channels, before {@code gain}
     */
    public record Rules(float gain, float maxMean) {
        /** For an engine that leaves the light as it is. */
        public static final Rules AS_FOUND = new Rules(1, Float.MAX_VALUE);
    }

    /** Light in the air, which a compiler may have stored beside the lightmaps. */
    @FunctionalInterface
    public interface Grid {
        /** By style; empty where it has none. */
        Optional<Map<Integer, Vector3f>> lightAt(Vector3fc point);
    }

    public FloorLight(World world, Rules rules) {
        this(world, rules, point -> Optional.empty());
    }

    /** The floor counts only where {@code grid} has no light. */
    public FloorLight(World world, Rules rules, Grid grid) {
        this.grid = grid;
        this.world = world;
        this.rules = rules;
        floors = world.surfaces().stream().anyMatch(surface -> surface.lightmap() != null)
                ? Background.start(() -> Floors.lit(world))
                : null;
    }

    @Override
    public int fog(Vector3fc origin) {
        return Surface.NO_FOG;
    }

    @Override
    public ModelLight light(Vector3fc origin) {
        if (floors == null) {
            return ModelLight.NEUTRAL;
        }
        Optional<Map<Integer, Vector3f>> inAir = grid.lightAt(origin);
        Map<Integer, Vector3f> light = inAir.isPresent() ? inAir.get() : samples(floors.get(), origin);
        if (inAir.isEmpty() && total(light) == 0) {
            light = samples(floors.get(), new Vector3f(origin).add(0, 0, SECOND_TRY));
        }
        float scale = rules.gain * Math.min(1, rules.maxMean / (total(light) / 3));
        List<ModelLight.Share> shares = new ArrayList<>();
        light.forEach((style, color) ->
                shares.add(new ModelLight.Share(style, rgb(color, scale * AMBIENT), rgb(color, scale * DIRECTED))));
        return new ModelLight(List.copyOf(shares), DIRECTION);
    }

    /** The sum over channels and light styles, at time 0. */
    private float total(Map<Integer, Vector3f> light) {
        return (float) light.entrySet().stream()
                .mapToDouble(share -> share.getValue().dot(1, 1, 1)
                        * world.lightStyles().value(share.getKey(), 0)
                        / LightStyles.NORMAL)
                .sum();
    }

    /** By style. */
    private static Map<Integer, Vector3f> samples(Floors floors, Vector3fc point) {
        Map<Integer, Vector3f> light = new TreeMap<>();
        floors.under(point).ifPresent(spot -> {
            Lightmap map = Objects.requireNonNull(spot.surface().lightmap());
            Lightmap.Mapping mapping = map.mapping();
            float s = Floats.constrainToRange(spot.lightS() * mapping.scaleS() + mapping.offsetS(), 0, map.width() - 1);
            float t =
                    Floats.constrainToRange(spot.lightT() * mapping.scaleT() + mapping.offsetT(), 0, map.height() - 1);
            for (int layer = 0; layer < map.styles().length; layer++) {
                Vector3f color = row(map, layer, s, (int) t).lerp(row(map, layer, s, (int) Math.ceil(t)), t % 1);
                light.merge(map.styles()[layer], color, Vector3f::add);
            }
        });
        return light;
    }

    private static Vector3f row(Lightmap map, int layer, float s, int row) {
        int start = (layer * map.height() + row) * map.width();
        return sample(map, start + (int) s).lerp(sample(map, start + (int) Math.ceil(s)), s % 1);
    }

    private static Vector3f sample(Lightmap map, int index) {
        Vector3f color = new Vector3f();
        for (int channel = 0; channel < 3; channel++) {
            color.setComponent(channel, map.samples()[index * map.channels() + channel % map.channels()] & 0xff);
        }
        return color;
    }

    private static int rgb(Vector3fc color, float scale) {
        return ModelLight.rgb(color.mul(scale, new Vector3f()));
    }
}
