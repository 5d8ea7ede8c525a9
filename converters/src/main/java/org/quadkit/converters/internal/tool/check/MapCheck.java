package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.NOTE;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.Ascii;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.importer.game.SpawnCounts;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.bsp.Face;
import org.quadkit.formats.bsp.quake.LitFile;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.Numbers;
import org.quadkit.formats.internal.Unsupported;
import org.quadkit.formats.internal.access.ArchiveAccess;
import org.quadkit.formats.map.GameMap;

/** Checks one map and all that it refers to. */
final class MapCheck {

    private static final Pattern UNSEEN_CLASS =
            Pattern.compile("trigger_.*|func_(ladder|areaportal|buyzone|bomb_target|friction|monsterclip)");

    private final Entry file;
    private final GameMap map;
    private final GameProfile game;
    private final Need need;
    private final AssetLookup assets;
    private final Findings findings;

    MapCheck(Entry file, GameMap map, AssetLookup assets) {
        this.file = file;
        this.map = map;
        this.game = Games.playing(map.kind());
        this.need = new Need(file.name(), ERROR, game);
        this.assets = assets;
        this.findings = assets.findings();
    }

    void run(ShaderCheck shaders, ModelCheck models, Optional<CodeRuns> runs) {
        if (map instanceof GameMap.Quake quake) {
            quake(quake);
        } else if (map instanceof GameMap.Quake2 quake2) {
            quake2(quake2.bsp());
        } else if (map instanceof GameMap.Quake3 quake3) {
            quake3(quake3.bsp(), shaders);
        }
        SpawnCounts spawned = new EntityCheck(map, game, need, assets, models).run(needOfBaseGame(), runs);
        assets.limitsOf(file.location()).of(map, game.engineRules(), spawned);
        boolean itemBox = game.engineRules().isItemBox(Ascii.toLowerCase(AssetLookup.fileName(file.name())));
        if (!itemBox) {
            new LeakCheck(file, map, assets).run();
        }
        if (!map.hasLight() && !itemBox) {
            findings.add(
                    Need.nobody(WARNING),
                    Finding.Kind.NO_LIGHT,
                    file.name(),
                    "it was not lit, so it is drawn at full brightness");
        }
        if (!map.hasVis() && !itemBox) {
            findings.add(
                    Need.nobody(WARNING),
                    Finding.Kind.NO_VIS,
                    file.name(),
                    "it was not vis'ed, so all of it is drawn from everywhere");
        }
    }

    private Need needOfBaseGame() {
        String sign = game.engineRules().baseGameFile();
        if (assets.files().find(sign).isPresent()) {
            return need;
        }
        findings.add(
                Need.nobody(WARNING),
                Finding.Kind.NO_BASE_GAME,
                sign,
                "not found, so the game's own files count as missing");
        return need.atMost(NOTE);
    }

    private void quake(GameMap.Quake quake) {
        new QuakeTextures(file, quake, need, assets).run(seenFaces(quake.bsp()));
        // Without its box, Quake draws the map's own sky and Half-Life the default one.
        Stream.of("sky", "_sky", "skyname", "_skyname", "qlsky")
                .flatMap(key -> map.worldspawn().get(key).stream())
                .filter(name -> !name.isBlank())
                .findFirst()
                .ifPresent(name -> assets.skyBox(need.atMost(WARNING), "gfx/env/" + name));
        if (game.engineRules().readsLitFiles()) {
            assets.files().find(Endings.stem(file.name()) + ".lit").ifPresent(lit -> lit(lit, quake.bsp()));
        }
    }

    private void lit(Entry lit, QuakeBsp bsp) {
        Need ignored = need.atMost(WARNING);
        assets.verifyCase(ignored, Endings.stem(file.name()) + ".lit", lit);
        try {
            LitFile.read(lit.location(), lit.read(), bsp.lighting().grey().count());
        } catch (FormatException e) {
            Finding.Kind kind = Unsupported.is(e) ? Finding.Kind.UNSUPPORTED_FILE : Finding.Kind.STALE_LIT;
            findings.add(ignored, kind, lit.location(), Failures.without(lit.location(), e));
        }
        if (assets.files()
                .find(file.name())
                .filter(found -> ArchiveAccess.outranks(assets.files(), found, lit))
                .isPresent()) {
            findings.add(
                    ignored,
                    Finding.Kind.STALE_LIT,
                    lit.location(),
                    "lies in a weaker game directory than the map, so it is ignored");
        }
    }

