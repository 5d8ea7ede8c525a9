package org.quadkit.formats.bsp.quake3;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Function;
import org.quadkit.formats.Box;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.BspPlane;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.bsp.internal.Lumps;
import org.quadkit.formats.bsp.internal.Table;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Brush;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.BrushSide;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Clusters;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Fog;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Leaf;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Model;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Node;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Run;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Shader;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Surface;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Vertex;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.internal.Region;

/** Decodes each lump on its own. */
final class LumpReader {
    private static final int MAGIC = 'I' | 'B' << 8 | 'S' << 16 | 'P' << 24;
    private static final int VERSION = 46;
    private static final int SIGNATURE_BYTES = 8;

    private static final int NAME_BYTES = 64;
    private static final int VISIBILITY_HEADER_BYTES = 8;
    /** Far beyond any map, yet small enough that products of a few such numbers stay finite. */
    private static final float MAX_MAGNITUDE = 1e8f;

    private static final Run NOTHING = new Run(0, 0);

    private final Lumps<Lump> lumps;
    private final String file;
    private final Warnings warnings;
    private int invalidNumbers;

    LumpReader(String file, byte[] content, Warnings warnings) throws FormatException {
        this.file = file;
        this.warnings = warnings;
        Region whole = Region.of(file, content);
        if (!matches(content)) {
            throw whole.error(0, "not a Quake III map: it does not begin with IBSP and version " + VERSION);
        }
        lumps = new Lumps<>(whole, SIGNATURE_BYTES, List.of(Lump.values()));
        lumps.warnOfDropped(warnings);
    }

    private static boolean matches(byte[] content) {
        ByteBuffer start = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        return content.length >= SIGNATURE_BYTES && start.getInt() == MAGIC && start.getInt() == VERSION;
    }

    /** The records of a lump, ready to be checked. */
    <T> Table<T> table(Lump lump, List<T> records) {
        return new Table<>(region(lump), lump.recordBytes, ImmutableList.copyOf(records));
    }

    ImmutableList<Entity> entities() throws FormatException {
        return lumps.entities(warnings);
    }

    ImmutableList<Shader> shaders() throws FormatException {
        return records(Lump.SHADERS, in -> new Shader(Region.name(in, NAME_BYTES), in.getInt(), in.getInt()));
    }

    ImmutableList<BspPlane> planes() throws FormatException {
        return records(Lump.PLANES, in -> new BspPlane(position(in), coordinate(in)));
    }

    ImmutableList<Node> nodes() throws FormatException {
        return records(Lump.NODES, in -> new Node(in.getInt(), in.getInt(), in.getInt(), intBox(in)));
    }

    ImmutableList<Leaf> leaves() throws FormatException {
        return records(Lump.LEAVES, in -> new Leaf(in.getInt(), in.getInt(), intBox(in), run(in), run(in)));
    }

    ImmutableList<Model> models() throws FormatException {
        return records(Lump.MODELS, in -> new Model(new Box(vector(in), vector(in)), run(in), run(in)));
    }

    ImmutableList<Brush> brushes() throws FormatException {
        return records(Lump.BRUSHES, in -> new Brush(run(in), in.getInt()));
    }

    ImmutableList<BrushSide> brushSides() throws FormatException {
        return records(Lump.BRUSH_SIDES, in -> new BrushSide(in.getInt(), in.getInt()));
    }

    ImmutableList<Vertex> vertices() throws FormatException {
        return records(
                Lump.VERTICES,
                in -> new Vertex(position(in), number(in), number(in), number(in), number(in), vector(in), argb(in)));
    }

    ImmutableList<Fog> fogs(List<Brush> brushes) throws FormatException {
        return records(Lump.FOGS, in -> {
            String shader = Region.name(in, NAME_BYTES);
            int brush = in.getInt();
            int side = in.getInt();
            int sides = brush >= 0 && brush < brushes.size()
                    ? brushes.get(brush).sides().count()
                    : 0;
            boolean exists = side >= 0 && side < sides;
            if (!exists && side != -1) {
                warnings.warn(
                        file,
                        "lump FOGS: " + shader + " is seen through side " + side + " of " + sides
                                + "; it gets no surface");
            }
            return new Fog(shader, brush, exists ? side : -1);
        });
    }

    ImmutableList<Surface> surfaces(int fogCount) throws FormatException {
        ImmutableList<Surface> surfaces = records(Lump.SURFACES, in -> surface(in, fogCount));
        long unknown = surfaces.stream()
                .filter(surface -> surface.kind() == Surface.Kind.UNKNOWN)
                .count();
        if (unknown > 0) {
            warnings.warn(file, "lump SURFACES: " + unknown + " of an unknown kind are left out");
        }
        return surfaces;
    }

