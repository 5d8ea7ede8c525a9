package org.quadkit.viewer.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.importer.quake3.Quake3Importer;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.BspPlane;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;

/** Judges walks by the map's own leaves, ungrown brushes and true curves, with none of the collision code. */
class Quake3WalkTest {
    private static final int SOLID = Quake3Bsp.CONTENTS_SOLID | Quake3Bsp.CONTENTS_PLAYER_CLIP;
    private static final int CUTS = 6;

    private final List<Vector3dc[]> curves = new ArrayList<>();
    private Quake3Bsp bsp;
    private int framesOnCurves;

    @ParameterizedTest
    @CsvSource({"oa_dm1,0", "dm6ish,50", "am_galmevish2,50", "am_spacecont,50", "wrackdm17,50", "oa_spirit3,20"})
    void travelsFarAndEntersNoBrushOrCurve(String name, int fewestFramesOnCurves) throws IOException {
        walk(RealData.openArena(), name);

        assertThat(framesOnCurves).isGreaterThanOrEqualTo(fewestFramesOnCurves);
    }

    @Test
    void theDemoMapCanBeWalked() throws IOException {
        walk(RealData.root().resolve("testdata/demo.pk3"), "demo");
    }

    private void walk(Path game, String name) throws IOException {
        World world;
        try (SearchPath path = SearchPath.open(game, Warnings.IGNORE)) {
            Entry map = path.find("maps/" + name + ".bsp").orElseThrow();
            bsp = Quake3Bsp.read(name, map.read(), Warnings.IGNORE);
            world = Quake3Importer.load(name, map, path, ImportOptions.DEFAULT, Warnings.IGNORE)
                    .world();
        }
        bsp.models().get(0).surfaces().of(bsp.surfaces()).stream()
                .filter(surface -> surface.kind() == Quake3Bsp.Surface.Kind.PATCH && isSolid(surface.shader()))
                .forEach(this::addCurve);

        assertThat(RandomWalk.through(world, this::check)).isGreaterThan(100);
    }

    private void check(Vector3dc before, Vector3dc eye) {
        for (Vector3dc point : RandomWalk.body(eye, 14.9, 49.9, 5.9)) {
            assertThat(isInBrush(point)).as("%s is in a brush", point).isFalse();
        }
        // Clear of the feet and the head by more than a curve's triangles stray from it.
        Vector3dc knee = eye.sub(0, 0, 44, new Vector3d());
        Vector3dc chin = eye.sub(0, 0, 2, new Vector3d());
        Vector3dc earlierKnee = before.sub(0, 0, 44, new Vector3d());
        assertThat(crossesCurve(knee, chin) || crossesCurve(earlierKnee, chin))
                .as("the way from %s to %s crosses a curve", before, eye)
                .isFalse();
        Vector3dc underfoot = eye.sub(0, 0, 56, new Vector3d());
        framesOnCurves += crossesCurve(knee, underfoot) && !isInBrush(underfoot) ? 1 : 0;
    }

    private boolean isInBrush(Vector3dc point) {
        int child = 0;
        while (child >= 0) {
            Quake3Bsp.Node node = bsp.nodes().get(child);
            child = isBehind(node.plane(), point) ? node.back() : node.front();
        }
        return bsp.leaves().get(~child).brushes().of(bsp.leafBrushes()).stream()
                .mapToObj(bsp.brushes()::get)
                .filter(brush -> isSolid(brush.shader()))
                .anyMatch(brush ->
                        brush.sides().of(bsp.brushSides()).stream().allMatch(side -> isBehind(side.plane(), point)));
    }

    private boolean isBehind(int planeNumber, Vector3dc point) {
        BspPlane plane = bsp.planes().get(planeNumber);
        return point.dot(plane.normal().x(), plane.normal().y(), plane.normal().z()) < plane.distance();
    }

    private boolean isSolid(int shader) {
        return (bsp.shaders().get(shader).contents() & SOLID) != 0;
    }

    private boolean crossesCurve(Vector3dc from, Vector3dc to) {
        for (Vector3dc[] grid : curves) {
            // The last two entries are the corners of a box around the rest.
            if (Intersectiond.testAabAab(
                    grid[grid.length - 2],
                    grid[grid.length - 1],
                    from.min(to, new Vector3d()),
                    from.max(to, new Vector3d()))) {
                for (int cell = 0; cell < CUTS * CUTS; cell++) {
                    int low = cell + cell / CUTS;
                    int high = low + CUTS + 1;
                    if (Intersectiond.testLineSegmentTriangle(from, to, grid[low], grid[low + 1], grid[high], 1e-9)
                            || Intersectiond.testLineSegmentTriangle(
                                    from, to, grid[high + 1], grid[low + 1], grid[high], 1e-9)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void addCurve(Quake3Bsp.Surface patch) {
        for (int row = 0; row + 2 < patch.patchHeight(); row += 2) {
            for (int column = 0; column + 2 < patch.patchWidth(); column += 2) {
                curves.add(piece(patch.vertices().first() + row * patch.patchWidth() + column, patch.patchWidth()));
            }
        }
    }

    private Vector3dc[] piece(int first, int width) {
        var points = new ArrayList<Vector3dc>();
        var min = new Vector3d(1e9);
        var max = new Vector3d(-1e9);
        for (int at = 0; at < (CUTS + 1) * (CUTS + 1); at++) {
            var point = new Vector3d();
            for (int control = 0; control < 9; control++) {
                Vec3 place = bsp.vertices()
                        .get(first + control / 3 * width + control % 3)
                        .position();
                double weight = weight(control % 3, at % (CUTS + 1)) * weight(control / 3, at / (CUTS + 1));
                point.fma(weight, new Vector3d(place.x(), place.y(), place.z()));
            }
            points.add(point);
            min.min(point);
            max.max(point);
        }
        points.addAll(List.of(min, max));
        return points.toArray(Vector3dc[]::new);
    }

    private static double weight(int control, int cut) {
        double t = (double) cut / CUTS;
        return (control == 1 ? 2 : 1) * Math.pow(t, control) * Math.pow(1 - t, 2 - control);
    }
}
