package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.viewer.TestWorld.TRUE_COLOR;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.TestScenes;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.overlay.Picker;
import org.quadkit.viewer.internal.overlay.Readout;

class InspectionViewsTest {
    private static final RenderOptions HEAT = RenderOptions.defaults().withMode(Mode.HEAT);

    /** Two samples wide: 40 and 80 in style 0, and 100 in style 5. */
    private static final Lightmap TWO_STYLES =
            new Lightmap(2, 1, new int[] {0, 5}, 1, new byte[] {40, 80, 100, 100}, Lightmap.Mapping.IDENTITY);

    @Test
    void heatSetsBlackClippedAndUnlitApart() {
        assertThat(wall(TestWorld.light(0, 0)).draw(HEAT).rgb(32, 32)).isEqualTo(0xff00ff);
        assertThat(wall(TestWorld.light(0, 0x10ff10)).draw(HEAT).rgb(32, 32)).isEqualTo(0xffffff);
        TestWorld.assertLooks(wall(TestWorld.light(0, 0x808080)).draw(HEAT), 30, 30, 0x00c040, 4);
        assertThat(flatWall(0xffffff, 100).draw(HEAT).rgb(32, 32)).isEqualTo(0x505050);
    }

    @Test
    void densityChangesColourHalfwayBetweenSamples() {
        Frame frame = wall(TestWorld.light(0, 0)).draw(TRUE_COLOR.withMode(Mode.DENSITY));
        TestWorld.assertLooks(frame, 26, 26, 0x907a51, 2);
        TestWorld.assertLooks(frame, 34, 26, 0x122948, 2);
        TestWorld.assertLooks(frame, 34, 34, 0x907a51, 2);
    }

    @Test
    void aStyleShinesAlone() {
        TestWorld.assertLooks(wall(TWO_STYLES).draw(TRUE_COLOR.withStyle(OptionalInt.of(5))), 8, 8, 0x646464, 1);
    }

    @Test
    void aStopDoublesLinearLight() {
        TestWorld.assertLooks(flatWall(0x808080, 100).draw(TRUE_COLOR.withExposure(1)), 8, 8, 0xb0b0b0, 1);
    }

    @Test
    void aSplitShowsTheOtherModeOnTheRight() {
        Frame frame = wall(TestWorld.light(0, 0))
                .draw(TRUE_COLOR.withSplit(Optional.of(new Split(Mode.HEAT, ColorFormat.QUAD))));
        assertThat(List.of(frame.rgb(31, 40), frame.rgb(33, 40))).containsExactly(0, 0xff00ff);
    }

    @Test
    void theWireframeLeavesOutHiddenEdges() {
        Frame frame = flatWall(0, 50)
                .add(TestWorld.flat(0), TestWorld.square(200, 50))
                .draw(TRUE_COLOR.withOverlays(Set.of(Overlay.WIREFRAME)));
        assertThat(List.of(frame.rgb(16, 32), frame.rgb(24, 32))).containsExactly(0x40ffd0, 0);
    }

    @Test
    void lightsInSightAndHiddenAreMarkedDifferently() {
        var world = SceneAccess.world(flatWall(0, 100).scene()).toBuilder()
                .entities(List.of(lamp("50 25 0"), lamp("200 -100 0")))
                .build();
        Frame frame = TestWorld.draw(
                TestScenes.of(world, SceneOptions.defaults()),
                TRUE_COLOR.withOverlays(Set.of(Overlay.LIGHTS)),
                TestWorld.AHEAD,
                0,
                64,
                64);
        assertThat(List.of(frame.rgb(16, 32), frame.rgb(48, 32))).containsExactly(0xffe040, 0xff7030);
    }

    @Test
    void theReadoutSumsTheStylesBetweenSamples() {
        var readout = new Readout(new Picker(SceneAccess.world(wall(TWO_STYLES).scene())));
        assertThat(readout.lines(
                        View.looking(new Vector3d(0, 50, 10), 0, 0, Projection.of(64, 64, 90)), WorldState.INITIAL, 0))
                .containsExactly("face    0 at 100 50 10", "texture opaque", "styles  0 5", "light   150 150 150");
    }

    private static MapEntity lamp(String origin) {
        return new MapEntity(List.of(new MapEntity.Pair("classname", "light"), new MapEntity.Pair("origin", origin)));
    }

    private static TestWorld flatWall(int rgb, float half) {
        return new TestWorld().add(TestWorld.flat(rgb), TestWorld.square(100, half));
    }

    private static TestWorld wall(Lightmap light) {
        var material =
                TestWorld.opaque(TestWorld.stage(-1, Blend.REPLACE), Stage.of(new Paint.Light(), Blend.MULTIPLY));
        return new TestWorld().add(material, TestWorld.square(100, 100), light, Surface.NO_FOG);
    }
}
