package org.quadkit.converters.internal.tool.check;

import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.Vec3;

/**
 * From where the viewer shows a finding.
 *
 * @param map the map's path in its source
 * @param match one in which the fault is there
 * @param pitch in degrees; positive looks down
 */
public record Viewpoint(String map, Match match, Vec3 eye, int pitch, int yaw) {
    static Viewpoint facing(String map, Match match, Vec3 eye, Vec3 target) {
        double x = target.x() - eye.x();
        double y = target.y() - eye.y();
        double pitch = Math.toDegrees(Math.atan2(eye.z() - target.z(), Math.hypot(x, y)));
        long yaw = Math.round(Math.toDegrees(Math.atan2(y, x)));
        return new Viewpoint(map, match, eye, (int) Math.round(pitch), Math.floorMod(yaw, 360));
    }
}
