package org.quadkit.viewer.internal.shade;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.viewer.internal.kernel.SamplerState;
import org.quadkit.viewer.internal.kernel.TextureAddressing;

/** How the kernels read one texture: at any mip level, and more cheaply at its full size where it has a {@code grid}. */
record TextureAccess(TextureAddressing sampling, @Nullable SamplerState grid) {
    static List<TextureAccess> of(List<MipLayout> layouts, ShadingOptions look) {
        return layouts.stream()
                .map(layout -> new TextureAddressing(layout, look.dithers(), look.indexed()))
                .map(sampling -> new TextureAccess(sampling, sampling.fitsGrid() ? SamplerState.of(sampling) : null))
                .toList();
    }
}
