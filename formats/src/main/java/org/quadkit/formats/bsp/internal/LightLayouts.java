package org.quadkit.formats.bsp.internal;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.Face;
import org.quadkit.formats.bsp.Geometry;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.bsp.LightLayout;
import org.quadkit.formats.bsp.Projection;

/** Computes each face's lightmap extents, from its texture axes or from the BSPX lumps that replace them. */
public final class LightLayouts {
    private static final int DEFAULT_SHIFT = 4;
    private static final int DECOUPLED_BYTES = 40;
    private static final int MAX_SIDE = 1024;
    private static final int MAX_STYLES = 64;

    private final Geometry geometry;
    private final IntFunction<Projection> textureAxes;
    private final Optional<ByteBuffer> decoupled;
    private final Optional<ByteBuffer> shifts;
    private final Optional<ByteBuffer> offsets;
    private final Optional<ByteBuffer> styles;
    private final boolean wideStyles;
    private final int stylesPerFace;
    private int usualShift = DEFAULT_SHIFT;

    /** {@code textureAxes} gives the projection of a texinfo, by its index. */
    public LightLayouts(Geometry geometry, IntFunction<Projection> textureAxes, Bspx bspx, Warnings warnings) {
        this.geometry = geometry;
        this.textureAxes = textureAxes;
        int faces = geometry.faces().size();
        decoupled = bspx.records("DECOUPLED_LM", faces, DECOUPLED_BYTES, warnings);
        shifts = bspx.records("LMSHIFT", faces, 1, warnings);
        // These describe the rescaled grids, so they are of no use when the scales are lost.
        boolean scalesLost = shifts.isEmpty() && bspx.lumps().containsKey("LMSHIFT");
        offsets = scalesLost ? Optional.empty() : bspx.records("LMOFFSET", faces, Integer.BYTES, warnings);
        wideStyles = bspx.lumps().containsKey("LMSTYLE16");
        String styleLump = wideStyles ? "LMSTYLE16" : "LMSTYLE";
        int styleBytes = wideStyles ? 2 : 1;
        stylesPerFace = Math.max(1, Math.min(MAX_STYLES, bspx.length(styleLump) / styleBytes / Math.max(1, faces)));
        styles = scalesLost ? Optional.empty() : bspx.records(styleLump, faces, stylesPerFace * styleBytes, warnings);
    }

    /**
     * Takes {@code texelsPerSample} for the faces that BSPX gives no scale, if the lightmaps then lie end to end better
     * than at the usual scale. Maps of the re-release state a scale that their compiler did not use.
     */
    public void adoptScaleIfItFits(int texelsPerSample, int sampleCount) {
        int stated = Integer.numberOfTrailingZeros(texelsPerSample);
        if (texelsPerSample > 0 && Integer.bitCount(texelsPerSample) == 1 && stated != usualShift) {
            int usualMisfits = misfits(sampleCount);
            usualShift = stated;
            usualShift = misfits(sampleCount) < usualMisfits ? stated : DEFAULT_SHIFT;
        }
    }

    /** How many lightmaps do not end where the next begins, allowing for the padding to four bytes. */
    private int misfits(int sampleCount) {
        NavigableMap<Integer, Double> sizes = new TreeMap<>();
        for (int face = 0; face < geometry.faces().size(); face++) {
            LightLayout layout = declared(face);
            if (layout.styles().length() > 0) {
                sizes.put(
                        layout.offset(),
                        (double) layout.width()
                                * layout.height()
                                * layout.styles().length());
            }
        }
        int misfits = 0;
        for (Map.Entry<Integer, Double> lightmap : sizes.entrySet()) {
            int next = Objects.requireNonNullElse(sizes.higherKey(lightmap.getKey()), sampleCount);
            double gap = next - (lightmap.getKey() + lightmap.getValue());
            misfits += gap < 0 || gap >= Integer.BYTES ? 1 : 0;
        }
        return misfits;
    }

    /** A layout for each face, all within {@code sampleCount} samples. */
    public ImmutableList<LightLayout> within(int sampleCount, String file, Warnings warnings) {
        return fitted(sampleCount, 1, face -> true, file, warnings);
    }

    /** The same for a lump of colours, into which offsets count bytes. Only faces that are {@code lit} get any. */
    public ImmutableList<LightLayout> withinRgb(int byteCount, Predicate<Face> lit, String file, Warnings warnings) {
        return fitted(byteCount, 3, lit, file, warnings);
    }