    IntArray integers(Lump lump) throws FormatException {
        int[] values = new int[region(lump).count(Integer.BYTES)];
        region(lump).buffer().asIntBuffer().get(values);
        return IntArray.of(values);
    }

    ByteBuffer copy(Lump lump) {
        return ByteBuffer.allocate(region(lump).length())
                .put(region(lump).buffer())
                .flip();
    }

    Clusters clusters() {
        ByteBuffer in = copy(Lump.VISIBILITY).order(ByteOrder.LITTLE_ENDIAN);
        if (in.remaining() >= VISIBILITY_HEADER_BYTES) {
            int count = in.getInt();
            int rowBytes = in.getInt();
            if (count >= 0 && rowBytes >= (count + 7L) / 8 && (long) count * rowBytes <= in.remaining()) {
                return new Clusters(count, rowBytes, in.slice(VISIBILITY_HEADER_BYTES, count * rowBytes));
            }
        }
        if (in.limit() > 0) {
            warnings.warn(file, "lump VISIBILITY: its sizes do not fit its length; everything counts as visible");
        }
        return new Clusters(0, 0, ByteBuffer.allocate(0));
    }

    private Region region(Lump lump) {
        return lumps.get(lump);
    }

    private <T> ImmutableList<T> records(Lump lump, Function<ByteBuffer, T> decode) throws FormatException {
        invalidNumbers = 0;
        ImmutableList<T> records = region(lump).records(lump.recordBytes, decode);
        if (invalidNumbers > 0) {
            warnings.warn(
                    file, "lump " + lump + ": " + invalidNumbers + " coordinates are huge or no number; read as 0");
        }
        return records;
    }

    private static Surface surface(ByteBuffer in, int fogCount) {
        int shader = in.getInt();
        int fog = in.getInt();
        Surface.Kind kind = switch (in.getInt()) {
            case 1 -> Surface.Kind.PLANAR;
            case 2 -> Surface.Kind.PATCH;
            case 3 -> Surface.Kind.MESH;
            case 4 -> Surface.Kind.FLARE;
            default -> Surface.Kind.UNKNOWN;
        };
        Run vertices = run(in);
        Run indices = run(in);
        int lightmap = in.getInt();
        // The rectangle on the page, which q3map2 leaves at zero.
        in.position(in.position() + 4 * Integer.BYTES);
        Vec3 origin = vector(in);
        // The lightmap's axes, or a patch's bounds.
        in.position(in.position() + 6 * Float.BYTES);
        boolean hasTriangles = kind == Surface.Kind.PLANAR || kind == Surface.Kind.MESH;
        return new Surface(
                shader,
                // Compilers leave 0 on the flares of maps that have no fog.
                fog >= 0 && fog < fogCount ? fog : -1,
                kind,
                hasTriangles || kind == Surface.Kind.PATCH ? vertices : NOTHING,
                hasTriangles ? indices : NOTHING,
                lightmap,
                origin,
                vector(in),
                in.getInt(),
                in.getInt());
    }

    private static Run run(ByteBuffer in) {
        var run = new Run(in.getInt(), in.getInt());
        return run.count() == 0 ? NOTHING : run;
    }

    private static Box intBox(ByteBuffer in) {
        return new Box(intVector(in), intVector(in));
    }

    private static Vec3 intVector(ByteBuffer in) {
        return new Vec3((float) in.getInt(), (float) in.getInt(), (float) in.getInt());
    }

    private static int argb(ByteBuffer in) {
        return Integer.rotateRight(Integer.reverseBytes(in.getInt()), Byte.SIZE);
    }

    private Vec3 position(ByteBuffer in) {
        return new Vec3(coordinate(in), coordinate(in), coordinate(in));
    }

    private float coordinate(ByteBuffer in) {
        if (!isInRange(in.getFloat(in.position()))) {
            invalidNumbers++;
        }
        return number(in);
    }

    private static Vec3 vector(ByteBuffer in) {
        return new Vec3(number(in), number(in), number(in));
    }

    /** Reads a float, or 0 if it is out of range. Even valid maps have NaN in fields that a surface does not use. */
    private static float number(ByteBuffer in) {
        float value = in.getFloat();
        return isInRange(value) ? value : 0;
    }

    private static boolean isInRange(float value) {
        return Math.abs(value) <= MAX_MAGNITUDE;
    }
}
