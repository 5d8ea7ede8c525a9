package org.quadkit.converters.internal.color;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;

/**
 * Monte Carlo sampling of the colours that a world's frames will need: final colours, and intermediate ones (unlit and
 * tinted texels), since every step of the 8-bit chain is quantized to the palette.
 */
final class SceneColorSampler {
    private static final int SAMPLES_BY_AREA = 30_000;
    private static final int SAMPLES_PER_MATERIAL = 100;
    private static final int PROP_SHADES = 8;
    private static final float SHORE_ODDS = 8;
    private static final double SKY_SHARE = 0.2;
    /** A surface larger than this is mostly seen from afar, and counts no more. */
    private static final double LARGEST_AREA = 512 * 512;

    private static final double INTERMEDIATE_WEIGHT = 0.4;
    private static final double WEIGHT_OF_BARE_LIGHT = 0.01;

    private final World world;
    private final SplittableRandom random = new SplittableRandom(1);
    private final ColorHistogram colors = new ColorHistogram();
    private final Tints.Histogram light = new Tints.Histogram();
    /** By a mesh's vertices, which all the instances of a model share. */
    private final IdentityHashMap<float[], Double> areas = new IdentityHashMap<>();

    /** The frame's colour, from 0 to 1. */
    private float[] frame = new float[3];
    /** Finished colours so far, as backdrops for translucent surfaces. */
    private final List<float[]> backdrops = new ArrayList<>(List.of(frame));

