package org.quadkit.converters.internal.quake;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.image.Image;

/** The materials of sky faces. Like the engine's, their textures have no mips. */
final class Skies {
    private static final float FLATTENING = 3;
    /** A layer counts as 128 texels a side whatever its size. */
    private static final float LAYER_SIDE = 128;

    private static final float DOME_RADIUS = 378;
    private static final float BACK_SPEED = 8;
    private static final float FRONT_SPEED = 16;
    /** A face that is stretched to fit the others must not take much more memory than they did. */
    private static final int LARGEST_STRETCHED_SIDE = 2048;

    private Skies() {}

    /** The right half of the picture, and drifting over it the left, where black (and index 255) is clear. */
    static Material layers(String name, Picture picture) {
        int half = picture.width() / 2;
        if (half == 0) {
            return oneLayer(name, picture.opaque().texture(name, true, false));
        }
        Texture back = picture.columns(half, half).opaque().texture(name + " (back)", true, false);
        Texture front = picture.columns(0, half)
                .withHoles(index -> index == 0 || index == 255, argb -> (argb & 0xffffff) == 0)
                .texture(name + " (front)", true, false);
        return sky(
                name,
                List.of(),
                List.of(
                        layer(back, BACK_SPEED),
                        layer(front, FRONT_SPEED).withTests(AlphaTest.FROM_HALF, true, false)));
    }

    static Material oneLayer(String name, Texture texture) {
        return sky(name, List.of(), List.of(layer(texture, BACK_SPEED)));
    }

    /** The box in {@code gfx/env}, unless all six of its pictures are missing. */
    static Optional<Material> box(String name, String boxName, Assets assets) {
        List<String> files = Arrays.stream(CubeFace.values())
                .map(face -> "gfx/env/" + boxName + face.suffix())
                .toList();
        List<Optional<Image>> images = files.stream().map(assets::picture).toList();
        List<String> missing = IntStream.range(0, files.size())
                .filter(i -> images.get(i).isEmpty())
                .mapToObj(files::get)
                .toList();
        if (missing.size() == files.size()) {
            assets.warn("the sky box gfx/env/" + boxName + " is missing; the map's own sky is drawn");
            return Optional.empty();
        }
        if (!missing.isEmpty()) {
            assets.warn("a placeholder is drawn for the missing sides of the sky box: " + String.join(", ", missing));
        }
        List<Picture> pictures = images.stream()
                .map(image -> image.map(Picture::of).orElseGet(Skies::placeholder))
                .toList();
        int side = commonSide(images.stream().flatMap(Optional::stream).toList());
        List<Texture> box = IntStream.range(0, files.size())
                .parallel()
                .mapToObj(i -> pictures.get(i).squared(side).opaque().texture(files.get(i), false, false))
                .toList();
        return Optional.of(sky(name, box, List.of()));
    }

    private static int commonSide(List<Image> images) {
        var sides = images.stream()
                .flatMapToInt(image -> IntStream.of(image.width(), image.height()))
                .summaryStatistics();
        return Math.min(sides.getMax(), Math.max(sides.getMin(), LARGEST_STRETCHED_SIDE));
    }

    private static Picture placeholder() {
        Texture texture = Texture.placeholder("");
        return new Picture(texture.width(), texture.height(), texture.argb(), null);
    }

    private static Stage layer(Texture texture, float texelsPerSecond) {
        float scale = DOME_RADIUS / LAYER_SIDE;
        float speed = texelsPerSecond / LAYER_SIDE;
        return Stage.of(Paint.of(texture), Blend.REPLACE)
                .withCoordinates(
                        new TcGen.Dome(FLATTENING),
                        List.of(TcMod.Transform.scale(scale, scale), new TcMod.Scroll(speed, speed)));
    }

    private static Material sky(String name, List<Texture> box, List<Stage> stages) {
        return new Material(
                name,
                stages,
                Material.Sides.FRONT,
                Material.SORT_SKY,
                false,
                List.of(),
                Material.FogRule.COVER,
                new Sky(box, 0, true),
                0);
    }
}
