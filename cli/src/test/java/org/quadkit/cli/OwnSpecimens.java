package org.quadkit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.bytes;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.filled;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.quadkit.converters.internal.quakec.SampleGame;
import org.quadkit.formats.RealData;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.bsp.quake2.Quake2MapBuilder;
import org.quadkit.formats.bsp.quake3.Quake3MapBuilder;
import org.quadkit.formats.model.TestModels;

/** Small files of every format, made by the tests' own builders. */
final class OwnSpecimens {
    private static final String MAP = "maps/a.bsp";
    private static final String SCRIPT = """
            wall
            {
            cull none
            sort 3
            deformVertexes wave 100 sin 0 1 0 1
            deformVertexes bulge 3 2 1
            deformVertexes move 1 2 3 triangle 0 1 0 1
            deformVertexes normal 1 2
            {
            animMap 5 wall.tga wall.tga
            tcMod scroll 0.5 0
            tcMod rotate 10
            tcMod turb 0 0.1 0 1
            tcMod stretch square 1 0.1 0 1
            tcMod transform 1 0 0 1 0 0
            rgbGen wave noise 0.5 0.5 0 1
            }
            {
            map $lightmap
            blendFunc filter
            }
            {
            clampMap wall.tga
            blendFunc blend
            tcGen vector ( 1 0 0 ) ( 0 1 0 )
            rgbGen const ( 1 0.5 0 )
            alphaGen portal 256
            }
            }
            mist
            {
            surfaceparm fog
            fogParms ( 0 0 1 ) 400
            }
            sky
            {
            skyParms - 512 -
            q3map_sun 1 0.5 0.25 100 45 60
            {
            map wall.tga
            tcMod scale 3 2
            }
            }
            """;
    private static final String ENTITIES = """
            { "classname" "worldspawn" "fog" "0.1 1 0 0" "wateralpha" "0.5" "gridsize" "64 64 128" }
            { "classname" "info_player_start" "origin" "-40 8 30" "angle" "0" }
            { "classname" "info_player_deathmatch" "origin" "-40 8 30" "angles" "20 0 0" }
            { "classname" "func_door" "model" "*1" "origin" "1 2 3" "angle" "-1" "lip" "8" "spawnflags" "1" }
            { "classname" "func_plat" "model" "*1" "height" "40" "rendermode" "2" "renderamt" "128" }
            { "classname" "trigger_push" "model" "*1" "speed" "500" "target" "t" }
            { "classname" "trigger_teleport" "model" "*1" "target" "t" }
            { "classname" "info_teleport_destination" "targetname" "t" "origin" "9 9 90" }
            { "classname" "light" "origin" "8 8 40" "light" "300" "style" "32" "_color" "1 0.5 0" }
            { "classname" "misc_model" "model" "progs/a.mdl" "origin" "14 2 3" "frame" "1" "skin" "1" "scale" "2" }
            """;

    private OwnSpecimens() {}

    static List<Specimen> all(Path scratch) throws IOException {
        List<Specimen> all = new ArrayList<>(maps());
        all.addAll(models());
        all.addAll(pictures());
        all.addAll(texts());
        all.addAll(holding(floor(), scratch));
        all.addAll(wads(scratch));
        all.addAll(packs());
        return all;
    }

    static List<Specimen> maps() {
        List<Specimen> maps = new ArrayList<>();
        for (QuakeBsp.Format format : QuakeBsp.Format.values()) {
            maps.add(Specimen.of(format.name(), MAP, QuakeMapBuilder.everything(format)));
        }
        for (Quake2Bsp.Format format : Quake2Bsp.Format.values()) {
            maps.add(Specimen.of(format.name(), MAP, Quake2MapBuilder.everything(format)));
        }
        maps.add(yard("IBSP46"));
        maps.add(Specimen.of("", MAP, floor())
                .beside(Map.of("maps/a.lit", pack("QLIT", 1, filled(12, 90))))
                .spoiling("LIT", "maps/a.lit"));
        return maps;
    }

