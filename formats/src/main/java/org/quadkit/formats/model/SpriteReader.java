package org.quadkit.formats.model;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.Unsupported;

/** Reads the sprites of Quake, Half-Life and Quake II. */
final class SpriteReader {
    private static final int QUAKE = 1;
    private static final int HALF_LIFE = 2;
    private static final int DARKPLACES = 32;
    private static final int QUAKE2 = 2;
    private static final int ANGLED = 2;
    private static final int DIRECTIONS = 8;
    private static final int PATH_SIZE = 64;
    private static final byte CLEAR = (byte) 255;
    private static final String EMPTY_FRAME = "has no pixels; it is read as 1x1";

    private SpriteReader() {}

    static Spr spr(Region file, Warnings warnings) throws FormatException {
        var in = new ModelInput(file);
        int version = in.take("header", 8).getInt(4);
        if (version == DARKPLACES) {
            throw Unsupported.of(
                    file.file(), "header", "this is a 32-bit DarkPlaces sprite, which Quadkit does not read");
        }
        if (version != QUAKE && version != HALF_LIFE) {
            throw in.unknownVersion(version, "1 (Quake) and 2 (Half-Life) are");
        }
        boolean halfLife = version == HALF_LIFE;
        ByteBuffer header = in.take("header", halfLife ? 32 : 28);
        Spr.Orientation orientation = choice(header.getInt(), Spr.Orientation.PARALLEL, "orientation", file, warnings);
        Spr.Blend blend =
                halfLife ? choice(header.getInt(), Spr.Blend.OPAQUE, "blend", file, warnings) : Spr.Blend.ALPHA_TEST;
        // The radius and the largest frame's size come first.
        int count = in.atLeast(1, header.getInt(header.position() + 12), "the number of frames");
        Optional<Palette> palette = halfLife ? Optional.of(palette(file, in)) : Optional.empty();
        List<Integer> types = new ArrayList<>();
        ImmutableList<Group<Spr.Frame>> frames =
                new GroupReader(in, warnings).read("frame", count, 4, name -> frame(in, name), types);
        Set<Integer> angled = new HashSet<>();
        for (int i = 0; i < count; i++) {
            if (types.get(i) == ANGLED && frames.get(i).members().size() == DIRECTIONS) {
                angled.add(i);
            } else if (types.get(i) == ANGLED) {
                in.repair("is angled, but has no 8 pictures; they are shown in turn");
            }
        }
        in.report(warnings);
        return new Spr(orientation, blend, palette, frames, angled);
    }

    static Sp2 sp2(Region file, Warnings warnings) throws FormatException {
        var in = new ModelInput(file);
        int count = in.atLeast(1, in.header(12, QUAKE2).getInt(), "the number of frames");
        var frames = ImmutableList.<Sp2.Frame>builder();
        for (int i = 0; i < count; i++) {
            ByteBuffer frame = in.take("frame " + i, 16 + PATH_SIZE);
            int width = in.atLeast(0, frame.getInt(), "the width");
            int height = in.atLeast(0, frame.getInt(), "the height");
            if (width == 0 || height == 0) {
                in.repair(EMPTY_FRAME);
                width = 1;
                height = 1;
            }
            frames.add(new Sp2.Frame(width, height, frame.getInt(), frame.getInt(), Region.name(frame, PATH_SIZE)));
        }
        in.report(warnings);
        return new Sp2(frames.build());
    }

    private static <T extends Enum<T>> T choice(int number, T usual, String what, Region file, Warnings warnings) {
        T[] all = usual.getDeclaringClass().getEnumConstants();
        if (number >= 0 && number < all.length) {
            return all[number];
        }
        warnings.warn(file.file(), "header: " + what + " " + number + " is unknown; " + usual + " is used");
        return usual;
    }

    private static Palette palette(Region file, ModelInput in) throws FormatException {
        int colors = Short.toUnsignedInt(in.take("palette", 2).getShort());
        return Palette.read(file.file(), Arrays.copyOf(in.bytes("palette", 3L * colors), 3 * Palette.SIZE));
    }

    private static Spr.Frame frame(ModelInput in, String name) throws FormatException {
        ByteBuffer header = in.take(name, 16);
        int width = in.atLeast(0, header.getInt(8), "the width");
        int height = in.atLeast(0, header.getInt(12), "the height");
        if (width == 0 || height == 0) {
            in.repair(EMPTY_FRAME);
            return new Spr.Frame(header.getInt(), header.getInt(), new Pixels(1, 1, new byte[] {CLEAR}));
        }
        return new Spr.Frame(header.getInt(), header.getInt(), in.pixels(name, width, height));
    }
}
