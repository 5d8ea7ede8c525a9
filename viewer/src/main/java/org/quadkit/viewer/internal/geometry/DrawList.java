package org.quadkit.viewer.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Stage;

/** The shapes of a view that need a depth test: opaque ones roughly from front to back, then the others in drawing order. */
public final class DrawList {
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Shape> overlays = new ArrayList<>();
    private final IntList skyMaterials = new IntList();

    private final int[] ranks;
    private long[] keys = new long[0];

    public DrawList(List<Material> materials) {
        ranks = new int[materials.size()];
        int[] sorted = IntStream.range(0, ranks.length)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        number -> materials.get(number).sort()))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int rank = 0; rank < sorted.length; rank++) {
            ranks[sorted[rank]] = rank;
        }
    }

    public void clear() {
        shapes.clear();
        overlays.clear();
        skyMaterials.clear();
    }

    public void add(Shape shape) {
        (shape.isOpaque() ? shapes : overlays).add(shape);
        noteSky(shape);
    }

    void noteSky(Shape shape) {
        if (shape.isSky) {
            skyMaterials.add(shape.surface().material());
        }
    }

    /** The material of each sky surface that the view may see. */
    public IntList skyMaterials() {
        return skyMaterials;
    }

    /** Appends the overlays by material. Within one, cut-outs go from the front and blends from the back. */
    public void finish() {
        int count = overlays.size();
        if (keys.length < count) {
            keys = new long[2 * count];
        }
        for (int i = 0; i < count; i++) {
            Shape shape = overlays.get(i);
            List<Stage> stages = shape.material().stages();
            boolean fromFront = !stages.isEmpty() && stages.get(0).writesDepth();
            keys[i] = ((long) rank(shape.surface().material()) << 33) | ((fromFront ? i : ~i) & 0xffffffffL);
        }
        Arrays.sort(keys, 0, count);
        for (int i = 0; i < count; i++) {
            int index = (int) keys[i];
            shapes.add(overlays.get(index < 0 ? ~index : index));
        }
    }

    public int size() {
        return shapes.size();
    }

    public Shape get(int index) {
        return shapes.get(index);
    }

    /** The materials that a state brings come after the world's. */
    private int rank(int material) {
        return material < ranks.length ? ranks[material] : material;
    }
}
