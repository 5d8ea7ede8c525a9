package org.quadkit.viewer.internal.geometry;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Deform;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Noise;
import org.quadkit.converters.internal.scene.SineTable;
import org.quadkit.converters.internal.scene.Wave;

/** Moves a copy of a mesh's vertices as its material's deforms say. One to a thread. */
final class Deformer {
    private static final int QUAD = 4 * Mesh.STRIDE;
    private static final float NOISE_CELLS_PER_UNIT = 0.98f;
    /** The two corners of each side and diagonal of a quad. */
    private static final int[][] PAIRS = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};

    private final Vector3d centre = new Vector3d();
    private final Vector3d other = new Vector3d();
    private final Vector3d across = new Vector3d();
    private final Vector3d point = new Vector3d();
    private final int[] windingOrder = new int[4];
    private float[] vertices = {};

    /** How far outside {@code bounds} the deforms can take a vertex. */
    static float reach(List<Deform> deforms, Bounds bounds) {
        float reach = 0;
        for (Deform deform : deforms) {
            if (deform instanceof Deform.Swell swell) {
                reach += extent(swell.wave());
            } else if (deform instanceof Deform.Move move) {
                reach += move.direction().length() * extent(move.wave());
            } else if (deform instanceof Deform.Bulge bulge) {
                reach += Math.abs(bulge.height());
            } else if (!(deform instanceof Deform.Normals)) {
                reach += Vector3f.distance(
                                bounds.minX(),
                                bounds.minY(),
                                bounds.minZ(),
                                bounds.maxX(),
                                bounds.maxY(),
                                bounds.maxZ())
                        / 2;
            }
        }
        return reach;
    }

    /** Deforms the copy of {@code mesh} that begins at {@code start}. */
    void apply(List<Deform> deforms, Mesh mesh, float[] copy, int start, View view, double seconds) {
        vertices = copy;
        int end = start + mesh.vertices().length;
        for (int i = 0; i < deforms.size(); i++) {
            Deform deform = deforms.get(i);
            if (deform instanceof Deform.Sprite || deform instanceof Deform.Beam) {
                for (int quad = 0; quad < mesh.vertexCount() / 4; quad++) {
                    turnQuad(deform, mesh, quad, start + quad * QUAD, view);
                }
            } else {
                for (int at = start; at < end; at += Mesh.STRIDE) {
                    moveVertex(deform, at, seconds);
                }
            }
        }
    }

    private void moveVertex(Deform deform, int at, double seconds) {
        get(at + Mesh.POSITION, point);
        get(at + Mesh.NORMAL, across);
        if (deform instanceof Deform.Swell swell) {
            double shift = swell.wave().frequency() == 0 ? 0 : (point.x + point.y + point.z) * swell.turnsPerUnit();
            add(point, swell.wave().at(seconds, shift), across);
        } else if (deform instanceof Deform.Move move) {
            add(point, move.wave().at(seconds), across.set(move.direction()));
        } else if (deform instanceof Deform.Bulge bulge) {
            double radians = vertices[at + Mesh.TEXTURE] * bulge.width() + seconds * bulge.speed();
            add(point, bulge.height() * SineTable.sin(radians / (2 * Math.PI)), across);
        } else if (deform instanceof Deform.Normals shake) {
            other.set(point).mul(NOISE_CELLS_PER_UNIT);
            for (int axis = 0; axis < 3; axis++) {
                double noise = Noise.at(other.x + 100 * axis, other.y, other.z, seconds * shake.frequency());
                across.setComponent(axis, across.get(axis) + shake.amplitude() * noise);
            }
            set(at + Mesh.NORMAL, normalized(across));
        }
        set(at + Mesh.POSITION, point);
    }

    private void turnQuad(Deform deform, Mesh mesh, int quad, int at, View view) {
        if (6 * quad + 6 > mesh.corners().length) {
            return;
        }
        if (deform instanceof Deform.Sprite) {
            faceScreen(mesh.corners(), quad, at, view);
        } else {
            pivot(mesh.corners(), quad, at, view);
        }
    }

    /** Quake III's autosprite: the quad becomes a square billboard with the whole texture on it. */
    private void faceScreen(int[] corners, int quad, int at, View view) {
        if (!orderClockwise(corners, quad)) {
            return;
        }
        centre.zero();
        for (int corner = 0; corner < 4; corner++) {
            centre.add(get(at + corner * Mesh.STRIDE, point));
        }
        double halfSide = centre.mul(0.25).distance(get(at, point)) * Math.sqrt(0.5);
        double handedness = view.isMirrored() ? -1 : 1;
        for (int index = 0; index < 4; index++) {
            int vertex = at + windingOrder[index] * Mesh.STRIDE;
            int s = index == 1 || index == 2 ? 1 : 0;
            int t = index / 2;
            add(point.set(centre), handedness * halfSide * (1 - 2 * s), view.left());
            add(point, halfSide * (1 - 2 * t), view.up());
            set(vertex + Mesh.POSITION, point);
            set(vertex + Mesh.NORMAL, view.forward().negate(point));
            vertices[vertex + Mesh.TEXTURE] = s;
            vertices[vertex + Mesh.TEXTURE + 1] = t;
        }
    }

    /** Fills {@code windingOrder} with the quad's corners in the order in which its two triangles wind. */
    private boolean orderClockwise(int[] corners, int quad) {
        int first = 6 * quad;
        for (int i = 0; i < 3; i++) {
            int lone = corners[first + i];
            if (lone != corners[first + 3] && lone != corners[first + 4] && lone != corners[first + 5]) {
                windingOrder[0] = lone - 4 * quad;
                windingOrder[1] = corners[first + (i + 1) % 3] - 4 * quad;
                windingOrder[3] = corners[first + (i + 2) % 3] - 4 * quad;
                windingOrder[2] = 6 - windingOrder[0] - windingOrder[1] - windingOrder[3];
                return ((windingOrder[0] | windingOrder[1] | windingOrder[2] | windingOrder[3]) & ~3) == 0;
            }
        }
        return false;
    }

    /** Quake III's autosprite2: an axial billboard, whose two shortest sides swing about the line between their middles. */
    private void pivot(int[] corners, int quad, int at, View view) {
        int shortest = shortestPair(at, -1);
        int next = shortestPair(at, shortest);
        middle(at, shortest, centre);
        middle(at, next, other);
        normalized(other.sub(centre, across).cross(view.forward()));
        double shortestLength = length(at, shortest);
        double nextLength = length(at, next);
        spread(corners, quad, at, PAIRS[shortest], centre, shortestLength);
        spread(corners, quad, at, PAIRS[next], other, nextLength);
    }

    private void spread(int[] corners, int quad, int at, int[] pair, Vector3dc middle, double length) {
        double half = length / 2;
        for (int i = 6 * quad; i < 6 * quad + 5; i++) {
            // The side's direction among the triangles' corners decides which end goes where.
            if (corners[i] == 4 * quad + pair[0] && corners[i + 1] == 4 * quad + pair[1]) {
                half = -length / 2;
            }
        }
        set(at + pair[0] * Mesh.STRIDE, add(point.set(middle), half, across));
        set(at + pair[1] * Mesh.STRIDE, add(point.set(middle), -half, across));
    }

    private int shortestPair(int at, int excluded) {
        int best = excluded == 0 ? 1 : 0;
        for (int pair = best + 1; pair < PAIRS.length; pair++) {
            if (pair != excluded && length(at, pair) < length(at, best)) {
                best = pair;
            }
        }
        return best;
    }

    private double length(int at, int pair) {
        int to = at + PAIRS[pair][1] * Mesh.STRIDE;
        return get(at + PAIRS[pair][0] * Mesh.STRIDE, point).distance(vertices[to], vertices[to + 1], vertices[to + 2]);
    }

    private void middle(int at, int pair, Vector3d middle) {
        get(at + PAIRS[pair][0] * Mesh.STRIDE, middle)
                .add(get(at + PAIRS[pair][1] * Mesh.STRIDE, point))
                .mul(0.5);
    }

    private Vector3d get(int at, Vector3d vector) {
        return vector.set(vertices[at], vertices[at + 1], vertices[at + 2]);
    }

    private void set(int at, Vector3dc vector) {
        vertices[at] = (float) vector.x();
        vertices[at + 1] = (float) vector.y();
        vertices[at + 2] = (float) vector.z();
    }

    private static Vector3d add(Vector3d sum, double scale, Vector3dc vector) {
        return sum.add(scale * vector.x(), scale * vector.y(), scale * vector.z());
    }

    private static Vector3d normalized(Vector3d vector) {
        return vector.lengthSquared() > 0 ? vector.normalize() : vector;
    }

    private static float extent(Wave wave) {
        return Math.abs(wave.base()) + Math.abs(wave.amplitude());
    }
}
