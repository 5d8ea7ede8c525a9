package org.quadkit.converters.internal.color;

import java.util.Arrays;
import java.util.List;

/** Four-way quantization: a one-dimensional error diffusion up, down, left and right gives a subcolour each. */
final class FourWayQuantizer {
    /** Rows diffused and discarded before the first, so that the error crosses the seam of a tiling texture. */
    private static final int WARM_UP_ROWS = 12;
    /**
     * The fraction of the error that is carried on, in 256ths. Error outside the palette's gamut must decay, or it
     * would streak.
     */
    private static final int ERROR_DECAY = 226;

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
        int[] subcolors = diffuseColumns(bitmap, splitsError);
        int[] transposedArgb = transposed(bitmap.argb(), width, height);
        int[] across = diffuseColumns(
                new Bitmap(/* width= */ height, /* height= */ width, transposedArgb, bitmap.tiles()), splitsError);
        across = transposed(across, /* width= */ height, /* height= */ width);
        for (int i = 0; i < subcolors.length; i++) {
            subcolors[i] = ordered(subcolors[i] | (across[i] << 16));
        }
        return subcolors;
    }

    /**
     * The Quadricolors of a skybox, face after face. The error is diffused around each ring of four faces, so no seam
     * shows.
     */
    int[] quantizeCube(List<Bitmap> faces) {
        int side = faces.get(0).width();
        int[] argb =
                faces.stream().flatMapToInt(face -> Arrays.stream(face.argb())).toArray();
        int[] subcolors = new int[argb.length];
        for (int axis = 0; axis < 3; axis++) {
            int[] ring = CubeRing.texels(axis, side);
            int[] strip = Arrays.stream(ring).map(texel -> argb[texel]).toArray();
            int[] both = diffuseColumns(new Bitmap(side, 4 * side, strip, true), false);
            for (int i = 0; i < ring.length; i++) {
                // Each texel lies on exactly two rings.
                subcolors[ring[i]] = (subcolors[ring[i]] << 16) | both[i];
            }
        }
        return Arrays.stream(subcolors).map(this::ordered).toArray();
    }

    /** For each texel, the index from the downward pass in the lowest byte, and from the upward pass in the next. */
    private int[] diffuseColumns(Bitmap bitmap, boolean splitsError) {
        int[] indices = new int[bitmap.argb().length];
        int[] discarded = new int[bitmap.width()];
        int height = bitmap.height();
        for (int direction = 0; direction < 2; direction++) {
            int[] errors = new int[3 * bitmap.width()];
            for (int step = bitmap.tiles() ? -WARM_UP_ROWS : 0; step < height; step++) {
                int row = Math.floorMod(direction == 0 ? step : height - 1 - step, height) * bitmap.width();
                diffuseRow(
                        bitmap.argb(), row, errors, step < 0 ? discarded : indices, step < 0 ? 0 : row, 8 * direction);
                if (splitsError) {
                    split(errors, direction == 0);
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
            errors[3 * x] = (red - matcher.red(index)) * ERROR_DECAY / 256;
            errors[3 * x + 1] = (green - matcher.green(index)) * ERROR_DECAY / 256;
            errors[3 * x + 2] = (blue - matcher.blue(index)) * ERROR_DECAY / 256;
            indices[first + x] |= index << shift;
        }
    }

    /** Hands half of each column's error to the next column, rightward or leftward. */
    private static void split(int[] errors, boolean rightward) {
        int length = errors.length;
        for (int channel = 0; channel < 3; channel++) {
            int carry = errors[(rightward ? length - 3 : 0) + channel] / 2;
            for (int step = 0; step < length; step += 3) {
                int at = (rightward ? step : length - 3 - step) + channel;
                int half = errors[at] / 2;
                errors[at] += carry - half;
                carry = half;
            }
        }
    }

    private int ordered(int subcolors) {
        return matcher.ordered(subcolors & 0xff, (subcolors >> 8) & 0xff, (subcolors >> 16) & 0xff, subcolors >>> 24);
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
