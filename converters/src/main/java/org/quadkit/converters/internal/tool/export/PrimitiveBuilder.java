package org.quadkit.converters.internal.tool.export;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.joml.Vector2d;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Material;

/** Turns a map's triangles into a {@link Primitive}. */
final class PrimitiveBuilder {
    /** Keeps every sum and product of coordinates finite. */
    private static final float FARTHEST = 1e9f;

    private final FlatMaterial flat;
    private final @Nullable Function<Vector3fc, Vector3fc> lighting;
    private final float lift;
    private final ExportOptions options;
    private final ImmutableIntArray.Builder indices = ImmutableIntArray.builder();
    private float[] vertices = new float[0];
    private int count;

    /**
     * @param lighting gives the vertex colour for a light, if light is kept
     * @param lift how far, in map units, the triangles are moved out of their fronts
     */
    PrimitiveBuilder(
            FlatMaterial flat, @Nullable Function<Vector3fc, Vector3fc> lighting, float lift, ExportOptions options) {
        this.flat = flat;
        this.lighting = lighting;
        this.lift = lift;
        this.options = options;
    }

    /** Equal corners become one vertex. */
    void add(List<Triangle> triangles, LightAtlas.@Nullable Tile tile) {
        Map<ExportVertex, Integer> numbers = new HashMap<>();
        Function<ExportVertex, Integer> number = corner -> numbers.computeIfAbsent(corner, key -> vertex(key, tile));
        for (Triangle triangle : triangles) {
            triangle(number.apply(triangle.a()), number.apply(triangle.b()), number.apply(triangle.c()));
        }
    }

    /** Takes vertex numbers in a map's order. */
    void triangle(int a, int b, int c) {
        indices.add(a).add(isReversed() ? b : c).add(isReversed() ? c : b);
    }

    int vertex(ExportVertex corner, LightAtlas.@Nullable Tile tile) {
        if ((count + 1) * Primitive.STRIDE > vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * (count + 1) * Primitive.STRIDE);
        }
        Vector3f position = position(corner);
        Vector3f normal = normal(corner);
        Vector2d st = flat.coordinates(corner);
        Vector2f light = tile == null ? new Vector2f() : tile.coordinates(corner);
        Vector3fc color = lighting == null ? new Vector3f(1) : lighting.apply(corner.light());
        float[] vertex = {
            position.x,
            position.y,
            position.z,
            normal.x,
            normal.y,
            normal.z,
            finite((float) st.x),
            finite((float) st.y),
            light.x,
            light.y,
            color.x(),
            color.y(),
            color.z(),
            flat.alphaAt(corner)
        };
        System.arraycopy(vertex, 0, vertices, count * Primitive.STRIDE, Primitive.STRIDE);
        return count++;
    }

    Vector3f position(ExportVertex corner) {
        Vector3f lifted = corner.unitNormal().mul(isReversed() ? -lift : lift).add(corner.position());
        return options.place(lifted.set(finite(lifted.x), finite(lifted.y), finite(lifted.z)));
    }

    Vector3f normal(ExportVertex corner) {
        return ExportOptions.upright(corner.unitNormal()).mul(isReversed() ? -1 : 1);
    }

    Primitive build(List<ExportMaterial> exportMaterials, List<float[]> poses) {
        return new Primitive(
                exportMaterials,
                Arrays.copyOf(vertices, count * Primitive.STRIDE),
                indices.build().toArray(),
                lighting != null || flat.hasVertexAlpha(),
                poses);
    }

    static float finite(float value) {
        return Float.isNaN(value) ? 0 : Math.max(-FARTHEST, Math.min(FARTHEST, value));
    }

    private boolean isReversed() {
        return flat.material().sides() == Material.Sides.BACK;
    }
}
