package org.quadkit.viewer.internal.overlay;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.viewer.internal.geometry.View;

/** A crosshair, and what lies under it. */
public record Readout(Picker picker) {
    public void draw(Pen pen, View view, WorldState state, double seconds) {
        double x = pen.target().width() / 2.0;
        double y = pen.target().height() / 2.0;
        double arm = 4 * pen.unit();
        for (int rgb : new int[] {0, Pen.WHITE}) {
            double radius = (rgb == 0 ? 1.1 : 0.5) * pen.unit();
            pen.line(x - arm, y, x + arm, y, radius, rgb);
            pen.line(x, y - arm, x, y + arm, radius, rgb);
        }
        // In a very small frame the text would hide the picture.
        if (y > 6 * pen.lineHeight()) {
            pen.caption(0, 2 * pen.lineHeight(), lines(view, state, seconds));
        }
    }

    public List<String> lines(View view, WorldState state, double seconds) {
        return picker.pick(state, new Vector3f().set(view.eye()), new Vector3f().set(view.forward()))
                .map(hit -> describe(hit, picker.world().lightStyles().in(state), LightStyles.stepAt(seconds)))
                .orElse(List.of("no face"));
    }

    private List<String> describe(Picker.Hit hit, LightStyles values, long step) {
        Surface surface = picker.world().surfaces().get(hit.surface());
        Material material = picker.material(hit.surface());
        Lightmap map = surface.lightmap();
        String styles = map == null
                ? ""
                : Arrays.stream(map.styles())
                        .mapToObj(style -> Integer.toString(style == LightStyles.NO_STYLE ? 0 : style))
                        .collect(Collectors.joining(" "));
        return List.of(
                "face    " + hit.surface() + " at " + triple(hit.position()::get),
                "texture " + material.name(),
                "styles  " + (styles.isEmpty() ? "none" : styles),
                "light   " + (material.takesLight() ? light(hit, surface, values, step) : "takes none"));
    }

    private String light(Picker.Hit hit, Surface surface, LightStyles styles, long step) {
        Mesh mesh = surface.mesh();
        Lightmap map = surface.lightmap();
        if (map == null) {
            return triple(channel -> mix(hit, vertex -> Srgb.channel(mesh.colors()[vertex], channel))) + " at vertices";
        }
        Lightmap.Mapping mapping = map.mapping();
        double s = mix(hit, vertex -> mesh.vertices()[vertex * Mesh.STRIDE + Mesh.LIGHT]);
        double t = mix(hit, vertex -> mesh.vertices()[vertex * Mesh.STRIDE + Mesh.LIGHT + 1]);
        double column = s * mapping.scaleS() + mapping.offsetS();
        double row = t * mapping.scaleT() + mapping.offsetT();
        return triple(channel -> IntStream.range(0, map.styles().length)
                .mapToDouble(layer -> sample(map, layer, column, row, channel)
                        * styles.value(map.styles()[layer], step)
                        / LightStyles.NORMAL)
                .sum());
    }

    private static double sample(Lightmap map, int layer, double column, double row, int channel) {
        double across = column - Math.floor(column);
        double down = row - Math.floor(row);
        double sum = 0;
        for (int right = 0; right < 2; right++) {
            for (int below = 0; below < 2; below++) {
                int x = (int) Math.max(0, Math.min(map.width() - 1, Math.floor(column) + right));
                int y = (int) Math.max(0, Math.min(map.height() - 1, Math.floor(row) + below));
                int at = ((layer * map.height() + y) * map.width() + x) * map.channels() + channel % map.channels();
                sum += Byte.toUnsignedInt(map.samples()[at])
                        * (right == 0 ? 1 - across : across)
                        * (below == 0 ? 1 - down : down);
            }
        }
        return sum;
    }

    private static double mix(Picker.Hit hit, IntToDoubleFunction atVertex) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> hit.weights().get(i)
                        * atVertex.applyAsDouble(hit.vertices().get(i)))
                .sum();
    }

    private static String triple(IntToDoubleFunction part) {
        return IntStream.range(0, 3)
                .mapToObj(i -> Long.toString(Math.round(part.applyAsDouble(i))))
                .collect(Collectors.joining(" "));
    }
}
