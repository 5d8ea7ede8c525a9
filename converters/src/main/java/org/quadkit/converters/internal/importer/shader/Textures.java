package org.quadkit.converters.internal.importer.shader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadkit.converters.internal.color.Resizer;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Texture;

/** One texture for each picture and use, and a placeholder for each name that has no picture. */
final class Textures {
    /** Each takes memory and time, and a script can name a missing picture in a few bytes. The rest share one. */
    private static final int MAX_PLACEHOLDERS = 512;

    private final Map<String, Texture> pictures;
    private final Map<String, Texture> byName = new HashMap<>();
    private final Map<Use, Texture> byUse = new HashMap<>();
    private final Map<String, List<Texture>> boxes = new HashMap<>();

    private final Texture nameless = Texture.placeholder("missing");
    private int placeholders;

    private record Use(Texture picture, boolean tiles, boolean mipmapped) {
        Texture texture() {
            return new Texture(
                    picture.name(), picture.width(), picture.height(), picture.argb(), null, tiles, mipmapped);
        }
    }

    /** From the pictures by the names that shaders give them. */
    Textures(Map<String, Texture> pictures) {
        this.pictures = pictures;
    }

    /** The names of a sky box's pictures, in the order of {@link CubeFace}. */
    static List<String> faceNames(String box) {
        return Arrays.stream(CubeFace.values())
                .map(face -> box + "_" + face.suffix() + ".tga")
                .toList();
    }

    boolean has(String name) {
        return pictures.containsKey(name);
    }

    /** As in the engine, the first use of a name, spelled just so, settles how it is sampled. */
    Texture get(String name, boolean tiles, boolean mipmapped) {
        return byName.computeIfAbsent(
                name, key -> byUse.computeIfAbsent(new Use(picture(name), tiles, mipmapped), Use::texture));
    }

    /** Six squares of one size. */
    List<Texture> box(String name) {
        return boxes.computeIfAbsent(name, key -> squares(faceNames(name)));
    }

    private List<Texture> squares(List<String> names) {
        List<Texture> faces = names.stream().map(this::picture).toList();
        // By area, so that one long strip cannot make six huge faces.
        int side = Resizer.commonSide(faces.stream().mapToInt(face -> (int) Math.round(Math.sqrt(face.argb().length))));
        List<Texture> squares = new ArrayList<>();
        faces.forEach(face -> squares.add(new Use(Resizer.resize(face, side, side), false, true).texture()));
        return List.copyOf(squares);
    }

    private Texture picture(String name) {
        Texture picture = pictures.get(name);
        if (picture != null) {
            return picture;
        }
        return ++placeholders <= MAX_PLACEHOLDERS ? Texture.placeholder(name) : nameless;
    }
}
