package org.quadkit.converters.internal.importer.quake;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.bsp.SkyBoxes;
import org.quadkit.converters.internal.importer.bsp.TexturePixels;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;

/** The materials of sky faces. Like the engine's, their 8-bit textures have no mips. */
final class Skies {
    private static final float FLATTENING = 3;
    /** A layer counts as 128 texels a side whatever its size. */
    private static final float LAYER_SIDE = 128;

    private static final float DOME_RADIUS = 378;
    private static final float BACK_SPEED = 8;
    private static final float FRONT_SPEED = 16;

    private Skies() {}

    /** The right half of the picture, and drifting over it the left, where black (and index 255) is clear. */
    static Material layers(String name, TexturePixels picture) {
        int half = picture.width() / 2;
        if (half == 0) {
            return oneLayer(name, picture.opaque().texture(name, true, false));
        }
        boolean mipmapped = picture.indexed() == null && half > LAYER_SIDE;
        Texture back = picture.columns(half, half).opaque().texture(name + " (back)", true, mipmapped);
        Texture front = picture.columns(0, half)
                .withHoles(index -> index == 0 || index == 255, argb -> (argb & 0xffffff) == 0)
                .texture(name + " (front)", true, mipmapped);
        return SkyBoxes.material(
                name,
                List.of(),
                List.of(
                        layer(back, BACK_SPEED),
                        layer(front, FRONT_SPEED).withTests(AlphaTest.FROM_HALF, true, false)));
    }

    static Material oneLayer(String name, Texture texture) {
        return SkyBoxes.material(name, List.of(), List.of(layer(texture, BACK_SPEED)));
    }

    /** A box that has holes keeps the map's own clouds behind it. */
    static Material boxed(String name, List<Texture> box, Supplier<Optional<Material>> clouds) {
        Optional<Material> behind = box.stream().allMatch(Texture::isOpaque) ? Optional.empty() : clouds.get();
        return behind.map(material -> material.toBuilder()
                        .sky(new Sky(box, List.of(), 0, true, true))
                        .build())
                .orElseGet(() -> SkyBoxes.material(name, box, List.of()));
    }

    /** The box in {@code gfx/env}, unless all six of its pictures are missing. */
    static Optional<List<Texture>> box(String boxName, MapAssets assets) {
        Optional<List<Texture>> box = SkyBoxes.find("gfx/env/" + boxName, assets);
        if (box.isEmpty()) {
            assets.warn("the sky box gfx/env/" + boxName + " is missing; the map's own sky is drawn");
        }
        return box;
    }

    private static Stage layer(Texture texture, float texelsPerSecond) {
        float scale = DOME_RADIUS / LAYER_SIDE;
        float speed = texelsPerSecond / LAYER_SIDE;
        return Stage.of(Paint.of(texture), Blend.REPLACE)
                .withCoordinates(
                        new TcGen.Dome(FLATTENING),
                        List.of(TcMod.Transform.scale(scale, scale), new TcMod.Scroll(speed, speed)));
    }
}
