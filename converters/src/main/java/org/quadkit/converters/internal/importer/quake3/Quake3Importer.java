package org.quadkit.converters.internal.importer.quake3;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadkit.converters.internal.geometry.mesh.PolygonMerger;
import org.quadkit.converters.internal.geometry.mesh.TriangleMesh;
import org.quadkit.converters.internal.importer.common.InstanceBudget;
import org.quadkit.converters.internal.importer.common.MapEntities;
import org.quadkit.converters.internal.importer.common.ParticleSources;
import org.quadkit.converters.internal.importer.common.PictureLoader;
import org.quadkit.converters.internal.importer.model.ImportedMap;
import org.quadkit.converters.internal.importer.model.ModelEnvironment;
import org.quadkit.converters.internal.importer.shader.Lighting;
import org.quadkit.converters.internal.importer.shader.MapMaterials;
import org.quadkit.converters.internal.importer.shader.MaterialKey;
import org.quadkit.converters.internal.importer.shader.Overbright;
import org.quadkit.converters.internal.importer.shader.Scripts;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.importer.spawn.Spawner;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.FogVolume;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.internal.Background;
import org.quadkit.formats.shader.Shader;
import org.quadkit.formats.shader.ShaderLibrary;

/** Makes a world of a Quake III map, as ioquake3 shows it in a free-for-all match. */
public final class Quake3Importer {
    private final String file;
    private final Quake3Bsp bsp;
    private final Warnings warnings;
    private final ShaderLibrary library;
    /** For each of the map's shader names. */
    private final List<Optional<Shader>> scripts;
    /** Likewise. */
    private final List<Optional<String>> lightPictures;

    private final List<Entity> entities;
    private final SpawnedMap spawned;
    private final List<SpawnedBrush> placed;
    private final Background.Loader<CollisionWorld> collision;
    private final DrawnSurfaces drawn;
    private final Map<Integer, Integer> fogSeas;
    private final Lightmaps lightmaps;
    private final MapMaterials materials;
    private final List<FogVolume> fogVolumes = new ArrayList<>();
    /** For each of the map's fogs. */
    private final int[] fogNumbers;

    private Quake3Importer(Entry map, SearchPath path, ImportOptions options, Warnings warnings)
            throws FormatException {
        this.warnings = warnings;
        file = map.location();
        Scripts.start(path);
        bsp = Quake3Bsp.read(file, map.read(), warnings);
        library = Scripts.of(path, warnings);
        scripts = bsp.shaders().stream()
                .map(shader -> library.find(shader.name()))
                .toList();
        lightPictures = scripts.stream()
                .map(script -> script.flatMap(MaterialKey::lightPicture))
                .toList();
        entities = bsp.entities();
        spawned = Spawner.spawn(entities, bsp.models().size(), Quake3SpawnRules.INSTANCE, options);
        placed = spawned.instanced(entity -> warnings.warn(
                file,
                "a " + entity.className() + " is left out: there is no model "
                        + entity.get("model").orElse("")));
        collision = Background.load(held -> Quake3Collision.of(bsp, spawned, placed, file, held));
        drawn = new DrawnSurfaces(bsp, placed, this::isDrawn);
        fogSeas = FogSeas.of(bsp, drawn.all().stream().filter(this::isSky).toList());
        var loader =
                new PictureLoader(path, file, PictureLoader.USUAL_TEXEL_BUDGET, Images.TgaRows.BOTTOM_UP, warnings);
        lightmaps = new Lightmaps(
                bsp,
                drawn.all().stream().mapToInt(Quake3Bsp.Surface::lightmap),
                drawn.all().stream()
                        .flatMap(surface -> lightPictures.get(surface.shader()).stream())
                        .distinct()
                        .toList(),
                lightmapFolder(map),
                loader);
        List<MaterialKey> materialKeys = IntStream.range(0, drawn.all().size())
                .mapToObj(this::materialKey)
                .toList();
        library.warnAbout(
                materialKeys.stream()
                        .flatMap(materialKey -> Optional.ofNullable(materialKey.script()).stream())
                        .toList(),
                warnings);
        materials = MapMaterials.of(materialKeys, loader, file, warnings);
        fogNumbers = bsp.fogs().stream().mapToInt(this::addFog).toArray();
    }

