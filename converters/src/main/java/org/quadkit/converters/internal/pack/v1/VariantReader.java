package org.quadkit.converters.internal.pack.v1;

import com.google.common.base.Ascii;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.PackedScene;
import org.quadkit.converters.internal.pack.content.Variant;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.internal.Failures;

/** Reads the object that names a scene for each variant: a map's file, or one skin of an asset. */
final class VariantReader {
    private final Archive zip;
    private final ManifestReader manifest;

    VariantReader(Archive zip, ManifestReader manifest) {
        this.zip = zip;
        this.manifest = manifest;
    }

    PackedScene read(Node variants, PackSettings settings, Warnings warnings) throws FormatException {
        boolean colorsMatch = Json.same(manifest.storedOptions().at("colors").json(), StampJson.colors(settings));
        return read(variants, Words.of(Words.VARIANTS, settings.variant()), colorsMatch, warnings);
    }

    void forEach(Node variants, Warnings damage, Consumer<PackedScene> action) throws FormatException {
        Set<String> seen = new HashSet<>();
        for (String variant : Words.VARIANTS.keySet()) {
            if (seen.add(variants.text(variant))) {
                action.accept(read(variants, variant, true, damage));
            }
        }
    }

    /**
     * Gives the warnings from loading the map or asset that {@code file} describes. The first packs kept warnings only
     * in the manifest, where each begins with the file that it is about.
     */
    void repeatWarnings(Node file, String name, Variant variant, Warnings warnings) throws FormatException {
        List<String> stored = file.has("warnings")
                ? file.at("warnings").list(Words.of(Words.VARIANTS, variant), Node::text)
                : manifest.warnings().stream()
                        .filter(warning -> isAbout(Ascii.toLowerCase(warning), Ascii.toLowerCase(name)))
                        .filter(warning -> variant == Variant.FULL || !warning.contains(" models are left out: "))
                        .toList();
        stored.forEach(warning -> warnings.warn(zip.location(), warning));
    }

    private PackedScene read(Node variants, String variant, boolean wantsColors, Warnings warnings)
            throws FormatException {
        var input = new PackInput(zip);
        Node scene = input.json(variants.at(variant));
        List<Texture> textures = WorldReader.textures(scene, input, warnings);
        World world = manifest.schema().scenes().read(scene, textures, input);
        if (variants.has("emission")) {
            world = world.toBuilder()
                    .emission(EmissionReader.read(
                            input.json(variants.at("emission")),
                            world.surfaces().size()))
                    .build();
        }
        // Identical variants share their scene, and so their colours.
        if (!variants.text(variant)
                        .equals(variants.text(manifest.storedOptions().text("look")))
                || !variants.has("colors")
                || !wantsColors) {
            return new PackedScene(world);
        }
        try {
            return new PackedScene(
                    world,
                    ColorReader.read(input.json(variants.at("colors")), world, textures, input, warnings),
                    manifest.version() == 1);
        } catch (FormatException e) {
            warnings.warn(zip.location(), Failures.without(zip.location(), e) + "; the Quadricolor set is made again");
            return new PackedScene(world);
        }
    }

    /** A loose file, or one at the top of a download, lies in no folder. */
    private static boolean isAbout(String warning, String name) {
        String location = ":" + warning.substring(0, Math.max(0, warning.indexOf(": ")));
        return location.endsWith("/" + name)
                || location.endsWith(":" + name)
                || location.endsWith(":" + name.replaceFirst("^maps/", ""));
    }
}
