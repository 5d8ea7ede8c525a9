package org.quadkit.viewer.internal.shade;

import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Interpolant;

/** Where the pixels on a workbench lie on a sky's flattened dome. A sky's layers share the work. */
final class DomeCoordinates {
    final float[] s = new float[Fragments.LENGTH];
    final float[] t = new float[Fragments.LENGTH];

    private long batch = -1;
    private float flattening;

    void find(ShadeContext bench, TcGen.Dome dome) {
        if (bench.batch == batch && dome.flattening() == flattening) {
            return;
        }
        batch = bench.batch;
        flattening = dome.flattening();
        BasisVertices corners = bench.corners;
        Interpolant[] ray = bench.channels;
        for (int axis = 0; axis < 3; axis++) {
            double scale = axis == 2 ? flattening : 1;
            ray[axis].span(
                    scale * corners.value(0, axis), scale * corners.value(1, axis), scale * corners.value(2, axis));
        }
        bench.kernels.dome(bench.pixels, ray[0], ray[1], ray[2], s, t);
    }
}
