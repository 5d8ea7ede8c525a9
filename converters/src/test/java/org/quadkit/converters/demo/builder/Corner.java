package org.quadkit.converters.demo.builder;

/** A point of a surface with its texture coordinates, and its alpha from 0 to 1. */
public record Corner(Vec position, double s, double t, double alpha) {
    public Corner(Vec position, double s, double t) {
        this(position, s, t, 1);
    }

    Corner mix(Corner other, double share) {
        return new Corner(
                position.mix(other.position, share),
                s + (other.s - s) * share,
                t + (other.t - t) * share,
                alpha + (other.alpha - alpha) * share);
    }
}
