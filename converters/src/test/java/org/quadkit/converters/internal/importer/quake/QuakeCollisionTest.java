package org.quadkit.converters.internal.importer.quake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.model;

import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.importer.bsp.Game;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

class QuakeCollisionTest {
    private final QuakeMapBuilder map = Game.map().lump("MODELS", model(0, 0, 1, 0, 0), model(~1, 0, 0, 0, 0));

    @Test
    void theEyeRides22UnitsAboveTheHullEverywhere() throws FormatException {
        CollisionWorld collision = new Game(QuakeImporter::load).load(map).collision();

        assertThat(collision.blocks(new Vector3d(9000, 0, 21.9))).isTrue();
        assertThat(collision.blocks(new Vector3d(9000, 0, 22.1))).isFalse();
    }

    @Test
    void aPointMeetsTheDrawnHullAndNoClipNode() throws FormatException {
        map.entity("classname", "func_wall", "model", "*1", "origin", "0 0 300");
        CollisionWorld points = new Game(QuakeImporter::load)
                .load(map)
                .collision()
                .forBox(new Bounds(0, 0, 0, 0, 0, 0))
                .orElseThrow();

        assertThat(points.blocks(new Vector3d(0, 0, -0.1))).isTrue();
        assertThat(points.blocks(new Vector3d(0, 0, 0.1))).isFalse();
    }

    @Test
    void aSolidEntityWithoutFacesIsAnInstanceThatMoves() throws FormatException {
        map.entity("classname", "func_door", "model", "*1");
        map.entity("classname", "func_wall", "model", "*1", "origin", "0 0 300");
        World world = new Game(QuakeImporter::load).load(map);
        WorldState raised = WorldState.builder()
                .move(1, Transform.at(new Vector3f(0, 0, 500)))
                .build();
        CollisionWorld.Sweep fall = world.collision().in(raised).sweep(new Vector3d(0, 0, 1000), new Vector3d());

        assertThat(world.instances().get(fall.instance()).origin().z()).isEqualTo(300);
        assertThat(fall.hit()).isEqualTo(new Plane(0, 0, 1, 522));
    }

    @ParameterizedTest
    @CsvSource({
        "func_wall,0,0,true,false",
        "func_plat,0,0,true,false",
        "func_wall,512,0,false,false",
        "func_door,0,0,true,false",
        "func_door_secret,0,0,true,false",
        "func_illusionary,0,0,false,false",
        "func_episodegate,0,0,false,false",
        "trigger_once,0,0,false,false",
        "trigger_hurt,0,10,false,false",
        "trigger_hurt,0,1000,false,true"
    })
    void aBrushEntityActsAtItsOriginAsItsClassHasIt(
            String className, String flags, String damage, boolean solid, boolean pit) throws FormatException {
        map.entity("classname", className, "model", "*1", "origin", "0 0 300", "spawnflags", flags, "dmg", damage);
        CollisionWorld collision = new Game(QuakeImporter::load).load(map).collision();

        assertThat(collision.blocks(new Vector3d(0, 0, 321))).isEqualTo(solid);
        assertThat(collision.isAbyss(new Vector3d(0, 0, 321))).isEqualTo(pit);
        assertThat(collision.blocks(new Vector3d(0, 0, 323))).isFalse();
    }
}