    private ImmutableList<LightLayout> fitted(
            int length, int stride, Predicate<Face> lit, String file, Warnings warnings) {
        var layouts = ImmutableList.<LightLayout>builder();
        List<Integer> damaged = new ArrayList<>();
        long budget = Table.reuseLimit(length / stride);
        for (int face = 0; face < geometry.faces().size(); face++) {
            LightLayout declared =
                    length < stride || !lit.test(geometry.faces().get(face)) ? LightLayout.NONE : declared(face);
            LightLayout kept =
                    fit(declared, Math.min(budget, ((long) length - declared.offset()) / stride), stride > 1);
            if (kept.styles().length() < declared.styles().length()) {
                damaged.add(face);
            }
            budget -= kept.sampleCount();
            layouts.add(kept);
        }
        if (!damaged.isEmpty()) {
            warnings.warn(
                    file,
                    "the light of " + damaged.size() + " faces (the first is face " + damaged.get(0)
                            + ") is too large or lies outside the lump; what is missing stays dark");
        }
        return layouts.build();
    }

    /** Keeps the styles whose lightmaps fit completely within {@code room} samples. */
    private static LightLayout fit(LightLayout layout, long room, boolean offsetInBytes) {
        boolean usable = layout.offset() >= 0
                && Math.max(layout.width(), layout.height()) <= MAX_SIDE
                && Fields.isSane(layout.toSamples());
        int whole = usable ? (int) Math.min(layout.styles().length(), room / layout.width() / layout.height()) : 0;
        if (whole <= 0) {
            return LightLayout.NONE;
        }
        return new LightLayout(
                layout.width(),
                layout.height(),
                layout.styles().subArray(0, whole),
                layout.offset(),
                layout.toSamples(),
                offsetInBytes);
    }

    private LightLayout declared(int index) {
        Face face = geometry.faces().get(index);
        IntArray faceStyles = styles.map(lump -> Fields.styles(
                        lump.position(index * stylesPerFace * (wideStyles ? 2 : 1)), stylesPerFace, wideStyles))
                .orElse(face.styles());
        LightLayout layout = decoupled
                .map(lump -> stored(lump.position(index * DECOUPLED_BYTES), faceStyles))
                .orElseGet(() -> computed(index, face, faceStyles));
        return layout.offset() == -1 || layout.width() == 0 || layout.height() == 0 ? LightLayout.NONE : layout;
    }

    private static LightLayout stored(ByteBuffer from, IntArray faceStyles) {
        return new LightLayout(
                Fields.index(from, false),
                Fields.index(from, false),
                faceStyles,
                from.getInt(),
                Fields.projection(from),
                false);
    }

    private LightLayout computed(int index, Face face, IntArray faceStyles) {
        List<Vec3> corners = geometry.corners(face);
        if (corners.isEmpty()) {
            return LightLayout.NONE;
        }
        int shift = shifts.map(lump -> Byte.toUnsignedInt(lump.get(index))).orElse(usualShift);
        int offset = offsets.map(lump -> lump.getInt(index * Integer.BYTES)).orElse(face.lightOffset());
        Projection axes = textureAxes.apply(face.texInfo());
        Extent s = Extent.of(corners, axes.s(), shift);
        Extent t = Extent.of(corners, axes.t(), shift);
        return new LightLayout(s.samples(), t.samples(), faceStyles, offset, new Projection(s.axis(), t.axis()), false);
    }

    private record Extent(int samples, Projection.Axis axis) {
        static Extent of(List<Vec3> corners, Projection.Axis texels, int shift) {
            float min = Float.POSITIVE_INFINITY;
            float max = Float.NEGATIVE_INFINITY;
            for (Vec3 corner : corners) {
                // Sum in double and round once, as the light compilers do: any other rounding gives some faces the
                // wrong extents.
                float coordinate = (float) texels.at(corner);
                min = Math.min(min, coordinate);
                max = Math.max(max, coordinate);
            }
            float scale = Math.scalb(1f, -shift);
            double first = Math.floor(min * scale);
            Vec3 along = texels.direction();
            return new Extent(
                    (int) (Math.ceil(max * scale) - first + 1),
                    new Projection.Axis(new Vec3(along.x() * scale, along.y() * scale, along.z() * scale), (float)
                            (texels.offset() * scale - first)));
        }
    }
}
