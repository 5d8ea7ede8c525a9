package org.quadkit.converters.internal.importer.model;

import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.image.PictureFormat;
import org.quadkit.formats.internal.Background;
import org.quadkit.formats.model.Pixels;

/** Makes textures of skins and sprites, with the game's palettes. None of them tiles. */
public final class SkinTextures {
    static final int NO_FULLBRIGHTS = 256;
    static final int FIRST_FULLBRIGHT = 224;
    static final int CLEAR = 255;

    private final SearchPath files;
    private final String owner;
    private final Warnings warnings;
    private final Supplier<Palette> quake;
    private final Supplier<Palette> quake2;

    /** Warnings go under the name {@code owner}. */
    public SkinTextures(SearchPath files, String owner, Warnings warnings) {
        this.files = files;
        this.owner = owner;
        this.warnings = warnings;
        quake = Suppliers.memoize(() -> palette("gfx/palette.lmp", Palette.quake()));
        quake2 = Suppliers.memoize(() -> palette("pics/colormap.pcx", Palette.quake2()));
    }

    Palette quakePalette() {
        return quake.get();
    }

    /** Any picture; one without colours of its own gets those of its game. */
    public Image read(Entry entry) throws FormatException {
        Palette palette = switch (PictureFormat.of(entry).orElse(PictureFormat.PNG)) {
            case WAL -> quake2.get();
            case MIPTEX, LMP, BARE -> hasOwnPalette(entry) ? Palette.quake() : quake.get();
            default -> Palette.quake();
        };
        return Images.read(entry, palette, warnings);
    }

    /** The first of the named pictures that exists; a chequerboard and a warning if none can be used. */
    Image orPlaceholder(List<String> names) {
        String fault = "there is no picture " + names.get(0);
        Optional<Entry> entry = names.stream()
                .flatMap(name -> Images.find(files, name).stream())
                .findFirst();
        try {
            if (entry.isPresent()) {
                return read(entry.get());
            }
        } catch (FormatException e) {
            fault = e.getMessage();
        }
        warnings.warn(owner, fault + "; a placeholder is drawn");
        Texture board = Texture.placeholder(names.get(0));
        return Image.of(board.width(), board.height(), board.argb());
    }

    static Image image(Pixels pixels, Palette palette, boolean holes) {
        return holes
                ? Image.indexed(pixels.width(), pixels.height(), pixels.indices(), palette, CLEAR)
                : Image.indexed(pixels.width(), pixels.height(), pixels.indices(), palette);
    }

    /** A picture that is shown whole. */
    public static Texture texture(String name, Image image) {
        BitSet all = new BitSet();
        all.set(0, image.width() * image.height());
        return texture(name, image, all, NO_FULLBRIGHTS);
    }

    /** A skin whose texels outside the mesh are padded, on another thread. */
    static Texture padded(String name, Image image, Mesh mesh, int firstUnlit) {
        return Texture.deferred(
                name,
                (image.width() - 1) / step(image) + 1,
                (image.height() - 1) / step(image) + 1,
                Texture.hasNoAlpha(image.argb()),
                Background.queue(
                        () -> texture(name, image, UvPadding.used(mesh, image.width(), image.height()), firstUnlit)));
    }

    /** A picture larger than the renderer allows is downsampled by nearest neighbour. */
    private static int step(Image image) {
        return (Math.max(image.width(), image.height()) - 1) / Texture.MAX_SIDE + 1;
    }

    /** Edge padding: unused texels, and the colour of transparent ones, copy the nearest visible texel. */
    static Texture texture(String name, Image image, BitSet used, int firstUnlit) {
        int[] original = image.argb();
        BitSet shown = (BitSet) used.clone();
        for (int texel = 0; texel < original.length; texel++) {
            if (original[texel] >>> 24 == 0) {
                shown.clear(texel);
            }
        }
        int[] nearestUsed = UvPadding.nearest(used, image.width(), image.height());
        int[] nearestShown = shown.equals(used) ? nearestUsed : UvPadding.nearest(shown, image.width(), image.height());
        int step = step(image);
        int width = (image.width() - 1) / step + 1;
        int[] argb = new int[width * ((image.height() - 1) / step + 1)];
        byte[] originalIndices = image.indices().orElseGet(() -> new byte[original.length]);
        byte[] indices = new byte[argb.length];
        for (int i = 0; i < argb.length; i++) {
            int texel = step == 1 ? i : (i / width * image.width() + i % width) * step;
            argb[i] = (original[nearestUsed[texel]] & 0xff000000) | (original[nearestShown[texel]] & 0xffffff);
            indices[i] = originalIndices[nearestUsed[texel]];
        }
        Texture.Indexed indexed = image.palette()
                .map(palette -> new Texture.Indexed(indices, palette.colors(), firstUnlit))
                .orElse(null);
        return new Texture(name, width, argb.length / width, argb, indexed, false, true);
    }

    /** Half-Life's lumps have their own palette, so the one passed in is ignored. */
    private static boolean hasOwnPalette(Entry entry) throws FormatException {
        Palette blank = Palette.of();
        return !Images.read(entry, blank, Warnings.IGNORE).palette().equals(Optional.of(blank));
    }

    private Palette palette(String name, Palette standard) {
        String fault = "the game has no " + name;
        try {
            Optional<Entry> entry = files.find(name);
            if (entry.isPresent()) {
                return name.endsWith(".lmp")
                        ? Palette.read(entry.get().location(), entry.get().read())
                        : read(entry.get()).palette().orElse(standard);
            }
        } catch (FormatException e) {
            fault = e.getMessage();
        }
        warnings.warn(owner, fault + "; the standard palette is used");
        return standard;
    }
}
