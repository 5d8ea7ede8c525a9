package org.quadkit.converters.internal.importer.quake2;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.bsp.BrushEntities;
import org.quadkit.converters.internal.importer.bsp.EntityFile;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.bsp.SpawnPoints;
import org.quadkit.converters.internal.importer.bsp.Surfaces;
import org.quadkit.converters.internal.importer.bsp.WorldTree;
import org.quadkit.converters.internal.importer.common.ParticleSources;
import org.quadkit.converters.internal.importer.model.FloorLight;
import org.quadkit.converters.internal.importer.model.ImportedMap;
import org.quadkit.converters.internal.importer.spawn.SpawnRules;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.importer.spawn.Spawner;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;

/** Makes a world of a Quake II map, to look as it does in Yamagi Quake II's OpenGL 1 renderer. */
public final class Quake2Importer {
    private static final SpawnRules RULES = Quake2SpawnRules.INSTANCE;

    private Quake2Importer() {}

    /** Reads {@code map}, and from {@code path} its textures and sky. Plain, a wall is twice texture times lightmap. */
    public static ImportedMap load(String name, Entry map, SearchPath path, ImportOptions options, Warnings warnings)
            throws FormatException {
        Quake2Bsp bsp = EntityFile.readQuake2(map, path, warnings);
        var assets = new MapAssets(map, path, warnings);
        var textures = new Textures(bsp, assets, options.plain());
        SpawnedMap spawned = Spawner.spawn(bsp.entities(), bsp.models().size(), RULES, options);
        List<SpawnedBrush> instanced = BrushEntities.instanced(bsp, spawned, assets);
        var surfaces = new Surfaces<>(bsp, instanced, new Materials(bsp, textures, assets), assets);
        textures.warnOfPlaceholders();
        Visibility visibility = visibility(bsp);
        World world = surfaces.world(name, visibility, spawned)
                .lightStyles(spawned.lightStyles())
                .collision(Quake2Collision.of(bsp, spawned, instanced, assets))
                .spawns(SpawnPoints.of(bsp, visibility, RULES.eyeHeight(), options.match(), assets))
                .emission(emission(bsp))
                .build();
        return new ImportedMap(
                ParticleSources.addedTo(world, Stream.empty(), RULES.player()),
                spawned,
                () -> new FloorLight(world, FloorLight.Rules.AS_FOUND));
    }

    private static Emission emission(Quake2Bsp bsp) {
        List<Emission.Face> lights = new ArrayList<>();
        for (int face = 0; face < bsp.geometry().faces().size(); face++) {
            Quake2Bsp.TexInfo info =
                    bsp.texInfos().get(bsp.geometry().faces().get(face).texInfo());
            if (info.has(Quake2Bsp.Flag.LIGHT)) {
                lights.add(new Emission.Face(face, info.value()));
            }
        }
        return new Emission(Quake2Profile.ID, List.copyOf(lights), List.of());
    }

    /** Without vis, clusters may never have been numbered, so all open space is one. */
    private static Visibility visibility(Quake2Bsp bsp) {
        int[] rows = bsp.visRows().toArray();
        if (rows.length == 0) {
            return WorldTree.of(
                    bsp,
                    Pvs.allVisible(1),
                    leaf -> bsp.leaves().get(leaf).contents() == Quake2Bsp.CONTENTS_SOLID ? -1 : 0,
                    leaf -> true);
        }
        return WorldTree.of(
                bsp,
                new Pvs(rows.length, rows, bsp.visibility().bytes(), true),
                leaf -> bsp.leaves().get(leaf).cluster(),
                leaf -> true);
    }
}
