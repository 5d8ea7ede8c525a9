package org.quadkit.converters.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.converters.internal.game.TestLevel;

class StateOverrideTest {
    private final World world = new TestLevel("quake", "worldspawn", "info_null", "info_null", "info_null").world;

    @Test
    void itsTextTurnsAnyStateIntoAnyOtherExactly() {
        var random = new Random(1);
        for (int round = 0; round < 300; round++) {
            WorldState base = state(random);
            WorldState wanted = state(random);
            String text = StateOverride.between(world, base, wanted).text();

            assertThat(StateOverride.parse(text).applyTo(world, base)).as(text).isEqualTo(wanted);
            assertThat(StateOverride.between(world, wanted, wanted).text()).isEmpty();
        }
    }

    @Test
    void itsTextIsShort() {
        WorldState wanted = WorldState.builder()
                .move(1, Transform.at(new Vector3f(0, -10, 64.5f)))
                .remove(2)
                .frame(3, 1)
                .lightStyle(32, List.of(0))
                .build();

        assertThat(StateOverride.between(world, WorldState.INITIAL, wanted).text())
                .isEqualTo("1:at=0,-10,64.5;2:hidden;3:frame=1;style32=0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "open",
                "-1:hidden",
                "1:at=1,2",
                "1:at=1,2,NaN",
                "1:at=0,0,0,2,0,0,0,1,0,0,0,1",
                "1:at=0,0,0,-1,0,0,0,1,0,0,0,1",
                "style256=1",
                "style1=a",
                "style1=-1",
                "1:frame=99999999999"
            })
    void aBadEntryIsNamed(String entry) {
        assertThatThrownBy(() -> StateOverride.parse("0:shown;" + entry))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("'" + entry + "'");
    }

    @Test
    void anInstanceThatTheWorldLacksIsRefused() {
        assertThatThrownBy(() -> StateOverride.parse("4:hidden").checkFits(world))
                .hasMessageContaining("instance 4, but there are only 4");
    }

    private static WorldState state(Random random) {
        WorldState.Builder state = WorldState.builder();
        for (int number = 0; number < 4; number++) {
            if (random.nextBoolean()) {
                var origin = new Vector3f(random.nextFloat() * 9999, -0f, random.nextFloat() * 1e-6f);
                state.move(
                        number,
                        new Transform(origin, new Matrix3f().rotateXYZ(random.nextInt(2), 0, random.nextInt(3))));
            }
            if (random.nextBoolean()) {
                state.remove(number);
            }
            if (random.nextBoolean()) {
                state.frame(number, 1).lightStyle(32 + number, List.of(random.nextInt(2), 550));
            }
        }
        return state.build();
    }
}
