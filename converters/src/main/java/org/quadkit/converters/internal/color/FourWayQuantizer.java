package org.quadkit.converters.internal.color;

import java.util.Arrays;
import java.util.List;

/** Four-way quantization: a one-dimensional error diffusion up, down, left and right gives a subcolour each. */
final class FourWayQuantizer {
    /** Rows diffused unseen before the first, so that the error crosses the seam of a tiling texture. */
    private static final int RUN_UP = 12;
    /** In 256ths. Error that the palette cannot pay off must fade, or it would streak. */
    private static final int CARRIED = 226;

    private final ColorMatcher matcher;

    FourWayQuantizer(ColorMatcher matcher) {
        this.matcher = matcher;
    }

    /**
     * A Quadricolor for each texel.
     *
     * @param splitsError whether half of each error goes to a diagonal neighbour, which is smoother where the screen
     *     skips texels
     */
    int[] quantize(Bitmap bitmap, boolean splitsError) {
        int width = bitmap.width();
        int height = bitmap.height();
        int[] ways = diffuseColumns(bitmap, splitsError);
        int[] turned = transposed(bitmap.argb(), width, height);
        int[] across = diffuseColumns(
                new Bitmap(/* width= */ height, /* height= */ width, turned, bitmap.tiles()), splitsError);
        across = transposed(across, /* width= */ height, /* height= */ width);
        for (int i = 0; i < ways.length; i++) {
            ways[i] = ordered(ways[i] | (across[i] << 16));
        }
        return ways;
    }

    /** The Quadricolors of a sky box, face after face. Each error runs right round a ring of four faces. */
    int[] quantizeCube(List<Bitmap> faces) {
        int side = faces.get(0).width();
        int[] argb =
                faces.stream().flatMapToInt(face -> Arrays.stream(face.argb())).toArray();
        int[] ways = new int[argb.length];
        for (int axis = 0; axis < 3; axis++) {
            int[] ring = CubeRing.texels(axis, side);
            int[] strip = Arrays.stream(ring).map(texel -> argb[texel]).toArray();
            int[] both = diffuseColumns(new Bitmap(side, 4 * side, strip, true), false);
            for (int i = 0; i < ring.length; i++) {
                // Each texel lies on exactly two rings.
                ways[ring[i]] = (ways[ring[i]] << 16) | both[i];
            }
        }
        return Arrays.stream(ways).map(this::ordered).toArray();
    }

    /** For each texel, the index of the downward way in the lowest byte and of the upward way in the next. */
    private int[] diffuseColumns(Bitmap bitmap, boolean splitsError) {
        int[] indices = new int[bitmap.argb().length];
        int[] unseen = new int[bitmap.width()];
        int height = bitmap.height();
        for (int way = 0; way < 2; way++) {
            int[] errors = new int[3 * bitmap.width()];
            for (int step = bitmap.tiles() ? -RUN_UP : 0; step < height; step++) {
                int row = Math.floorMod(way == 0 ? step : height - 1 - step, height) * bitmap.width();
                diffuseRow(bitmap.argb(), row, errors, step < 0 ? unseen : indices, step < 0 ? 0 : row, 8 * way);
                if (splitsError) {
                    split(errors, way == 0);
                }
            }
        }
        return indices;
    }

    private void diffuseRow(int[] argb, int row, int[] errors, int[] indices, int first, int shift) {
        for (int x = 0; 3 * x < errors.length; x++) {
            int color = argb[row + x];
            int red = Srgb.clampLinear(Srgb.toLinear(Srgb.red(color)) + errors[3 * x]);
            int green = Srgb.clampLinear(Srgb.toLinear(Srgb.green(color)) + errors[3 * x + 1]);
            int blue = Srgb.clampLinear(Srgb.toLinear(Srgb.blue(color)) + errors[3 * x + 2]);
            int index = matcher.nearest(red, green, blue);
            errors[3 * x] = (red - matcher.red(index)) * CARRIED / 256;
            errors[3 * x + 1] = (green - matcher.green(index)) * CARRIED / 256;
            errors[3 * x + 2] = (blue - matcher.blue(index)) * CARRIED / 256;
            indices[first + x] |= index << shift;
        }
    }

    /** Hands half of each column's error to the next column, rightward or leftward. */
    private static void split(int[] errors, boolean rightward) {
        int length = errors.length;
        for (int channel = 0; channel < 3; channel++) {
            int handed = errors[(rightward ? length - 3 : 0) + channel] / 2;
            for (int step = 0; step < length; step += 3) {
                int at = (rightward ? step : length - 3 - step) + channel;
                int half = errors[at] / 2;
                errors[at] += handed - half;
                handed = half;
            }
        }
    }

    private int ordered(int ways) {
        return matcher.ordered(ways & 0xff, (ways >> 8) & 0xff, (ways >> 16) & 0xff, ways >>> 24);
    }

    private static int[] transposed(int[] values, int width, int height) {
        int[] transposed = new int[values.length];
        int block = 16;
        for (int top = 0; top < height; top += block) {
            int bottom = Math.min(height, top + block);
            for (int x = 0; x < width; x++) {
                for (int y = top; y < bottom; y++) {
                    transposed[x * height + y] = values[y * width + x];
                }
            }
        }
        return transposed;
    }
}
