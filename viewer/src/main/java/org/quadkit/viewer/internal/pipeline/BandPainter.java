package org.quadkit.viewer.internal.pipeline;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.viewer.internal.edge.EdgeSmoother;
import org.quadkit.viewer.internal.geometry.IntList;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Kernels;
import org.quadkit.viewer.internal.particle.ScreenParticles;
import org.quadkit.viewer.internal.raster.DepthPlane;
import org.quadkit.viewer.internal.raster.OverlayDepth;
import org.quadkit.viewer.internal.raster.Runs;
import org.quadkit.viewer.internal.raster.SpanBuffer;
import org.quadkit.viewer.internal.shade.ProgramCache;
import org.quadkit.viewer.internal.shade.RenderTarget;
import org.quadkit.viewer.internal.shade.RowResolver;
import org.quadkit.viewer.internal.shade.RunPainter;

/**
 * Draws whole bands: settles the opaque polygons, colours each pixel of them once, looks through skies and portals, and
 * lays the overlays on top. One to a thread.
 */
final class BandPainter {
    /** The eye's layer, a portal's, and a sky in that. */
    private static final int MAX_DEPTH = 3;

    private final RunPainter painter;
    private final OverlayDepth overlayDepth = new OverlayDepth();
    private final SpanBuffer[] buffers =
            Stream.generate(SpanBuffer::new).limit(MAX_DEPTH).toArray(SpanBuffer[]::new);
    private final Runs[] windows = Stream.generate(Runs::new).limit(MAX_DEPTH).toArray(Runs[]::new);
    private final Runs overlayRuns = new Runs();
    private int band;

    /** For each layer, the numbers of its overlays that show in this band. */
    private final IntList[] shownOverlays =
            Stream.generate(IntList::new).limit(MAX_DEPTH).toArray(IntList[]::new);

    private final @Nullable EdgeSmoother smoother;

    private final @Nullable RowResolver resolver;

    /** The band's pixels, while they are in true colour. They fit in the processor's cache, as a frame's would not. */
    private int[] colors = {};

    /** With a {@code resolver} it draws in true colour. */
    BandPainter(ProgramCache programs, @Nullable EdgeSmoother smoother, @Nullable RowResolver resolver, int threads) {
        this.resolver = resolver;
        this.smoother = smoother;

        painter = new RunPainter(programs, overlayDepth, resolver, threads);
    }

    void paint(Kernels kernels, ViewLayer eye, int newBand, RenderTarget target, LightStyles styles, double seconds) {
        band = newBand;
        int top = band * Projection.BAND_ROWS;
        int bottom = Math.min(target.height(), top + Projection.BAND_ROWS);
        RenderTarget canvas = resolver == null ? target : target.rowsIn(colors(target.width()), top);
        if (resolver != null) {
            resolver.startBand(target);
        }
        painter.startBand(kernels, canvas, top, styles, seconds);
        paint(eye, 0, null, target.isIndexed() ? 0 : -1);
        painter.finishBand(top, bottom);
        if (resolver != null) {
            resolver.finishBand(kernels, canvas, bottom);
        }
        if (smoother != null) {
            smoother.smooth(band, buffers[0], eye.polygons, target);
        }
    }

    private int[] colors(int width) {
        int size = Projection.BAND_ROWS * width + Fragments.PADDING;
        colors = colors.length == size ? colors : new int[size];
        return colors;
    }

    /** Call right after the band is painted. */
    void dropHidden(ScreenParticles screenParticles) {
        screenParticles.dropHidden(band, buffers[0], overlayDepth);
    }

    /** {@code blendedOver} has a bit for each 64th of the width in which the pixels must stay in true colour. */
    private void paint(ViewLayer layer, int depth, @Nullable Runs window, long blendedOver) {
        SpanBuffer buffer = buffers[depth];
        buffer.reset(layer.view().projection(), band, window);
        insertOpaque(layer, buffer);
        buffer.collect();
        long overlaid = blendedOver | findOverlays(layer, buffer, shownOverlays[depth]);
        if (layer.backgroundSky < 0) {
            buffer.backgroundRuns(painter.eraser());
        }
        for (int sky = 0; sky < layer.skies.size(); sky++) {
            paintSky(layer, depth, sky, overlaid);
        }
        if (layer.portal != null) {
            paintPortal(layer.portal, depth);
        }
        for (int number = 0; number < buffer.polygonCount(); number++) {
            if (buffer.isVisible(number)) {
                paintOpaque(layer, buffer, number, overlaid);
            }
        }
        paintOverlays(layer, buffer, shownOverlays[depth]);
    }

