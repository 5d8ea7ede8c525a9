package org.quadkit.formats.bsp.quake;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.Projection;
import org.quadkit.formats.internal.Region;

/**
 * The second header of Xash3D's BSP30ext, whose maps may have 32-bit clip nodes and other sizes of light sample.
 *
 * @param steps the texels per lightmap sample, for each record of the lump FACEINFO
 */
record ExtraHeader(List<Integer> steps) {
    private static final int START = 124;
    private static final int VERSION = 4;
    private static final int FACE_INFO_ENTRY = START + 16;
    private static final int FACE_INFO_BYTES = 22;
    private static final int STEP_FIELD = 16;
    private static final int DEFAULT_STEP = 16;
    private static final int FINE_STEP = 8;
    private static final int WORLD_LUXELS = 2;
    private static final int FINE_LIGHT = 8;

    /** The header of a Half-Life map, if it has one. */
    static Optional<ExtraHeader> of(Region file, Warnings warnings) {
        ByteBuffer bytes = file.buffer();
        if (!file.holds(FACE_INFO_ENTRY, 8)
                || !Region.name(bytes.position(START), 4).equals("XASH")) {
            return Optional.empty();
        }
        List<Integer> steps = List.of();
        int length = bytes.getInt(FACE_INFO_ENTRY + 4);
        try {
            if (bytes.getInt() == VERSION && length > 0) {
                steps = file.part("lump FACEINFO", bytes.getInt(FACE_INFO_ENTRY), length)
                        .records(FACE_INFO_BYTES, info -> Short.toUnsignedInt(info.getShort(STEP_FIELD)));
            }
        } catch (FormatException e) {
            warnings.warn(file.file(), "lump FACEINFO: is damaged; light is read at 16 texels a sample");
        }
        return Optional.of(new ExtraHeader(steps));
    }

    /** Whether clip nodes have 32-bit children. No flag says so: Xash3D infers it from the lump's length. */
    static boolean hasWideClipNodes(Region lump) {
        return lump.length() % 12 == 0 && (lump.length() % 8 != 0 || lump.length() / 12 >= Short.MAX_VALUE);
    }

    /** Whether its light is laid out in map units, which is not read. */
    static boolean hasWorldLuxels(QuakeBsp.TexInfo info) {
        return (info.flags() & WORLD_LUXELS) != 0;
    }

    /** The texture axes, scaled so that lightmap samples lie 16 apart. The flags' upper 16 bits index {@code steps}. */
    Projection lightAxes(QuakeBsp.TexInfo info) {
        int faceInfo = info.flags() >> Short.SIZE;
        int step = faceInfo >= 0 && faceInfo < steps.size() ? Math.max(1, steps.get(faceInfo)) : DEFAULT_STEP;
        float scale = (float) DEFAULT_STEP / ((info.flags() & FINE_LIGHT) != 0 ? FINE_STEP : step);
        return new Projection(
                scaled(info.toTexels().s(), scale), scaled(info.toTexels().t(), scale));
    }

    private static Projection.Axis scaled(Projection.Axis axis, float by) {
        Vec3 along = axis.direction();
        return new Projection.Axis(new Vec3(along.x() * by, along.y() * by, along.z() * by), axis.offset() * by);
    }
}
