package org.quadkit.converters.internal.importer.quake3;

import java.nio.ByteBuffer;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.shader.Overbright;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.SineTable;
import org.quadkit.formats.Box;

/** The light that the compiler sampled throughout a map, for models. */
final class LightGrid {
    private static final int CELL_BYTES = 8;
    private static final float[] USUAL_CELL = {64, 64, 128};
    private static final float AMBIENT_SCALE = 0.6f;
    /** Added to the ambient light of every model, which in turn never passes a texture's own brightness. */
    private static final float MIN_AMBIENT = 32 * Overbright.IDENTITY_LIGHT;

    private static final float MAX_AMBIENT = (int) (255 * Overbright.IDENTITY_LIGHT);
    private static final float WITHOUT_GRID = 150 * Overbright.IDENTITY_LIGHT;
    private static final Vector3fc SUN = new Vector3f(0.45f, 0.3f, 0.9f).normalize();

    private final ByteBuffer cells;
    private final float[] size = new float[3];
    private final double[] first = new double[3];
    private final int[] counts = new int[3];
    private final boolean fits;

    /** A side of {@code cellSize} that is not above 0 gets the usual length. */
    LightGrid(ByteBuffer cells, Box world, float[] cellSize) {
        this.cells = cells;
        float[] min = {world.min().x(), world.min().y(), world.min().z()};
        float[] max = {world.max().x(), world.max().y(), world.max().z()};
        double bytes = CELL_BYTES;
        for (int axis = 0; axis < 3; axis++) {
            size[axis] = cellSize[axis] > 0 ? cellSize[axis] : USUAL_CELL[axis];
            first[axis] = Math.ceil(min[axis] / size[axis]);
            counts[axis] = (int) Math.max(0, Math.floor(max[axis] / size[axis]) - first[axis] + 1);
            bytes *= counts[axis];
        }
        fits = bytes > 0 && bytes == cells.limit();
    }

    /** Whether there are samples, but not as many as the map has room for. */
    boolean isMisfit() {
        return !fits && cells.limit() > 0;
    }

    ModelLight at(Vector3fc point) {
        if (!fits) {
            return light(new Vector3f(WITHOUT_GRID), new Vector3f(WITHOUT_GRID), new Vector3f(SUN));
        }
        Vector3f ambient = new Vector3f();
        Vector3f directed = new Vector3f();
        Vector3f direction = new Vector3f();
        float total = 0;
        for (int corner = 0; corner < 8; corner++) {
            float weight = 1;
            int cell = 0;
            for (int axis = 2; axis >= 0; axis--) {
                double place =
                        Math.max(0, Math.min(counts[axis] - 1, point.get(axis) / (double) size[axis] - first[axis]));
                boolean far = (corner >> axis & 1) != 0;
                weight *= (float) (far ? place % 1 : 1 - place % 1);
                cell = cell * counts[axis] + (int) (far ? Math.ceil(place) : place);
            }
            int at = cell * CELL_BYTES;
            // A sample inside a wall is black.
            if (color(at).lengthSquared() > 0) {
                total += weight;
                ambient.fma(weight, color(at));
                directed.fma(weight, color(at + 3));
                direction.fma(weight, direction(at + 6));
            }
        }
        float scale = total > 0 ? 1 / total : 0;
        return light(ambient.mul(scale * AMBIENT_SCALE), directed.mul(scale), direction);
    }

    private static ModelLight light(Vector3f ambient, Vector3f directed, Vector3f direction) {
        ambient.add(new Vector3f(MIN_AMBIENT)).min(new Vector3f(MAX_AMBIENT));
        return new ModelLight(
                List.of(new ModelLight.Share(LightStyles.NO_STYLE, ModelLight.rgb(ambient), ModelLight.rgb(directed))),
                direction.normalize().isFinite() ? direction : SUN);
    }

    private Vector3f color(int at) {
        int rgb = Overbright.shift(
                (cells.get(at) & 0xff) << 16 | (cells.get(at + 1) & 0xff) << 8 | (cells.get(at + 2) & 0xff));
        return new Vector3f(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** From the angle to +z and the azimuth, in 256ths of a turn. */
    private Vector3f direction(int at) {
        double tilt = cells.get(at) / 256.0;
        double azimuth = cells.get(at + 1) / 256.0;
        return new Vector3f()
                .set(
                        SineTable.cos(azimuth) * SineTable.sin(tilt),
                        SineTable.sin(azimuth) * SineTable.sin(tilt),
                        SineTable.cos(tilt));
    }
}
