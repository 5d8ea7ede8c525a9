package org.quadkit.converters.demo.builder;

/** A point of a surface with its texture coordinates. */
public record Corner(Vec position, double s, double t) {
    Corner mix(Corner other, double share) {
        return new Corner(position.mix(other.position, share), s + (other.s - s) * share, t + (other.t - t) * share);
    }
}
