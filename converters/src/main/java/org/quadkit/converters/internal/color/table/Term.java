package org.quadkit.converters.internal.color.table;

/** A part of an equation. */
@FunctionalInterface
interface Term {
    /** {@code values} holds each {@link Variable} at its slot. */
    double of(double[] values);
}
