package org.quadkit.converters.internal.importer.halflife;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.importer.MapLoader;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Playthrough;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;

class ModDoorsTest {
    @ParameterizedTest
    @CsvSource({"dung3on, 8", "ndu, 3", "nzp_warehouse2, 8"})
    void everyDoorOfARealMapLeavesItsDoorwayAtATouch(String map, int doors) throws FormatException {
        World world;
        try (SearchPath files = SearchPath.open(RealData.shared("data/halflife/valve"), Warnings.IGNORE)) {
            world = MapLoader.withoutModels(
                    files.find("maps/" + map + ".bsp").orElseThrow(), files, ImportOptions.DEFAULT, Warnings.IGNORE);
        }
        int[] instances = IntStream.range(0, world.brushInstances().size())
                .filter(i -> world.entities()
                        .get(world.instances().get(i).entity())
                        .className()
                        .equals("func_door_nzp"))
                .toArray();
        Playthrough run = world.simulation().play();
        Arrays.stream(instances).forEach(run::bump);
        run.advanceTo(60);

        assertThat(instances).hasSize(doors);
        for (int instance : instances) {
            Bounds shut = world.brushInstances().get(instance).surfacesIn(world.surfaces()).stream()
                    .map(surface -> surface.mesh().bounds())
                    .reduce(Bounds.EMPTY, Bounds::union);
            Vector3f way = new Vector3f(run.state().transform(world, instance).origin()).absolute();
            // Only its lip of 8 units is left.
            assertThat(way.length())
                    .isGreaterThan(32)
                    .isGreaterThanOrEqualTo(way.normalize(new Vector3f()).dot(shut.size()) - 8.5f);
        }
    }
}
