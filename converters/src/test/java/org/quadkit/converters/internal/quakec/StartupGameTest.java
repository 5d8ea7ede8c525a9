package org.quadkit.converters.internal.quakec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.filled;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.model;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.converters.internal.importer.model.TestModels;
import org.quadkit.formats.RealData;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

/** Makes testdata/startup, which leads the launcher through the classes that a real Quake map needs. */
class StartupGameTest {
    private static final String PAK = "testdata/startup/pak0.pak";

    private static final String CODE = """
            .float style; .void() th_stand;
            void() worldspawn = { precache_model("progs/soldier.mdl"); precache_sound("a.wav"); lightstyle(0, "m"); lightstyle(1, "az"); };
            void() PutClientInServer = { self.solid = 3; setsize(self, '-16 -16 -24', '16 16 32'); setorigin(self, '-99 0 24'); };
            void() info_player_start = {};
            void() func_door = { self.solid = 4; self.movetype = 7; setmodel(self, self.model); self.velocity = '0 0 1'; };
            void() trigger_teleport = { self.solid = 1; setmodel(self, self.model); self.model = ""; };
            void() item_shells = { setmodel(self, "maps/b_shell0.bsp"); self.movetype = 6; self.solid = 1; droptofloor(); };
            void() light_flame_small_yellow = { setmodel(self, "progs/flame2.mdl"); makestatic(self); };
            void() light_globe = { setmodel(self, "progs/s_light.spr"); makestatic(self); };
            void() stand2;
            void() stand1 = [0, stand2] { walkmove(90, 0); };
            void() stand2 = [1, stand1] { random(); };
            void() monster_army = { setmodel(self, "progs/soldier.mdl"); setsize(self, '-16 -16 -24', '16 16 32');
                self.movetype = 4; self.solid = 3; self.flags = 32; self.th_stand = stand1; droptofloor(); stand1(); };
            """;

    @Test
    void isWhatThisCodeMakes(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws IOException {
        List<String> namesAndContents = new ArrayList<>();
        files().forEach((name, content) -> namesAndContents.addAll(List.of(name, new String(content, ISO_8859_1))));
        Path made = TestArchives.pak(folder.resolve("pak0.pak"), namesAndContents.toArray(String[]::new));

        assertThat(Files.mismatch(RealData.root().resolve(PAK), made))
                .withFailMessage("%s is stale: copy %s over it", PAK, made)
                .isEqualTo(-1);
    }

    private static Map<String, byte[]> files() {
        Map<String, byte[]> files = new TreeMap<>();
        files.put("gfx/palette.lmp", ramp(768));
        files.put("progs.dat", QuakeC.compile(CODE));
        files.put("progs/soldier.mdl", TestModels.mdl(0, "stand1", "stand2"));
        files.put("progs/flame2.mdl", TestModels.mdl(0, "flame1"));
        files.put("progs/s_light.spr", TestModels.spr(2));
        files.put(
                "maps/b_shell0.bsp",
                new QuakeMapBuilder()
                        .entity("classname", "worldspawn")
                        .texture("box", 9)
                        .texInfo(0)
                        .square(0, 0)
                        .light(filled(4, 100))
                        .build());
        files.put("maps/floor.bsp", floor());
        files.put("maps/floor.lit", pack("QLIT", 1, ramp(3 * 50)));
        return files;
    }

    /** A row of tiles, one of each kind. The last is a door. */
    private static byte[] floor() {
        var map = new QuakeMapBuilder()
                .entity("classname", "worldspawn", "fog", ".02 .2 .2 .3", "wateralpha", ".5")
                .entity("classname", "info_player_start", "origin", "-99 0 24")
                .entity("classname", "func_door", "model", "*1", "targetname", "door")
                .entity("classname", "trigger_teleport", "model", "*1", "target", "door");
        List<String> things = List.of("item_shells", "light_flame_small_yellow", "light_globe", "monster_army");
        for (int i = 0; i < things.size(); i++) {
            map.entity("classname", things.get(i), "origin", "32 " + (i * 48 - 160) + " 32");
        }
        List<String> textures = List.of("wall", "+0lamp", "{fence", "*water", "sky1", "door");
        for (int i = 0; i < textures.size(); i++) {
            float y = 64 * i - 192;
            map.texture(textures.get(i), 32, 16, ramp(32 * 16))
                    .texInfo(i)
                    .face(new float[] {0, y, 0, y + 64, 64, y + 64, 64, y}, 0, 0, 1);
        }
        return map.light(ramp(50))
                .lump("VISIBILITY", filled(1, 1))
                .lump("LEAVES", map.leaf(Contents.SOLID, -1), map.leaf(Contents.EMPTY, 0))
                .lump("MODELS", model(0, 0, 1, 0, 5), model(~1, -1, 0, 5, 1))
                .build();
    }

    private static byte[] ramp(int length) {
        return QuakeMapBuilder.bytes(IntStream.range(0, length).map(i -> 37 * i).toArray());
    }
}
