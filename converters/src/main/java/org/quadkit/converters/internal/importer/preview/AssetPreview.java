package org.quadkit.converters.internal.importer.preview;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.importer.model.FileNames;
import org.quadkit.converters.internal.importer.model.FrameAnimations;
import org.quadkit.converters.internal.importer.model.ImportedModel;
import org.quadkit.converters.internal.importer.model.ModelImporter;
import org.quadkit.converters.internal.importer.model.ModelParts;
import org.quadkit.converters.internal.importer.model.SkinTextures;
import org.quadkit.converters.internal.importer.model.SpriteImporter;
import org.quadkit.converters.internal.importer.shader.ModelShaders;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.image.PictureFormat;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.Failures;

/** Finds a model, player, sprite, picture or shader by its name, and shows it alone. */
public final class AssetPreview {
    private static final Pattern IDLE = Pattern.compile("(?i)legs_idle|stand\\d*|idle\\d*|hover|swim");
    private static final Pattern IN_WAD = Pattern.compile("(?i)(.*\\.wad)[/:](.+)");

    private static final float SHADER_SIDE = 128;

    private final SearchPath files;
    private final String name;
    private final Choice choice;
    private final boolean plain;
    private final Warnings warnings;
    private final Supplier<ModelShaders> shaders;

    /** Which animation and skin are shown, by name or number; the usual one where empty. */
    public record Choice(String animation, String skin) {
        public static final Choice USUAL = new Choice("", "");
    }

    /** A model or picture in one of its skins. */
    public record SkinVariant(String name, World world) {}

    private record Subject(ImportedModel imported, int frameGain) {}

    private AssetPreview(SearchPath files, String name, Choice choice, boolean plain, Warnings warnings) {
        this.plain = plain;
        this.files = files;
        this.name = CharMatcher.is('/').trimTrailingFrom(name.replace('\\', '/'));
        this.choice = choice;
        this.warnings = warnings;
        shaders = Suppliers.memoize(() -> new ModelShaders(files, name, warnings));
    }

    /** Empty if nothing has that name. */
    public static Optional<World> load(SearchPath files, String name, Choice choice, boolean plain, Warnings warnings)
            throws FormatException {
        return new AssetPreview(files, name, choice, plain, warnings).find();
    }

    /** The models, players and pictures that {@code name} may be a typo for; the likeliest first. */
    public static List<String> near(SearchPath files, String name) {
        List<String> names = files.entries().stream()
                .map(Entry::name)
                .filter(Endings.ASSETS::matches)
                .map(file -> file.endsWith("/" + ModelImporter.LEGS) ? file.substring(0, file.lastIndexOf('/')) : file)
                .toList();
        List<String> near = MapNames.near(names, name);
        if (!near.isEmpty()) {
            return near;
        }
        // The folder and the extension are often left off, or are what is wrong.
        return MapNames.near(names.stream().map(AssetPreview::bare).distinct().toList(), bare(name)).stream()
                .flatMap(slip ->
                        names.stream().filter(file -> bare(file).equals(slip)).limit(1))
                .toList();
    }

    private static String bare(String name) {
        return Endings.stem(FileNames.fileName(name));
    }

    /** A model, sprite or picture, or the player whose legs {@code file} is, in its usual animation. */
    public static List<SkinVariant> inEverySkin(
            SearchPath files, String name, Entry file, boolean player, boolean plain, Warnings warnings)
            throws FormatException {
        var preview = new AssetPreview(files, name, Choice.USUAL, plain, warnings);
        Subject subject = player ? preview.player(file) : preview.subject(file);
        ImportedModel imported = subject.imported.namingSkins();
        return imported.skins().stream()
                .map(skin -> new SkinVariant(
                        skin.name(), PreviewScene.of(imported, usual(imported.model()), skin, subject.frameGain)))
                .toList();
    }

    private Optional<World> find() throws FormatException {
        Optional<Entry> file = files.find(name);
        if (file.isPresent()) {
            return Optional.of(file(file.get()));
        }
        Optional<Entry> legs = files.find(name + "/" + ModelImporter.LEGS)
                .or(() -> files.find("models/players/" + name + "/" + ModelImporter.LEGS));
        if (legs.isPresent()) {
            return Optional.of(show(player(legs.get())));
        }
        if (shaders.get().hasScript(name)) {
            return Optional.of(shader(shaders.get().onWall(name)));
        }
        file = Images.find(files, name)
                .or(() -> files.find(name + ".wal"))
                .or(() -> files.find("textures/" + name + ".wal"));
        return file.isPresent() ? Optional.of(file(file.get())) : inWad();
    }

