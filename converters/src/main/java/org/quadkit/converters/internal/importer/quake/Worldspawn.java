package org.quadkit.converters.internal.importer.quake;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.internal.Numbers;

/** The settings that later engines read from a map's first entity, with or without an underscore before the key. */
record Worldspawn(Entity entity) {
    static final Worldspawn BARE = new Worldspawn(new Entity(List.of()));

    private static final float UNITS_PER_FOG_DENSITY = 64;
    private static final float USUAL_FOG_GREY = 0.3f;
    private static final float USUAL_SKY_FOG = 0.5f;
    private static final Splitter WORDS = Splitter.onPattern("\\s").omitEmptyStrings();

    /** With these keys over its own. */
    Worldspawn with(Map<String, String> settings) {
        List<Entity.Pair> pairs = new ArrayList<>(entity.pairs());
        settings.forEach((key, value) -> pairs.add(new Entity.Pair(key, value)));
        return new Worldspawn(new Entity(pairs));
    }

    /** From {@code "fog" "density red green blue"}. */
    Optional<GlobalFog> globalFog() {
        List<String> words = WORDS.splitToList(value("fog").orElse(""));
        float density = words.isEmpty() ? 0 : Numbers.atof(words.get(0)) / UNITS_PER_FOG_DENSITY;
        if (density <= 0) {
            return Optional.empty();
        }
        int rgb = 0;
        for (int i = 1; i <= 3; i++) {
            rgb = rgb << 8 | Math.round(255 * share(i < words.size() ? Numbers.atof(words.get(i)) : USUAL_FOG_GREY));
        }
        return Optional.of(new GlobalFog(rgb, share(density), share(number("skyfog", USUAL_SKY_FOG))));
    }

    Optional<String> skyBox() {
        return value("sky", "skyname", "qlsky").filter(name -> !name.isBlank());
    }

    /** A liquid without a positive setting of its own takes the water's. */
    float opacity(Liquid liquid) {
        float own = number(liquid.opacityKey(), 0);
        return share(own > 0 ? own : number(Liquid.WATER.opacityKey(), 1));
    }

    private float number(String key, float absent) {
        return value(key).map(Numbers::atof).orElse(absent);
    }

    private Optional<String> value(String... keys) {
        return entity.pairs().stream()
                .filter(pair -> List.of(keys)
                        .contains(Ascii.toLowerCase(pair.key().stripTrailing()).replaceFirst("^_", "")))
                .map(Entity.Pair::value)
                .reduce((earlier, later) -> later);
    }

    private static float share(float value) {
        return Math.max(0, Math.min(1, value));
    }
}
