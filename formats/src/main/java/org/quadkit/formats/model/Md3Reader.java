package org.quadkit.formats.model;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.quadkit.formats.Box;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.internal.Fields;
import org.quadkit.formats.internal.Region;

/** Reads a Quake III model. */
final class Md3Reader {
    private static final int VERSION = 15;
    /** Of the file, and of each surface. */
    private static final int HEADER_SIZE = 108;

    private static final int PATH_SIZE = 64;
    private static final int FRAME_SIZE = 56;
    private static final int FRAME_NAME_SIZE = 16;
    private static final int TAG_SIZE = 112;
    private static final int SHADER_SIZE = 68;

    private final Region file;
    private final ModelInput in;
    private final Warnings warnings;
    private long nextSurface;
    private long claimed;
    private long posedVertices;
    private int badNumbers;

    Md3Reader(Region file, Warnings warnings) {
        this.file = file;
        this.in = new ModelInput(file);
        this.warnings = warnings;
    }

    Md3 read() throws FormatException {
        ByteBuffer header = in.header(HEADER_SIZE, VERSION);
        String name = Region.name(header, PATH_SIZE);
        header.getInt(); // Flags, which nothing uses.
        int frameCount = in.atLeast(1, header.getInt(), "the number of frames");
        int tagCount = in.atLeast(0, header.getInt(), "the number of tags");
        int surfaceCount = in.atLeast(0, header.getInt(), "the number of surfaces");
        header.getInt(); // Skins, which nothing uses.
        ImmutableList<Md3.Frame> frames = frames(header.getInt(), frameCount, header.getInt(), tagCount);
        nextSurface = header.getInt();
        var surfaces = ImmutableList.<Md3.Surface>builder();
        for (int i = 0; i < surfaceCount; i++) {
            surfaces.add(surface("surface " + i, frameCount));
        }
        if (badNumbers > 0) {
            warnings.warn(
                    file.file(),
                    badNumbers + " numbers in tags, bounds or texture coordinates are huge or NaN; 0 is used");
        }
        in.report(warnings);
        return new Md3(name, frames, surfaces.build());
    }

    private ImmutableList<Md3.Frame> frames(int framesAt, int count, int tagsAt, int tagCount) throws FormatException {
        ByteBuffer stored = array("frames", framesAt, count, FRAME_SIZE);
        ByteBuffer tags = array("tags", tagsAt, (long) count * tagCount, TAG_SIZE);
        var frames = ImmutableList.<Md3.Frame>builder();
        for (int i = 0; i < count; i++) {
            var bounds = new Box(vector(stored), vector(stored));
            String name = Region.name(stored.position((i + 1) * FRAME_SIZE - FRAME_NAME_SIZE), FRAME_NAME_SIZE);
            var own = ImmutableList.<Md3.Tag>builder();
            for (int tag = 0; tag < tagCount; tag++) {
                own.add(new Md3.Tag(
                        Region.name(tags, PATH_SIZE), vector(tags), vector(tags), vector(tags), vector(tags)));
            }
            frames.add(new Md3.Frame(name, bounds, own.build()));
        }
        return frames.build();
    }

    private Md3.Surface surface(String partName, int modelFrames) throws FormatException {
        long start = nextSurface;
        ByteBuffer header = array(partName, start, 1, HEADER_SIZE).position(4);
        String name = Region.name(header, PATH_SIZE);
        header.getInt(); // Flags, which nothing uses.
        int frames = Math.min(modelFrames, header.getInt());
        if (frames < 1) {
            in.repair("counts no frames; it is read with as many as the model");
            frames = modelFrames;
        }
        int shaderCount = in.atLeast(0, header.getInt(), "the number of shaders");
        int vertices = in.atLeast(0, header.getInt(), "the number of vertices");
        int triangleCount = in.atLeast(0, header.getInt(), "the number of triangles");
        if (frames < modelFrames) {
            warnings.warn(
                    file.file(), partName + ": has " + frames + " of " + modelFrames + " frames; its last is held");
        }

        int[] triangles =
                triangles(array(partName + " triangles", start + header.getInt(), triangleCount, 12), vertices);
        ImmutableList<String> shaders =
                shaders(array(partName + " shaders", start + header.getInt(), shaderCount, SHADER_SIZE));
        float[] texCoords = numbers(array(partName + " texture coordinates", start + header.getInt(), vertices, 8));
        ByteBuffer poses = array(
                partName + " vertices",
                start + header.getInt(),
                (long) vertices * frames,
                2 * Md3Poses.SHORTS_PER_VERTEX);
        short[] packed = new short[poses.remaining() / 2];
        poses.asShortBuffer().get(packed);
        nextSurface = start + header.getInt();
        // A surface with no vertices still has its poses.
        posedVertices += (vertices + 1L) * modelFrames;
        in.checkPosedVertices(posedVertices);
        int[] unsplit = IntStream.range(0, vertices).toArray();
        return new Md3.Surface(
                name, shaders, new Mesh(triangles, texCoords, unsplit, new Md3Poses(modelFrames, vertices, packed)));
    }

    /** Parts that overlap could make a small file fill the memory, so together they must fit in it. */
    private ByteBuffer array(String name, long offset, long count, int size) throws FormatException {
        long length = Math.min(count, Integer.MAX_VALUE) * size;
        // Exporters leave any offset for an empty part.
        ByteBuffer bytes = in.seek(count == 0 ? 0 : offset).take(name, length);
        file.claimHeap(length);
        claimed += length;
        if (claimed > file.length()) {
            throw in.error("the file's parts overlap (damaged)");
        }
        return bytes;
    }

    private int[] triangles(ByteBuffer from, int vertices) {
        IntStream.Builder corners = IntStream.builder();
        while (from.hasRemaining()) {
            int[] triangle = {from.getInt(), from.getInt(), from.getInt()};
            if (in.isTriangle(triangle, vertices)) {
                IntStream.of(triangle).forEach(corners);
            }
        }
        return corners.build().toArray();
    }

    private static ImmutableList<String> shaders(ByteBuffer from) {
        return IntStream.range(0, from.remaining() / SHADER_SIZE)
                .mapToObj(i -> Region.name(from.position(i * SHADER_SIZE), PATH_SIZE))
                .collect(ImmutableList.toImmutableList());
    }

    private float[] numbers(ByteBuffer from) {
        float[] numbers = new float[from.remaining() / 4];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(from);
        }
        return numbers;
    }

    private Vec3 vector(ByteBuffer from) {
        return new Vec3(number(from), number(from), number(from));
    }

    private float number(ByteBuffer from) {
        float value = from.getFloat();
        if (Fields.isSane(value)) {
            return value;
        }
        badNumbers++;
        return 0;
    }
}
