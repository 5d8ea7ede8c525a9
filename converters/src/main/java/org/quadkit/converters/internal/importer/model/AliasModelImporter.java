package org.quadkit.converters.internal.importer.model;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.importer.bsp.GlowMaps;
import org.quadkit.converters.internal.importer.bsp.Replacement;
import org.quadkit.converters.internal.importer.bsp.Replacements;
import org.quadkit.converters.internal.importer.bsp.TexturePixels;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.model.Group;
import org.quadkit.formats.model.Md2;
import org.quadkit.formats.model.Mdl;
import org.quadkit.formats.model.Pixels;

/** Converts the models of Quake and Quake II, alias models with one skin texture. */
final class AliasModelImporter {
    /** Engines do not interpolate these between poses, since their vertices do not correspond. */
    private static final Pattern FLAMES = Pattern.compile("(?i)flame2?\\.mdl");

    private static final int SKIN_STEPS_PER_SECOND = 20;
    private static final int MAX_SKIN_STEPS = 4096;

    private final SearchPath files;
    private final SkinTextures pictures;
    private final Replacements replacements;
    private final GlowMaps glows = new GlowMaps();
    private final int frameGain;

    AliasModelImporter(SearchPath files, SkinTextures pictures, Replacements replacements, int frameGain) {
        this.replacements = replacements;
        this.files = files;
        this.pictures = pictures;
        this.frameGain = frameGain;
    }

    ImportedModel of(String name, Mdl mdl) {
        Model.Part part = ModelParts.of(mdl.mesh());
        boolean smooth = !FLAMES.matcher(FileNames.fileName(name)).matches();
        List<Model.Animation> frames = mdl.frames().stream()
                .map(group -> FrameAnimations.timed(
                        group.members().get(0).name(),
                        group.members().stream().mapToInt(Mdl.Frame::pose).toArray(),
                        Doubles.toArray(group.endTimes()),
                        smooth))
                .toList();
        List<ImportedModel.Skin> skins = IntStream.range(0, mdl.skins().size())
                .mapToObj(number -> skin(Integer.toString(number), () -> paint(name, mdl, number, part.mesh())))
                .toList();
        Set<ImportedModel.Trait> traits = mdl.rotates()
                ? Set.of(ImportedModel.Trait.NEGATES_PITCH, ImportedModel.Trait.SPINS)
                : Set.of(ImportedModel.Trait.NEGATES_PITCH);
        return new ImportedModel(model(name, part, frames), frames, skins, traits);
    }

    ImportedModel of(String name, Md2 md2) {
        Model.Part part = ModelParts.of(md2.mesh());
        List<Model.Animation> frames = FrameAnimations.singles(md2.frames());
        List<ImportedModel.Skin> skins = (md2.skins().isEmpty() ? picturesBeside(name) : md2.skins())
                .stream()
                        .map(picture -> skin(
                                Endings.stem(FileNames.fileName(picture)), () -> paint(name, picture, part.mesh())))
                        .toList();
        return new ImportedModel(model(name, part, frames), frames, skins, Set.of());
    }

    /** Never empty. A player's folder also holds icons, which end in {@code _i}. */
    private List<String> picturesBeside(String name) {
        List<String> beside = FileNames.filesIn(files, FileNames.folder(name), "").stream()
                .map(Entry::name)
                .filter(file ->
                        Endings.PICTURES.matches(file) && !Endings.stem(file).endsWith("_i"))
                .sorted(Comparator.comparing(file -> !Endings.stem(file).equalsIgnoreCase(Endings.stem(name))))
                .toList();
        return beside.isEmpty() ? List.of(FileNames.folder(name) + "skin.pcx") : beside;
    }

    private Paint paint(String name, String picture, Mesh mesh) {
        List<String> places = FileNames.places(name, picture);
        Optional<Replacement> found = replacements
                .ofModel(List.of(Lists.transform(places, Endings::stem)), true)
                .get(0);
        if (found.isEmpty()) {
            return Paint.of(
                    SkinTextures.padded(picture, pictures.orPlaceholder(places), mesh, SkinTextures.NO_FULLBRIGHTS));
        }
        // A PCX has no holes, so neither has what replaces it.
        boolean solid = Ascii.toLowerCase(picture).endsWith(".pcx");
        return Paint.of(replaced(
                picture,
                found.get(),
                solid ? found.get().picture().opaque() : found.get().picture(),
                mesh));
    }

    private List<Texture> members(String name, Mdl mdl, int number, Mesh mesh) {
        List<Pixels> own = mdl.skin(number).members();
        List<Optional<Replacement>> found = replacements.ofModel(
                IntStream.range(0, own.size())
                        .mapToObj(i -> FileNames.replacing(name, number, i, own.size()))
                        .toList(),
                true);
        String label = name + ":" + number;
        List<Texture> members = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            Image image = SkinTextures.image(own.get(i), pictures.quakePalette(), mdl.hasHoles());
            members.add(found.get(i)
                    .map(other -> replaced(
                            label,
                            other,
                            mdl.hasHoles()
                                    ? other.cutLike(() -> Optional.of(TexturePixels.of(image)))
                                    : other.picture().opaque(),
                            mesh))
                    .orElseGet(() -> SkinTextures.padded(label, image, mesh, SkinTextures.FIRST_FULLBRIGHT)));
        }
        return List.copyOf(members);
    }

    private Texture replaced(String name, Replacement replacement, TexturePixels shown, Mesh mesh) {
        return glows.note(SkinTextures.padded(name, shown.image(), mesh, SkinTextures.NO_FULLBRIGHTS), replacement);
    }

    private Paint.Frames paint(String name, Mdl mdl, int number, Mesh mesh) {
        Group<Pixels> group = mdl.skin(number);
        List<Texture> members = members(name, mdl, number, mesh);
        if (members.size() == 1) {
            return new Paint.Frames(members, 0);
        }
        // A paint's frames last equally long, so a member that lasts longer is repeated.
        double wanted = Math.min(MAX_SKIN_STEPS, Math.rint(group.duration() * SKIN_STEPS_PER_SECOND));
        int steps = Math.max(members.size(), (int) wanted);
        return new Paint.Frames(
                IntStream.range(0, steps)
                        .mapToObj(step -> members.get(group.indexAt((step + 0.5) * group.duration() / steps)))
                        .toList(),
                (float) Math.min(MAX_SKIN_STEPS, steps / group.duration()));
    }

    private ImportedModel.Skin skin(String name, Supplier<Paint> painter) {
        return ImportedModel.Skin.lazy(name, () -> List.of(Optional.of(material((Paint.Frames) painter.get()))));
    }

    private Material material(Paint.Frames paint) {
        boolean holes = !paint.textures().stream().distinct().allMatch(Texture::isOpaque);
        Stage picture =
                Stage.of(paint, Blend.REPLACE).withTests(holes ? AlphaTest.FROM_HALF : AlphaTest.NONE, true, false);
        Stage light = Stage.of(new Paint.Light(), frameGain == 1 ? Blend.MULTIPLY_TWICE : Blend.MULTIPLY)
                .withTests(AlphaTest.NONE, false, holes);
        return glows.addTo(
                Material.of(paint.textures().get(0).name(), Material.SORT_OPAQUE, List.of(picture, light)), frameGain);
    }

    private static Model model(String name, Model.Part part, List<Model.Animation> frames) {
        return new Model(name, List.of(part), FrameAnimations.grouped(frames), Model.Facing.FIXED);
    }
}