    static List<Specimen> models() {
        Map<String, byte[]> skins = Map.of("skin.pcx", Fixtures.pcx(1, 200));
        return List.of(
                Specimen.of("MDL", "progs/a.mdl", TestModels.mdl()),
                Specimen.of("MD2", "models/a.md2", TestModels.md2("skin.pcx")).beside(skins),
                Specimen.of("MD3", "models/a.md3", TestModels.md3("body", "skin.pcx"))
                        .beside(skins),
                Specimen.of("SPR", "progs/a.spr", TestModels.spr(2)),
                Specimen.of("Half-Life SPR", "sprites/a.spr", TestModels.halfLifeSpr()),
                Specimen.of("SP2", "sprites/a.sp2", TestModels.sp2("skin.pcx")).beside(skins));
    }

    static List<Specimen> pictures() throws IOException {
        return List.of(
                Specimen.of("TGA", "a.tga", tga()),
                Specimen.of("PCX", "a.pcx", Fixtures.pcx(1, 200)),
                Specimen.of("PNG", "a.png", encoded("png")),
                Specimen.of("JPEG", "a.jpg", encoded("jpeg")),
                Specimen.of("BMP", "a.bmp", encoded("bmp")),
                Specimen.of("indexed PNG", "a.png", encoded("png", BufferedImage.TYPE_BYTE_BINARY)),
                Specimen.of("indexed BMP", "a.bmp", encoded("bmp", BufferedImage.TYPE_BYTE_BINARY)),
                Specimen.of(
                        "mapped TGA",
                        "a.tga",
                        pack(bytes(0, 1, 1, 0, 0, 2, 0, 16), 0, bytes(2, 0, 1, 0, 8, 0x30), 0x7c00001f, bytes(0, 1))),
                Specimen.of("LMP", "a.lmp", pack(4, 2, filled(8, 9))),
                Specimen.of(
                        "WAL",
                        "a.wal",
                        pack("a", new byte[31], 8, 8, 100, 164, 180, 184, new byte[44], filled(85, 9))));
    }

    static List<Specimen> texts() {
        String folder = "models/players/a/";
        byte[] part = TestModels.md3("body", "wall.tga");
        Specimen player = new Specimen(
                "skin",
                Map.of(
                        folder + "lower.md3",
                        part,
                        folder + "upper.md3",
                        part,
                        folder + "head.md3",
                        part,
                        folder + "lower_default.skin",
                        pack("tag_torso,\nbody,wall.tga\n"),
                        folder + "animation.cfg",
                        pack("sex m\nheadoffset 0 0 1\n" + "0 1 1 20\n".repeat(25)),
                        "wall.tga",
                        tga()),
                folder + "lower_default.skin",
                "",
                "models/players/a",
                false);
        return List.of(
                yard("").spoiling("shader", "scripts/a.shader"),
                player,
                player.spoiling("animation.cfg", folder + "animation.cfg"));
    }

    static List<Specimen> programs() {
        List<Specimen> games = new ArrayList<>();
        for (byte[] progs : SampleGame.programs()) {
            games.add(Specimen.of("", MAP, SampleGame.map())
                    .beside(Map.of("progs.dat", progs, "progs/a.mdl", TestModels.mdl()))
                    .spoiling("progs.dat " + (games.size() + 1), "progs.dat"));
        }
        return games;
    }

    /** A map of each game that has the text as its entities. */
    static List<Specimen> withEntities(byte[] text) {
        List<Specimen> maps = new ArrayList<>();
        for (QuakeBsp.Format format : List.of(QuakeBsp.Format.BSP29, QuakeBsp.Format.BSP30)) {
            byte[] model = QuakeMapBuilder.model(0, 0, 1, 0, 1);
            QuakeMapBuilder map = lit(format).lump("ENTITIES", text).lump("MODELS", model, model);
            maps.add(Specimen.of(format.name(), MAP, map.build()).beside(Map.of("progs/a.mdl", TestModels.mdl())));
        }
        var quake2 =
                new Quake2MapBuilder(Quake2Bsp.Format.QBSP).texInfo("a", 0, -1).square(-1);
        maps.add(Specimen.of("QBSP", MAP, quake2.lump("ENTITIES", text).build()));
        maps.add(Specimen.of("IBSP46", MAP, yardMap(new String(text, ISO_8859_1))));
        return maps;
    }

    static byte[] entities() {
        return pack(ENTITIES);
    }

