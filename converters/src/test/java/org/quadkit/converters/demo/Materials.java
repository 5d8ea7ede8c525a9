package org.quadkit.converters.demo;

import com.google.common.base.Suppliers;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quadkit.converters.demo.Canvas.Painter;
import org.quadkit.converters.demo.builder.Shader;
import org.quadkit.converters.demo.builder.Shader.Kind;
import org.quadkit.converters.demo.builder.Sun;
import org.quadkit.converters.demo.builder.Vec;

/** The demo's shaders, their pictures and their script. */
final class Materials {
    static final Sun SUN = new Sun(new Vec(1, 0.74, 0.42), 80, 238, 27);
    static final Vec SKY_COLOUR = new Vec(0.62, 0.73, 1);
    static final int SKY_LIGHT = 50;

    private static final String FOLDER = "textures/demo/";
    private static final int FLAME_FRAMES = 8;
    private static final int VEIL_FRAMES = 4;
    /** By file name. Each is painted when first asked for. */
    private static final Map<String, Supplier<BufferedImage>> PICTURES = new LinkedHashMap<>();

    static final Shader ASHLAR = solid("ashlar", 512, 192, 7, Stonework::ashlar);
    static final Shader PAVING = solid("paving", 512, 192, 5, Stonework::paving);
    static final Shader LIMESTONE = solid("limestone", 128, 64, 7, Stonework::limestone);
    static final Shader VOUSSOIRS = solid("voussoirs", 64, 32, 8, Stonework::voussoirs);
    static final Shader MARBLE = solid("marble", 128, 64, 8, Stonework::marble);
    static final Shader PLASTER = solid("plaster", 256, 192, 10, Stonework::plaster);
    static final Shader WHITEWASH = solid("whitewash", 256, 192, 8, Stonework::whitewash);
    static final Shader ROOF = solid("roof", 256, 112, 16, Stonework::roofTiles);
    static final Shader PLANKS = solid("planks", 128, 64, 12, Stonework::planks);
    static final Shader STARS = solid("stars", 128, 32, 8, Stonework::stars);
    static final Shader DOME = solid("dome", 128, 112, 16, Stonework::scales);
    static final Shader POOL = solid("pool", 256, 96, 8, Stonework::mosaic);
    static final Shader TILES = solid("tiles", 256, 128, 6, Stonework::floorTiles);
    static final Shader IRON = solid("iron", 32, 32, 12, Stonework::iron);
    static final Shader TERRACOTTA = solid("terracotta", 64, 48, 8, Stonework::terracotta);
    static final Shader HEDGE = solid("hedge", 128, 64, 12, Ornaments::hedge);
    static final Shader ROCK = solid("rock", 128, 64, 8, Nature::rock);
    static final Shader BANK = new Shader(FOLDER + "bank", Kind.SOLID, 64, 6);
    static final Shader LAVA = new Shader(FOLDER + "lava", Kind.LAVA, 56, 12);
    static final Shader SPRIGS = cutout("sprigs", 128, 128, 64, Ornaments::sprigs);
    static final Shader CREEPER = cutout("creeper", 256, 256, 128, Ornaments::creeper);
    static final Shader BANNER = cutout("banner", 128, 256, 128, Ornaments::banner);
    static final Shader GRILLE = cutout("grille", 64, 64, 24, Ornaments::grille);
    static final Shader SKY = Shader.unlit(FOLDER + "sky", Kind.SKY, 256);
    static final Shader WATER = Shader.unlit(FOLDER + "water", Kind.WATER, 128);
    static final Shader STREAMS = Shader.unlit(FOLDER + "streams", Kind.GLOW, 64);
    static final Shader FLAME = Shader.unlit(FOLDER + "flame", Kind.GLOW, 64);
    static final Shader VEIL = Shader.unlit(FOLDER + "veil", Kind.GLOW, 48);
    static final Shader CRYSTAL = Shader.unlit(FOLDER + "crystal", Kind.GLOW, 64);

    private Materials() {}

    private static Shader solid(String name, int size, double repeat, double luxel, Painter painter) {
        Supplier<BufferedImage> picture = Suppliers.memoize(() -> Canvas.opaque(size, size, painter));
        PICTURES.put(FOLDER + name + ".jpg", picture);
        return new Shader(FOLDER + name, Kind.SOLID, repeat, luxel);
    }

    private static Shader cutout(String name, int width, int height, double repeat, Painter painter) {
        Supplier<BufferedImage> picture = Suppliers.memoize(() -> Canvas.withAlpha(width, height, 48, painter));
        PICTURES.put(FOLDER + name + ".png", picture);
        return new Shader(FOLDER + name, Kind.CUTOUT, repeat, 10);
    }

    /** Every picture, by its path in the pack. */
    static Map<String, BufferedImage> pictures() {
        Map<String, BufferedImage> all = new LinkedHashMap<>();
        PICTURES.forEach((path, picture) -> all.put(path, picture.get()));
        all.put(FOLDER + "water.jpg", Canvas.opaque(128, 128, Ornaments::water));
        all.put(FOLDER + "caustics.jpg", Canvas.opaque(128, 128, Ornaments::caustics));
        all.put(FOLDER + "streams.jpg", Canvas.opaque(128, 64, Ornaments::streams));
        all.put(FOLDER + "crystal.jpg", Canvas.opaque(128, 128, Ornaments::crystal));
        all.put(FOLDER + "sand.jpg", Canvas.opaque(128, 128, Nature::sand));
        all.put(FOLDER + "moss.jpg", Canvas.opaque(128, 128, Nature::moss));
        all.put(FOLDER + "lava.jpg", Canvas.opaque(128, 128, Nature::lava));
        all.put(FOLDER + "cirrus.png", Canvas.withAlpha(256, 256, 16, Nature::cirrus));
        all.put(FOLDER + "cumulus.png", Canvas.withAlpha(256, 256, 48, Nature::cumulus));
        for (int frame = 0; frame < VEIL_FRAMES; frame++) {
            int step = frame;
            all.put(frame(VEIL, frame), Canvas.opaque(64, 64, (u, v) -> Ornaments.veil(u, v, step)));
        }
        for (int frame = 0; frame < FLAME_FRAMES; frame++) {
            double phase = (double) frame / FLAME_FRAMES;
            all.put(frame(FLAME, frame), Canvas.opaque(64, 128, (u, v) -> Ornaments.flame(u, v, phase)));
        }
        var landscape = new Landscape(SUN.direction());
        landscape.farBox().forEach((side, image) -> all.put("env/demo/sky_" + side + ".jpg", image));
        landscape.nearBox().forEach((side, image) -> all.put("env/demo/hills_" + side + ".png", image));
        return all;
    }