    /**
     * Reads {@code map}, with its shaders and pictures from {@code path}. Whatever of those is missing or broken gets
     * a stand-in and a warning.
     *
     * @param name what the world is called
     */
    public static ImportedMap load(String name, Entry map, SearchPath path, ImportOptions options, Warnings warnings)
            throws FormatException {
        var importer = new Quake3Importer(map, path, options, onceEach(warnings));
        return new ImportedMap(importer.world(name, options), importer.spawned, importer::environment);
    }

    private ModelEnvironment environment() {
        List<Quake3Bsp.Fog> fogs = IntStream.range(0, fogNumbers.length)
                .filter(fog -> fogNumbers[fog] != Surface.NO_FOG)
                .mapToObj(bsp.fogs()::get)
                .toList();
        return new GridEnvironment(file, bsp, entities, fogs, warnings);
    }

    private World world(String name, ImportOptions options) throws FormatException {
        List<Surface> surfaces = surfaces(options.patchError());
        World world = World.builder(name, Volumes.visibility(bsp, drawn))
                .materials(materials.all())
                .surfaces(surfaces)
                .instances(brushInstances(surfaces))
                .fogVolumes(List.copyOf(fogVolumes))
                .portals(Portals.of(entities))
                .collision(collision.load(warnings))
                .spawns(Quake3SpawnPoints.of(bsp, entities, options.match()))
                .frameGain(Overbright.FRAME_GAIN)
                .entities(MapEntities.of(entities))
                .entitySpawns(spawned.entitySpawns(
                        model -> Bounds.of(bsp.models().get(model).bounds())))
                .emission(emission())
                .build();
        return ParticleSources.addedTo(
                world, Quake3Flames.in(world), spawned.rules().player());
    }

    private List<BrushInstance> brushInstances(List<Surface> surfaces) {
        InstanceBudget budget = InstanceBudget.ofBrushModels();
        // One that is not drawn stays an instance, since it may be solid.
        List<BrushInstance> admitted = drawn.brushInstances(placed).stream()
                .map(entity -> !entity.hasSurfaces()
                                || budget.admits(
                                        entity.model(),
                                        entity.surfacesIn(surfaces).stream().map(Surface::mesh))
                        ? entity
                        : new BrushInstance(0, 0, entity.origin(), entity.model(), entity.entity()))
                .toList();
        budget.warnOfRefused(file, warnings);
        return admitted;
    }

    private Emission emission() {
        List<Emission.Script> stated = scripts.stream()
                .flatMap(Optional::stream)
                .map(shader -> new Emission.Script(
                        shader.name(),
                        List.copyOf(shader.surfaceParms()),
                        shader.toolDirectives().stream()
                                .map(Quake3Importer::words)
                                .toList()))
                .distinct()
                .toList();
        return new Emission(Quake3Profile.ID, List.of(), stated);
    }

    private static List<String> words(Shader.Directive directive) {
        return Stream.concat(Stream.of(directive.keyword()), directive.arguments().stream())
                .toList();
    }

    private boolean isDrawn(Quake3Bsp.Surface surface) {
        boolean flagged = (bsp.shaders().get(surface.shader()).surfaceFlags() & Quake3Bsp.SURFACE_NO_DRAW) != 0;
        if (surface.kind() == Quake3Bsp.Surface.Kind.PATCH) {
            return !flagged;
        }
        // The engine ignores the flag on faces, but with no stages there is nothing that the mapper meant to show.
        return surface.indices().count() > 0
                && (!flagged
                        || scripts.get(surface.shader())
                                .filter(MaterialKey::isUsable)
                                .isPresent());
    }

