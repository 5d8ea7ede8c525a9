package org.quadkit.formats.model;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.internal.Fields;
import org.quadkit.formats.internal.Region;

/** Reads a Quake II model. Its strips and fans for OpenGL repeat the triangles, and are read only if need be. */
final class Md2Reader {
    private static final int VERSION = 8;
    private static final int HEADER_SIZE = 68;
    private static final int PATH_SIZE = 64;
    private static final int TEX_COORD_SIZE = 4;
    private static final int TRIANGLE_SIZE = 12;
    private static final int FRAME_HEADER_SIZE = 40;
    private static final int NAME_SIZE = 16;
    private static final int COMMAND_CORNER_SIZE = 12;

    private final Region file;
    private final ModelInput in;
    private final Warnings warnings;

    Md2Reader(Region file, Warnings warnings) {
        this.file = file;
        this.in = new ModelInput(file);
        this.warnings = warnings;
    }

    Md2 read() throws FormatException {
        ByteBuffer header = in.header(HEADER_SIZE, VERSION);
        int width = header.getInt();
        int height = header.getInt();
        int frameSize = header.getInt();
        int skinCount = in.atLeast(0, header.getInt(), "the number of skins");
        int vertices = in.atLeast(1, header.getInt(), "the number of vertices");
        int texCoordCount = in.atLeast(0, header.getInt(), "the number of texture coordinates");
        int triangleCount = in.atLeast(0, header.getInt(), "the number of triangles");
        int commandWords = header.getInt();
        int frameCount = in.atLeast(1, header.getInt(), "the number of frames");
        if (frameSize < FRAME_HEADER_SIZE + (long) BytePoses.VERTEX_SIZE * vertices) {
            throw in.error("a frame of " + frameSize + " bytes cannot hold " + vertices + " vertices");
        }

        ImmutableList<String> skins = file.part("skins", header.getInt(), (long) PATH_SIZE * skinCount)
                .records(PATH_SIZE, skin -> Region.name(skin, PATH_SIZE));
        ByteBuffer texCoords =
                in.seek(header.getInt()).take("texture coordinates", (long) TEX_COORD_SIZE * texCoordCount);
        ByteBuffer triangles = in.seek(header.getInt()).take("triangles", (long) TRIANGLE_SIZE * triangleCount);
        file.claimHeap((long) MeshBuilder.HEAP_BYTES_PER_TRIANGLE * triangleCount);
        long framesAt = header.getInt();
        MeshBuilder corners;
        if (width > 0 && height > 0) {
            corners = corners(triangles, texCoords, vertices, width, height);
        } else {
            // The OpenGL renderer draws the GL commands, whose texture coordinates are normalized and so need no skin
            // size.
            corners = commands(in.seek(header.getInt()).take("OpenGL commands", 4L * commandWords), vertices);
            warnings.warn(
                    file.file(), "header: the skin is " + width + "x" + height + "; the OpenGL commands are read");
        }

        var names = ImmutableList.<String>builder();
        List<BytePoses.Packed> poses = new ArrayList<>();
        for (int i = 0; i < frameCount; i++) {
            ByteBuffer frame = in.seek(framesAt + (long) i * frameSize).take("frame " + i, FRAME_HEADER_SIZE);
            Vec3 scale = in.vector(frame, "the scale");
            Vec3 origin = in.vector(frame, "the origin");
            names.add(Region.name(frame, NAME_SIZE));
            poses.add(new BytePoses.Packed(
                    scale, origin, in.bytes("frame " + i, (long) BytePoses.VERTEX_SIZE * vertices)));
        }
        Mesh mesh = corners.mesh(poses);
        in.checkPosedVertices((long) frameCount * mesh.vertexCount());
        in.report(warnings);
        return new Md2(mesh, Math.max(1, width), Math.max(1, height), skins, names.build());
    }

    /** Each command is a count, negative for a fan, and for each corner s, t and a vertex. A zero ends them. */
    private MeshBuilder commands(ByteBuffer from, int vertices) throws FormatException {
        file.claimHeap((long) MeshBuilder.HEAP_BYTES_PER_TRIANGLE * (from.remaining() / COMMAND_CORNER_SIZE));
        var corners = new MeshBuilder();
        in.atLeast(Integer.BYTES, from.remaining(), "with no size of skin, their length");
        int signed = from.getInt();
        while (signed != 0) {
            long count = Math.abs((long) signed);
            if (count * COMMAND_CORNER_SIZE > from.remaining()) {
                throw in.error("a strip or fan of " + count + " corners runs past their end");
            }
            int start = from.position();
            for (int i = 2; i < count; i++) {
                int[] order = signed < 0 ? new int[] {0, i - 1, i} : new int[] {i - 2 + i % 2, i - 1 - i % 2, i};
                int[] offsets = Arrays.stream(order)
                        .map(corner -> start + corner * COMMAND_CORNER_SIZE)
                        .toArray();
                if (in.isTriangle(
                        Arrays.stream(offsets).map(at -> from.getInt(at + 8)).toArray(), vertices)) {
                    for (int at : offsets) {
                        corners.add(from.getInt(at + 8), sane(from.getFloat(at)), sane(from.getFloat(at + 4)));
                    }
                }
            }
            from.position(start + (int) count * COMMAND_CORNER_SIZE);
            signed = from.hasRemaining() ? from.getInt() : 0;
        }
        return corners;
    }

    private float sane(float coordinate) {
        if (Fields.isSane(coordinate)) {
            return coordinate;
        }
        in.repair("a texture coordinate is huge or not a number; 0 is used");
        return 0;
    }

    private MeshBuilder corners(ByteBuffer triangles, ByteBuffer texCoords, int vertices, int width, int height) {
        var corners = new MeshBuilder();
        int unmapped = 0;
        for (int triangle = 0; triangle < triangles.limit(); triangle += TRIANGLE_SIZE) {
            int[] stored = {
                triangles.getChar(triangle), triangles.getChar(triangle + 2), triangles.getChar(triangle + 4)
            };
            if (!in.isTriangle(stored, vertices)) {
                continue;
            }
            for (int at = triangle; at < triangle + 6; at += 2) {
                int vertex = triangles.getChar(at);
                int st = TEX_COORD_SIZE * Short.toUnsignedInt(triangles.getShort(at + 6));
                if (st < texCoords.limit()) {
                    corners.add(
                            vertex,
                            (texCoords.getShort(st) + 0.5f) / width,
                            (texCoords.getShort(st + 2) + 0.5f) / height);
                } else {
                    corners.add(vertex, 0, 0);
                    unmapped++;
                }
            }
        }
        if (unmapped > 0) {
            warnings.warn(file.file(), "triangles: " + unmapped + " corners have no texture coordinate; 0, 0 is used");
        }
        return corners;
    }
}
