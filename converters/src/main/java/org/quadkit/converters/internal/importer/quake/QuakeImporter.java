package org.quadkit.converters.internal.importer.quake;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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
import org.quadkit.converters.internal.importer.code.CodeSimulation;
import org.quadkit.converters.internal.importer.code.CodeSpawner;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.common.ParticleSources;
import org.quadkit.converters.internal.importer.common.PictureLoader;
import org.quadkit.converters.internal.importer.model.FloorLight;
import org.quadkit.converters.internal.importer.model.ImportedMap;
import org.quadkit.converters.internal.importer.spawn.SpawnRules;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.importer.spawn.Spawner;
import org.quadkit.converters.internal.quakec.GameCode;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.LightSamples;
import org.quadkit.formats.bsp.quake.LitFile;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.internal.Background;

/** Makes a world of a Quake map, to look as it does in QuakeSpasm. */
public final class QuakeImporter {
    private static final SpawnRules RULES = QuakeSpawnRules.INSTANCE;
    private static final String PALETTE = "gfx/palette.lmp";
    /** For its replacement textures; a map has a dozen kinds of box. */
    private static final long BOX_TEXELS = 1024 * 1024;

    /** QuakeSpasm's: 100 is neutral on a model, where 128 is on a wall. */
    private static final FloorLight.Rules MODEL_LIGHT = new FloorLight.Rules(1.28f, 96);

    private QuakeImporter() {}

    /** Reads {@code map}, and from {@code path} the palette and whatever else the map asks for. */
    public static ImportedMap load(String name, Entry map, SearchPath path, ImportOptions options, Warnings warnings)
            throws FormatException {
        return load(name, map, path, options, PictureLoader.USUAL_TEXEL_BUDGET, warnings);
    }

    /** Reads an item's box. As a map it has faults, such as no start point, that are none in a box. */
    static World loadBox(Entry box, SearchPath path, ImportOptions options) throws FormatException {
        return load(
                        box.name(),
                        box,
                        path,
                        new ImportOptions(options.plain(), options.patchError(), options.match(), false),
                        BOX_TEXELS,
                        Warnings.IGNORE)
                .world();
    }

    private static ImportedMap load(
            String name, Entry map, SearchPath path, ImportOptions options, long texelBudget, Warnings warnings)
            throws FormatException {
        QuakeBsp bsp = EntityFile.readQuake(map, path, warnings);
        var assets = new MapAssets(map, path, warnings);
        Background.Loader<Optional<GameCode.Settled>> running = CodeSpawner.start(name, bsp, assets, options);
        Visibility visibility = WorldTree.of(bsp);
        List<MaterialKey> materialKeys = IntStream.range(
                        0, bsp.geometry().faces().size())
                .mapToObj(face -> MaterialKey.of(bsp, face, options.plain()))
                .toList();
        var textures = new SlotTextures(
                bsp,
                assets,
                palette(assets),
                IntUnaryOperator.identity(),
                new Replacements(assets, options.plain(), texelBudget),
                assets.textureFolders());
        LightSamples light = options.plain() ? bsp.lighting().grey() : colorLight(bsp, assets);
        SpawnedMap stock = Spawner.spawn(bsp.entities(), bsp.models().size(), QuakeSpawnRules.of(bsp), options);
        var outlines = new Surfaces.Outlines(bsp);
        materialKeys.stream()
                .filter(key -> key.kind() != MaterialKey.Kind.SKY)
                .mapToInt(MaterialKey::slot)
                .distinct()
                .forEach(textures::prepare);
        // All that needs no result of the code comes before this wait.
        Optional<GameCode.Settled> code = running.load(warnings);
        Worldspawn stated = options.plain() ? Worldspawn.BARE : new Worldspawn(EntityKeys.worldspawn(bsp.entities()));
        Worldspawn worldspawn =
                code.isEmpty() ? stated : stated.with(code.get().last().settings());
        var materials = new Materials(
                bsp,
                materialKeys,
                light,
                textures,
                () -> worldspawn.skyBox().flatMap(box -> Skies.box(box, assets)),
                Liquid.opacities(bsp, visibility, materialKeys, worldspawn, assets),
                options.plain());
        SpawnedMap spawned = code.isEmpty()
                ? stock
                : CodeSpawner.spawned(
                        code.get(), stock, bsp, entity -> QuakeBrushClasses.wearsOnlyTrigger(entity, bsp), assets);
        List<SpawnedBrush> instanced = BrushEntities.instanced(bsp, spawned, assets);
        Background.Loader<CollisionWorld> collision = Background.load(held -> HullCollision.of(
                bsp, spawned, instanced, HullSet.QUAKE, HullCollision.TriggerShape.BOX, assets.warningTo(held)));
        var surfaces = new Surfaces<>(outlines, instanced, materials, assets);
        textures.warnOfPlaceholders();
        World world = surfaces.world(name, visibility, spawned)
                .lightStyles(spawned.lightStyles())
                .globalFog(worldspawn.globalFog().orElse(null))
                .collision(collision.load(warnings))
                .spawns(SpawnPoints.of(bsp, visibility, RULES.eyeHeight(), options.match(), assets))
                .emission(Emission.of(QuakeProfile.ID))
                .build();
        World burning = ParticleSources.addedTo(world, QuakeFlames.in(spawned), RULES.player());
        return new ImportedMap(
                code.isEmpty()
                        ? burning
                        : CodeSimulation.addedTo(
                                burning,
                                code.get(),
                                instanced,
                                settings -> stated.with(settings).globalFog(),
                                warnings),
                spawned,
                () -> LightGridOctree.of(bsp, assets)
                        .filter(grid -> !options.plain())
                        .map(grid -> new FloorLight(world, MODEL_LIGHT, grid::lightAt))
                        .orElseGet(() -> new FloorLight(world, MODEL_LIGHT)));
    }

    private static Palette palette(MapAssets assets) {
        return assets.path()
                .find(PALETTE)
                .flatMap(entry -> assets.read(entry, Palette::read))
                .orElseGet(() -> {
                    assets.warn("the game has no usable " + PALETTE + "; Quake's standard palette is used");
                    return Palette.quake();
                });
    }

    private static LightSamples colorLight(QuakeBsp bsp, MapAssets assets) {
        LightSamples grey = bsp.lighting().grey();
        return lit(grey.count(), assets).or(bsp.lighting()::color).orElse(grey);
    }

    /** The coloured light beside the map, unless it was made for another map of this name. */
    private static Optional<LightSamples> lit(int sampleCount, MapAssets assets) {
        return assets.path()
                .find(assets.mapStem() + ".lit")
                .filter(assets::belongsToMap)
                .flatMap(entry -> assets.read(entry, (file, content) -> LitFile.read(file, content, sampleCount)));
    }
}
