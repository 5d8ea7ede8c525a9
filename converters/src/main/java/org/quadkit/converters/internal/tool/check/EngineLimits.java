package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import java.util.List;
import org.quadkit.converters.internal.importer.game.EngineRules;
import org.quadkit.converters.internal.importer.game.LimitCheck;
import org.quadkit.formats.map.GameMap;
import org.quadkit.formats.model.Md3;
import org.quadkit.formats.model.Mdl;
import org.quadkit.formats.model.Mesh;
import org.quadkit.formats.model.ModelFile;

/** Reports what in a file exceeds the limits of its game's original engine. docs/check.md says where they are from. */
record EngineLimits(String file, Findings findings) {
    void of(GameMap map, EngineRules engine, int entityModels) {
        engine.checkLimits(map, entityModels, limits());
    }

    void of(ModelFile model) {
        LimitCheck limits = limits();
        if (model instanceof Mdl mdl) {
            limits.atMost(1024, "vertices", mdl.mesh().storedVertexCount());
            limits.atMost(2048, "triangles", mdl.mesh().triangleCount());
            limits.atMost(256, "poses", mdl.mesh().poseCount());
            limits.atMost(32, "skins", mdl.skins().size());
            limits.atMost(480, "rows in a skin", mdl.skin(0).at(0).height());
        } else if (model instanceof Md3 md3) {
            List<Mesh> meshes = md3.surfaces().stream().map(Md3.Surface::mesh).toList();
            limits.atMost(
                    999,
                    "vertices in a surface",
                    meshes.stream().mapToLong(Mesh::vertexCount).max().orElse(0));
            limits.atMost(
                    1999,
                    "triangles in a surface",
                    meshes.stream().mapToLong(Mesh::triangleCount).max().orElse(0));
        }
    }

    private LimitCheck limits() {
        return new LimitCheck(message -> findings.add(Need.nobody(WARNING), Finding.Kind.ENGINE_LIMIT, file, message));
    }
}
