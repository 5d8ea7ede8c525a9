package org.quadkit.converters.demo.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Solid geometry from boxes that are filled and carved in order. The last to touch a face gives it its shader. */
final class Blocks {
    /** Keeps a face's lightmap within a page at 4 units a sample. */
    private static final int LONGEST_FACE = 384;

    /** Without a finish, a hollow shows the material that it was cut into. */
    record Block(Box box, boolean solid, @Nullable Finish finish) {}

    private final List<Block> blocks;
    /** Every block begins and ends at these, so each cell between them is wholly solid or wholly open. */
    private final double[][] cuts = new double[3][];

    private final int[] stride = new int[3];
    private final int[] lastBlock;
    private final int[] lastSolid;

    Blocks(List<Block> blocks) {
        this.blocks = blocks;
        int cells = 1;
        for (int axis = 0; axis < 3; axis++) {
            cuts[axis] = cutsAlong(axis);
            stride[axis] = cells;
            cells *= cuts[axis].length - 1;
        }
        lastBlock = new int[cells];
        lastSolid = new int[cells];
        for (int i = 0; i < blocks.size(); i++) {
            mark(i);
        }
    }

    private double[] cutsAlong(int axis) {
        TreeSet<Double> values = new TreeSet<>();
        for (Block block : blocks) {
            values.add(block.box.min().get(axis));
            values.add(block.box.max().get(axis));
        }
        for (double at = values.first(); at < values.last(); at += LONGEST_FACE) {
            values.add(at);
        }
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private void mark(int index) {
        Box box = blocks.get(index).box;
        for (int z = cell(2, box.min()); z < cell(2, box.max()); z++) {
            for (int y = cell(1, box.min()); y < cell(1, box.max()); y++) {
                int row = z * stride[2] + y * stride[1];
                Arrays.fill(lastBlock, row + cell(0, box.min()), row + cell(0, box.max()), index);
                if (blocks.get(index).solid) {
                    Arrays.fill(lastSolid, row + cell(0, box.min()), row + cell(0, box.max()), index);
                }
            }
        }
    }

    private int cell(int axis, Vec corner) {
        return Arrays.binarySearch(cuts[axis], corner.get(axis));
    }

    List<Brush> brushes() {
        List<Brush> brushes = new ArrayList<>();
        for (Block block : blocks) {
            if (block.solid && block.finish != null) {
                brushes.add(new Brush(block.box, block.finish));
            } else {
                List<Brush> cut = brushes.stream()
                        .flatMap(brush ->
                                brush.box().without(block.box).stream().map(part -> new Brush(part, brush.finish())))
                        .toList();
                brushes = new ArrayList<>(cut);
            }
        }
        return brushes;
    }

    /** The rectangles between solid and open space. */
    List<Face> faces() {
        List<Face> faces = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            for (int layer = 1; layer < cuts[axis].length - 1; layer++) {
                new Slice(axis, layer, 1).mergeInto(faces);
                new Slice(axis, layer, -1).mergeInto(faces);
            }
        }
        return faces;
    }

    private @Nullable Shader shaderBetween(int back, int front, Vec normal) {
        if (!blocks.get(lastBlock[back]).solid || blocks.get(lastBlock[front]).solid) {
            return null;
        }
        Finish own = blocks.get(lastSolid[back]).finish;
        Finish lining = blocks.get(lastBlock[front]).finish;
        Finish finish = lining != null && lastBlock[front] > lastSolid[back] ? lining : own;
        return finish == null || finish.facing(normal).kind() == Shader.Kind.CAULK ? null : finish.facing(normal);
    }

    /** The cell faces of one plane that look one way. */
    private final class Slice {
        private final int across;
        private final int up;
        private final Vec normal;
        private final Vec origin;
        private final @Nullable Shader[][] shaders;

        Slice(int axis, int layer, int sign) {
            across = axis == 0 ? 1 : 0;
            up = axis == 2 ? 1 : 2;
            normal = Vec.unit(axis).times(sign);
            origin = Vec.ZERO.with(axis, cuts[axis][layer]);
            shaders = new Shader[cuts[up].length - 1][cuts[across].length - 1];
            for (int row = 0; row < shaders.length; row++) {
                for (int column = 0; column < shaders[row].length; column++) {
                    int high = layer * stride[axis] + row * stride[up] + column * stride[across];
                    int low = high - stride[axis];
                    shaders[row][column] =
                            sign > 0 ? shaderBetween(low, high, normal) : shaderBetween(high, low, normal);
                }
            }
        }

        void mergeInto(List<Face> faces) {
            for (int row = 0; row < shaders.length; row++) {
                for (int column = 0; column < shaders[row].length; column++) {
                    Shader shader = shaders[row][column];
                    if (shader != null) {
                        faces.add(takeRectangle(shader, column, row));
                    }
                }
            }
        }

        private Face takeRectangle(Shader shader, int left, int bottom) {
            int right = left + 1;
            while (canReach(across, left, right + 1) && shader.equals(shaders[bottom][right])) {
                right++;
            }
            int top = bottom + 1;
            while (canReach(up, bottom, top + 1)
                    && Arrays.stream(shaders[top], left, right).allMatch(shader::equals)) {
                top++;
            }
            for (int row = bottom; row < top; row++) {
                Arrays.fill(shaders[row], left, right, null);
            }
            List<Vec> corners = List.of(point(left, bottom), point(left, top), point(right, top), point(right, bottom));
            return Face.tiled(shader, normal, List.of(corners));
        }

        private boolean canReach(int axis, int from, int to) {
            return to < cuts[axis].length && cuts[axis][to] - cuts[axis][from] <= LONGEST_FACE;
        }

        private Vec point(int column, int row) {
            return origin.with(across, cuts[across][column]).with(up, cuts[up][row]);
        }
    }
}
