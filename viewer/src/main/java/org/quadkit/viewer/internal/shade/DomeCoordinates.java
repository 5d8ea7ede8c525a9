package org.quadkit.viewer.internal.shade;

import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Interpolant;

/** The fragments' coordinates on a sky's flattened dome, cached per batch so that the sky's layers share them. */
final class DomeCoordinates {
    final float[] s = new float[Fragments.LENGTH];
    final float[] t = new float[Fragments.LENGTH];

    private long batch = -1;
    private float flattening;

    void find(ShadeContext context, TcGen.Dome dome) {
        if (context.batch == batch && dome.flattening() == flattening) {
            return;
        }
        batch = context.batch;
        flattening = dome.flattening();
        BasisVertices basis = context.basis;
        Interpolant[] ray = context.channels;
        for (int axis = 0; axis < 3; axis++) {
            double scale = axis == 2 ? flattening : 1;
            ray[axis].setFromVertices(
                    scale * basis.value(0, axis), scale * basis.value(1, axis), scale * basis.value(2, axis));
        }
        context.kernels.dome(context.pixels, ray[0], ray[1], ray[2], s, t);
    }
}
