package org.quadkit.converters.internal.quakec;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.BspPlane;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;

/**
 * Sweeps through a map's clip hulls. Unlike the walker's collision, a sweep may begin in solid and go on once it is
 * out, and it says what it passed through. The game's code counts on both.
 */
final class Hulls {
    /** How far short of a plane a sweep stops. */
    static final float GAP = 1f / 32;

    private static final int MAX_DEPTH = 1024;
    private static final int FIRST_CURRENT = -9;
    private static final int LAST_CURRENT = -14;

    /** For one node, in instructions. */
    private static final int COST = 2;

    private static final List<Vector3fc> CLIP_MINS =
            List.of(new Vector3f(), new Vector3f(-16, -16, -24), new Vector3f(-32, -32, -24));

    private final Lumps map;
    private final Machine machine;

    /** What is needed of a map, so that the rest need not be kept. */
    record Lumps(
            List<BspPlane> planes,
            List<Node> nodes,
            List<QuakeBsp.Leaf> leaves,
            List<QuakeBsp.ClipNode> clipNodes,
            List<QuakeBsp.Model> models) {
        static Lumps of(QuakeBsp bsp) {
            return new Lumps(bsp.geometry().planes(), bsp.nodes(), bsp.leaves(), bsp.clipNodes(), bsp.models());
        }
    }

    Hulls(Lumps map, Machine machine) {
        this.map = map;
        this.machine = machine;
    }

    int contentsAt(Vector3fc point) {
        int contents = new Walk(0, 0, point, point).contentsBelow(root(0, 0), 0);
        return contents <= FIRST_CURRENT && contents >= LAST_CURRENT ? Contents.WATER : contents;
    }

    /** Against the brush model of that number, with its origin at {@code origin}. */
    Sweep sweep(int model, Vector3fc origin, Vector3fc from, Vector3fc to, Vector3fc mins, Vector3fc maxs) {
        float width = maxs.x() - mins.x();
        int hull = width < 3 ? 0 : width <= 32 ? 1 : 2;
        Vector3f offset = new Vector3f(CLIP_MINS.get(hull)).sub(mins).add(origin);
        var walk = new Walk(model, hull, new Vector3f(from).sub(offset), new Vector3f(to).sub(offset));
        walk.visit(walk.root, 0, 1, 0);
        Sweep sweep = walk.sweep;
        sweep.end.set(sweep.isClear() ? to : from.lerp(to, sweep.fraction, new Vector3f()));
        return sweep;
    }

    private int root(int model, int hull) {
        QuakeBsp.Model stored = map.models.get(model);
        return hull == 0
                ? link(true, stored.headNode())
                : link(false, stored.clipHeads().get(hull - 1));
    }

    /** A node's index, or contents, which are negative. A link that leads nowhere is open space. */
    private int link(boolean isDrawn, int child) {
        if (child >= 0) {
            return child < (isDrawn ? map.nodes : map.clipNodes).size() ? child : Contents.EMPTY;
        }
        if (!isDrawn) {
            return child;
        }
        return ~child < map.leaves.size()
                ? Math.min(Contents.EMPTY, map.leaves.get(~child).contents())
                : Contents.EMPTY;
    }

    /** One line through one hull. Points on it are given as fractions. */
    private final class Walk {
        final Sweep sweep = new Sweep();
        final int root;

        private final boolean isDrawn;
        private final Vector3fc from;
        private final Vector3fc to;

        Walk(int model, int hull, Vector3fc from, Vector3fc to) {
            isDrawn = hull == 0;
            root = root(model, hull);
            this.from = from;
            this.to = to;
        }

        int contentsBelow(int top, double at) {
            int node = top;
            for (int depth = 0; node >= 0 && depth < MAX_DEPTH; depth++) {
                node = child(node, height(plane(node), at) >= 0);
            }
            return node < 0 ? node : Contents.SOLID;
        }

        /** Follows a stretch of the line below a node, and returns whether it got through. */
        boolean visit(int top, double start, double end, int topDepth) {
            int node = top;
            for (int depth = topDepth; node >= 0 && depth < MAX_DEPTH; depth++) {
                BspPlane plane = plane(node);
                double startHeight = height(plane, start);
                double endHeight = height(plane, end);
                boolean inFront = startHeight >= 0;
                if (inFront == (endHeight >= 0)) {
                    node = child(node, inFront);
                    continue;
                }
                double share = (startHeight - (inFront ? GAP : -GAP)) / (startHeight - endHeight);
                double crossing = start + (end - start) * (share > 0 ? Math.min(1, share) : 0);
                if (!visit(child(node, inFront), start, crossing, depth + 1)) {
                    return false;
                }
                int beyond = child(node, !inFront);
                if (contentsBelow(beyond, crossing) != Contents.SOLID) {
                    return visit(beyond, crossing, end, depth + 1);
                }
                if (!sweep.isAllSolid) {
                    stop(plane, inFront, start, end, crossing);
                }
                return false;
            }
            if (node >= 0 || node == Contents.SOLID) {
                sweep.startsSolid = true;
            } else {
                sweep.isAllSolid = false;
                sweep.wasInOpen |= node == Contents.EMPTY;
                sweep.wasInLiquid |= node != Contents.EMPTY;
            }
            return true;
        }

        private void stop(BspPlane plane, boolean inFront, double start, double end, double crossing) {
            float sign = inFront ? 1 : -1;
            sweep.normal
                    .set(plane.normal().x(), plane.normal().y(), plane.normal().z())
                    .mul(sign);
            sweep.planeDistance = sign * plane.distance();
            // The gap to one plane can put the stop behind another.
            double at = crossing;
            double step = 0.1 * (end - start);
            while (step > 0 && at - step >= start && contentsBelow(root, at) == Contents.SOLID) {
                at -= Math.max(step, Math.ulp(at));
            }
            sweep.fraction = Math.min((float) at, Math.nextDown(1f));
        }

        private BspPlane plane(int node) {
            machine.spend(COST);
            return map.planes.get(
                    isDrawn
                            ? map.nodes.get(node).plane()
                            : map.clipNodes.get(node).plane());
        }

        private int child(int node, boolean front) {
            if (isDrawn) {
                Node drawn = map.nodes.get(node);
                return link(true, front ? drawn.front() : drawn.back());
            }
            QuakeBsp.ClipNode clip = map.clipNodes.get(node);
            return link(false, front ? clip.front() : clip.back());
        }

        private double height(BspPlane plane, double at) {
            Vec3 normal = plane.normal();
            return normal.x() * (from.x() + at * (to.x() - from.x()))
                    + normal.y() * (from.y() + at * (to.y() - from.y()))
                    + normal.z() * (from.z() + at * (to.z() - from.z()))
                    - plane.distance();
        }
    }
}