    private void quake2(Quake2Bsp bsp) {
        var seen = new BitSet();
        var slivers = new Slivers();
        boolean sky = false;
        for (Face face : seenFaces(bsp)) {
            if (face.edgeCount() == 0) {
                continue;
            }
            Quake2Bsp.TexInfo info = bsp.texInfos().get(face.texInfo());
            sky |= info.has(Quake2Bsp.Flag.SKY);
            if (!info.has(Quake2Bsp.Flag.SKY) && !info.has(Quake2Bsp.Flag.NODRAW)) {
                slivers.add(info.texture(), FaceExtent.of(bsp.geometry().corners(face)));
                for (int frame = face.texInfo();
                        frame >= 0 && !seen.get(frame);
                        frame = bsp.texInfos().get(frame).next()) {
                    seen.set(frame);
                }
            }
        }
        Set<String> shown =
                seen.stream().mapToObj(i -> bsp.texInfos().get(i).texture()).collect(Collectors.toSet());
        for (String name : map.textures()) {
            String picture = "textures/" + name + ".wal";
            if (slivers.aloneHave(name) && assets.findPicture(picture).isEmpty()) {
                slivers.reportMissing(name, picture, need, findings);
            } else {
                assets.picture(shown.contains(name) ? need : need.atMost(NOTE), Finding.Kind.MISSING_TEXTURE, picture);
            }
        }
        if (sky) {
            assets.skyBox(
                    need,
                    "env/"
                            + map.worldspawn()
                                    .get("sky")
                                    .filter(name -> !name.isEmpty())
                                    .orElse("unit1_"));
        }
    }

    private void quake3(Quake3Bsp bsp, ShaderCheck shaders) {
        List<Quake3Bsp.Surface> seen = seenModels()
                .mapToObj(model -> bsp.models().get(model).surfaces().of(bsp.surfaces()))
                .flatMap(List::stream)
                .toList();
        Map<String, Boolean> exists = new HashMap<>();
        var slivers = new Slivers();
        Set<Map.Entry<String, Need>> uses = new LinkedHashSet<>();
        for (Quake3Bsp.Surface surface : seen) {
            shaderOf(surface, bsp.shaders().get(surface.shader())).ifPresent(use -> {
                uses.add(use);
                if (surface.kind() != Quake3Bsp.Surface.Kind.FLARE
                        && !exists.computeIfAbsent(use.getKey(), shaders::exists)) {
                    slivers.add(use.getKey(), outline(surface, bsp));
                }
            });
        }
        for (Map.Entry<String, Need> use : uses) {
            if (slivers.aloneHave(use.getKey())) {
                slivers.reportMissing(use.getKey(), use.getKey(), need, findings);
            } else {
                shaders.need(use.getValue(), Finding.Kind.MISSING_TEXTURE, use.getKey());
            }
        }
        bsp.fogs().forEach(fog -> shaders.need(need.atMost(WARNING), Finding.Kind.MISSING_TEXTURE, fog.shader()));
    }

    private Optional<Map.Entry<String, Need>> shaderOf(Quake3Bsp.Surface surface, Quake3Bsp.Shader shader) {
        boolean noDraw = (shader.surfaceFlags() & Quake3Bsp.SURFACE_NO_DRAW) != 0;
        return switch (surface.kind()) {
            case UNKNOWN -> Optional.empty();
            // Flares are off unless the player turns them on.
            case FLARE -> Optional.of(Map.entry(shader.name(), need.atMost(NOTE)));
            case PATCH -> noDraw ? Optional.empty() : Optional.of(Map.entry(shader.name(), need));
            case PLANAR, MESH ->
                surface.indices().count() == 0 ? Optional.empty() : Optional.of(Map.entry(shader.name(), need));
        };
    }

    /** The triangles of a surface, taken together. A patch is never taken for a sliver. */
    private static FaceExtent outline(Quake3Bsp.Surface surface, Quake3Bsp bsp) {
        List<Quake3Bsp.Vertex> vertices = surface.vertices().of(bsp.vertices());
        if (surface.kind() == Quake3Bsp.Surface.Kind.PATCH) {
            return new FaceExtent(Double.POSITIVE_INFINITY, 0, vertices.get(0).position());
        }
        return FaceExtent.ofTriangles(surface.indices().of(bsp.indices()).stream()
                .mapToObj(corner -> vertices.get(corner).position())
                .toList());
    }

    private List<Face> seenFaces(ClassicBsp bsp) {
        var faces = new BitSet();
        seenModels()
                .mapToObj(bsp.models()::get)
                .filter(model -> model.faceCount() > 0)
                .forEach(model -> faces.set(model.firstFace(), model.firstFace() + model.faceCount()));
        return faces.stream().mapToObj(bsp.geometry().faces()::get).toList();
    }

    /** The world, and the brush entities that are drawn. */
    private IntStream seenModels() {
        IntStream ofEntities = map.entities().stream()
                .filter(entity -> !UNSEEN_CLASS.matcher(entity.className()).matches())
                .flatMap(entity -> entity.get("model").stream())
                .filter(model -> model.startsWith("*"))
                .mapToInt(model -> Numbers.atoi(model.substring(1)))
                .filter(model -> model > 0 && model < map.modelCount());
        return IntStream.concat(IntStream.of(0), ofEntities).distinct();
    }
}
