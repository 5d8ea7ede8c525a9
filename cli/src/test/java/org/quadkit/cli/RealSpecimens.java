package org.quadkit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadkit.formats.RealData;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.shader.ShaderScript;

/** Small real files of every format for which there are any. */
final class RealSpecimens {
    private RealSpecimens() {}

    static List<Specimen> all(Path scratch) throws IOException {
        List<Specimen> all = new ArrayList<>();
        for (String file : List.of(
                "quake1/loose/maps/lqdm5.bsp",
                "quake1/loose/maps/lqdm11_2psb.bsp",
                "quake1/loose/maps/example-bsp2.bsp",
                "halflife/valve/maps/dung3on.bsp",
                "quake2/baseq2/maps/lqdm11_qbsp.bsp",
                "quake2/baseq2/maps/lqdm3.bsp",
                "quake2/baseq2/models/lq/armor/tris.md2",
                "quake2/baseq2/models/lq/armor/skin0.pcx",
                "quake2/baseq2/textures/lq/crate0_top.wal",
                "halflife/valve/gfx/env/ndudn.tga")) {
            all.add(loose(file));
        }
        for (String wad : List.of("quake1/loose/wads/lq_health_ammo.wad", "halflife/valve/Dung3on.wad")) {
            try (Archive lumps = Archive.open(RealData.shared("data/" + wad))) {
                all.add(loose(wad).named(lumps.entries().get(0).name()));
            }
        }
        addQuake(all, scratch);
        addOpenArena(all);
        return all;
    }

    private static void addQuake(List<Specimen> all, Path scratch) throws IOException {
        Map<String, byte[]> pak = read(RealData.shared("data/quake1/id1/pak0.pak"), "");
        for (String file : List.of("maps/b_bh10.bsp", "progs/flame.mdl", "progs/s_explod.spr", "gfx/qplaque.lmp")) {
            all.add(Specimen.of(file, file, pak.get(file)));
        }
        all.add(Specimen.of("", "maps/start.bsp", pak.get("maps/start.bsp"))
                .beside(Map.of("maps/start.lit", pak.get("maps/start.lit")))
                .spoiling("maps/start.lit", "maps/start.lit"));
        all.addAll(OwnSpecimens.holding(pak.get("maps/b_bh10.bsp"), scratch));
        Path pack = scratch.resolve("a.qpk");
        Run.of("convert", RealData.shared("data/quake1/loose/maps/lqdm5.bsp"), "--quantizer", "nearest", "-o", pack);
        Specimen whole =
                Specimen.of("lqdm5.qpk", "a.qpk", Files.readAllBytes(pack)).named("lqdm5");
        all.add(whole);
        all.add(whole.spoilingEntries("lqdm5.qpk, inside"));
    }

    private static void addOpenArena(List<Specimen> all) throws IOException {
        Path pak0 = RealData.openArena().resolve("pak0.pk3");
        for (String file :
                List.of("models/powerups/instant/quad.md3", "gfx/2d/backtile.jpg", "icons/icona_white.png")) {
            all.add(Specimen.of(file, file, read(pak0, file).get(file)));
        }
        String map = "maps/oa_ctf2.bsp";
        all.add(Specimen.of(
                map,
                map,
                read(RealData.openArena().resolve("pak1-maps.pk3"), map).get(map)));
        String script = "scripts/doubledomination.shader";
        byte[] text = read(pak0, script).get(script);
        String shader = ShaderScript.read(script, text).shaders().get(0).name();
        all.add(new Specimen(script, Map.of(script, text), script, "", shader, false));
        String player = "models/players/penguin";
        Map<String, byte[]> parts = read(RealData.openArena().resolve("pak2-players.pk3"), player);
        parts.keySet().removeIf(file -> file.endsWith(".tga") || file.endsWith(".jpg"));
        for (String file : List.of(player + "/animation.cfg", player + "/lower_default.skin")) {
            all.add(new Specimen(file, parts, file, "", player, false));
        }
    }

    private static Specimen loose(String file) throws IOException {
        String inGame = file.split("/", 3)[2];
        return Specimen.of(file, inGame, Files.readAllBytes(RealData.shared("data/" + file)));
    }

    private static Map<String, byte[]> read(Path file, String prefix) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (Archive archive = Archive.open(file)) {
            for (Entry entry : archive.entries()) {
                if (entry.name().startsWith(prefix)) {
                    files.put(entry.name(), entry.read());
                }
            }
        }
        return files;
    }
}
