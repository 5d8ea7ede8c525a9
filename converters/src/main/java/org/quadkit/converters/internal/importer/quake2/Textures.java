package org.quadkit.converters.internal.importer.quake2;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.quadkit.converters.internal.importer.bsp.GlowMaps;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.bsp.Replacement;
import org.quadkit.converters.internal.importer.bsp.Replacements;
import org.quadkit.converters.internal.importer.bsp.TextureMapping;
import org.quadkit.converters.internal.importer.bsp.TexturePixels;
import org.quadkit.converters.internal.importer.common.PictureLoader;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.bsp.Projection;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.image.Wal;

/** A map's textures by name, each made once. */
final class Textures {
    private static final String COLORMAP = "pics/colormap.pcx";
    /** The engine doubles textures as it loads them, so all that is brighter than this comes out alike. */
    private static final int BRIGHTEST = 128;

    private final MapAssets assets;
    private final boolean plain;
    private final Palette palette;
    private final Texture placeholder = Texture.placeholder("missing");
    private final Set<String> missing = new TreeSet<>();
    private final Map<Use, Texture> made = new HashMap<>();

    private final Map<String, Replacement> replacements;
    private final GlowMaps glows = new GlowMaps();
    /** Of the replaced textures, the sizes that they were laid on the faces with. */
    private final Map<Texture, Extent> extents = new HashMap<>();

    private record Extent(int width, int height) {}

    private record Use(String name, boolean holes) {}

    Textures(Quake2Bsp bsp, MapAssets assets, boolean plain) {
        this.assets = assets;
        this.plain = plain;
        replacements = new Replacements(assets, plain, PictureLoader.USUAL_TEXEL_BUDGET)
                .ofMap(bsp.texInfos().stream().map(Quake2Bsp.TexInfo::texture), assets.textureFolders());
        palette = assets.picture(COLORMAP).flatMap(Image::palette).orElseGet(() -> {
            assets.warn("the game has no usable " + COLORMAP + "; Quake II's standard palette is used");
            return Palette.quake2();
        });
    }

    /** Without {@code holes}, a clear texel shows its neighbours' colour. */
    Texture get(String name, boolean holes) {
        return made.computeIfAbsent(new Use(Ascii.toLowerCase(name), holes), use -> make(name, holes));
    }

    TextureMapping mapping(Texture texture, Projection axes) {
        Extent extent = extents.getOrDefault(texture, new Extent(texture.width(), texture.height()));
        return new TextureMapping(axes, extent.width, extent.height);
    }

    Material glowing(Material material) {
        return glows.addTo(material, 1);
    }

    void warnOfPlaceholders() {
        assets.warnOfPlaceholders(List.copyOf(missing));
    }

    private Texture make(String name, boolean holes) {
        Optional<TexturePixels> wal =
                assets.path().find("textures/" + name + ".wal").flatMap(entry -> assets.read(entry, this::wal));
        Replacement replacement = replacements.get(Ascii.toLowerCase(name));
        if (replacement != null) {
            TexturePixels picture = holes
                    ? replacement.cutLike(() -> wal.map(TexturePixels::withLastIndexClear))
                    : replacement.picture().opaque();
            Texture texture = texture(name, picture, holes);
            extents.put(
                    texture,
                    wal.map(own -> new Extent(own.width(), own.height()))
                            .orElseGet(() -> new Extent(replacement.fullWidth(), replacement.fullHeight())));
            return glows.note(texture, replacement);
        }
        Optional<TexturePixels> found = wal.or(() -> assets.texture(name).map(TexturePixels::of));
        if (found.isEmpty()) {
            missing.add(name);
            return placeholder;
        }
        return texture(name, found.get(), holes);
    }

    private Texture texture(String name, TexturePixels picture, boolean holes) {
        TexturePixels cut = picture.withLastIndexClear();
        return (holes ? cut : cut.opaque())
                .recolored(channel -> plain ? channel : Math.min(BRIGHTEST, channel))
                .texture(name, true, true);
    }

    private TexturePixels wal(String file, byte[] content) throws FormatException {
        Wal wal = Wal.read(file, content);
        MapAssets.checkSize(file, wal.width(), wal.height());
        return TexturePixels.indexed(wal.width(), wal.height(), wal.indices(), palette, Palette.SIZE);
    }
}
