package org.quadkit.converters.internal.pack;

import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.bytes;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import java.util.Map;
import java.util.TreeMap;
import org.quadkit.converters.internal.importer.bsp.Game;
import org.quadkit.converters.internal.importer.model.TestModels;
import org.quadkit.converters.internal.importer.quake.QuakeImporter;
import org.quadkit.formats.bsp.quake3.Quake3MapBuilder;

/** A small source with something of every kind, from which testdata/version1.qpk is made. */
final class SampleSource {
    private static final String SCRIPT = """
            wall
            {
            q3map_surfacelight 300
            q3map_sun 1 0.5 0.25 100 45 60
            deformVertexes wave 100 sin 0 1 0 1
            {
            map wall.tga
            tcMod scroll 0.5 0
            tcMod rotate 10
            tcMod turb 0 0.1 0 1
            tcMod stretch square 1 0.1 0 1
            }
            {
            map $lightmap
            blendFunc filter
            }
            {
            map veil.tga
            blendFunc blend
            tcGen environment
            rgbGen wave sawtooth 0.5 0.5 0 1
            alphaGen lightingSpecular
            }
            }
            mist
            {
            surfaceparm fog
            fogParms ( 0 0 1 ) 4000
            }
            """;

    private SampleSource() {}

    /** The floor of {@code floor} is grey 100 under neutral light; that of {@code yard} is red. */
    static Map<String, byte[]> files() {
        var game = new Game(QuakeImporter::load);
        game.picture("wall", 4, 0xffff0000);
        game.picture("veil", 2, 0x20ffffff);
        game.wad("art.wad", false, 200, "brick");
        game.files.put(
                "maps/floor.bsp",
                Game.map("message", "A floor")
                        .entity("classname", "misc_model", "model", "progs/a.mdl", "origin", "14 2 3")
                        .texture("floor", 100)
                        .texInfo(0)
                        .square(0, 0)
                        .light(bytes(124, 124, 124, 124))
                        .build());
        game.files.put("maps/floor.lit", pack("QLIT", 1, bytes(124, 124, 0, 124, 124, 0, 124, 124, 0, 124, 124, 0)));
        game.files.put("maps/yard.bsp", Quake3MapBuilder.everything().build());
        game.files.put("scripts/yard.shader", pack(SCRIPT));
        game.files.put("progs/a.mdl", TestModels.mdl(0, "stand1", "stand2", "run1"));
        game.files.put("progs/a.spr", TestModels.spr(2));
        game.files.put("README.txt", pack("Made for tests.\n"));
        game.files.put("sound/a.wav", pack("RIFF", 4, "WAVE"));
        return new TreeMap<>(game.files);
    }
}
