package org.quadkit.viewer.internal.shade;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.viewer.internal.kernel.Grid;
import org.quadkit.viewer.internal.kernel.Sampling;

/** How the kernels read one texture: at any mip level, and more cheaply at its full size where it has a {@code grid}. */
record TextureAccess(Sampling sampling, @Nullable Grid grid) {
    static List<TextureAccess> of(List<MipLayout> layouts, Look look) {
        return layouts.stream()
                .map(layout -> new Sampling(layout, look.dithers(), look.indexed()))
                .map(sampling -> new TextureAccess(sampling, sampling.fitsGrid() ? Grid.of(sampling) : null))
                .toList();
    }
}
