package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.leak.Leak;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.map.GameMap;

/** Reports a map beside which its compiler has left a pointfile. */
record LeakCheck(Entry file, GameMap map, AssetLookup assets) {
    /** From on the trail, one would look through it. */
    private static final float EYE_LIFT = 16;

    void run() {
        Leak.beside(file, assets.files(), assets.findings()).ifPresent(this::report);
    }

    private void report(Leak leak) {
        Leak.Start start = leak.start(map.entities()).orElse(null);
        String doubt = map.hasVis() ? "; but the map has vis, so that file may be left from an earlier compile" : "";
        assets.findings()
                .add(
                        Need.nobody(WARNING),
                        Finding.Kind.LEAK,
                        file.name(),
                        leak.describe(map.entities()) + doubt,
                        start == null ? null : above(start.position(), 0),
                        start == null
                                ? null
                                : Viewpoint.facing(
                                        file.name(),
                                        Match.USUAL,
                                        above(start.position(), EYE_LIFT),
                                        above(start.onward(), 0)));
    }

    private static Vec3 above(Vector3fc point, float lift) {
        return new Vec3(point.x(), point.y(), point.z() + lift);
    }
}
