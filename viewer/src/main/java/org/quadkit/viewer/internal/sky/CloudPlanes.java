package org.quadkit.viewer.internal.sky;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;

/** The horizon effect: each cloud stage on a plane of its own, lower than the last, and all fading far away. */
final class CloudPlanes {
    /**
     * The sky is drawn around the eye, so its scale is arbitrary: this only keeps the planes between the two skyboxes.
     */
    private static final float TOP_HEIGHT = 16;

    /** The lowest plane's height as a fraction of the top one's. */
    private static final float LOWEST = 0.6f;

    /** Horizontal distances, in plane heights: how far the planes extend, and where half of their contrast is left. */
    private static final float EXTENT = 50;

    private static final double HALF_FADE_DISTANCE = 6;
    private static final int FADE_CELLS = 24;

    private CloudPlanes() {}

    /** The parts from back to front. {@code box} is the skybox behind the clouds, one stage per face, or is empty. */
    static List<SkyPart> of(List<Stage> clouds, float cloudHeight, List<Stage> box) {
        if (clouds.isEmpty()) {
            return List.of();
        }
        List<SkyPart> parts = new ArrayList<>();
        for (int i = 0; i < clouds.size(); i++) {
            float height = 1 - (1 - LOWEST) * i / Math.max(1, clouds.size() - 1);
            Mesh plane = plane(clouds.get(i), height, cloudHeight);
            Stage stage = clouds.get(i)
                    .withCoordinates(new TcGen.Base(), clouds.get(i).tcMods());
            parts.add(i == 0 ? SkyPart.of(plane, List.of(stage)) : SkyPart.over(plane, stage));
        }
        // Far away the clouds blur to their mean, which adds a colour to what is behind and lets some of that through.
        Vector3f added = meanColor(clouds, 0);
        Vector3f transmitted = meanColor(clouds, 1).sub(added).max(new Vector3f());
        Stage white = Stage.of(new Paint.White(), Blend.REPLACE);
        for (int i = 0; i < CubeFace.ALL.size(); i++) {
            List<Stage> far = box.isEmpty()
                    ? List.of(fading(white, added, Blend.ALPHA))
                    : List.of(
                            fading(box.get(i), transmitted, Blend.ALPHA),
                            fading(white, added, new Blend(Blend.Factor.SRC_ALPHA, Blend.Factor.ONE)));
            parts.add(SkyPart.of(
                    CubeMesh.grid(
                            CubeFace.ALL.get(i), SkyMeshes.NEAR_RADIUS, FADE_CELLS, CubeMesh.FLAT, CloudPlanes::fade),
                    far));
        }
        return parts;
    }

    private static Stage fading(Stage stage, Vector3fc factor, Blend blend) {
        Vector3f color = color(stage).mul(factor);
        return stage.withBlend(blend)
                .withColor(new RgbGen.Constant(color.x, color.y, color.z), new AlphaGen.Vertex(false))
                .withTests(AlphaTest.NONE, false, false);
    }

    private static Vector3f color(Stage stage) {
        return stage.rgbGen() instanceof RgbGen.Constant color
                ? new Vector3f(color.red(), color.green(), color.blue())
                : new Vector3f(1);
    }

    /**
     * A cloud plane. At the top height, its texture has the scale and orientation that the game's dome has at the
     * zenith.
     */
    private static Mesh plane(Stage stage, float height, float cloudHeight) {
        double domeHeight = Math.max(1, cloudHeight);
        float perHeight = stage.tcGen() instanceof TcGen.Dome dome
                ? 1 / dome.flattening()
                : (float) (-domeHeight / (SkyMeshes.PLANET_RADIUS + domeHeight));
        float zenith = stage.tcGen() instanceof TcGen.Dome ? 0 : (float) (Math.PI / 2);
        Mesh plane = CubeMesh.square(
                CubeFace.UP,
                EXTENT * TOP_HEIGHT,
                (point, u, v) ->
                        new Vector2f(point.x, point.y).mul(EXTENT * perHeight).add(zenith, zenith));
        for (int at = Mesh.POSITION + 2; at < plane.vertices().length; at += Mesh.STRIDE) {
            plane.vertices()[at] = height * TOP_HEIGHT;
        }
        return plane;
    }

    private static double fade(Vector3f direction) {
        if (direction.z <= 0) {
            return 1;
        }
        double squared = Vector2f.lengthSquared(direction.x, direction.y) / (direction.z * direction.z);
        double fade = 1 - StrictMath.pow(2, -squared / (HALF_FADE_DISTANCE * HALF_FADE_DISTANCE));
        // The bias makes the fade exactly 0 over most of the sky, where the mesh then needs no triangles.
        return Math.max(0, 1.1 * fade - 0.1);
    }

    /** The mean colour of the stages when blended over the grey level {@code behind}. */
    private static Vector3f meanColor(List<Stage> stages, float behind) {
        float[] mean = {behind, behind, behind};
        for (Stage stage : stages) {
            int[] texels = stage.paint() instanceof Paint.Frames frames
                    ? frames.textures().get(0).argb()
                    : new int[] {-1};
            Vector3f scale = color(stage);
            float opacity = stage.alphaGen() instanceof AlphaGen.Constant constant ? constant.alpha() : 1;
            for (int channel = 0; channel < 3; channel++) {
                double sum = 0;
                for (int texel : texels) {
                    float over = scale.get(channel) * Srgb.channel(texel, channel) / 255;
                    sum += stage.alphaTest().passes(texel >>> 24)
                            ? stage.blend().mix(over, opacity * (texel >>> 24) / 255, mean[channel])
                            : mean[channel];
                }
                mean[channel] = (float) (sum / texels.length);
            }
        }
        return new Vector3f(mean);
    }
}
