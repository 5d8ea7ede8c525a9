package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.map.GameMap;
import org.quadkit.formats.model.Md2;
import org.quadkit.formats.model.Md3;
import org.quadkit.formats.model.ModelFile;
import org.quadkit.formats.model.SkinFile;
import org.quadkit.formats.model.Sp2;

/** Follows models and sprites to their skins. Thread-safe. */
final class ModelCheck {
    /** All that is kept of a model: the pictures or shaders of each surface, by skin number. */
    private record Skins(List<List<String>> bySurface, boolean shaders) {
        static final Skins NONE = new Skins(List.of(), false);
    }

    private final AssetLookup assets;
    private final ShaderCheck shaders;
    private final Map<String, Skins> read = new ConcurrentHashMap<>();
    /** By location: why the engine that was asked for would not load a model. */
    private final Map<String, List<String>> overLimits = new ConcurrentHashMap<>();

    ModelCheck(AssetLookup assets, ShaderCheck shaders) {
        this.assets = assets;
        this.shaders = shaders;
    }

    /** Needs a model with one of its skins. */
    void need(Need need, String name, int skin) {
        Optional<Entry> model = assets.files().find(name);
        if (model.isEmpty()) {
            assets.findings().missing(need, Finding.Kind.MISSING_MODEL, name);
            return;
        }
        assets.verifyCase(need, name, model.get());
        Skins skins = skins(need, model.get());
        String location = model.get().location();
        overLimits
                .getOrDefault(location, List.of())
                .forEach(excess -> assets.findings().add(need, Finding.Kind.ENGINE_LIMIT, location, excess));
        for (List<String> choices : skins.bySurface()) {
            skin(need.through(name), skins, choices.get(skin < choices.size() ? skin : 0));
        }
    }

    /** Checks a model that no map may use, with all its skins. */
    void alone(Entry model, Finding.Severity ifSkinMissing) {
        Skins skins = skins(Need.nobody(ERROR), model);
        if (skins.shaders()
                && !assets.files()
                        .entries(AssetLookup.folder(model.name()), ".skin")
                        .isEmpty()) {
            // Skin files override the names in the model, which are often stale.
            return;
        }
        // Only Quake II's and Quake III's models name other files.
        var need = new Need(
                model.name(),
                ifSkinMissing,
                Games.playing(skins.shaders() ? FileKind.QUAKE3_MAP : FileKind.QUAKE2_MAP));
        skins.bySurface().stream().flatMap(List::stream).forEach(name -> skin(need, skins, name));
    }

    void skinFile(Entry file, Finding.Severity severity) {
        var need = new Need(file.name(), severity, Games.playing(FileKind.QUAKE3_MAP));
        assets.parseScript(Need.nobody(ERROR), file, (name, content) -> SkinFile.read(name, content, assets.findings()))
                .ifPresent(skin ->
                        skin.shaders().values().forEach(name -> shaders.need(need, Finding.Kind.MISSING_SKIN, name)));
    }

    private void skin(Need need, Skins skins, String name) {
        if (name.isEmpty()) {
            assets.findings().add(need, Finding.Kind.MISSING_SKIN, "(no name)", "a surface names no skin or shader");
        } else if (skins.shaders()) {
            shaders.need(need, Finding.Kind.MISSING_SKIN, name);
        } else {
            assets.picture(need, Finding.Kind.MISSING_SKIN, name);
        }
    }

    private Skins skins(Need need, Entry model) {
        Skins known = read.get(model.location());
        if (known != null) {
            return known;
        }
        // A broken model is not remembered, so that each who needs it is named.
        Optional<Skins> skins = assets.parse(need, model, this::parse);
        skins.ifPresent(value -> read.put(model.location(), value));
        return skins.orElse(Skins.NONE);
    }

    private Skins parse(String file, byte[] content) throws FormatException {
        FileKind kind = FileKind.of(content);
        if (kind.family() == FileKind.Family.MAP) {
            GameMap.read(file, content, assets.findings());
            return Skins.NONE;
        }
        if (kind == FileKind.STUDIO_MODEL || kind == FileKind.SKELETAL_MODEL) {
            return Skins.NONE;
        }
        ModelFile model = ModelFile.read(file, content, assets.findings());
        overLimits.put(file, assets.limitsOf(file).of(model));
        if (model instanceof Md3 md3) {
            return new Skins(
                    md3.surfaces().stream()
                            .filter(surface -> surface.mesh().triangleCount() > 0)
                            .<List<String>>map(surface -> surface.shaders().isEmpty() ? List.of("") : surface.shaders())
                            .toList(),
                    true);
        }
        if (model instanceof Sp2 sp2) {
            return new Skins(
                    sp2.frames().stream().map(frame -> List.of(frame.picture())).toList(), false);
        }
        return model instanceof Md2 md2 && !md2.skins().isEmpty() ? new Skins(List.of(md2.skins()), false) : Skins.NONE;
    }
}