    static List<Specimen> wads(Path scratch) throws IOException {
        List<Specimen> archives = new ArrayList<>();
        for (int type : new int[] {67, 68}) {
            String texture = new String(QuakeMapBuilder.miptex("a", 8, 8, filled(64, 9), type == 67), ISO_8859_1);
            byte[] wad = Files.readAllBytes(TestArchives.wad(scratch.resolve("a.wad"), type, "a", texture));
            archives.add(Specimen.of(type == 67 ? "WAD3" : "WAD2", "a.wad", wad).named("a"));
        }
        return archives;
    }

    /** The map in every kind of archive. */
    static List<Specimen> holding(byte[] map, Path scratch) throws IOException {
        String content = new String(map, ISO_8859_1);
        Path pak = TestArchives.pak(scratch.resolve("pak0.pak"), MAP, content);
        Path tar = TestArchives.tar(scratch.resolve("a.tar"), MAP, content);
        List<Specimen> archives = new ArrayList<>();
        for (Path file : List.of(
                pak,
                tar,
                TestArchives.zip(scratch.resolve("a.pk3"), MAP, content),
                TestArchives.zip(scratch.resolve("a.zip"), "mod/pak0.pak", TestArchives.text(pak)),
                TestArchives.sevenZip(scratch.resolve("a.7z"), MAP, content))) {
            String name = scratch.relativize(file).toString();
            archives.add(Specimen.of(name, name, Files.readAllBytes(file)).named("a"));
        }
        for (String method : List.of("gz", "bzip2", "xz")) {
            var packed = new ByteArrayOutputStream();
            try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(method, packed)) {
                Files.copy(tar, out);
            }
            archives.add(Specimen.of("tar." + method, "a.tar." + method, packed.toByteArray())
                    .named("a"));
        }
        return archives;
    }

    static List<Specimen> packs() throws IOException {
        Specimen pack =
                Specimen.of("QPK", "a.qpk", Files.readAllBytes(RealData.root().resolve("testdata/version1.qpk")));
        List<Specimen> packs = new ArrayList<>(List.of(pack.named("floor")));
        for (String name : List.of("floor", "yard", "progs/a.mdl", "progs/a.spr")) {
            packs.add(pack.named(name).spoilingEntries("QPK " + name));
        }
        byte[] kinds = Files.readAllBytes(RealData.root().resolve("testdata/version1-kinds.qpk"));
        packs.add(Specimen.of("", "a.qpk", kinds).named("everything").spoilingEntries("QPK everything"));
        return packs;
    }

    private static byte[] floor() {
        return lit(QuakeBsp.Format.BSP29).entity("classname", "worldspawn").build();
    }

    private static QuakeMapBuilder lit(QuakeBsp.Format format) {
        return new QuakeMapBuilder(format)
                .texture("a", 4, 2, filled(8, 9))
                .texInfo(0)
                .square(0, 0)
                .light(filled(12, 100));
    }

    private static Specimen yard(String label) {
        return Specimen.of(label, MAP, yardMap(ENTITIES))
                .beside(Map.of("scripts/a.shader", pack(SCRIPT), "wall.tga", tga()));
    }

    private static byte[] yardMap(String entities) {
        return new Quake3MapBuilder()
                .entities(entities)
                .shader("sky", 4)
                .square(Quake3MapBuilder.PLANAR, -1)
                .shader("wall", 0)
                .arch(-3)
                .surface(Quake3MapBuilder.FLARE, -3, 0)
                .fog("mist", 1)
                .square(Quake3MapBuilder.PLANAR, -3)
                .beginEntity()
                .square(Quake3MapBuilder.MESH, -3)
                .visibility(1, 1, (byte) 1)
                .build();
    }

    /** Two by two texels in runs. */
    private static byte[] tga() {
        return pack(
                (short) 0,
                (byte) 10,
                new byte[9],
                (short) 2,
                (short) 2,
                bytes(32, 8, 0x81),
                -1,
                bytes(1),
                0x80ff0000,
                -256);
    }

    static byte[] encoded(String format) throws IOException {
        return encoded(format, BufferedImage.TYPE_INT_RGB);
    }

    private static byte[] encoded(String format, int type) throws IOException {
        var picture = new BufferedImage(8, 8, type);
        picture.setRGB(3, 4, 0xff8040);
        var out = new ByteArrayOutputStream();
        ImageIO.write(picture, format, out);
        return out.toByteArray();
    }
}
