package org.quadkit.viewer.internal.overlay;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.viewer.internal.geometry.View;

/** Marks light entities: a large dot for one in sight, and a small one for one that is near but hidden. */
public final class Markers {
    private static final int IN_SIGHT = 0xffe040;
    private static final int HIDDEN = 0xff7030;
    private static final float NEAR = 512;

    private final Picker picker;
    private final List<Vector3fc> lights;

    public Markers(Picker picker) {
        this.picker = picker;
        lights = picker.world().entities().stream()
                .filter(entity -> entity.className().startsWith("light"))
                .flatMap(entity -> entity.vector("origin").stream())
                .toList();
    }

    public void draw(Pen pen, View view, WorldState state) {
        Vector3f eye = new Vector3f().set(view.eye());
        Visibility visibility = picker.world().visibility();
        byte[] seen = new byte[visibility.pvs().rowBytes()];
        visibility.pvs().unpack(visibility.leafAt(eye.x, eye.y, eye.z).cluster(), seen);
        for (Vector3fc light : lights) {
            Vector3f to = light.sub(eye, new Vector3f());
            var place = new Vector3d(light);
            if (view.toScreen(place)) {
                double x = place.x;
                double y = place.y;
                int cluster = visibility.leafAt(light.x(), light.y(), light.z()).cluster();
                boolean maySee =
                        cluster < 0 || cluster / 8 >= seen.length || (seen[cluster / 8] >> cluster % 8 & 1) != 0;
                boolean inSight = maySee && isClear(state, eye, to);
                if (inSight || to.length() < NEAR) {
                    double radius = (inSight ? 4 : 1.8) * pen.unit();
                    pen.line(x, y, x, y, radius + pen.unit(), 0);
                    pen.line(x, y, x, y, radius, inSight ? IN_SIGHT : HIDDEN);
                }
            }
        }
    }

    private boolean isClear(WorldState state, Vector3fc eye, Vector3fc to) {
        return picker.pick(state, eye, to.normalize(new Vector3f()))
                .map(hit -> hit.distance() >= to.length())
                .orElse(true);
    }
}
