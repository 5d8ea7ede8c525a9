package org.quadkit.converters.internal.importer.model;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4x3f;
import org.joml.Matrix4x3fc;
import org.joml.Vector3f;
import org.quadkit.converters.internal.importer.shader.ModelShaders;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.formats.Box;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.TextLimit;
import org.quadkit.formats.model.Md3;
import org.quadkit.formats.model.SkinFile;

/** Converts the models of Quake III: alone, or several joined at their tags into one. */
final class Md3Importer {
    private static final String DEFAULT_SKIN = "default";
    private static final String SKIN_ENDING = ".skin";
    private static final String NO_DRAW = "nodraw";

    private final SearchPath files;
    private final Supplier<ModelShaders> shaders;
    private final int frameGain;
    private final Warnings warnings;

    /** One file of a model. */
    record Piece(String name, Md3 md3) {
        /** The transform from an attached model's space to this piece's; the identity if there is no such tag. */
        Matrix4x3f tag(String tagName, int frame) {
            return md3.tag(tagName, frame)
                    .map(tag -> new Matrix4x3f()
                            .set(vector(tag.forward()), vector(tag.left()), vector(tag.up()), vector(tag.origin())))
                    .orElseGet(Matrix4x3f::new);
        }

        /** Its surfaces through {@code poseCount} poses, in each of which it shows a frame and is moved. */
        Stream<Model.Part> parts(int poseCount, IntUnaryOperator frame, IntFunction<Matrix4x3fc> move) {
            return md3.surfaces().stream()
                    .map(Md3.Surface::mesh)
                    .map(mesh -> ModelParts.of(
                            mesh, poseCount, pose -> ModelParts.pose(mesh, frame.applyAsInt(pose), move.apply(pose))));
        }

        private static Vector3f vector(Vec3 vector) {
            return new Vector3f(vector.x(), vector.y(), vector.z());
        }
    }

    Md3Importer(SearchPath files, Supplier<ModelShaders> shaders, int frameGain, Warnings warnings) {
        this.files = files;
        this.shaders = shaders;
        this.frameGain = frameGain;
        this.warnings = warnings;
    }

    ImportedModel of(Piece piece) {
        List<Model.Animation> frames = FrameAnimations.singles(
                piece.md3.frames().stream().map(Md3.Frame::name).toList());
        List<Model.Part> parts = piece.md3.surfaces().stream()
                .map(surface -> ModelParts.of(surface.mesh()))
                .toList();
        return withSkins(
                new Model(piece.name, parts, FrameAnimations.grouped(frames), Model.Facing.FIXED),
                frames,
                List.of(piece));
    }

    /** A weapon as it waits to be picked up: with its barrel, and moved to spin about its middle at that scale. */
    ImportedModel weapon(Piece body, Optional<Piece> barrel, float scale) {
        Box box = body.md3.frames().get(0).bounds();
        Vector3f middle = Piece.vector(box.min()).add(Piece.vector(box.max())).div(2 * scale);
        Matrix4x3fc centred = new Matrix4x3f().translation(middle.negate());
        Matrix4x3fc muzzle = new Matrix4x3f(centred).mul(body.tag("tag_barrel", 0));
        List<Model.Part> parts = Stream.concat(
                        body.parts(1, pose -> 0, pose -> centred),
                        barrel.stream().flatMap(piece -> piece.parts(1, pose -> 0, pose -> muzzle)))
                .toList();
        List<Model.Animation> still = FrameAnimations.singles(List.of("still"));
        return withSkins(
                new Model(body.name, parts, still, Model.Facing.FIXED),
                still,
                Stream.concat(Stream.of(body), barrel.stream()).toList());
    }

