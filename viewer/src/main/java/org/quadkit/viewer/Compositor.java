package org.quadkit.viewer;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.viewer.internal.frame.ViewTint;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.overlay.Heat;
import org.quadkit.viewer.internal.overlay.Markers;
import org.quadkit.viewer.internal.overlay.Pen;
import org.quadkit.viewer.internal.overlay.Picker;
import org.quadkit.viewer.internal.overlay.Readout;
import org.quadkit.viewer.internal.pipeline.DebugWorlds;
import org.quadkit.viewer.internal.shade.RenderTarget;

/** Puts a true-colour frame together from panes, and draws the overlays on it. */
final class Compositor {
    private static final int WIRE = 0x40ffd0;

    private final RenderOptions options;
    private final SceneColors colors;
    private final int[] exposed = new int[256];
    private final List<Pane.Config> sides = new ArrayList<>();
    private final Supplier<Picker> picker;
    private final Supplier<Markers> markers;

    Compositor(Scene scene, RenderOptions options) {
        this.options = options;
        colors = SceneAccess.colors(scene);
        double gain = StrictMath.pow(2, options.exposure());
        Arrays.setAll(
                exposed, level -> Srgb.fromLinear((int) Math.min(Srgb.toLinear(255), Srgb.toLinear(level) * gain)));
        Pane.Config left = Pane.Config.of(options, options.mode(), options.color());
        sides.add(left);
        options.split().ifPresent(right -> sides.add(Pane.Config.of(options, right.mode(), right.color())));
        picker = Suppliers.memoize(() -> new Picker(left.lit(SceneAccess.world(scene))));
        markers = Suppliers.memoize(() -> new Markers(picker.get()));
    }

    /** The panes that it needs; the main one comes first. */
    List<Pane.Config> configs() {
        List<Pane.Config> configs = new ArrayList<>(sides);
        if (options.overlays().contains(Overlay.WIREFRAME)) {
            configs.add(Pane.Config.ofPolygons(options));
        }
        return configs;
    }

    /** Whether the main pane is the whole picture, and can draw straight into the frame. */
    boolean addsNothing() {
        return sides.size() == 1
                && options.mode() != Mode.HEAT
                && options.exposure() == 0
                && options.overlays().isEmpty();
    }

    void compose(
            Function<Pane.Config, RenderTarget> panes,
            View view,
            WorldState state,
            double seconds,
            int tint,
            RenderTarget frame) {
        for (int side = 0; side < sides.size(); side++) {
            Pane.Config config = sides.get(side);
            copy(
                    panes.apply(config),
                    ViewTint.of(tintIn(config.mode(), tint)).andThen(toneMapping(config.mode())),
                    frame,
                    edge(frame, side),
                    edge(frame, side + 1));
        }
        var pen = new Pen(frame);
        if (options.overlays().contains(Overlay.WIREFRAME)) {
            outline(panes.apply(Pane.Config.ofPolygons(options)), frame);
        }
        if (options.overlays().contains(Overlay.LIGHTS)) {
            markers.get().draw(pen, view, state);
        }
        label(pen);
        if (options.overlays().contains(Overlay.CROSSHAIR)) {
            new Readout(picker.get()).draw(pen, view, state, seconds);
        }
    }

    /** The modes that inspect light or textures show them under a liquid as they are. */
    static int tintIn(Mode mode, int tint) {
        return mode == Mode.NORMAL || mode == Mode.TRACED ? tint : 0;
    }

    private int edge(RenderTarget frame, int side) {
        return frame.width() * side / sides.size();
    }

    private IntUnaryOperator toneMapping(Mode mode) {
        if (mode == Mode.HEAT) {
            return Heat::recolor;
        }
        return options.exposure() == 0
                ? IntUnaryOperator.identity()
                : rgb -> exposed[Srgb.red(rgb)] << 16 | exposed[Srgb.green(rgb)] << 8 | exposed[Srgb.blue(rgb)];
    }

    private void copy(RenderTarget pane, IntUnaryOperator tone, RenderTarget frame, int left, int right) {
        int[] toned = pane.isIndexed()
                ? Arrays.stream(colors.palette().rgb()).map(tone).toArray()
                : new int[0];
        for (int row = 0; row < frame.rgb().length; row += frame.width()) {
            for (int at = row + left; at < row + right; at++) {
                frame.rgb()[at] = pane.isIndexed() ? toned[pane.indices()[at] & 0xff] : tone.applyAsInt(pane.rgb()[at]);
            }
        }
    }

    private static void outline(RenderTarget polygons, RenderTarget frame) {
        int[] numbers = polygons.rgb();
        int width = frame.width();
        for (int y = 1; y < frame.height(); y++) {
            for (int at = y * width + 1; at < (y + 1) * width; at++) {
                int change = (numbers[at] ^ numbers[at - 1]) | (numbers[at] ^ numbers[at - width]);
                if ((change & DebugWorlds.POLYGON_BITS) != 0) {
                    frame.rgb()[at] = WIRE;
                }
            }
        }
    }

    private void label(Pen pen) {
        for (int side = 0; side < sides.size(); side++) {
            Pane.Config config = sides.get(side);
            int left = edge(pen.target(), side);
            if (config.mode() == Mode.HEAT) {
                Heat.legend(pen, left, edge(pen.target(), side + 1));
            }
            if (sides.size() > 1) {
                pen.caption(left, 0, List.of(Ascii.toLowerCase(config.mode() + ", " + config.color())));
            }
            if (side > 0) {
                pen.fill(left, 0, 1, pen.target().height(), Pen.WHITE, 1);
            }
        }
    }
}
