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

    private final @Nullable EdgeSmoother smoother;

    private final @Nullable RowResolver resolver;

    /** The band's pixels, while they are in true colour. They fit in the processor's cache, as a frame's would not. */
    private int[] colors = {};

    /** With a {@code resolver} it draws in true colour. */
    BandPainter(ProgramCache programs, @Nullable EdgeSmoother smoother, @Nullable RowResolver resolver, int threads) {
        this.resolver = resolver;
        this.smoother = smoother;

        painter = new RunPainter(programs, overlayDepth, threads);
    }

    void paint(Kernels kernels, ViewLayer eye, int newBand, RenderTarget target, LightStyles styles, double seconds) {
        band = newBand;
        int top = band * Projection.BAND_ROWS;
        int bottom = Math.min(target.height(), top + Projection.BAND_ROWS);
        RenderTarget canvas = resolver == null ? target : target.rowsIn(colors(target.width()), top);
        painter.startBand(kernels, canvas, top, styles, seconds);
        paint(eye, 0, null);
        painter.finishBand(top, bottom);
        if (smoother == null) {
            resolve(kernels, canvas, top, bottom, target);
        } else {
            smoother.smooth(
                    band,
                    buffers[0],
                    eye.polygons,
                    canvas,
                    (rows, from, to) -> resolve(kernels, rows, from, to, target));
        }
    }

    private int[] colors(int width) {
        int size = Projection.BAND_ROWS * width + Fragments.PADDING;
        colors = colors.length == size ? colors : new int[size];
        return colors;
    }

    private void resolve(Kernels kernels, RenderTarget rows, int from, int to, RenderTarget frame) {
        for (int y = from; y < to && resolver != null; y++) {
            resolver.resolve(kernels, rows, y, frame);
        }
    }

    /** Call right after the band is painted. */
    void dropHidden(ScreenParticles screenParticles) {
        screenParticles.dropHidden(band, buffers[0], overlayDepth);
    }

    private void paint(ViewLayer layer, int depth, @Nullable Runs window) {
        SpanBuffer buffer = buffers[depth];
        buffer.reset(layer.view().projection(), band, window);
        insertOpaque(layer, buffer);
        buffer.collect();
        if (layer.backgroundSky < 0) {
            buffer.backgroundRuns(painter.eraser());
        }
        for (int sky = 0; sky < layer.skies.size(); sky++) {
            paintSky(layer, depth, sky);
        }
        if (layer.portal != null) {
            paintPortal(layer.portal, depth);
        }
        for (int number = 0; number < buffer.polygonCount(); number++) {
            if (buffer.isVisible(number)) {
                paintOpaque(layer, buffer, number);
            }
        }
        paintOverlays(layer, buffer);
    }

    private void insertOpaque(ViewLayer layer, SpanBuffer buffer) {
        buffer.insertResolved(layer.polygons, band);
        IntList bin = layer.polygons.bin(band, true);
        for (int i = 0; i < bin.size(); i++) {
            buffer.insert(layer.polygons.polygon(bin.get(i)), layer.polygons.edges());
        }
    }

    private void paintSky(ViewLayer layer, int depth, int sky) {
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
            paint(layer.skies.get(sky), depth + 1, window);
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
            paint(through.layer(), depth + 1, window);
        }
    }

    private void paintOpaque(ViewLayer layer, SpanBuffer buffer, int number) {
        ScreenPolygon polygon = buffer.polygon(number);
        Material material = polygon.shape.material();
        if (material.sky() != null) {
            return;
        }
        if (material.sort() == Material.SORT_PORTAL
                && (layer.portal == null || !layer.portal.portal().isShownBy(polygon.shape))) {
            buffer.runsOf(number, painter.eraser());
        }
        painter.begin(layer.view(), polygon, buffer);
        buffer.runsOf(number, painter);
        painter.finish();
    }

    private void paintOverlays(ViewLayer layer, SpanBuffer buffer) {
        overlayDepth.reset(layer.view().projection().width());
        IntList bin = layer.polygons.bin(band, false);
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
        painter.begin(view, polygon, buffer);
        for (int run = 0; run < overlayRuns.size(); run++) {
            overlayDepth.clip(plane, overlayRuns.y(run), overlayRuns.from(run), overlayRuns.to(run), painter);
        }
        painter.finish();
    }
}