    /** As {@code gfx.wad/conchars}, or by the entry's name alone. */
    private Optional<World> inWad() throws FormatException {
        Matcher parts = IN_WAD.matcher(name);
        boolean named = parts.matches();
        for (Entry wad : named ? files.find(parts.group(1)).stream().toList() : files.entries("", ".wad")) {
            FileKind kind = wad.kind();
            if (named || kind == FileKind.WAD2 || kind == FileKind.WAD3) {
                try (Archive archive = Archive.open(wad)) {
                    Optional<Entry> entry = archive.find(named ? parts.group(2) : name);
                    if (entry.isPresent()) {
                        return Optional.of(file(entry.get()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private World file(Entry entry) throws FormatException {
        return show(subject(entry));
    }

    private Subject player(Entry legs) throws FormatException {
        return new Subject(modelImporter(ModelShaders.FRAME_GAIN).player(legs), ModelShaders.FRAME_GAIN);
    }

    private Subject subject(Entry entry) throws FormatException {
        byte[] start = entry.readStart(FileKind.START_SIZE);
        FileKind kind = FileKind.of(start);
        if (kind.family() == FileKind.Family.MODEL) {
            int gain = kind == FileKind.MD3 ? ModelShaders.FRAME_GAIN : 1;
            return new Subject(modelImporter(gain).read(entry), gain);
        }
        if (PictureFormat.of(entry).isEmpty()) {
            throw Failures.unexpected(entry.location(), start, "a map, model, sprite or picture");
        }
        Image image = new SkinTextures(files, entry.location(), warnings).read(entry);
        Material material = SpriteImporter.unlit(SkinTextures.texture(entry.name(), image), false, 1)
                .withSubstance(Material.Substance.SOLID);
        return new Subject(card(material, image.width(), image.height()), 1);
    }

    /** In the shape of its first picture. */
    private World shader(Material material) throws FormatException {
        if (material.sky() != null) {
            return PreviewScene.of(material, ModelShaders.FRAME_GAIN);
        }
        float aspect = material.textures()
                .findFirst()
                .map(texture -> (float) texture.width() / texture.height())
                .orElse(1f);
        return show(new Subject(card(material, SHADER_SIDE * aspect, SHADER_SIDE), ModelShaders.FRAME_GAIN));
    }

    private static ImportedModel card(Material material, float width, float height) {
        List<Model.Animation> still = FrameAnimations.singles(List.of("still"));
        Model.Part part = ModelParts.rectangle(-width / 2, height / 2, width, height);
        return new ImportedModel(
                new Model(material.name(), List.of(part), still, Model.Facing.FIXED),
                still,
                List.of(new ImportedModel.Skin("0", () -> List.of(Optional.of(material)))),
                Set.of(ImportedModel.Trait.SPRITE));
    }

    private ModelImporter modelImporter(int frameGain) {
        return new ModelImporter(files, name, frameGain, plain, shaders, warnings);
    }

    private World show(Subject subject) throws FormatException {
        ImportedModel imported = subject.imported;
        if (imported.model().parts().isEmpty()) {
            warnings.warn(name, "the model has no surfaces, so nothing is drawn");
        }
        List<String> animations = Lists.transform(imported.model().animations(), Model.Animation::name);
        int skin = pick(name, "skin", choice.skin, Lists.transform(imported.skins(), ImportedModel.Skin::name), 0);
        return PreviewScene.of(
                choice.skin.isEmpty() ? imported.namingSkins() : imported,
                pick(name, "animation", choice.animation, animations, usual(imported.model())),
                imported.skin(skin),
                subject.frameGain);
    }

    /** The first whose name says that it idles, or else the longest. */
    private static int usual(Model model) {
        List<Model.Animation> all = model.animations();
        int idle = Iterables.indexOf(all, each -> IDLE.matcher(each.name()).matches());
        return idle >= 0
                ? idle
                : all.indexOf(Collections.max(all, Comparator.comparingInt(each -> each.poses().length)));
    }

    /** The index of the {@code wanted} name or number; the error says which ones the asset {@code name} has. */
    public static int pick(String name, String what, String wanted, List<String> names, int usual)
            throws FormatException {
        if (wanted.isEmpty()) {
            return usual;
        }
        int named = Iterables.indexOf(names, wanted::equalsIgnoreCase);
        int index = named >= 0 ? named : Objects.requireNonNullElse(Ints.tryParse(wanted), -1);
        if (index < 0 || index >= names.size()) {
            throw new FormatException(name, "has no " + what + " '" + wanted + "'; it has " + MapNames.listed(names));
        }
        return index;
    }
}