    private static String frame(Shader shader, int frame) {
        return shader.name() + frame + ".jpg";
    }

    private static String frames(Shader shader, int count) {
        return IntStream.range(0, count).mapToObj(frame -> frame(shader, frame)).collect(Collectors.joining(" "));
    }

    static String script() {
        return String.join(
                "\n",
                SKY_SCRIPT.formatted(SUN.directive(), SKY_LIGHT, SKY_COLOUR.text()),
                WATER_SCRIPT,
                GROUND_SCRIPT,
                GLOW_SCRIPT.formatted(frames(FLAME, FLAME_FRAMES), frames(VEIL, VEIL_FRAMES)),
                cutoutScript(SPRIGS, "map", ""),
                cutoutScript(GRILLE, "map", ""),
                cutoutScript(CREEPER, "clampMap", ""),
                cutoutScript(BANNER, "clampMap", "    deformVertexes wave 90 sin 0 1.5 0 0.4\n"));
    }

    private static String cutoutScript(Shader shader, String mapping, String extraLines) {
        return """
                %1$s
                {
                    surfaceparm nonsolid
                    surfaceparm trans
                    surfaceparm alphashadow
                    cull none
                %3$s    {
                        %2$s %1$s.png
                        alphaFunc GE128
                        depthWrite
                        rgbGen identity
                    }
                    {
                        map $lightmap
                        blendFunc filter
                        depthFunc equal
                    }
                }
                """.formatted(shader.name(), mapping, extraLines);
    }

    private static final String SKY_SCRIPT = """
            textures/demo/sky
            {
                surfaceparm sky
                surfaceparm noimpact
                surfaceparm nolightmap
                %s
                q3map_surfacelight %s
                q3map_lightRGB %s
                skyParms env/demo/sky 512 env/demo/hills
                {
                    map textures/demo/cirrus.png
                    blendFunc blend
                    tcMod scale 2.5 2.5
                    tcMod scroll 0.004 0.002
                }
                {
                    map textures/demo/cumulus.png
                    blendFunc blend
                    tcMod scale 3 3
                    tcMod scroll 0.012 0.005
                }
            }
            """;

    private static final String WATER_SCRIPT = """
            textures/demo/water
            {
                surfaceparm water
                surfaceparm nonsolid
                surfaceparm trans
                surfaceparm nolightmap
                cull none
                {
                    map textures/demo/water.jpg
                    blendFunc blend
                    alphaGen const 0.5
                    tcMod turb 0 0.05 0 0.2
                    tcMod scroll 0.03 0.02
                }
                {
                    map textures/demo/caustics.jpg
                    blendFunc GL_DST_COLOR GL_ONE
                    tcMod scale 1.5 1.5
                    tcMod turb 0 0.06 0.5 0.25
                    tcMod scroll -0.04 0.03
                }
            }

            textures/demo/streams
            {
                surfaceparm nonsolid
                surfaceparm trans
                surfaceparm nolightmap
                cull none
                {
                    map textures/demo/streams.jpg
                    blendFunc add
                    tcMod scroll 0 -1.1
                }
            }
            """;

    private static final String GROUND_SCRIPT = """
            textures/demo/bank
            {
                {
                    map textures/demo/sand.jpg
                    rgbGen identity
                }
                {
                    map textures/demo/moss.jpg
                    blendFunc blend
                    rgbGen identity
                    alphaGen vertex
                }
                {
                    map $lightmap
                    blendFunc filter
                }
            }

            textures/demo/rock
            {
                qer_triplanar 64
                {
                    map textures/demo/rock.jpg
                    rgbGen identity
                }
                {
                    map $lightmap
                    blendFunc filter
                }
            }

            textures/demo/lava
            {
                surfaceparm lava
                {
                    map textures/demo/lava.jpg
                    rgbGen identity
                    tcMod scroll 0 -0.06
                }
                {
                    map $lightmap
                    blendFunc filter
                }
            }
            """;

    private static final String GLOW_SCRIPT = """
            textures/demo/flame
            {
                surfaceparm nonsolid
                surfaceparm trans
                surfaceparm nolightmap
                cull none
                {
                    animMap 12 %s
                    blendFunc add
                }
            }

            textures/demo/veil
            {
                surfaceparm nonsolid
                surfaceparm nolightmap
                cull none
                {
                    animMap 0.8 %s
                }
            }

            textures/demo/crystal
            {
                surfaceparm nonsolid
                surfaceparm nolightmap
                {
                    map textures/demo/crystal.jpg
                    tcMod scroll 0.03 0.06
                }
                {
                    map textures/demo/crystal.jpg
                    blendFunc add
                    rgbGen wave sin 0.75 0.25 0 0.3
                    tcMod scroll -0.04 0.02
                }
            }
            """;
}
