package org.quadkit.converters.internal.tool.lightcheck;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.importer.bsp.Game;
import org.quadkit.converters.internal.importer.quake.QuakeImporter;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;

class ReachablePositionsTest {
    @Test
    void aFloorWithoutEndIsFollowedOnlyNearWhatIsDrawn() throws FormatException {
        World world = new Game(QuakeImporter::load)
                .load(Game.map().texture("floor", 1).texInfo(0).square(-1));

        // 16 units of floor, 1,024 on either side, and a last stride: 131 cells each way, but for the corners.
        assertThat(ReachablePositions.of(world)).hasSize(131 * 131 - 4);
    }
}
