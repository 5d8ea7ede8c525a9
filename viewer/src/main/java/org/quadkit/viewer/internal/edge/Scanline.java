package org.quadkit.viewer.internal.edge;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.geometry.ScreenPolygons;
import org.quadkit.viewer.internal.raster.SpanBuffer;
import org.quadkit.viewer.internal.raster.SpanRow;

/** A row's spans, with the polygons that they belong to. */
final class Scanline {
    final SpanRow spans = new SpanRow();
    int y;
    private @Nullable ScreenPolygons polygons;

    void show(SpanBuffer buffer, ScreenPolygons newPolygons, int newY) {
        polygons = newPolygons;
        y = newY;
        buffer.showRow(y, spans);
    }

    /** Null for the sky and the void. */
    @Nullable
    ScreenPolygon polygon(int span) {
        int number = spans.polygon(span);
        return number == SpanRow.NOTHING ? null : requireNonNull(polygons).polygon(number);
    }

    /** Whether two spans are known to be of the same polygon. Polygon numbers compare only within one slab. */
    @SuppressWarnings("ReferenceEquality")
    boolean continues(int span, Scanline other, int otherSpan) {
        return spans.polygon(span) == other.spans.polygon(otherSpan) && polygons == other.polygons;
    }
}
