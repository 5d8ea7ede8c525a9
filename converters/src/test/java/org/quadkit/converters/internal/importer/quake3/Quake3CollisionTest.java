package org.quadkit.converters.internal.importer.quake3;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.formats.bsp.quake3.Quake3MapBuilder;

class Quake3CollisionTest {
    private static final String ENTITY = "{ \"classname\" \"%s\" \"model\" \"*1\" \"origin\" \"0 0 300\" }";

    private final Quake3MapBuilder map = new Quake3MapBuilder().shader("wall", 0);

    @TempDir
    Path folder;

    @Test
    void aPatchIsSolidButAMeshIsNot() throws IOException {
        CollisionWorld collision = new TestGame(folder)
                .load(map.square(Quake3MapBuilder.MESH, -3).arch(-3))
                .collision();

        assertThat(collision.blocks(new Vector3d(32, 16, 32 + 49.9))).isTrue();
        assertThat(collision.blocks(new Vector3d(32, 16, 32 + 50.1))).isFalse();
        assertThat(collision.blocks(new Vector3d(32, 16, 0)))
                .as("under the arch")
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "func_static,true",
        "func_bobbing,true",
        "func_door,true",
        "func_illusionary,false",
        "trigger_push,false"
    })
    void aBrushEntityIsSolidAtItsOriginIfItsClassIs(String className, boolean solid) throws IOException {
        CollisionWorld collision = new TestGame(folder)
                .load(map.entities(ENTITY.formatted(className)).beginEntity().arch(-3))
                .collision();

        assertThat(collision.blocks(new Vector3d(32, 16, 350))).isEqualTo(solid);
        assertThat(collision.blocks(new Vector3d(32, 16, 50))).isFalse();
    }

    @Test
    void aSmallFileThatAsksForEndlessCollidersGetsAWarning() throws IOException {
        map.entities(ENTITY.formatted("func_static").repeat(1000)).beginEntity();
        for (int patch = 0; patch < 100; patch++) {
            map.arch(-3);
        }
        var game = new TestGame(folder);

        assertThat(game.load(map).collision().blocks(new Vector3d(32, 16, 350))).isTrue();
        assertThat(game.warnings).anyMatch(warning -> warning.contains("not all of them stop a walking player"));
    }
}
