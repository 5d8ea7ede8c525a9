package org.quadkit.viewer.internal.shade;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.viewer.internal.kernel.SamplerState;
import org.quadkit.viewer.internal.kernel.TextureAddressing;

/**
 * How the kernels address one texture: at any mip level, and more cheaply at level 0 if it has a {@code baseSampler}.
 */
record TextureAccess(TextureAddressing addressing, @Nullable SamplerState baseSampler) {
    static List<TextureAccess> of(List<MipLayout> layouts, ShadingOptions options) {
        return layouts.stream()
                .map(layout -> of(layout, options.dithers(), options.indexed()))
                .toList();
    }

    static TextureAccess of(MipLayout layout, boolean dithers, boolean quadricolor) {
        var addressing = new TextureAddressing(layout, dithers, quadricolor);
        return new TextureAccess(addressing, addressing.fitsBaseLevelSampler() ? SamplerState.of(addressing) : null);
    }
}
