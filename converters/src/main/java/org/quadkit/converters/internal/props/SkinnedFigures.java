package org.quadkit.converters.internal.props;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
import org.quadkit.formats.model.Group;
import org.quadkit.formats.model.Md2;
import org.quadkit.formats.model.Mdl;
import org.quadkit.formats.model.Pixels;

/** Converts the models of Quake and Quake II, which wear one picture. */
final class SkinnedFigures {
    /** Engines do not move these between poses, since their vertices do not correspond. */
    private static final Pattern FLAMES = Pattern.compile("(?i)flame2?\\.mdl");

    private static final Pattern PICTURE = Pattern.compile("(?i).*\\.(pcx|tga|png|jpe?g|bmp)");
    private static final int SKIN_STEPS_PER_SECOND = 20;
    private static final int MOST_SKIN_STEPS = 4096;

    private final SearchPath files;
    private final Pictures pictures;
    private final int frameGain;

    SkinnedFigures(SearchPath files, Pictures pictures, int frameGain) {
        this.files = files;
        this.pictures = pictures;
        this.frameGain = frameGain;
    }

    Figure of(String name, Mdl mdl) {
        Model.Part part = Parts.of(mdl.mesh());
        boolean smooth = !FLAMES.matcher(FileNames.fileName(name)).matches();
        List<Model.Animation> frames = mdl.frames().stream()
                .map(group -> Animations.timed(
                        group.members().get(0).name(),
                        group.members().stream().mapToInt(Mdl.Frame::pose).toArray(),
                        group.endTimes().toArray(),
                        smooth))
                .toList();
        List<Figure.Skin> skins = IntStream.range(0, mdl.skins().size())
                .mapToObj(number -> skin(Integer.toString(number), () -> paint(name, mdl, number, part.mesh())))
                .toList();
        Set<Figure.Trait> traits = mdl.rotates()
                ? Set.of(Figure.Trait.NEGATES_PITCH, Figure.Trait.SPINS)
                : Set.of(Figure.Trait.NEGATES_PITCH);
        return new Figure(model(name, part, frames), frames, skins, traits);
    }

    Figure of(String name, Md2 md2) {
        Model.Part part = Parts.of(md2.mesh());
        List<Model.Animation> frames = Animations.singles(md2.frames());
        List<Figure.Skin> skins = (md2.skins().isEmpty() ? picturesBeside(name) : md2.skins())
                .stream()
                        .map(picture -> skin(FileNames.stem(FileNames.fileName(picture)), () -> {
                            Image image = pictures.orPlaceholder(
                                    picture, FileNames.folder(name) + FileNames.fileName(picture));
                            return Paint.of(texture(picture, image, part.mesh(), Pictures.NO_FULLBRIGHTS));
                        }))
                        .toList();
        return new Figure(model(name, part, frames), frames, skins, Set.of());
    }

    /** Never empty. A player's folder also holds icons, which end in {@code _i}. */
    private List<String> picturesBeside(String name) {
        List<String> beside = FileNames.filesIn(files, FileNames.folder(name), "").stream()
                .map(Entry::name)
                .filter(file ->
                        PICTURE.matcher(file).matches() && !FileNames.stem(file).endsWith("_i"))
                .sorted(Comparator.comparing(file -> !FileNames.stem(file).equalsIgnoreCase(FileNames.stem(name))))
                .toList();
        return beside.isEmpty() ? List.of(FileNames.folder(name) + "skin.pcx") : beside;
    }

    private Paint.Frames paint(String name, Mdl mdl, int number, Mesh mesh) {
        Group<Pixels> group = mdl.skin(number);
        List<Texture> members = group.members().stream()
                .map(pixels -> Pictures.image(pixels, pictures.quakePalette(), mdl.hasHoles()))
                .map(image -> texture(name + ":" + number, image, mesh, Pictures.FIRST_FULLBRIGHT))
                .toList();
        if (members.size() == 1) {
            return new Paint.Frames(members, 0);
        }
        // A paint's frames last equally long, so a member that lasts longer is repeated.
        double wanted = Math.min(MOST_SKIN_STEPS, Math.rint(group.duration() * SKIN_STEPS_PER_SECOND));
        int steps = Math.max(members.size(), (int) wanted);
        return new Paint.Frames(
                IntStream.range(0, steps)
                        .mapToObj(step -> members.get(group.indexAt((step + 0.5) * group.duration() / steps)))
                        .toList(),
                (float) Math.min(MOST_SKIN_STEPS, steps / group.duration()));
    }

    private static Texture texture(String name, Image image, Mesh mesh, int firstUnlit) {
        return Pictures.texture(name, image, Margins.used(mesh, image.width(), image.height()), firstUnlit);
    }

    private Figure.Skin skin(String name, Supplier<Paint> painter) {
        return Figure.Skin.lazy(name, () -> List.of(Optional.of(material((Paint.Frames) painter.get()))));
    }

    private Material material(Paint.Frames paint) {
        boolean holes = !paint.textures().stream().distinct().allMatch(Texture::isOpaque);
        Stage picture =
                Stage.of(paint, Blend.REPLACE).withTests(holes ? AlphaTest.FROM_HALF : AlphaTest.NONE, true, false);
        Stage light = Stage.of(new Paint.Light(), frameGain == 1 ? Blend.MULTIPLY_TWICE : Blend.MULTIPLY)
                .withTests(AlphaTest.NONE, false, holes);
        return Material.of(paint.textures().get(0).name(), Material.SORT_OPAQUE, List.of(picture, light));
    }

    private static Model model(String name, Model.Part part, List<Model.Animation> frames) {
        return new Model(name, List.of(part), Animations.grouped(frames), Model.Facing.FIXED);
    }
}
