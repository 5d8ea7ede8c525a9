package org.quadkit.viewer.internal.shade;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.ColorMaps;
import org.quadkit.converters.internal.color.QuadTexture;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.viewer.internal.effect.Effects;
import org.quadkit.viewer.internal.kernel.LightmappedSpan;

/** The fast path of a {@link TableChain}: one loop takes a pixel's offsets through the colour maps. */
final class IndexedSpanPainter extends SpanPainter {
    record Setup(
            QuadPaint paint,
            boolean tinted,
            ColorMaps maps,
            Effects effects,
            @Nullable FogFunction globalFog,
            byte[] fogMap)
            implements Plan {
        @Override
        public @Nullable SpanPainter begin(ShadeContext context) {
            return context.indexedSpans.begin(this) ? context.indexedSpans : null;
        }
    }

    private byte[] texels = {};
    private @Nullable Lixels lixels;
    private @Nullable Setup plan;

    IndexedSpanPainter(ShadeContext context) {
        super(context);
    }

    private boolean begin(Setup newPlan) {
        QuadTexture texture = newPlan.paint.measure(context, newPlan.effects);
        if (context.addresser.mipSelector.taps() > 1) {
            return false;
        }
        bindTexture(texture.layout(), newPlan.effects.trilinear());
        texels = texture.subcolors();
        lixels = bindLight(Lixels.Kind.INDEXED);
        plan = newPlan;
        return lixels != null;
    }

    @Override
    void paint(int count) {
        findOffsets(0, 0);
        Setup chosen = requireNonNull(plan);
        Lixels light = requireNonNull(lixels);
        if (chosen.tinted) {
            TableLookups.tintAndShadeLightmapped(count, texels, offsets, light.tinted(), chosen.maps, context.indices);
        } else {
            TableLookups.shadeLightmapped(count, texels, offsets, light.light(), chosen.maps.shade(), context.indices);
        }
        if (chosen.globalFog != null) {
            chosen.globalFog.findSteps(context.kernels, span, context.offsets);
            TableLookups.fogLightmapped(
                    count, offsets, chosen.globalFog.levels, context.offsets, chosen.fogMap, context.indices);
        }
        int[] runs = span.runs;
        RenderTarget target = context.target;
        for (int run = 0, at = 0; run < span.runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            System.arraycopy(
                    context.indices, at, target.indices(), target.rowStart(runs[run]) + runs[run + 1], runs[run + 2]);
        }
    }
}
