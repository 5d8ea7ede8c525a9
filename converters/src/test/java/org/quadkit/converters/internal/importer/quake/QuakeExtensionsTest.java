package org.quadkit.converters.internal.importer.quake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.converters.internal.importer.bsp.Game;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

/** What later engines and compilers added to Quake's maps. */
class QuakeExtensionsTest {
    private final Game game = new Game(QuakeImporter::load);

    @ParameterizedTest
    @CsvSource({"wall,0.5,0.5", "wall,0,1", "wall,7,1", "*water,0,0.25", "*water,1,1"})
    void anEntitysAlphaIsItsOpacity(String texture, String alpha, float opacity) throws FormatException {
        World world = game.load(withBrush(texture, alpha));

        assertThat(Game.material(world, world.brushInstances().get(0).firstSurface())
                        .opacity())
                .isEqualTo(opacity);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0000001", "-1"})
    void theLeastAlphaHidesABrushThatStaysAnInstance(String alpha) throws FormatException {
        World world = game.load(withBrush("wall", alpha));

        assertThat(world.brushInstances().get(0).surfacesIn(world.surfaces()))
                .singleElement()
                .extracting(Surface::mesh)
                .isEqualTo(Mesh.EMPTY);
    }

    private static QuakeMapBuilder withBrush(String texture, String alpha) {
        return Game.map("wateralpha", "0.25")
                .entity("classname", "func_wall", "model", "*1", "alpha", alpha)
                .texture(texture, 1)
                .texInfo(0)
                .square(-1)
                .square(-1)
                .lump("MODELS", QuakeMapBuilder.model(0, -1, 1, 0, 1), QuakeMapBuilder.model(0, -1, 0, 1, 1));
    }

    /** A face of 16 texels has 2x2 samples at the usual scale, and 3x3 at 8. */
    @ParameterizedTest
    @CsvSource({"8,12,3", "8,4,2", "4,12,2", "7,12,2"})
    void aLightmapScaleIsBelievedIfTheOffsetsFit(String scale, int bytesAFace, int width) throws FormatException {
        World world = game.load(Game.map("_lightmap_scale", scale)
                .texture("wall", 1)
                .texInfo(0)
                .square(0, 0)
                .square(bytesAFace, 0)
                .light(new byte[2 * bytesAFace]));

        assertThat(world.surfaces())
                .extracting(surface -> surface.lightmap().width())
                .containsOnly(width);
    }

    @Test
    void aLightGridIsInterpolatedBetweenThePointsThatLieInNoWall() throws FormatException {
        int leaf = 1 << 31;
        int wall = 1 << 30;
        // Three points 32 units apart along x, from x = 100. The last is in a wall.
        LightGridOctree grid = grid(
                        32f,
                        32f,
                        32f,
                        3,
                        1,
                        1,
                        100f,
                        0f,
                        0f,
                        (byte) 1,
                        0,
                        1,
                        0,
                        1,
                        1,
                        wall,
                        wall,
                        wall,
                        wall,
                        leaf,
                        wall,
                        wall,
                        wall,
                        1,
                        0,
                        0,
                        0,
                        3,
                        1,
                        1,
                        QuakeMapBuilder.bytes(1, 5, 200, 0, 0, 1, 5, 100, 40, 0, 255))
                .orElseThrow();

        assertThat(grid.lightAt(new Vector3f(108, 0, 16))).contains(Map.of(5, new Vector3f(175, 10, 0)));
        assertThat(grid.lightAt(new Vector3f(148, 0, 0))).contains(Map.of(5, new Vector3f(100, 40, 0)));
        assertThat(grid.lightAt(new Vector3f(0, 0, 0))).isEmpty();
    }

    @Test
    void aLightGridThatIsCutOffGetsAWarning() throws FormatException {
        assertThat(grid(32f, 32f, 32f, 3, 1, 1, 0f, 0f, 0f, (byte) 1, 0, 1 << 30))
                .isEmpty();
        assertThat(game.warnings).singleElement().asString().contains("LIGHTGRID_OCTREE");
    }

    private Optional<LightGridOctree> grid(Object... values) throws FormatException {
        byte[] map = Game.map()
                .texture("wall", 1)
                .texInfo(0)
                .square(-1)
                .bspx("LIGHTGRID_OCTREE", values)
                .build();
        try (SearchPath path = SearchPath.of(TestArchives.of("game", Map.of("t.bsp", map)))) {
            return LightGridOctree.of(
                    QuakeBsp.read("t.bsp", map, Warnings.IGNORE),
                    new MapAssets(
                            path.find("t.bsp").orElseThrow(), path, (file, message) -> game.warnings.add(message)));
        }
    }
}
