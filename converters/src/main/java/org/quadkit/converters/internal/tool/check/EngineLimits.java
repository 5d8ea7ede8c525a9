package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import java.util.ArrayList;
import java.util.List;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.game.Engine;
import org.quadkit.converters.internal.importer.game.EngineRules;
import org.quadkit.converters.internal.importer.game.EngineSpec;
import org.quadkit.converters.internal.importer.game.Limit;
import org.quadkit.converters.internal.importer.game.LimitCheck;
import org.quadkit.converters.internal.importer.game.SpawnCounts;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.map.GameMap;
import org.quadkit.formats.model.Md3;
import org.quadkit.formats.model.Mdl;
import org.quadkit.formats.model.Mesh;
import org.quadkit.formats.model.ModelFile;

/** Reports what in a file exceeds the limits of an engine. docs/check.md says where they are from. */
record EngineLimits(String file, Engine engine, Findings findings) {
    void of(GameMap map, EngineRules rules, SpawnCounts spawned) {
        EngineSpec spec = rules.specOrOriginal(engine);
        if (spec.engine() != engine) {
            findings.add(
                    Need.nobody(WARNING),
                    Finding.Kind.ENGINE_LIMIT,
                    file,
                    engine.title() + " does not play " + rules.gameTitle()
                            + "; the map was held to the original engine's limits");
        }
        LimitCheck limits = limits(spec);
        rules.checkLimits(map, limits);
        limits.spawned(spawned);
    }

    /** Warns of each excess, and returns those that are errors once a map needs the model. */
    List<String> of(ModelFile model) {
        List<String> excesses = new ArrayList<>();
        if (model instanceof Mdl mdl) {
            LimitCheck limits = limitsOfModel(FileKind.QUAKE_MAP, excesses);
            limits.count(Limit.MDL_VERTICES, mdl.mesh().storedVertexCount());
            limits.count(Limit.MDL_TRIANGLES, mdl.mesh().triangleCount());
            limits.count(Limit.MDL_POSES, mdl.mesh().poseCount());
            limits.count(Limit.MDL_SKINS, mdl.skins().size());
            limits.count(Limit.MDL_SKIN_ROWS, mdl.skin(0).at(0).height());
        } else if (model instanceof Md3 md3) {
            LimitCheck limits = limitsOfModel(FileKind.QUAKE3_MAP, excesses);
            List<Mesh> meshes = md3.surfaces().stream().map(Md3.Surface::mesh).toList();
            limits.count(
                    Limit.MD3_VERTICES,
                    meshes.stream().mapToLong(Mesh::vertexCount).max().orElse(0));
            limits.count(
                    Limit.MD3_TRIANGLES,
                    meshes.stream().mapToLong(Mesh::triangleCount).max().orElse(0));
        }
        excesses.forEach(excess -> findings.add(Need.nobody(WARNING), Finding.Kind.ENGINE_LIMIT, file, excess));
        return engine == Engine.ORIGINAL ? List.of() : excesses;
    }

    /** Later engines read the models of other games, by limits of their own. */
    private LimitCheck limitsOfModel(FileKind mapsOfItsGame, List<String> excesses) {
        return new LimitCheck(
                Games.specOf(engine, Games.playing(mapsOfItsGame)), (effect, message) -> excesses.add(message));
    }

    /** Few play with an original engine, so that only an engine which was asked for makes an error. */
    private LimitCheck limits(EngineSpec spec) {
        return new LimitCheck(spec, (effect, message) -> {
            boolean stops = effect == LimitCheck.Effect.STOPS && spec.engine() != Engine.ORIGINAL;
            findings.add(Need.nobody(stops ? ERROR : WARNING), Finding.Kind.ENGINE_LIMIT, file, message);
        });
    }
}
