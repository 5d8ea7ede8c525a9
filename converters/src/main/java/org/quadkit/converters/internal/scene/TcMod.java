package org.quadkit.converters.internal.scene;

import org.joml.Matrix3x2d;

/** A stage's {@code tcMod}: a modifier of its texture coordinates. */
public sealed interface TcMod {
    /** A change that is the same linear map at every vertex. */
    sealed interface Linear extends TcMod {
        /** Appends this change to {@code st}: once for a stage, never for a pixel. */
        void appendTo(Matrix3x2d st, double seconds);
    }

    /** {@code s' = ss * s + ts * t + s0} and {@code t' = st * s + tt * t + t0}. */
    record Transform(float ss, float st, float ts, float tt, float s0, float t0) implements Linear {
        public static Transform scale(float s, float t) {
            return new Transform(s, 0, 0, t, 0, 0);
        }

        @Override
        public void appendTo(Matrix3x2d matrix, double seconds) {
            append(matrix, ss, st, ts, tt, s0, t0);
        }
    }

    /** Scrolls the texture. */
    record Scroll(float sPerSecond, float tPerSecond) implements Linear {
        @Override
        public void appendTo(Matrix3x2d st, double seconds) {
            double s = sPerSecond * seconds;
            double t = tPerSecond * seconds;
            append(st, 1, 0, 0, 1, s - Math.floor(s), t - Math.floor(t));
        }
    }

    /** Turns the texture about its centre. */
    record Rotate(float degreesPerSecond) implements Linear {
        @Override
        public void appendTo(Matrix3x2d st, double seconds) {
            double turns = -degreesPerSecond * seconds / 360;
            double sin = SineTable.sin(turns);
            double cos = SineTable.cos(turns);
            append(st, cos, sin, -sin, cos, (1 - cos + sin) / 2, (1 - sin - cos) / 2);
        }
    }

    /** Magnifies the texture about its centre by a wave's value. */
    record Stretch(Wave wave) implements Linear {
        private static final double SMALLEST = 1e-4;

        @Override
        public void appendTo(Matrix3x2d st, double seconds) {
            double size = wave.at(seconds);
            double scale = 1 / (Math.abs(size) < SMALLEST ? SMALLEST : size);
            append(st, scale, 0, 0, scale, (1 - scale) / 2, (1 - scale) / 2);
        }
    }

    /** Sways each vertex's coordinates by a sine of its position. */
    record Turbulence(float amplitude, float phase, float frequency) implements TcMod {
        private static final double UNITS_PER_TURN = 1024;

        /** What s gains where {@code position} is x + z, and t where it is y. */
        public double offset(double position, double seconds) {
            return amplitude * SineTable.sin(position / UNITS_PER_TURN + phase + seconds * frequency);
        }
    }

    /**
     * Ripples a liquid at each pixel, after all other changes: s gains {@code amplitudeS} times the sine of
     * {@code turnsPerT * t + turnsPerSecond * seconds}, and t likewise from s.
     *
     * @param atVertices whether it is instead applied in its turn, at each vertex of a mesh of triangles
     */
    record Ripple(
            float amplitudeS,
            float amplitudeT,
            float turnsPerS,
            float turnsPerT,
            float turnsPerSecond,
            boolean atVertices)
            implements TcMod {
        /** One at each pixel. */
        public Ripple(float amplitudeS, float amplitudeT, float turnsPerS, float turnsPerT, float turnsPerSecond) {
            this(amplitudeS, amplitudeT, turnsPerS, turnsPerT, turnsPerSecond, false);
        }

        /** The same wave at vertices. */
        public Ripple sampledAtVertices() {
            return new Ripple(amplitudeS, amplitudeT, turnsPerS, turnsPerT, turnsPerSecond, true);
        }

        /** What s gains. */
        public double offsetS(double t, double seconds) {
            return amplitudeS * SineTable.sin(turnsPerT * t + turnsPerSecond * seconds);
        }

        /** What t gains. */
        public double offsetT(double s, double seconds) {
            return amplitudeT * SineTable.sin(turnsPerS * s + turnsPerSecond * seconds);
        }
    }

    private static void append(Matrix3x2d m, double ss, double st, double ts, double tt, double s0, double t0) {
        m.set(
                ss * m.m00 + ts * m.m01,
                st * m.m00 + tt * m.m01,
                ss * m.m10 + ts * m.m11,
                st * m.m10 + tt * m.m11,
                ss * m.m20 + ts * m.m21 + s0,
                st * m.m20 + tt * m.m21 + t0);
    }
}
