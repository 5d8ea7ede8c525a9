package org.quadkit.converters.internal.importer.model;

import com.google.common.base.CharMatcher;
import java.util.Optional;
import java.util.function.Supplier;
import org.quadkit.converters.internal.importer.bsp.Replacements;
import org.quadkit.converters.internal.importer.common.PictureLoader;
import org.quadkit.converters.internal.importer.model.Md3Importer.Piece;
import org.quadkit.converters.internal.importer.shader.ModelShaders;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.TextLimit;
import org.quadkit.formats.model.AnimationConfig;
import org.quadkit.formats.model.Md2;
import org.quadkit.formats.model.Md3;
import org.quadkit.formats.model.Mdl;
import org.quadkit.formats.model.ModelFile;
import org.quadkit.formats.model.Sp2;
import org.quadkit.formats.model.Spr;

/** Reads a game's models and sprites, and converts them for a world of one frame gain. */
public final class ModelImporter {
    public static final String LEGS = "lower.md3";

    private static final long REPLACEMENT_TEXELS = PictureLoader.USUAL_TEXEL_BUDGET / 2;

    private final SearchPath files;
    private final Warnings warnings;
    private final AliasModelImporter aliasModels;
    private final SpriteImporter sprites;
    private final Md3Importer md3s;

    /** Warnings about missing pictures go under the name {@code owner}. If {@code plain}, none is replaced. */
    public ModelImporter(
            SearchPath files,
            String owner,
            int frameGain,
            boolean plain,
            Supplier<ModelShaders> shaders,
            Warnings warnings) {
        this.files = files;
        this.warnings = warnings;
        var pictures = new SkinTextures(files, owner, warnings);
        var replacements = new Replacements(files, owner, plain, REPLACEMENT_TEXELS, warnings);
        aliasModels = new AliasModelImporter(files, pictures, replacements, frameGain);
        sprites = new SpriteImporter(pictures, replacements, frameGain);
        md3s = new Md3Importer(files, shaders, frameGain, warnings);
    }

    public ImportedModel read(Entry entry) throws FormatException {
        ModelFile file = ModelFile.read(entry.location(), entry.read(), warnings);
        if (file instanceof Mdl mdl) {
            return aliasModels.of(entry.name(), mdl);
        }
        if (file instanceof Md2 md2) {
            return aliasModels.of(entry.name(), md2);
        }
        if (file instanceof Md3 md3) {
            return md3s.of(new Piece(entry.name(), md3));
        }
        if (file instanceof Spr spr) {
            return sprites.of(entry.name(), spr);
        }
        if (file instanceof Sp2 sp2) {
            return sprites.of(entry.name(), sp2);
        }
        throw new FormatException(
                entry.location(),
                "is a model of a format that has no importer: "
                        + file.getClass().getSimpleName());
    }

    /** A Quake III weapon, to be shown at {@code scale}. */
    public ImportedModel weapon(Entry entry, float scale) throws FormatException {
        Optional<Entry> barrel = files.find(Endings.stem(entry.name()) + "_barrel.md3");
        return md3s.weapon(
                piece(entry), barrel.isPresent() ? Optional.of(piece(barrel.get())) : Optional.empty(), scale);
    }

    /** The Quake III player whose {@link #LEGS} these are. */
    public ImportedModel player(Entry legs) throws FormatException {
        String folder = FileNames.folder(legs.name());
        var player = new PlayerModel(piece(legs), piece(beside(legs, "upper.md3")), piece(beside(legs, "head.md3")));
        Optional<AnimationConfig> config = Optional.empty();
        try {
            Entry entry = beside(legs, "animation.cfg");
            TextLimit.check(entry.location(), entry.size());
            config = Optional.of(AnimationConfig.read(entry.location(), entry.read()));
        } catch (FormatException e) {
            warnings.warn(folder, e.getMessage() + "; the player does not move");
        }
        return player.assemble(CharMatcher.is('/').trimTrailingFrom(folder), config, md3s);
    }

    private Entry beside(Entry legs, String name) throws FormatException {
        return files.find(FileNames.folder(legs.name()) + name)
                .orElseThrow(() -> new FormatException(legs.location(), "there is no " + name + " beside it"));
    }

    private Piece piece(Entry entry) throws FormatException {
        byte[] content = entry.read();
        if (ModelFile.read(entry.location(), content, warnings) instanceof Md3 md3) {
            return new Piece(entry.name(), md3);
        }
        throw Failures.unexpected(entry.location(), content, "a Quake III model");
    }
}
