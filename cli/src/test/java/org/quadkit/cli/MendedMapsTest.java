package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.model;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.bsp.quake2.Quake2MapBuilder;
import org.quadkit.formats.bsp.quake3.Quake3MapBuilder;
import org.quadkit.viewer.ColorFormat;

/** A map that its reader has mended is good for every command. */
class MendedMapsTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @EnumSource(names = {"BSP29", "BSP30"})
    void quakeAndHalfLife(QuakeBsp.Format format) throws IOException {
        QuakeMapBuilder map = new QuakeMapBuilder(format)
                .entity("classname", "worldspawn")
                .entity("classname", "func_wall", "model", "*1")
                .texture("wall", 1)
                .texInfo(0)
                .square(-1)
                .face(new float[] {0, 0, 0, Float.NaN, 16, 16}, -1)
                .square(-1);
        map.lump("SURFEDGES", 1, -2, 3, -4, 5, -6, 7, 99)
                .lump("MARKSURFACES", map.index(0), map.index(-1))
                .lump("NODES", map.node(1, 1), map.node(~1, ~9))
                .lump("LEAVES", map.leaf(Contents.SOLID, -1), map.leaf(-99, -1))
                .lump("CLIPNODES", 0, (short) 5, (short) -2)
                .lump("MODELS", model(0, 0, 1, 0, 3), model(7, 0, 0, 2, 9));

        assertUsable(map.build(), "names a negative face");
    }

    @Test
    void quake2() throws IOException {
        assertUsable(
                new Quake2MapBuilder(Quake2Bsp.Format.IBSP38)
                        .entity("classname", "worldspawn")
                        .texInfo("wall", 0, -1)
                        .square(-1)
                        .lump("BRUSHES", 4, 6, 1)
                        .build(),
                "the brush stops nothing");
    }

    @Test
    void quake3() throws IOException {
        assertUsable(
                new Quake3MapBuilder()
                        .entities("{ classname worldspawn }")
                        .shader("wall", 0)
                        .square(Quake3MapBuilder.PLANAR, -3)
                        .vertex(0, 0, 0, -1)
                        .surface(Quake3MapBuilder.PLANAR, -3, 0, 0, 1, 2, 0)
                        .build(),
                "the face is left out");
    }

    private void assertUsable(byte[] map, String warning) throws IOException {
        Specimen specimen = Specimen.of("mended", "a.bsp", map);
        var check = new RobustnessCheck(
                specimen, specimen.writeTo(dir.resolve("game")).game());
        Path pack = dir.resolve("a.qpk");

        assertThat(check.visit(ColorFormat.RGB888)).isTrue();
        assertThat(Run.of("check", dir.resolve("game/a.bsp")).out())
                .contains(warning)
                .doesNotContain("broken file");
        assertThat(check.command("export", "-o", dir.resolve("a.glb"))).isTrue();
        assertThat(check.command("convert", "--quantizer", "nearest", "-o", pack))
                .isTrue();
        assertThat(Run.of("render", pack, "--size", "32x24", "-o", dir.resolve("a.png"))
                        .exitCode())
                .isZero();
    }
}
