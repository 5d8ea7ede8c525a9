package org.quadkit.converters.internal.importer;

import java.util.Optional;
import org.quadkit.converters.internal.game.StockSimulation;
import org.quadkit.converters.internal.importer.code.CodeSimulation;
import org.quadkit.converters.internal.importer.code.PackedCodeSimulation;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.scene.RecordedSpawn;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.Warnings;

/** Sets a world going, whether it was imported or read from a pack. */
public final class GameLogic {
    private GameLogic() {}

    /** The same world with its game's simulation. One that its own code runs, or in which no entity takes part, stays as it is. */
    public static World addedTo(World world, Warnings warnings) {
        Optional<GameProfile> game = Games.of(world);
        if (game.isEmpty() || world.entitySpawns().isEmpty() || world.simulation() instanceof CodeSimulation) {
            return world;
        }
        var simulation = new StockSimulation(
                world, game.get().stockRules(), game.get().spawnRules().player().bounds(), warnings);
        return world.toBuilder()
                .simulation(
                        world.simulation() instanceof RecordedSpawn recorded
                                ? new PackedCodeSimulation(world, recorded, simulation, warnings)
                                : simulation)
                .build();
    }
}