    private void insertOpaque(ViewLayer layer, SpanBuffer buffer) {
        buffer.insertResolved(layer.polygons, band);
        IntList bin = layer.polygons.bin(band, true);
        for (int i = 0; i < bin.size(); i++) {
            buffer.insert(layer.polygons.polygon(bin.get(i)), layer.polygons.edges());
        }
    }

    private void paintSky(ViewLayer layer, int depth, int sky, long overlaid) {
        SpanBuffer buffer = buffers[depth];
        Runs window = windows[depth];
        window.clear();
        if (sky == layer.backgroundSky) {
            buffer.backgroundRuns(window);
        } else {
            for (int number = 0; number < buffer.polygonCount(); number++) {
                if (buffer.polygon(number).material == layer.skyMaterials.get(sky)) {
                    buffer.runsOf(number, window);
                }
            }
        }
        if (window.size() > 0) {
            paint(layer.skies.get(sky), depth + 1, window, overlaid);
        }
    }

    private void paintPortal(ViewLayer.PortalLayer through, int depth) {
        SpanBuffer buffer = buffers[depth];
        Runs window = windows[depth];
        window.clear();
        for (int number = 0; number < buffer.polygonCount(); number++) {
            if (through.portal().isShownBy(buffer.polygon(number).shape)) {
                buffer.runsOf(number, window);
            }
        }
        if (window.size() > 0) {
            paint(through.layer(), depth + 1, window, -1);
        }
    }

    private void paintOpaque(ViewLayer layer, SpanBuffer buffer, int number, long overlaid) {
        ScreenPolygon polygon = buffer.polygon(number);
        if (polygon.isSky) {
            return;
        }
        Material material = polygon.shape.material();
        if (material.sort() == Material.SORT_PORTAL
                && (layer.portal == null || !layer.portal.portal().isShownBy(polygon.shape))) {
            buffer.runsOf(number, painter.eraser());
        }
        boolean isFinal = (columns(polygon.left, polygon.right, layer) & overlaid) == 0;
        painter.begin(layer.view(), polygon, buffer, isFinal);
        buffer.runsOf(number, painter);
        painter.finish();
    }

    /** Lists those that show, and returns the columns that they may cover. */
    private long findOverlays(ViewLayer layer, SpanBuffer buffer, IntList shown) {
        shown.clear();
        long overlaid = 0;
        IntList bin = layer.polygons.bin(band, false);
        for (int i = 0; i < bin.size(); i++) {
            ScreenPolygon polygon = layer.polygons.polygon(bin.get(i));
            if (buffer.traceOverlay(polygon, layer.polygons.edges()) != null && buffer.isOverlaySeen()) {
                shown.add(bin.get(i));
                overlaid |= columns(polygon.left, polygon.right, layer);
            }
        }
        return overlaid;
    }

    private static long columns(int left, int right, ViewLayer layer) {
        int width = layer.view().projection().width();
        return (-1L << (left * Long.SIZE / width)) & (-1L >>> ~((right - 1) * Long.SIZE / width));
    }

    private void paintOverlays(ViewLayer layer, SpanBuffer buffer, IntList bin) {
        overlayDepth.reset(layer.view().projection().width());
        for (int i = 0; i < bin.size(); i++) {
            paintOverlay(layer.view(), layer.polygons.polygon(bin.get(i)), layer.polygons.edges(), buffer);
        }
    }

    private void paintOverlay(View view, ScreenPolygon polygon, long[] edges, SpanBuffer buffer) {
        DepthPlane plane = buffer.traceOverlay(polygon, edges);
        if (plane == null) {
            return;
        }
        overlayRuns.clear();
        buffer.overlayRuns(overlayRuns);
        if (overlayRuns.size() == 0) {
            return;
        }
        painter.begin(view, polygon, buffer, false);
        for (int run = 0; run < overlayRuns.size(); run++) {
            overlayDepth.clip(plane, overlayRuns.y(run), overlayRuns.from(run), overlayRuns.to(run), painter);
        }
        painter.finish();
    }
}