    /** Gives skins to a model whose parts are the surfaces of {@code pieces}, in order. */
    ImportedModel withSkins(Model model, List<Model.Animation> frames, List<Piece> pieces) {
        List<String> names = skinFileNames(pieces.get(0));
        List<ImportedModel.Skin> skins = new ArrayList<>();
        if (!names.contains(DEFAULT_SKIN) && (names.isEmpty() || namesShaders(pieces.get(0)))) {
            int count = pieces.get(0).md3.surfaces().stream()
                    .mapToInt(surface -> surface.shaders().size())
                    .reduce(1, Math::max);
            IntStream.range(0, count).forEach(number -> skins.add(skin(Integer.toString(number), number, pieces)));
        }
        names.forEach(name -> skins.add(skin(name, 0, pieces)));
        return new ImportedModel(model, frames, List.copyOf(skins), Set.of());
    }

    private static boolean namesShaders(Piece piece) {
        return piece.md3.surfaces().stream()
                .anyMatch(surface -> surface.shaders().stream().anyMatch(shader -> !shader.isEmpty()));
    }

    /** The "red" of each {@code lower_red.skin} beside {@code lower.md3}, the default first. */
    private List<String> skinFileNames(Piece piece) {
        String start = skinFileStart(piece);
        return FileNames.filesIn(files, FileNames.folder(start), SKIN_ENDING).stream()
                .map(entry -> Ascii.toLowerCase(Endings.stem(entry.name()).replace('\\', '/')))
                .filter(stem -> stem.startsWith(start))
                .map(stem -> stem.substring(start.length()))
                .sorted(Comparator.comparing(name -> !name.equals(DEFAULT_SKIN)))
                .toList();
    }

    /** The lower levels of detail of a model, {@code lower_1.md3} and on, share its skins. */
    private static String skinFileStart(Piece piece) {
        return Ascii.toLowerCase(Endings.stem(piece.name).replace('\\', '/')).replaceFirst("_[12]$", "") + "_";
    }

    private ImportedModel.Skin skin(String name, int number, List<Piece> pieces) {
        return ImportedModel.Skin.lazy(name, () -> {
            List<Optional<Material>> materials = new ArrayList<>();
            for (Piece piece : pieces) {
                Optional<SkinFile> file = skinFile(piece, name)
                        .or(() -> pieces.size() > 1 ? skinFile(piece, DEFAULT_SKIN) : Optional.empty());
                for (Md3.Surface surface : piece.md3.surfaces()) {
                    List<String> own = surface.shaders();
                    String shader = file.flatMap(found -> found.shader(surface))
                            .orElse(own.isEmpty() ? "" : own.get(number % own.size()));
                    materials.add(material(piece, shader));
                }
            }
            return List.copyOf(materials);
        });
    }

    private Optional<SkinFile> skinFile(Piece piece, String name) {
        return files.find(skinFileStart(piece) + name + SKIN_ENDING).flatMap(entry -> {
            try {
                TextLimit.check(entry.location(), entry.size());
                return Optional.of(SkinFile.read(entry.location(), entry.read(), warnings));
            } catch (FormatException e) {
                warnings.warn(piece.name, e.getMessage() + "; that file is ignored");
                return Optional.empty();
            }
        });
    }

    /** A name that is empty or stale falls back on a picture beside the model. */
    private Optional<Material> material(Piece piece, String shader) {
        if (Endings.stem(FileNames.fileName(shader)).equalsIgnoreCase(NO_DRAW)) {
            return Optional.empty();
        }
        String ownName = Endings.stem(piece.name);
        String name = Stream.of(shader, FileNames.folder(piece.name) + FileNames.fileName(shader), ownName)
                .filter(shaders.get()::has)
                .findFirst()
                .orElse(shader.isEmpty() ? ownName : shader);
        return Optional.of(inThisFrame(shaders.get().onModel(name)));
    }

    /** Shaders assume an overbright frame gain of 2. Without it, an opaque material applies the gain itself. */
    private Material inThisFrame(Material material) {
        if (frameGain == ModelShaders.FRAME_GAIN || material.sort() > Material.SORT_OPAQUE) {
            return material;
        }
        Stage doubling = Stage.of(new Paint.White(), Blend.MULTIPLY_TWICE).withTests(AlphaTest.NONE, false, true);
        return material.withStages(
                Stream.concat(material.stages().stream(), Stream.of(doubling)).toList());
    }
}
