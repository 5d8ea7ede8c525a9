package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;
import org.quadkit.formats.model.Md3;
import org.quadkit.formats.model.Mdl;
import org.quadkit.formats.model.Mesh;
import org.quadkit.formats.model.ModelFile;

/** Compares a file with the limits of its game's original engine. docs/check.md says where the figures are from. */
record EngineLimits(String file, Findings findings) {
    private static final int SIGNED_SHORT = 32767;
    private static final int UNSIGNED_SHORT = 65536;
    /** 256 texels, at 16 a sample. */
    private static final int LIGHTMAP_SIDE = 17;

    private static final int NOT_ON_HARD = 1024;
    private static final Pattern QUAKE_STATIC = Pattern.compile("light_(torch|flame|globe).*|func_illusionary");
    private static final Pattern QUAKE_REMOVED = Pattern.compile("info_null|func_(group|detail.*)");

    void of(GameMap map, int entityModels) {
        if (map instanceof GameMap.Quake quake && map.kind() == FileKind.QUAKE_MAP) {
            quake(quake.bsp(), entityModels);
        } else if (map instanceof GameMap.Quake halfLife) {
            tree(halfLife.bsp());
            atMost(400, "brush models", map.modelCount());
            atMost(512, "textures", halfLife.bsp().textures().size());
            atMost(8192, "texinfos", halfLife.bsp().texInfos().size());
        } else if (map instanceof GameMap.Quake2 quake2) {
            quake2(quake2.bsp(), entityModels);
        } else if (map instanceof GameMap.Quake3 quake3) {
            atMost(256, "brush models", map.modelCount());
            atMost(
                    256,
                    "areas",
                    quake3.bsp().leaves().stream()
                            .mapToLong(leaf -> leaf.area() + 1L)
                            .max()
                            .orElse(0));
            atMost(
                    1024,
                    "control points in a patch",
                    quake3.bsp().surfaces().stream()
                            .filter(surface -> surface.kind() == Quake3Bsp.Surface.Kind.PATCH)
                            .mapToLong(surface -> surface.vertices().count())
                            .max()
                            .orElse(0));
            atMost(
                    64,
                    "keys in an entity",
                    map.entities().stream()
                            .mapToLong(entity -> entity.pairs().size())
                            .max()
                            .orElse(0));
        }
    }

    void of(ModelFile model) {
        if (model instanceof Mdl mdl) {
            atMost(1024, "vertices", mdl.mesh().storedVertexCount());
            atMost(2048, "triangles", mdl.mesh().triangleCount());
            atMost(256, "poses", mdl.mesh().poseCount());
            atMost(32, "skins", mdl.skins().size());
            atMost(480, "rows in a skin", mdl.skin(0).at(0).height());
        } else if (model instanceof Md3 md3) {
            List<Mesh> meshes = md3.surfaces().stream().map(Md3.Surface::mesh).toList();
            atMost(
                    999,
                    "vertices in a surface",
                    meshes.stream().mapToLong(Mesh::vertexCount).max().orElse(0));
            atMost(
                    1999,
                    "triangles in a surface",
                    meshes.stream().mapToLong(Mesh::triangleCount).max().orElse(0));
        }
    }

    private void quake(QuakeBsp bsp, int entityModels) {
        tree(bsp);
        original(bsp.format() == QuakeBsp.Format.BSP29, "BSP2 or 2PSB");
        atMost(SIGNED_SHORT, "faces", bsp.geometry().faces().size());
        atMost(SIGNED_SHORT, "leaf faces", bsp.leafFaces().length());
        precached(bsp, entityModels);
        List<Entity> spawned = bsp.entities().stream()
                .filter(entity -> (entity.integer("spawnflags", 0) & NOT_ON_HARD) == 0)
                .toList();
        long statics = spawned.stream()
                .map(Entity::className)
                .filter(QUAKE_STATIC.asMatchPredicate())
                .count();
        atMost(128, "static entities", statics);
        atMost(
                600,
                "entities in play",
                spawned.stream().filter(EngineLimits::staysInQuake).count() - statics);
    }

    private static boolean staysInQuake(Entity entity) {
        boolean bakedLight =
                entity.className().equals("light") && entity.get("targetname").isEmpty();
        return !bakedLight && !QUAKE_REMOVED.matcher(entity.className()).matches();
    }

    private void tree(QuakeBsp bsp) {
        atMost(SIGNED_SHORT, "nodes", bsp.nodes().size());
        atMost(SIGNED_SHORT, "clip nodes", bsp.clipNodes().size());
        atMost(8192, "visible leaves", bsp.models().get(0).visLeafCount());
        if (bsp.extensions().isEmpty()) {
            atMost(
                    LIGHTMAP_SIDE,
                    "samples along a lightmap",
                    IntStream.range(0, bsp.lightLayouts().size())
                            .filter(face -> !bsp.texInfos()
                                    .get(bsp.geometry().faces().get(face).texInfo())
                                    .isSpecial())
                            .mapToObj(bsp.lightLayouts()::get)
                            .mapToLong(layout -> Math.max(layout.width(), layout.height()))
                            .max()
                            .orElse(0));
        }
    }

    private void quake2(Quake2Bsp bsp, int entityModels) {
        original(bsp.format() == Quake2Bsp.Format.IBSP38, "QBSP");
        precached(bsp, entityModels);
        atMost(8192, "texinfos", bsp.texInfos().size());
        atMost(8192, "brushes", bsp.brushes().size());
        atMost(UNSIGNED_SHORT, "brush sides", bsp.brushSides().size());
        atMost(UNSIGNED_SHORT, "planes", bsp.geometry().planes().size());
        atMost(UNSIGNED_SHORT, "nodes", bsp.nodes().size());
        atMost(UNSIGNED_SHORT, "leaves", bsp.leaves().size());
        atMost(0x100000, "bytes of vis", bsp.visibility().length());
    }

    /** A model's number is a byte, and 0 means none. */
    private void precached(ClassicBsp bsp, int entityModels) {
        atMost(255, "models of brushes and entities", bsp.models().size() + (long) entityModels);
    }

    private void original(boolean isOriginal, String format) {
        if (!isOriginal) {
            findings.add(
                    Need.nobody(WARNING),
                    Finding.Kind.ENGINE_LIMIT,
                    file,
                    "the original engine does not read " + format);
        }
    }

    private void atMost(int limit, String what, long count) {
        if (count > limit) {
            findings.add(
                    Need.nobody(WARNING),
                    Finding.Kind.ENGINE_LIMIT,
                    file,
                    count + " " + what + "; the original engine takes " + limit);
        }
    }
}
