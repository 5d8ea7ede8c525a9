package org.quadkit.converters.internal.trace;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Illumination;

/** A lamp, a sun or a panel, as a path samples it. */
interface Emitter {
    Vector3fc color();

    int style();

    /** Roughly what it could give a point in {@code box}, as a share of its colour. Above 0 if it can give anything. */
    double importance(Bounds box);

    /**
     * Picks a way from a path's point to the light, sets {@code way} to it, and returns the share of the colour that
     * arrives by it, over the chance of that pick.
     */
    float sample(PathVertex point, Way way);

    /** A unit direction, and how far along it nothing may be in the way; for a sun, as far as the sky. */
    final class Way {
        final Vector3f direction = new Vector3f();
        float distance;
        boolean toSky;
    }

    static double distance(Bounds box, Bounds other) {
        return Vector3f.length(
                Math.max(0, Math.max(box.minX() - other.maxX(), other.minX() - box.maxX())),
                Math.max(0, Math.max(box.minY() - other.maxY(), other.minY() - box.maxY())),
                Math.max(0, Math.max(box.minZ() - other.maxZ(), other.minZ() - box.maxZ())));
    }

    static float slant(float cosine, float angleScale) {
        return cosine > 0 ? 1 - angleScale + angleScale * cosine : 0;
    }

    /** A point or spot light. */
    record OfLamp(Illumination.Lamp lamp) implements Emitter {
        /** Else a lamp in the leaf would take every pick. */
        private static final double NEAREST_JUDGED = 48;

        @Override
        public Vector3fc color() {
            return lamp.color();
        }

        @Override
        public int style() {
            return lamp.style();
        }

        @Override
        public double importance(Bounds box) {
            Vector3fc at = lamp.position();
            double distance = distance(box, Bounds.EMPTY.including(at.x(), at.y(), at.z()));
            double most = lamp.falloff().applyAsDouble(Math.max(1, distance));
            return Math.max(most / 100, lamp.falloff().applyAsDouble(distance + NEAREST_JUDGED));
        }

        @Override
        public float sample(PathVertex point, Way way) {
            Vector3f direction = lamp.position().sub(point.position, way.direction);
            way.distance = Math.max(1, direction.length());
            way.toSky = false;
            float share = slant(direction.mul(1 / way.distance).dot(point.normal), lamp.angleScale());
            Illumination.Cone cone = lamp.cone();
            if (cone != null) {
                float cosine = -direction.dot(cone.axis());
                if (cosine < cone.innerCosine()) {
                    share *= cosine <= cone.outerCosine()
                            ? 0
                            : (cosine - cone.outerCosine()) / (cone.innerCosine() - cone.outerCosine());
                }
            }
            return share == 0 ? 0 : share * (float) lamp.falloff().applyAsDouble(way.distance);
        }
    }

    /** Light from a disc in the sky. */
    record OfSun(Illumination.Sun sun) implements Emitter {
        @Override
        public Vector3fc color() {
            return sun.color();
        }

        @Override
        public int style() {
            return sun.style();
        }

        @Override
        public double importance(Bounds box) {
            return 1;
        }

        @Override
        public float sample(PathVertex point, Way way) {
            float across = Math.min(1, sun.spread()) * (float) Math.sqrt(point.random());
            point.around(sun.towards(), across, way.direction);
            way.distance = PathVertex.FAR;
            way.toSky = true;
            return slant(way.direction.dot(point.normal), sun.angleScale());
        }
    }
}
