package org.quadkit.viewer.internal.overlay;

import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.viewer.internal.pipeline.DebugWorlds;

/** False colour for light from 0 to 255, by its strongest channel. */
public final class Heat {
    private static final int BLACK = 0xff00ff;
    private static final int CLIPPED = 0xffffff;
    private static final int UNLIT = 0x505050;
    private static final int DARKEST = 2;
    private static final int BRIGHTEST = 254;
    private static final int STEP = 64;
    private static final int[] STOPS = {0x000050, 0x0080ff, 0x00c040, 0xffe000, 0xe00000};
    private static final int[] RAMP = IntStream.range(0, 256).map(Heat::colorOf).toArray();

    private Heat() {}

    /** For a pixel of {@link DebugWorlds#light}. */
    public static int recolor(int rgb) {
        return rgb == DebugWorlds.UNLIT
                ? UNLIT
                : RAMP[Math.max(Srgb.red(rgb), Math.max(Srgb.green(rgb), Srgb.blue(rgb)))];
    }

    /** Along the bottom, between two columns. It is left out where it would hide much of the picture. */
    public static void legend(Pen pen, int left, int right) {
        double line = pen.lineHeight();
        double x = left + line / 2;
        double top = pen.target().height() - 2.5 * line;
        double width = Math.min(right - left - line, 26 * line);
        if (width < 13 * line || top < 5 * line) {
            return;
        }
        pen.fill(left, top - line / 2, width + line, 3 * line, 0, 0.75);
        for (int i = 0; i < width; i++) {
            pen.fill((int) x + i, top, 1, 0.7 * line, RAMP[(int) (i * 256 / width)], 1);
        }
        pen.fill(x, top, line / 2, 0.7 * line, BLACK, 1);
        pen.fill(x + width - line / 2, top, line / 2, 0.7 * line, CLIPPED, 1);
        pen.text(x, top + line, "black");
        for (int level = STEP; level < 256; level += STEP) {
            String label = Integer.toString(level);
            pen.text(x + width * level / 256 - pen.widthOf(label) / 2, top + line, label);
        }
        pen.text(x + width - pen.widthOf("clip"), top + line, "clip");
    }

    private static int colorOf(int level) {
        if (level < DARKEST || level >= BRIGHTEST) {
            return level < DARKEST ? BLACK : CLIPPED;
        }
        int rgb = 0;
        for (int channel = 0; channel < 3; channel++) {
            int from = Srgb.channel(STOPS[level / STEP], channel);
            int to = Srgb.channel(STOPS[level / STEP + 1], channel);
            rgb = rgb << 8 | (from + (to - from) * (level % STEP) / STEP);
        }
        return rgb;
    }
}
