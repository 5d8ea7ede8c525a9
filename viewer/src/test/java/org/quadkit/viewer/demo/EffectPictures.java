package org.quadkit.viewer.demo;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.Effect;
import org.quadkit.viewer.Frame;

/** Draws the manual's pictures; {@code scripts/effect-pictures} runs it. */
public final class EffectPictures {
    private static final int FRAME_WIDTH = 1280;
    private static final int FRAME_HEIGHT = 720;
    private static final int SIDE_WIDTH = 360;
    private static final int SIDE_HEIGHT = 200;
    private static final int GAP = 6;

    /** The middle of a frame, with each pixel {@code zoom} times as wide. */
    private record Detail(Camera camera, int zoom) {
        int rgb(Frame frame, int x, int y) {
            return frame.rgb(
                    (FRAME_WIDTH - SIDE_WIDTH / zoom) / 2 + x / zoom,
                    (FRAME_HEIGHT - SIDE_HEIGHT / zoom) / 2 + y / zoom);
        }
    }

    private EffectPictures() {}

    /** Takes the path of the demo's pack and the folder of the pictures. */
    public static void main(String[] arguments) throws IOException {
        Showcase demo = Showcase.load(Path.of(arguments[0]));
        Path folder = Path.of(arguments[1]);
        Path effects = Files.createDirectories(folder.resolve("effects"));
        try (OutputStream out = Files.newOutputStream(folder.resolve("demo.png"))) {
            demo.draw(demo.start(), Showcase.all(), FRAME_WIDTH, FRAME_HEIGHT).writePng(out);
        }
        for (Effect effect : Effect.values()) {
            try (OutputStream out = Files.newOutputStream(effects.resolve(effect.label() + ".png"))) {
                withoutAndWith(demo, effect).write(out);
            }
        }
    }

    private static Detail detail(Effect effect) {
        return switch (effect) {
            case TRILINEAR -> new Detail(new Camera(-390, -115.2, 10, 7, 0, 90), 2);
            case ANISOTROPIC -> new Detail(new Camera(-660, -280, 80, 8, 80, 90), 2);
            case FRAME_BLEND -> new Detail(new Camera(64, -150, 110, 0, 90, 90), 1);
            case MELT -> new Detail(new Camera(-400, -110, 130, 29, -37, 90), 1);
            case SOFT_DEPTH -> new Detail(new Camera(-130, -150, 190, 46, 116, 90), 1);
            case HORIZON -> new Detail(new Camera(900, -300, 120, -18, -30, 140), 1);
            case HYBRID_SKY -> new Detail(new Camera(900, -300, 120, -6, -30, 120), 1);
            case CROSSFADE -> new Detail(new Camera(-400, 10, 104, 22, 34, 90), 1);
            case EDGE_AA -> new Detail(new Camera(-128, 60, 60, -23.3, -96, 90), 4);
            case PARTICLES -> new Detail(new Camera(64, 190, 44, 0, 90, 90), 1);
        };
    }

    private static Png withoutAndWith(Showcase demo, Effect effect) {
        Detail detail = detail(effect);
        // Anisotropic filtering would hide the steps between mip levels.
        Set<Effect> with = effect == Effect.TRILINEAR ? Showcase.allBut(Effect.ANISOTROPIC) : Showcase.all();
        Frame[] sides = {
            demo.draw(detail.camera, Sets.difference(with, Set.of(effect)), FRAME_WIDTH, FRAME_HEIGHT),
            demo.draw(detail.camera, with, FRAME_WIDTH, FRAME_HEIGHT)
        };
        int[] palette = SceneAccess.colors(demo.scene()).palette().rgb();
        Map<Integer, Byte> indices = new HashMap<>();
        for (int index = 0; index < palette.length; index++) {
            indices.putIfAbsent(palette[index], (byte) index);
        }
        int width = 2 * SIDE_WIDTH + GAP;
        byte[] pixels = new byte[width * SIDE_HEIGHT];
        for (int side = 0; side < sides.length; side++) {
            for (int y = 0; y < SIDE_HEIGHT; y++) {
                for (int x = 0; x < SIDE_WIDTH; x++) {
                    int rgb = detail.rgb(sides[side], x, y);
                    pixels[y * width + side * (SIDE_WIDTH + GAP) + x] = indices.getOrDefault(rgb, (byte) 0);
                }
            }
        }
        return Png.indexed(width, SIDE_HEIGHT, pixels, palette, QuadPalette.NO_INDEX);
    }
}
