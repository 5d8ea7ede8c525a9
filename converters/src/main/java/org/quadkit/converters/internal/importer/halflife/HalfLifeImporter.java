package org.quadkit.converters.internal.importer.halflife;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.quadkit.converters.internal.geometry.collision.HullSet;
import org.quadkit.converters.internal.importer.bsp.BrushEntities;
import org.quadkit.converters.internal.importer.bsp.EntityFile;
import org.quadkit.converters.internal.importer.bsp.HullCollision;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.bsp.Replacements;
import org.quadkit.converters.internal.importer.bsp.SlotTextures;
import org.quadkit.converters.internal.importer.bsp.SpawnPoints;
import org.quadkit.converters.internal.importer.bsp.Surfaces;
import org.quadkit.converters.internal.importer.bsp.WorldTree;
import org.quadkit.converters.internal.importer.common.ParticleSources;
import org.quadkit.converters.internal.importer.common.PictureLoader;
import org.quadkit.converters.internal.importer.model.FloorLight;
import org.quadkit.converters.internal.importer.model.ImportedMap;
import org.quadkit.converters.internal.importer.spawn.SpawnRules;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.importer.spawn.Spawner;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.image.Palette;

/** Makes a world of a Half-Life map, to look as it does in Xash3D FWGS. */
public final class HalfLifeImporter {
    private static final SpawnRules RULES = HalfLifeSpawnRules.INSTANCE;
    /** Textures are painted for a gamma of 2, and shown for one of 2.5. */
    private static final double TEXTURE_GAMMA = 2 / 2.5;

    private HalfLifeImporter() {}

    /** Reads {@code map}, and from {@code path} its WADs and sky. Plain, a wall is just texture times lightmap. */
    public static ImportedMap load(String name, Entry map, SearchPath path, ImportOptions options, Warnings warnings)
            throws FormatException {
        QuakeBsp bsp = EntityFile.readQuake(map, path, warnings);
        var assets = new MapAssets(map, path, warnings);
        boolean plain = options.plain();
        var textures = new SlotTextures(
                bsp,
                assets,
                Palette.quake(),
                plain ? IntUnaryOperator.identity() : HalfLifeImporter::brightened,
                new Replacements(assets, plain, PictureLoader.USUAL_TEXEL_BUDGET),
                replacementFolders(assets));
        SpawnedMap spawned = Spawner.spawn(bsp.entities(), bsp.models().size(), RULES, options);
        List<SpawnedBrush> instanced = BrushEntities.instanced(bsp, spawned, assets);
        var surfaces = new Surfaces<>(bsp, instanced, new Materials(bsp, textures, assets, plain), assets);
        textures.warnOfPlaceholders();
        CollisionWorld collision =
                HullCollision.of(bsp, spawned, instanced, HullSet.HALF_LIFE, HullCollision.TriggerShape.HULL, assets);
        Visibility visibility = WorldTree.of(bsp);
        World bare = surfaces.world(name, visibility, spawned)
                .lightStyles(spawned.lightStyles())
                .collision(collision)
                .spawns(SpawnPoints.of(bsp, visibility, RULES.eyeHeight(), options.match(), assets))
                .globalFog(plain ? null : HalfLifeFog.of(bsp.entities(), assets).orElse(null))
                .emission(Emission.of(HalfLifeProfile.ID))
                .build();
        World world = plain ? bare : Decals.addedTo(bare, bsp, spawned, instanced, assets);
        return new ImportedMap(
                ParticleSources.addedTo(world, HalfLifeFlames.in(spawned), RULES.player()),
                spawned,
                () -> new FloorLight(bare, FloorLight.Rules.AS_FOUND));
    }

    /** Xash3D's folders come first. */
    private static List<String> replacementFolders(MapAssets assets) {
        return Stream.concat(
                        Stream.of(assets.map().name(), "common").map(name -> "materials/" + name + "/"),
                        assets.textureFolders().stream())
                .toList();
    }

    private static int brightened(int channel) {
        return (int) (255 * StrictMath.pow(channel / 255.0, TEXTURE_GAMMA));
    }
}
