package org.quadkit.converters.internal.geometry.collision;

import org.quadkit.converters.internal.scene.Plane;

/** The part of a trace's segment that lies in a convex region, narrowed one bounding plane at a time. */
final class ClipInterval {
    private final Trace trace;
    private double entry = -1;
    private double exit = 1;
    private Plane entryPlane = new Plane(0, 0, 1, 0);
    private double entryFromHeight;
    private double entryToHeight;

    ClipInterval(Trace trace) {
        this.trace = trace;
    }

    /** Keeps what lies behind a plane pushed out by the box, and says whether anything is left. A point on the plane is outside. */
    boolean keepBehind(double x, double y, double z, double ownDistance) {
        double distance = ownDistance + trace.reachBehind(x, y, z);
        double fromHeight = trace.from.dot(x, y, z) - distance;
        double toHeight = trace.to.dot(x, y, z) - distance;
        if (fromHeight < 0 && toHeight < 0) {
            return true;
        }
        if (fromHeight >= 0 && toHeight >= 0) {
            return false;
        }
        double crossing = fromHeight / (fromHeight - toHeight);
        if (fromHeight < 0) {
            exit = Math.min(exit, crossing);
        } else if (crossing > entry) {
            entry = crossing;
            entryPlane = new Plane((float) x, (float) y, (float) z, (float) distance);
            entryFromHeight = fromHeight;
            entryToHeight = toHeight;
        }
        return entry < exit;
    }

    /** Tells the trace of the contact, once every plane has left something. */
    void report() {
        if (entry < 0) {
            trace.startInside();
        } else {
            trace.enter(entryPlane, entryFromHeight, entryToHeight);
        }
    }
}
