package org.quadkit.converters.internal.importer.leak;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.quadkit.converters.internal.importer.model.WorldAdditions;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/** Draws a map's {@link Leak} as a red, unlit tube that nothing collides with. */
public final class LeakTrail {
    private static final String NAME = "leak trail";
    private static final int RED = 0xffff0000;
    private static final float RADIUS = 1.5f;
    private static final int SIDES = 4;
    private static final int QUAD = 4;

    private LeakTrail() {}

    /** {@code world} with the trail as its last brush instance, and a warning. A plain one stays as it is. */
    public static World addedTo(World world, Entry map, SearchPath files, ImportOptions options, Warnings warnings) {
        Leak leak = options.plain() ? null : Leak.beside(map, files, warnings).orElse(null);
        if (leak == null) {
            return world;
        }
        warnings.warn(
                map.location(),
                leak.describe(world.entities().stream().map(MapEntity::parsed).toList()));
        if (leak.trail().isEmpty()) {
            return world;
        }
        var additions = new WorldAdditions(world);
        int material = additions.number(material(world.frameGain()));
        additions.place(
                leak.trail().stream()
                        .map(piece -> new Surface(material, tube(piece), null, Surface.NO_FOG))
                        .toList(),
                new Vector3f(),
                Instance.NO_ENTITY);
        return additions.world();
    }

    /** Whether a trail was added to the world, or to that from which its pack was made. */
    public static boolean isIn(World world) {
        return world.materials().stream().anyMatch(material -> material.name().equals(NAME));
    }

    /** A texture gets its colour into a fitted palette. Sorted as blended, it is no floor for items. */
    private static Material material(int frameGain) {
        Stage stage = Stage.of(Paint.of(Texture.tiling(NAME, 1, 1, new int[] {RED})), Blend.REPLACE)
                .withColor(RgbGen.grey(1f / frameGain), AlphaGen.OPAQUE);
        return Material.of(NAME, Material.SORT_BLENDED, List.of(stage));
    }

    /** It overshoots both ends, which closes the bends. From within, it is not seen. */
    private static Mesh tube(Leak.Segment piece) {
        Vector3f along = new Vector3f(piece.to()).sub(piece.from());
        if (along.length() < RADIUS) {
            along.set(0, 0, 1);
        }
        along.normalize();
        Vector3f across = (Math.abs(along.z) < Math.abs(along.x) ? new Vector3f(0, 0, 1) : new Vector3f(1, 0, 0))
                .cross(along)
                .normalize();
        List<Vector3f> ends =
                List.of(new Vector3f(piece.from()).fma(-RADIUS, along), new Vector3f(piece.to()).fma(RADIUS, along));
        float[] vertices = new float[2 * SIDES * Mesh.STRIDE];
        int[] corners = new int[QUAD * SIDES];
        for (int side = 0; side < SIDES; side++) {
            for (int end = 0; end < 2; end++) {
                Vector3f position = new Vector3f(ends.get(end)).fma(RADIUS, across);
                for (int axis = 0; axis < 3; axis++) {
                    vertices[(2 * side + end) * Mesh.STRIDE + Mesh.POSITION + axis] = position.get(axis);
                    vertices[(2 * side + end) * Mesh.STRIDE + Mesh.NORMAL + axis] = across.get(axis);
                }
            }
            int next = 2 * ((side + 1) % SIDES);
            System.arraycopy(new int[] {2 * side, 2 * side + 1, next + 1, next}, 0, corners, QUAD * side, QUAD);
            along.cross(across, across);
        }
        int[] colors = new int[2 * SIDES];
        Arrays.fill(colors, -1);
        return new Mesh(
                vertices,
                colors,
                corners,
                IntStream.rangeClosed(0, SIDES).map(side -> QUAD * side).toArray());
    }
}
