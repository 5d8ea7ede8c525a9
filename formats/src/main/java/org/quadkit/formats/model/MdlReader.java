package org.quadkit.formats.model;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Region;

/** Reads a Quake model, whose parts follow one another with no directory. */
final class MdlReader {
    private static final int VERSION = 6;
    private static final int HEADER_SIZE = 84;
    private static final int COUNTS_AT = 48;
    private static final int FLAGS_AT = 76;
    private static final int TEX_COORD_SIZE = 12;
    private static final int TRIANGLE_SIZE = 16;
    private static final int BOUNDS_SIZE = 8;
    private static final int NAME_SIZE = 16;

    private final ModelInput in;
    private final GroupReader groups;

    MdlReader(Region file, Warnings warnings) {
        in = new ModelInput(file);
        groups = new GroupReader(in, warnings);
    }

    Mdl read() throws FormatException {
        ByteBuffer header = in.header(HEADER_SIZE, VERSION);
        Vec3 scale = in.vector(header, "the scale");
        Vec3 origin = in.vector(header, "the origin");
        header.position(COUNTS_AT);
        int skinCount = in.atLeast(1, header.getInt(), "the number of skins");
        int width = in.atLeast(1, header.getInt(), "the skin's width");
        int height = in.atLeast(1, header.getInt(), "the skin's height");
        int vertices = in.atLeast(1, header.getInt(), "the number of vertices");
        int triangles = in.atLeast(0, header.getInt(), "the number of triangles");
        int frameCount = in.atLeast(1, header.getInt(), "the number of frames");

        ImmutableList<Group<Pixels>> skins = groups.read("skin", skinCount, 4, name -> in.pixels(name, width, height));
        MeshBuilder corners = corners(vertices, triangles, width, height);
        List<BytePoses.Packed> poses = new ArrayList<>();
        ImmutableList<Group<Mdl.Frame>> frames = groups.read("frame", frameCount, 4 + BOUNDS_SIZE, name -> {
            String label = Region.name(in.take(name, BOUNDS_SIZE + NAME_SIZE).position(BOUNDS_SIZE), NAME_SIZE);
            poses.add(new BytePoses.Packed(scale, origin, in.bytes(name, (long) BytePoses.VERTEX_SIZE * vertices)));
            return new Mdl.Frame(label, poses.size() - 1);
        });
        in.report(groups.warnings());
        return new Mdl(corners.mesh(poses), skins, frames, header.getInt(FLAGS_AT), in.remaining());
    }

    private MeshBuilder corners(int vertices, int triangles, int width, int height) throws FormatException {
        ByteBuffer texCoords = in.take("texture coordinates", (long) TEX_COORD_SIZE * vertices);
        var corners = new MeshBuilder();
        for (int i = 0; i < triangles; i++) {
            ByteBuffer triangle = in.take("triangle " + i, TRIANGLE_SIZE);
            boolean facesBack = triangle.getInt() == 0;
            int[] stored = {triangle.getInt(), triangle.getInt(), triangle.getInt()};
            if (!in.isTriangle(stored, vertices)) {
                continue;
            }
            for (int vertex : stored) {
                boolean onSeam = texCoords.position(TEX_COORD_SIZE * vertex).getInt() != 0;
                int shift = onSeam && facesBack ? width / 2 : 0;
                // Coordinates are whole texels; sample at the texel's centre.
                corners.add(vertex, (texCoords.getInt() + 0.5f + shift) / width, (texCoords.getInt() + 0.5f) / height);
            }
        }
        return corners;
    }
}
