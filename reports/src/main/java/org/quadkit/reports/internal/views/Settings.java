package org.quadkit.reports.internal.views;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.importer.MapLights;
import org.quadkit.converters.internal.scene.Simulation;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.viewer.ColorFormat;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Mode;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.viewer.Split;

/** The options that hold for every view of a command, checked before any map is loaded. */
public record Settings(
        SceneOptions scene,
        RenderOptions render,
        Size size,
        @Nullable Double fov,
        double gamma,
        StateOverride state) {
    /** A view's scene, with {@link #state} pinned at every time. */
    public Scene load(View view, GameSource source) throws FormatException {
        Scene loaded = view.load(source, scene);
        if (state.equals(StateOverride.NONE)) {
            return loaded;
        }
        World world = SceneAccess.world(loaded);
        state.checkFits(world);
        Simulation pinned = seconds -> state.applyTo(world, world.simulation().stateAt(seconds));
        return SceneAccess.reshaped(loaded, world.toBuilder().simulation(pinned).build());
    }

    /** Tells what a traced picture of the scene will lack. */
    public void warnOfLights(Scene loaded, Warnings warnings) {
        if (modes().contains(Mode.TRACED) && loaded.isMap()) {
            MapLights.warnOfLack(SceneAccess.world(loaded), warnings);
        }
    }

    public Frame newFrame() {
        var frame = new Frame(size.width(), size.height());
        frame.setGamma(gamma);
        return frame;
    }

    /** Those of both halves, if the screen is split. */
    public Set<Mode> modes() {
        return halves().map(Split::mode).collect(Collectors.toSet());
    }

    public boolean usesPalette() {
        return halves().anyMatch(half -> half.color() == ColorFormat.QUAD && half.mode() != Mode.HEAT);
    }

    private Stream<Split> halves() {
        return Stream.concat(Stream.of(new Split(render.mode(), render.color())), render.split().stream());
    }
}
