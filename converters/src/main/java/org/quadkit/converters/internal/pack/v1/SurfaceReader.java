package org.quadkit.converters.internal.pack.v1;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.pack.container.ArrayIn;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.formats.FormatException;

/** Reads a group of surfaces: their meshes, lightmaps and bindings. */
final class SurfaceReader {
    /** The sum of their light must fit an {@code int}. */
    static final int MAX_STYLES = 256;

    private static final int MAX_SAMPLES_A_SIDE = 1 << 14;

    private SurfaceReader() {}

    static List<Surface> read(Node node, PackInput pack, int materials, int fogVolumes) throws FormatException {
        List<Lightmap> lightmaps = pack.array(node.at("lightmaps")).all(SurfaceReader::lightmap);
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
                    Words.NO_FOG.toScene(in.whole(Words.NO_FOG.stored(), fogVolumes - 1)));
        });
    }

    static Mesh mesh(ArrayIn in) throws FormatException {
        int[] colors = in.counted(Integer.MIN_VALUE, Integer.MAX_VALUE);
        float[] vertices = VertexLayout.MESH.read(in, colors.length);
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

    private static Lightmap lightmap(ArrayIn in) throws FormatException {
        int width = in.whole(1, MAX_SAMPLES_A_SIDE);
        int height = in.whole(1, MAX_SAMPLES_A_SIDE);
        int channels = in.whole(1, 3);
        in.require(channels != 2, "a lightmap has 2 channels");
        Lightmap.Overflow overflow = Words.OVERFLOWS.get(in.whole(0, Words.OVERFLOWS.size() - 1));
        float[] mapping = in.finite(4);
        int[] styles = in.counted(0, Words.NO_STYLE.stored());
        Arrays.setAll(styles, i -> Words.NO_STYLE.toScene(styles[i]));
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
