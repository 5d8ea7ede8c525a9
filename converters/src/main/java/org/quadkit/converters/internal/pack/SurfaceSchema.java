package org.quadkit.converters.internal.pack;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.formats.FormatException;

/** A group of surfaces. Meshes, light and bindings are arrays of their own, since a map's looks share only some. */
final class SurfaceSchema {
    /** Their sum must fit an {@code int}. */
    static final int MAX_STYLES = 256;

    private static final int MAX_SAMPLES_A_SIDE = 1 << 14;

    private SurfaceSchema() {}

    static JsonObject write(List<Surface> surfaces, SceneFiles pack) {
        var bindings = new ArrayOut();
        var meshes = new ArrayOut();
        var lightmaps = new ArrayOut();
        Map<Lightmap, Integer> numbers = new HashMap<>();
        for (Surface surface : surfaces) {
            Lightmap lightmap = surface.lightmap();
            if (lightmap != null && numbers.putIfAbsent(lightmap, numbers.size()) == null) {
                write(lightmap, lightmaps);
            }
            bindings.ints(surface.material(), numbers.getOrDefault(lightmap, -1), surface.fogVolume());
            write(surface.mesh(), meshes);
        }
        return Json.object()
                .put("bindings", bindings.store(pack))
                .put("meshes", meshes.store(pack))
                .put("lightmaps", lightmaps.store(pack))
                .build();
    }

    static List<Surface> read(Node node, PackInput pack, int materials, int fogVolumes) throws FormatException {
        List<Lightmap> lightmaps = pack.array(node.at("lightmaps")).all(SurfaceSchema::lightmap);
        // One without styles takes no room in the file, but its lixels do.
        pack.reserve(lightmaps.stream()
                .mapToLong(each -> (long) Integer.BYTES * each.width() * each.height())
                .sum());
        ArrayIn meshes = pack.array(node.at("meshes"));
        return pack.array(node.at("bindings")).all(in -> {
            // The mesh and its arrays.
            pack.reserveValues(1);
            int material = in.whole(0, materials - 1);
            int lightmap = in.whole(-1, lightmaps.size() - 1);
            return new Surface(
                    material,
                    mesh(meshes),
                    lightmap < 0 ? null : lightmaps.get(lightmap),
                    in.whole(Surface.NO_FOG, fogVolumes - 1));
        });
    }

    static void write(Mesh mesh, ArrayOut out) {
        out.counted(mesh.colors())
                .floats(mesh.vertices())
                .counted(mesh.corners())
                .counted(mesh.polygonStarts());
    }

    static Mesh mesh(ArrayIn in) throws FormatException {
        int[] colors = in.counted(Integer.MIN_VALUE, Integer.MAX_VALUE);
        float[] vertices = in.finite((long) Mesh.STRIDE * colors.length);
        int[] corners = in.counted(0, colors.length - 1);
        int[] starts = in.counted(0, corners.length);
        in.require(
                starts.length > 0
                        && starts[0] == 0
                        && starts[starts.length - 1] == corners.length
                        && IntStream.range(1, starts.length).allMatch(i -> starts[i] - starts[i - 1] >= 3),
                "a mesh's polygons do not divide its corners");
        return new Mesh(vertices, colors, corners, starts);
    }

    private static void write(Lightmap lightmap, ArrayOut out) {
        Lightmap.Mapping mapping = lightmap.mapping();
        int keepsHue = lightmap.overflow() == Lightmap.Overflow.KEEP_HUE ? 1 : 0;
        out.ints(lightmap.width(), lightmap.height(), lightmap.channels(), keepsHue)
                .floats(mapping.scaleS(), mapping.offsetS(), mapping.scaleT(), mapping.offsetT())
                .counted(lightmap.styles())
                .bytes(lightmap.samples());
    }

    private static Lightmap lightmap(ArrayIn in) throws FormatException {
        int width = in.whole(1, MAX_SAMPLES_A_SIDE);
        int height = in.whole(1, MAX_SAMPLES_A_SIDE);
        int channels = in.whole(1, 3);
        in.require(channels != 2, "a lightmap has 2 channels");
        Lightmap.Overflow overflow = in.whole(0, 1) == 1 ? Lightmap.Overflow.KEEP_HUE : Lightmap.Overflow.CLAMP;
        float[] mapping = in.finite(4);
        int[] styles = in.counted(0, LightStyles.NO_STYLE);
        in.require(styles.length <= MAX_STYLES, "a lightmap has more than " + MAX_STYLES + " styles");
        return new Lightmap(
                width,
                height,
                styles,
                channels,
                in.bytes((long) width * height * channels * styles.length),
                new Lightmap.Mapping(mapping[0], mapping[1], mapping[2], mapping[3]),
                overflow);
    }
}
