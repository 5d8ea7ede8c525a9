package org.quadkit.converters.internal.geometry.collision;

import java.util.function.Consumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.CollisionWorld.Sweep;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Transform;

/** One sweep under way: a segment, the box that moves along it, and the first contact found so far. */
public final class Trace {
    /** The box of a trace against colliders that are already grown by what moves. */
    static final Bounds POINT = new Bounds(0, 0, 0, 0, 0, 0);

    final Vector3dc from;
    final Vector3dc to;
    /** About the moving position. */
    final Bounds box;
    /** The corners of the space that the box sweeps. */
    final Vector3dc min;

    final Vector3dc max;

    private final Vector3fc centre;
    private double contact = Double.POSITIVE_INFINITY;
    private Sweep result = Sweep.CLEAR;
    private int instance = CollisionWorld.FIXED;

    /** {@code centre} is that of what moves, from the moving position. */
    Trace(Vector3dc from, Vector3dc to, Bounds box, Vector3fc centre) {
        this.from = from;
        this.to = to;
        this.box = box;
        this.centre = centre;
        min = from.min(to, new Vector3d()).add(box.minX(), box.minY(), box.minZ());
        max = from.max(to, new Vector3d()).add(box.maxX(), box.maxY(), box.maxZ());
    }

    void clip(Collider collider, int ofInstance) {
        instance = ofInstance;
        collider.clip(this);
    }

    /** Leaves this trace as it is. */
    boolean startsInside(Collider collider) {
        var probe = new Trace(from, from, box, centre);
        collider.clip(probe);
        return probe.result.startsInside();
    }

    boolean mayTouch(Bounds bounds) {
        return bounds.touches(new Bounds(
                (float) min.x(), (float) min.y(), (float) min.z(), (float) max.x(), (float) max.y(), (float) max.z()));
    }

    /**
     * Runs the trace against an instance that has moved from {@code loaded}, its first origin. As in the engines, the
     * path of the box's centre is rotated into the instance's space and the box is not, so in effect it turns along.
     */
    void inSpaceOf(Transform now, Vector3fc loaded, Consumer<Trace> action) {
        var local = new Trace(toLocal(from, now, loaded), toLocal(to, now, loaded), box, centre);
        action.accept(local);
        if (local.contact < contact) {
            Sweep found = local.result;
            contact = local.contact;
            result = found.startsInside()
                    ? found
                    : new Sweep(found.fraction(), toWorld(found.hit(), now, loaded), false, found.instance());
        }
    }

    private Vector3dc toLocal(Vector3dc position, Transform now, Vector3fc loaded) {
        if (!now.isRotated()) {
            return new Vector3d(loaded).sub(now.origin()).add(position);
        }
        return new Vector3d(position)
                .add(centre)
                .sub(now.origin())
                .mulTranspose(now.rotation())
                .add(loaded)
                .sub(centre);
    }

    private Plane toWorld(Plane plane, Transform now, Vector3fc loaded) {
        Vector3f normal = now.directionToWorld(new Vector3f(plane.x(), plane.y(), plane.z()));
        double distance = plane.distance()
                - new Vector3d(loaded).sub(centre).dot(plane.x(), plane.y(), plane.z())
                + new Vector3d(now.origin()).sub(centre).dot(normal.x, normal.y, normal.z);
        return new Plane(normal.x, normal.y, normal.z, (float) distance);
    }

    /** How far the box reaches from the moving position, against a plane's normal. */
    double reachBehind(double x, double y, double z) {
        return -(x * (x > 0 ? box.minX() : box.maxX())
                + y * (y > 0 ? box.minY() : box.maxY())
                + z * (z > 0 ? box.minZ() : box.maxZ()));
    }

    /** The segment passes through {@code plane} into a solid; its ends lie at these heights above that plane. */
    void enter(Plane plane, double fromHeight, double toHeight) {
        double descent = fromHeight - toHeight;
        // Contacts are ranked where they really are, and only then backed off, so all before the stop is free.
        if (fromHeight / descent < contact) {
            contact = fromHeight / descent;
            result = new Sweep(Math.max(0, (fromHeight - CollisionWorld.GAP) / descent), plane, false, instance);
        }
    }

    void startInside() {
        contact = Double.NEGATIVE_INFINITY;
        result = new Sweep(0, Sweep.CLEAR.hit(), true, instance);
    }

    Sweep result() {
        return result;
    }
}
