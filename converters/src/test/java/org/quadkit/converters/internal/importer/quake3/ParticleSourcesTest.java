package org.quadkit.converters.internal.importer.quake3;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.geometry.collision.Brush;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.bsp.Game;
import org.quadkit.converters.internal.importer.common.ParticleSources;
import org.quadkit.converters.internal.importer.quake.QuakeImporter;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.ParticleSource;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;

class ParticleSourcesTest {
    private static final PlayerBox PLAYER = Games.withId("quake3").spawnRules().player();

    @Test
    void aTorchBurnsAboveItsOriginEvenWhenPlain() throws IOException {
        World world = new Game(QuakeImporter::load)
                .loadPlain(Game.map()
                        .entity("classname", "light_torch_small_walltorch", "origin", "10 20 30")
                        .entity("classname", "light", "origin", "0 0 0"));

        assertThat(world.particleSources())
                .containsExactly(new ParticleSource(ParticleSource.Kind.FLAME, new Bounds(7, 17, 40, 13, 23, 46)));
    }

    @Test
    void crossedQuadsAreOneFlameAndFlaresNone() {
        List<Surface> surfaces = List.of(
                quad(0, -24, 0, 24, 0), quad(0, 0, -24, 0, 24), quad(0, 476, 0, 524, 0), quad(1, 900, 0, 948, 0));
        var leaf = new Visibility.Leaf(0, new int[] {0, 1, 2, 3});
        World world = World.builder("t", new Visibility(List.of(), List.of(leaf), Pvs.allVisible(1)))
                .materials(List.of(added("textures/sfx/flame1"), added("textures/sfx/flameflare")))
                .surfaces(surfaces)
                .build();

        assertThat(ParticleSources.addedTo(world, Quake3Flames.in(world), PLAYER)
                        .particleSources())
                .extracting(ParticleSource::bounds)
                .containsExactly(new Bounds(-8, -8, 40, 8, 8, 60), new Bounds(492, -8, 40, 508, 8, 60));
    }

    @Test
    void aTeleporterIsASourceUnlessItIsHuge() {
        var gate = new Bounds(0, 0, 0, 64, 8, 96);
        List<TriggerZone> zones = Stream.of(gate, new Bounds(-900, -900, -500, 900, 900, -400))
                .map(box -> new TriggerZone(
                        Brush.filling(PLAYER.around(box)), new TriggerEffect.Teleport(new Vector3f(), 0, 0)))
                .toList();
        World world = World.builder("t", new Visibility(List.of(), List.of(), Pvs.allVisible(1)))
                .collision(new ColliderSet(List.of(), List.of(), List.of(), zones, 0))
                .build();

        assertThat(ParticleSources.addedTo(world, Quake3Flames.in(world), PLAYER)
                        .particleSources())
                .containsExactly(new ParticleSource(ParticleSource.Kind.TELEPORTER, gate));
    }

    private static Material added(String name) {
        return Material.of(name, Material.SORT_BLENDED, List.of(Stage.of(new Paint.White(), Blend.ADD)));
    }

    /** Upright, and 80 units high. */
    private static Surface quad(int material, float x0, float y0, float x1, float y1) {
        float[][] corners = {{x0, y0, 0}, {x0, y0, 80}, {x1, y1, 80}, {x1, y1, 0}};
        float[] vertices = new float[4 * Mesh.STRIDE];
        for (int corner = 0; corner < 4; corner++) {
            System.arraycopy(corners[corner], 0, vertices, corner * Mesh.STRIDE, 3);
        }
        return new Surface(
                material,
                new Mesh(vertices, new int[4], new int[] {0, 1, 2, 3}, new int[] {0, 4}),
                null,
                Surface.NO_FOG);
    }
}
