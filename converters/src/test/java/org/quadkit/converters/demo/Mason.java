package org.quadkit.converters.demo;

import static org.quadkit.converters.demo.Materials.LIMESTONE;
import static org.quadkit.converters.demo.Materials.MARBLE;
import static org.quadkit.converters.demo.Materials.PLANKS;
import static org.quadkit.converters.demo.Materials.ROOF;
import static org.quadkit.converters.demo.Materials.VOUSSOIRS;

import java.util.ArrayList;
import java.util.List;
import org.quadkit.converters.demo.builder.Box;
import org.quadkit.converters.demo.builder.Face;
import org.quadkit.converters.demo.builder.Finish;
import org.quadkit.converters.demo.builder.MapBuilder;
import org.quadkit.converters.demo.builder.Patch.Lathe;
import org.quadkit.converters.demo.builder.Shader;
import org.quadkit.converters.demo.builder.Vec;

/** Arches, columns and roofs. */
record Mason(MapBuilder map) {
    static final Finish TRIM = Finish.of(LIMESTONE);

    /** How far an arch's ring stands out from its wall. */
    private static final double RELIEF = 3;

    /**
     * A round-headed opening.
     *
     * @param centre of the half circle, on the face of the wall
     * @param out the way that face looks
     * @param depth how far the opening goes in
     */
    record Opening(Vec centre, Vec out, double radius, double depth) {
        /** A box in the opening's own terms: half its width, its depths behind the face, heights above the centre. */
        Box box(double halfWidth, double front, double back, double bottom, double top) {
            return Box.between(point(-halfWidth, front, bottom), point(halfWidth, back, top));
        }

        Vec point(double right, double behind, double up) {
            return centre.plus(out.right(), right).plus(out, -behind).plus(Vec.Z, up);
        }

        /** The same opening from the other side of the wall. */
        Opening reversed() {
            return new Opening(point(0, depth, 0), out.times(-1), radius, depth);
        }

        double ring() {
            return radius < 40 ? 10 : 15;
        }
    }

    /** An opening through a wall, down to {@code drop} below its centre, with a ring on both faces. */
    void doorway(Opening opening, double drop, Shader front, Shader back) {
        niche(opening, drop, front);
        dress(opening.reversed(), back);
    }

    /** An opening with a ring on its front only. */
    void niche(Opening opening, double drop, Shader wall) {
        double radius = opening.radius;
        double hidden = radius + 4;
        map.carve(opening.box(radius, 0, opening.depth, -drop, 0), TRIM);
        map.carve(opening.box(hidden, 0, opening.depth, 0, hidden), Finish.of(Shader.CAULK));
        band(opening, radius, RELIEF, radius, -opening.depth - RELIEF);
        dress(opening, wall);
        for (int side = -1; side <= 1; side += 2) {
            Vec inner = opening.point(side * (radius - 2), -RELIEF - 1, -6);
            Vec outer = opening.point(side * (radius + opening.ring() + 1), opening.depth + RELIEF + 1, 0);
            map.fill(Box.between(inner, outer), TRIM);
        }
    }

    /** A shallow arched window with closed shutters. */
    void shutters(Vec centre, Vec out, Shader wall) {
        Opening opening = new Opening(centre, out, 20, 10);
        niche(opening, 44, wall);
        map.fill(opening.box(24, 10, 12, -44, 24), Finish.of(PLANKS));
        map.fill(opening.box(28, -6, 0, -50, -44), TRIM);
    }

    /** The ring, and the wall between it and the square hole. The ring hides where flat faces meet the curve. */
    private void dress(Opening opening, Shader wall) {
        double outer = opening.radius + opening.ring();
        band(opening, outer, RELIEF, opening.radius, RELIEF);
        band(opening, outer, -1, outer, RELIEF);
        double hidden = opening.radius + 4;
        List<List<Vec>> spandrels = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            Vec previous = opening.point(side * hidden, 0, 0);
            for (int step = 1; step <= 4; step++) {
                Vec spoke = step == 4 ? Vec.Y : Vec.towards(step * Math.PI / 8, 0);
                Vec next = opening.point(side * hidden * spoke.x(), 0, hidden * spoke.y());
                spandrels.add(List.of(opening.point(side * hidden, 0, hidden), previous, next));
                previous = next;
            }
        }
        map.add(Face.tiled(wall, opening.out, spandrels));
    }

    private void band(Opening opening, double fromRadius, double fromOut, double toRadius, double toOut) {
        double[] outline = {fromRadius, fromOut, (fromRadius + toRadius) / 2, (fromOut + toOut) / 2, toRadius, toOut};
        Lathe lathe = new Lathe(opening.centre, opening.out, opening.out.right(), Math.PI, 4);
        map.add(lathe.turn(VOUSSOIRS, opening.radius < 40 ? 4.5 : 6.5, outline));
    }

    /** A column on a square plinth, with a flared capital that ends at {@code top}. */
    void column(Vec foot, double top) {
        Box axis = new Box(foot, foot);
        double height = top - foot.z();
        map.fill(axis.course(16, foot.z(), foot.z() + 8), TRIM);
        map.volume(axis.course(12, foot.z(), top), Shader.CLIP);
        Lathe lathe = Lathe.upright(foot, 6);
        map.add(lathe.turn(LIMESTONE, 1, 13, 7, 18, 12, 10, 17));
        map.add(lathe.turn(MARBLE, 1, 11, 15, 11.5, height / 2, 9, height - 18));
        map.add(lathe.turn(
                LIMESTONE, 1, 8, height - 24, 14, height - 21, 10, height - 18, 10, height - 6, 18, height + 1));
    }

    /** A tiled slope, from its corners in order. */
    void roof(Vec... corners) {
        Vec normal = corners[1].minus(corners[0]).cross(corners[2].minus(corners[0]));
        map.add(Face.tiled(ROOF, normal.times(Math.signum(normal.z())).normalized(), List.of(List.of(corners))));
    }

    /** A pointed roof on a slab that makes its eaves. */
    void spire(Box eaves, double rise) {
        map.fill(eaves, new Finish(Shader.CAULK, LIMESTONE, PLANKS));
        Vec low = eaves.min();
        Vec high = eaves.max();
        Vec[] corners = {
            new Vec(low.x(), low.y(), high.z()),
            new Vec(high.x(), low.y(), high.z()),
            high,
            new Vec(low.x(), high.y(), high.z())
        };
        Vec peak = corners[0].mix(high, 0.5).plus(Vec.Z, rise);
        for (int i = 0; i < 4; i++) {
            roof(corners[i], corners[(i + 1) % 4], peak);
        }
    }
}