    private MaterialKey materialKey(int number) {
        Quake3Bsp.Surface surface = drawn.all().get(number);
        Optional<Shader> script = scripts.get(surface.shader());
        return new MaterialKey(
                bsp.shaders().get(surface.shader()).name(),
                script.orElse(null),
                namedPage(surface).isPresent() ? Lighting.PICTURE : lightmaps.lightingOf(surface),
                drawn.isOnEntity(number),
                script.filter(MaterialKey::movesLight)
                        .flatMap(shader -> lightmaps.texture(surface.lightmap()))
                        .orElse(null),
                isSky(surface) ? mapFog(surface) : Surface.NO_FOG);
    }

    private int addFog(Quake3Bsp.Fog fog) {
        Optional<Shader.FogParms> parms = library.find(fog.shader()).flatMap(Shader::fog);
        if (parms.isEmpty()) {
            warnings.warn(file, "no shader gives fogParms for " + fog.shader() + "; that fog is left out");
            return Surface.NO_FOG;
        }
        fogVolumes.add(Volumes.fog(bsp, fog, parms.get()));
        return fogVolumes.size() - 1;
    }

    private List<Surface> surfaces(float wantedError) {
        var shapes = new SurfaceShapes(bsp);
        float error = shapes.affordableError(drawn.all(), wantedError);
        if (error > wantedError) {
            warnings.warn(file, "to fit in memory, curves are cut with an error of " + error + " units");
        }
        List<TriangleMesh> triangles = drawn.byModel().stream()
                .flatMap(group -> shapes.of(group, error).stream())
                .toList();
        List<Mesh> meshes = IntStream.range(0, triangles.size())
                .parallel()
                .mapToObj(number -> mesh(number, triangles.get(number)))
                .toList();
        return IntStream.range(0, meshes.size())
                .mapToObj(number -> surface(number, meshes.get(number)))
                .toList();
    }

    private Mesh mesh(int number, TriangleMesh triangles) {
        Quake3Bsp.Surface source = drawn.all().get(number);
        // Fog is worked out at each vertex.
        return fogOf(source) == Surface.NO_FOG
                ? PolygonMerger.merge(triangles, materials.get(number), lightmaps.side(pageOf(source)))
                : triangles.toMesh();
    }

    private Surface surface(int number, Mesh mesh) {
        Quake3Bsp.Surface source = drawn.all().get(number);
        Material material = materials.get(number);
        boolean lit = material.stages().stream().anyMatch(stage -> stage.paint() instanceof Paint.Light);
        Lightmap lightmap = lit ? lightmaps.crop(pageOf(source), mesh).orElse(null) : null;
        return new Surface(materials.numbers()[number], mesh, lightmap, fogOf(source));
    }

    private int pageOf(Quake3Bsp.Surface surface) {
        return namedPage(surface).orElse(surface.lightmap());
    }

    private Optional<Integer> namedPage(Quake3Bsp.Surface surface) {
        return lightPictures.get(surface.shader()).flatMap(lightmaps::numberOf);
    }

    private int fogOf(Quake3Bsp.Surface surface) {
        return mapFog(surface) < 0 ? Surface.NO_FOG : fogNumbers[mapFog(surface)];
    }

    private int mapFog(Quake3Bsp.Surface surface) {
        return fogSeas.getOrDefault(surface.shader(), surface.fog());
    }

    private boolean isSky(Quake3Bsp.Surface surface) {
        return scripts.get(surface.shader()).flatMap(Shader::sky).isPresent();
    }

    /** The folder that is named after the map and lies beside it. */
    private static String lightmapFolder(Entry map) {
        String name = map.name().replace('\\', '/');
        int slash = name.lastIndexOf('/');
        int dot = name.lastIndexOf('.');
        return (slash < 0 ? "maps/" : "") + (dot > slash ? name.substring(0, dot) : name);
    }

    /** A shader makes a material for each kind of lighting, but its faults are told once. Used on one thread. */
    private static Warnings onceEach(Warnings warnings) {
        Set<List<String>> told = new HashSet<>();
        return (file, message) -> {
            if (told.add(List.of(file, message))) {
                warnings.warn(file, message);
            }
        };
    }
}
