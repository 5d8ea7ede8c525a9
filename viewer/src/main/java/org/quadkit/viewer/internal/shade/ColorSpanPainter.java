package org.quadkit.viewer.internal.shade;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.TrueTexture;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.viewer.internal.effect.Effects;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.kernel.LightmappedSpan;

/**
 * The fast path of a {@link ColorChain}. A magnified polygon is read from the {@link SurfaceCache}, in one load a pixel, and if nothing
 * is to be blended with it, as the very index that the frame shows.
 * Any other takes a texel and a lixel for each, and multiplies them in a kernel.
 */
final class ColorSpanPainter extends SpanPainter {
    /** A surface is cached only if it has no more texels than this for each pixel of its polygon's bounds. */
    private static final int MAX_TEXELS_A_PIXEL = 4;

    /**
     * @param textures by frame, each texel with the share of it that is fullbright in place of its alpha
     * @param gain 2 if a lightmap's 128 leaves the texture as it is, else 1
     */
    record Setup(
            Stage stage,
            List<TrueTexture> textures,
            int gain,
            Effects effects,
            @Nullable FogFunction globalFog) implements Plan {
        @Override
        public @Nullable SpanPainter begin(ShadeContext context) {
            return context.colorSpans.begin(this) ? context.colorSpans : null;
        }
    }

    private final @Nullable RowResolver resolver;
    private final SurfaceCache colorCache;
    private final SurfaceCache quadricolorCache;
    private @Nullable Setup plan;
    private boolean isCached;

    /** Not empty if the polygon is read from the cache of Quadricolors. */
    private byte[] subcolors = {};

    /** The texture's, or the cache's. */
    private int[] texels = {};

    private int cacheStart;
    private int[] lixels = {};

    ColorSpanPainter(ShadeContext context, @Nullable RowResolver resolver, int threads) {
        super(context);
        this.resolver = resolver;
        colorCache = new SurfaceCache(null, threads);
        quadricolorCache = new SurfaceCache(resolver, threads);
    }

    private boolean begin(Setup newPlan) {
        plan = newPlan;
        TrueTexture texture = newPlan.textures.get(((Paint.Frames) newPlan.stage.paint()).frameAt(context.seconds));
        MipLayout layout = texture.layout();
        context.addresser.measure(newPlan.stage, layout, newPlan.effects);
        isCached = context.addresser.mipSelector.isBaseLevel() && beginCached(newPlan, texture);
        if (isCached) {
            return true;
        }
        if (Integer.bitCount(layout.width()) != 1 || Integer.bitCount(layout.height()) != 1) {
            return false;
        }
        bindTexture(layout, newPlan.effects.trilinear());
        texels = texture.argb();
        Lixels light = bindLight(Lixels.Kind.DIRECT);
        lixels = light == null ? lixels : light.argb();
        return light != null;
    }

    /** It decides by the whole polygon alone, so that a pixel does not depend on what is cached, or on the threads. */
    private boolean beginCached(Setup chosen, TrueTexture texture) {
        ScreenPolygon polygon = context.polygon();
        MipLayout layout = texture.layout();
        boolean isPinned = chosen.stage.tcGen() instanceof TcGen.Base
                && chosen.stage.tcMods().isEmpty();
        TexelRegion region = isPinned ? context.light().region(layout) : null;
        long pixels = (long) (polygon.right - polygon.left) * (polygon.bottom - polygon.top);
        if (region == null || region.size() > MAX_TEXELS_A_PIXEL * pixels) {
            return false;
        }
        SurfaceCache cache = context.isFinal && chosen.globalFog == null ? quadricolorCache : colorCache;
        SurfaceCache.Entry entry = cache.find(context, region, texture, chosen.gain);
        texels = entry.colors;
        subcolors = entry.subcolors;
        cacheStart = entry.start;
        span.lixelWidth = region.width();
        span.lixelHeight = region.height();
        setGradients(LightmappedSpan.W, 1, 0, 0);
        setCoordinate(LightmappedSpan.S, Mesh.TEXTURE, layout.width(), region.left());
        setCoordinate(LightmappedSpan.T, Mesh.TEXTURE + 1, layout.height(), region.top());
        return true;
    }

    private void setCoordinate(int value, int attribute, int side, int first) {
        double origin = context.basis.value(0, attribute);
        setGradients(
                value,
                16 * (origin * side - first),
                16 * side * (context.basis.value(1, attribute) - origin),
                16 * side * (context.basis.value(2, attribute) - origin));
    }

    @Override
    void paint(int count) {
        Setup chosen = requireNonNull(plan);
        int[] colors = context.colors;
        if (isCached) {
            startSpan(LightmappedSpan.W, LightmappedSpan.T + 1, 0, 0);
            context.kernels.cachedOffsets(span, cacheStart, subcolors.length > 0 ? 2 : 0, offsets);
            if (subcolors.length > 0) {
                paintIndices(count);
                return;
            }
            TableLookups.fetch(count, texels, offsets, colors);
        } else {
            fetchTexels(count, colors);
            TableLookups.fetchLixels(count, lixels, offsets, context.stageColors);
            context.kernels.light(count, colors, context.stageColors, chosen.gain, colors, 0);
        }
        RenderTarget target = context.target;
        if (chosen.globalFog != null) {
            context.kernels.storeFogged(
                    span,
                    colors,
                    chosen.globalFog.density,
                    chosen.globalFog.rgb,
                    target.rgb(),
                    target.rowStart(0),
                    target.width());
            return;
        }
        int[] runs = span.runs;
        for (int run = 0, at = 0; run < span.runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            System.arraycopy(colors, at, target.rgb(), target.rowStart(runs[run]) + runs[run + 1], runs[run + 2]);
        }
    }

    private void paintIndices(int count) {
        TableLookups.fetch(count, subcolors, offsets, context.indices);
        RowResolver frame = requireNonNull(resolver);
        int[] runs = span.runs;
        for (int run = 0, at = 0; run < span.runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            frame.write(context.indices, at, runs[run], runs[run + 1], runs[run + 2]);
        }
    }

    /** The mean of 1, 2 or 4 taps. The lixels' offsets are left as the last tap found them. */
    private void fetchTexels(int count, int[] out) {
        int taps = context.addresser.mipSelector.taps();
        fetchTap(count, 0, out);
        if (taps > 1) {
            int[] other = context.scratchColors[0];
            fetchTap(count, taps - 1, other);
            context.kernels.lerp(count, out, other, 128, out);
        }
        if (taps > 2) {
            int[] inner = context.scratchColors[0];
            fetchTap(count, 1, inner);
            fetchTap(count, 2, context.scratchColors[1]);
            context.kernels.lerp(count, inner, context.scratchColors[1], 128, inner);
            context.kernels.lerp(count, out, inner, 128, out);
        }
    }

    private void fetchTap(int count, int tap, int[] out) {
        MipSelector mips = context.addresser.mipSelector;
        double step = (tap + 0.5) / mips.taps() - 0.5;
        findOffsets(mips.isMajorAxisY() ? 0 : step, mips.isMajorAxisY() ? step : 0);
        TableLookups.fetchTexels(count, texels, offsets, out);
    }
}