    SceneColorSampler(World world) {
        this.world = world;
        List<Surface> surfaces = Stream.concat(
                        world.surfaces().stream(),
                        world.modelInstances().stream().flatMap(SceneColorSampler::surfaces))
                .filter(surface -> surface.mesh().polygonCount() > 0)
                .toList();
        sampleByArea(surfaces.stream().filter(surface -> !isSky(surface)).toList());
        surfaces.stream()
                .collect(Collectors.groupingBy(Surface::material, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(this::sampleMaterial);
        // Greys, for placeholders, text and views of the light alone.
        for (int level = 0; level <= 255; level += 15) {
            colors.add(level, level, level, level % 255 == 0 ? 200 : 2);
        }
    }

    ColorHistogram colors() {
        return colors;
    }

    Tints tints() {
        return light.fit();
    }

    /** A prop's parts as surfaces, lit from its dark side to its bright one by a lightmap and vertex colours alike. */
    private static Stream<Surface> surfaces(ModelInstance prop) {
        byte[] samples = new byte[3 * PROP_SHADES];
        int[] colors = new int[PROP_SHADES];
        Arrays.fill(colors, 0xff);
        for (int at = 0; at < samples.length; at++) {
            int channel = at % 3;
            int shade = at / 3;
            int sum = prop.light().shares().stream()
                    .mapToInt(share -> Srgb.channel(share.ambient(), channel)
                            + Srgb.channel(share.directed(), channel) * shade / (PROP_SHADES - 1))
                    .sum();
            samples[at] = (byte) Math.min(255, sum);
            colors[shade] = (colors[shade] << 8) | Math.min(255, sum);
        }
        var light = new Lightmap(PROP_SHADES, 1, new int[] {0}, 3, samples, Lightmap.Mapping.IDENTITY);
        return IntStream.range(0, prop.materials().length)
                .filter(part -> prop.materials()[part] >= 0)
                .mapToObj(part -> {
                    Mesh mesh = prop.model().parts().get(part).mesh();
                    var lit = new Mesh(mesh.vertices(), colors, mesh.corners(), mesh.polygonStarts());
                    return new Surface(prop.materials()[part], lit, light, prop.fogVolume());
                });
    }

    private boolean isSky(Surface surface) {
        return world.materials().get(surface.material()).sky() != null;
    }

    private void sampleByArea(List<Surface> surfaces) {
        double[] cumulativeAreas = new double[surfaces.size()];
        double total = 0;
        for (int i = 0; i < cumulativeAreas.length; i++) {
            total += Math.min(LARGEST_AREA, area(surfaces.get(i).mesh()));
            cumulativeAreas[i] = total;
        }
        for (int i = 0; i < SAMPLES_BY_AREA && total > 0; i++) {
            int found = Arrays.binarySearch(cumulativeAreas, random.nextDouble() * total);
            sample(surfaces.get(Math.min(cumulativeAreas.length - 1, found < 0 ? ~found : found)));
        }
    }

    private double area(Mesh mesh) {
        return mesh.polygonCount() == 1 ? mesh.area() : areas.computeIfAbsent(mesh.vertices(), absent -> mesh.area());
    }

    private void sampleMaterial(List<Surface> surfaces) {
        int count = isSky(surfaces.get(0)) ? (int) (SKY_SHARE * SAMPLES_BY_AREA) : SAMPLES_PER_MATERIAL;
        for (int i = 0; i < count; i++) {
            sample(surfaces.get(random.nextInt(surfaces.size())));
        }
    }

    private void sample(Surface surface) {
        Material material = world.materials().get(surface.material());
        float[] backdrop = backdrops.get(random.nextInt(backdrops.size()));
        frame = backdrop.clone();
        Sky sky = material.sky();
        if (sky != null) {
            sampleBox(sky.box(), false);
        }
        int[] vertexColors = surface.mesh().colors();
        int vertexColor = Argb.lerp(
                vertexColors[random.nextInt(vertexColors.length)],
                vertexColors[random.nextInt(vertexColors.length)],
                random.nextInt(256));
        int lightColor = lightSample(surface.lightmap());
        for (Stage stage : material.stages()) {
            sampleStage(stage, lightColor, vertexColor);
        }
        if (sky != null) {
            // Where the clouds are behind a box, its holes may be ignored.
            sampleBox(sky.cloudsBehind() ? sky.box() : sky.nearBox(), !sky.cloudsBehind() || random.nextBoolean());
        }
        if (material.opacity() < 1) {
            // Near its shore a liquid fades further.
            float opacity = material.opacity() * Math.min(1, random.nextFloat(SHORE_ODDS));
            for (int channel = 0; channel < 3; channel++) {
                frame[channel] = backdrop[channel] + opacity * (frame[channel] - backdrop[channel]);
            }
        }
        GlobalFog fog = world.globalFog();
        if (surface.fogVolume() != Surface.NO_FOG) {
            addFog(world.fogVolumes().get(surface.fogVolume()).rgb(), random.nextFloat());
        } else if (fog != null) {
            float opacity = random.nextFloat();
            addFog(fog.rgb(), sky == null ? opacity * opacity * opacity : fog.skyOpacity());
        }
        backdrops.add(frame);
        float gain = 255f * world.frameGain();
        colors.add(frame[0] * gain, frame[1] * gain, frame[2] * gain, 1);
    }

    private void sampleBox(List<Texture> faces, boolean hasHoles) {
        if (faces.isEmpty()) {
            return;
        }
        int texel = texel(faces.get(random.nextInt(faces.size())));
        if (!hasHoles || AlphaTest.FROM_HALF.passes(texel >>> 24)) {
            colors.add(texel, INTERMEDIATE_WEIGHT);
            blend(Blend.REPLACE, texel, scaled(0xffffff, 1f / world.frameGain()), 1);
        }
    }

    private void sampleStage(Stage stage, int lightColor, int vertexColor) {
        int paint = stage.paint() instanceof Paint.Light ? lightColor : 0xffffffff;
        boolean vertexLit = stage.rgbGen() instanceof RgbGen.Vertex;
        int illumination = vertexLit ? vertexColor : lightColor;
        if (stage.paint() instanceof Paint.Frames frames) {
            paint = texel(frames.textures().get(random.nextInt(frames.textures().size())));
            addIntermediateColors(paint, illumination);
        }
        if (vertexLit || stage.paint() instanceof Paint.Light) {
            light.add(Srgb.red(illumination), Srgb.green(illumination), Srgb.blue(illumination), 1);
            float[] bare = scaled(illumination, 255);
            colors.add(bare[0], bare[1], bare[2], WEIGHT_OF_BARE_LIGHT);
        }
        float alpha = (paint >>> 24) / 255f * alpha(stage.alphaGen(), vertexColor);
        if (stage.alphaTest().passes(Math.round(255 * alpha))) {
            blend(stage.blend(), paint, color(stage.rgbGen(), vertexColor), alpha);
        }
    }

    private void addIntermediateColors(int texel, int illumination) {
        colors.add(texel, INTERMEDIATE_WEIGHT);
        int brightest = Math.max(Srgb.red(illumination), Math.max(Srgb.green(illumination), Srgb.blue(illumination)));
        // A wrong tint hardly shows where there is little light.
        if (brightest > 0) {
            float[] tint = scaled(illumination, 255f / brightest);
            colors.add(
                    Srgb.red(texel) * tint[0],
                    Srgb.green(texel) * tint[1],
                    Srgb.blue(texel) * tint[2],
                    INTERMEDIATE_WEIGHT * Math.min(1, brightest / 64.0));
        }
    }

    private void addFog(int rgb, float opacity) {
        blend(Blend.ALPHA, rgb, scaled(0xffffff, 1), opacity);
    }

    private void blend(Blend blend, int paint, float[] color, float alpha) {
        for (int channel = 0; channel < 3; channel++) {
            frame[channel] = blend.mix(Srgb.channel(paint, channel) / 255f * color[channel], alpha, frame[channel]);
        }
    }

    private float[] color(RgbGen generator, int vertexColor) {
        if (generator instanceof RgbGen.Constant constant) {
            return new float[] {constant.red(), constant.green(), constant.blue()};
        }
        if (generator instanceof RgbGen.Vertex vertex) {
            return scaled(vertex.inverted() ? ~vertexColor : vertexColor, vertex.scale());
        }
        return scaled(0xffffff, ((RgbGen.Pulse) generator).at(anyTime()));
    }

    private float alpha(AlphaGen generator, int vertexColor) {
        if (generator instanceof AlphaGen.Constant constant) {
            return constant.alpha();
        }
        if (generator instanceof AlphaGen.Vertex vertex) {
            return ((vertex.inverted() ? ~vertexColor : vertexColor) >>> 24) / 255f;
        }
        return generator instanceof AlphaGen.Pulse pulse ? pulse.at(anyTime()) : random.nextFloat();
    }

    private int lightSample(@Nullable Lightmap lightmap) {
        if (lightmap == null) {
            return 0xffffffff;
        }
        int perStyle = lightmap.width() * lightmap.height();
        int sample = random.nextInt(perStyle);
        int argb = 0xff;
        for (int channel = 0; channel < 3; channel++) {
            int sum = 0;
            for (int style = 0; style < lightmap.styles().length; style++) {
                int at = (style * perStyle + sample) * lightmap.channels() + channel % lightmap.channels();
                sum += Byte.toUnsignedInt(lightmap.samples()[at]);
            }
            argb = (argb << 8) | Math.min(255, sum);
        }
        return argb;
    }

    private int texel(Texture texture) {
        return texture.argb()[random.nextInt(texture.argb().length)];
    }

    private double anyTime() {
        return random.nextDouble(100);
    }

    private static float[] scaled(int rgb, float scale) {
        return new float[] {Srgb.red(rgb) * scale / 255, Srgb.green(rgb) * scale / 255, Srgb.blue(rgb) * scale / 255};
    }
}
