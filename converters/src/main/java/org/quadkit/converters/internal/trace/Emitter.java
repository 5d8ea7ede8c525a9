package org.quadkit.converters.internal.trace;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Illumination;

/** A point light, sun or area light that a path can sample. */
interface Emitter {
    Vector3fc color();

    int style();

    /** Roughly what it could give a point in {@code box}, as a share of its colour. Above 0 if it can give anything. */
    double importance(Bounds box);

    /** Samples a direction from a path's vertex to the light into {@code sample}. Returns the fraction of the colour that arrives along it, divided by the pdf. */
    float sample(PathVertex point, Sample sample);

    /** A shadow ray: a unit direction and a length. A sun's must end on a sky surface. */
    final class Sample {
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

    static float angleAttenuation(float cosine, float angleScale) {
        return cosine > 0 ? 1 - angleScale + angleScale * cosine : 0;
    }

    /** A point or spot light. */
    record OfLamp(Illumination.Lamp lamp) implements Emitter {
        /** Added to the distance, or a light inside the leaf would take every sample. */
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
        public float sample(PathVertex point, Sample sample) {
            Vector3f direction = lamp.position().sub(point.position, sample.direction);
            sample.distance = Math.max(1, direction.length());
            sample.toSky = false;
            float share = angleAttenuation(direction.mul(1 / sample.distance).dot(point.normal), lamp.angleScale());
            Illumination.Cone cone = lamp.cone();
            if (cone != null) {
                float cosine = -direction.dot(cone.axis());
                if (cosine < cone.innerCosine()) {
                    share *= cosine <= cone.outerCosine()
                            ? 0
                            : (cosine - cone.outerCosine()) / (cone.innerCosine() - cone.outerCosine());
                }
            }
            return share == 0 ? 0 : share * (float) lamp.falloff().applyAsDouble(sample.distance);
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
        public float sample(PathVertex point, Sample sample) {
            float across = Math.min(1, sun.spread()) * (float) Math.sqrt(point.random());
            point.around(sun.towards(), across, sample.direction);
            sample.distance = PathVertex.FAR;
            sample.toSky = true;
            return angleAttenuation(sample.direction.dot(point.normal), sun.angleScale());
        }
    }
}
