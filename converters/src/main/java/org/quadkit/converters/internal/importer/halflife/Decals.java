package org.quadkit.converters.internal.importer.halflife;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.joml.Intersectionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.bsp.TexturePixels;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.model.WorldAdditions;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.bsp.Face;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.image.Palette;

/**
 * Paints each {@code infodecal} on the faces near it. The engine blends a decal over the wall's texture and then lights
 * both, so a decal's surface repeats the wall's stages with its own between them.
 */
final class Decals {
    private static final String WAD = "decals.wad";

    /** How far from a decal's origin a face's plane may pass. */
    private static final float REACH = 4;

    /** The game picks the entity to paint by a trace from this far before the origin to this far behind it. */
    private static final Vector3fc PROBE = new Vector3f(5);

    private static final int MAX_DECALS = 4096;
    private static final int MAX_SURFACES = 4 * MAX_DECALS;

    /** How many earlier decals show through one. */
    private static final int MAX_BELOW = 4;

    private static final float SORT = 4;

    private final QuakeBsp bsp;
    private final World world;
    private final MapAssets assets;
    private final Optional<Archive> wad;
    private final WorldAdditions additions;
    private final List<BrushInstance> solids;
    private final Map<String, Optional<Texture>> textures = new HashMap<>();
    private final Map<Integer, List<Layer>> layersBySurface = new HashMap<>();
    private final Set<String> missing = new TreeSet<>();
    private int surfaceCount;

    private record Layer(DecalProjection projection, Stage stage) {}

    private Decals(QuakeBsp bsp, World world, List<SpawnedBrush> instanced, MapAssets assets) {
        this.bsp = bsp;
        this.world = world;
        this.assets = assets;
        wad = assets.path()
                .find(WAD)
                .flatMap(entry -> assets.read(entry, (file, content) -> Archive.open(entry, assets.warnings())));
        additions = new WorldAdditions(world);
        solids = IntStream.range(0, instanced.size())
                .filter(i -> instanced.get(i).is(SpawnedEntity.Role.SOLID))
                .mapToObj(world.brushInstances()::get)
                .toList();
    }

    /** {@code instanced} are the entities of the world's brush instances. */
    static World addedTo(
            World world, QuakeBsp bsp, SpawnedMap spawned, List<SpawnedBrush> instanced, MapAssets assets) {
        List<SpawnedEntity> all = spawned.entities().stream()
                .filter(found -> found.entity().className().equals("infodecal"))
                .toList();
        if (all.isEmpty()) {
            return world;
        }
        var decals = new Decals(bsp, world, instanced, assets);
        all.stream().limit(MAX_DECALS).forEach(decals::paint);
        if (all.size() > MAX_DECALS || decals.surfaceCount >= MAX_SURFACES) {
            assets.warn("it has more decals than the engine can show; the last ones are left out");
        }
        if (!decals.missing.isEmpty()) {
            assets.warn(
                    decals.wad.isEmpty()
                            ? "the game lacks " + WAD + "; the map's decals are left out"
                            : "decals that " + WAD + " lacks are left out: " + String.join(", ", decals.missing));
        }
        return decals.additions.world();
    }

    private void paint(SpawnedEntity decal) {
        String name = Ascii.toLowerCase(decal.entity().get("texture").orElse(""));
        Texture texture = textures.computeIfAbsent(name, this::load).orElse(null);
        if (texture == null) {
            missing.add(name);
            return;
        }
        Vector3f origin = EntityKeys.origin(decal.entity());
        boolean waits = EntityKeys.name(decal.entity(), "targetname").isPresent();
        BrushInstance target = target(origin);
        Vector3f center = origin.sub(target.origin());
        List<Surface> patches = new ArrayList<>();
        for (int i = 0; i < target.surfaceCount() && surfaceCount + patches.size() < MAX_SURFACES; i++) {
            Face face =
                    bsp.geometry().faces().get(bsp.models().get(target.model()).firstFace() + i);
            if (Math.abs(Plane.of(bsp.geometry().planes().get(face.plane())).heightOf(center.x, center.y, center.z))
                    < REACH) {
                var projection = DecalProjection.of(
                        center, bsp.texInfos().get(face.texInfo()).toTexels(), texture);
                patch(target.firstSurface() + i, projection, texture, waits).ifPresent(patches::add);
            }
        }
        if (!patches.isEmpty()) {
            surfaceCount += patches.size();
            additions.place(patches, target.origin(), waits || target.model() == 0 ? decal.number() : target.entity());
        }
    }

    private Optional<Surface> patch(int surface, DecalProjection projection, Texture texture, boolean waits) {
        Surface wall = world.surfaces().get(surface);
        Material material = world.materials().get(wall.material());
        Mesh mesh = takesDecals(material) ? projection.clip(wall.mesh()) : Mesh.EMPTY;
        if (mesh.polygonCount() == 0) {
            return Optional.empty();
        }
        Stage ink = Stage.of(Paint.of(texture), Blend.ALPHA)
                .withCoordinates(new TcGen.Base(), List.of(projection.fromFace(wall.mesh())));
        List<Layer> earlier = layersBySurface.computeIfAbsent(surface, unused -> new ArrayList<>());
        List<Stage> stages = new ArrayList<>();
        float sort = material.sort() + 0.5f;
        if (material.sort() == Material.SORT_OPAQUE) {
            List<Stage> below = earlier.stream()
                    .filter(layer -> layer.projection.clip(mesh).polygonCount() > 0)
                    .map(Layer::stage)
                    .toList();
            stages.add(material.stages().get(0).withTests(AlphaTest.NONE, false, false));
            stages.addAll(below.subList(Math.max(0, below.size() - MAX_BELOW), below.size()));
            stages.add(ink);
            stages.addAll(material.stages().subList(1, material.stages().size()));
            sort = SORT + (waits ? 1 : (float) earlier.size() / MAX_DECALS);
        } else {
            stages.add(ink);
        }
        if (!waits) {
            earlier.add(new Layer(projection, ink));
        }
        Material painted = Material.builder(texture.name())
                .stages(List.copyOf(stages))
                .sort(sort)
                .decal(true)
                .fogRule(stages.size() > 1 ? Material.FogRule.COVER : Material.FogRule.FADE)
                .build();
        return Optional.of(new Surface(additions.number(painted), mesh, wall.lightmap(), Surface.NO_FOG));
    }

    /** Not sky, liquids, conveyors or fences. */
    private static boolean takesDecals(Material material) {
        return material.sky() == null
                && !material.stages().isEmpty()
                && material.stages().get(0).tcMods().isEmpty()
                && material.stages().get(0).alphaTest() == AlphaTest.NONE;
    }

    /** The solid entity that the game's trace meets first, or else the world. */
    private BrushInstance target(Vector3fc origin) {
        QuakeBsp.Model fixed = bsp.models().get(0);
        var whole = new BrushInstance(fixed.firstFace(), fixed.faceCount(), new Vector3f(), 0);
        BrushInstance nearest = null;
        float least = Float.POSITIVE_INFINITY;
        for (BrushInstance solid : solids) {
            Bounds box = Bounds.of(bsp.models().get(solid.model()).bounds()).moved(solid.origin());
            if (box.touches(new Bounds(-6, -6, -6, 6, 6, 6).moved(origin))) {
                float hit = hit(solid, origin);
                nearest = hit < least ? solid : nearest;
                least = Math.min(least, hit);
            }
        }
        return nearest == null || hit(whole, origin) < least ? whole : nearest;
    }

    /** The share of the trace at which it meets a face, or infinity. */
    private float hit(BrushInstance brush, Vector3fc origin) {
        Vector3f start = new Vector3f(origin).sub(brush.origin()).sub(PROBE);
        Vector3f way = new Vector3f(PROBE).mul(2);
        float least = Float.POSITIVE_INFINITY;
        for (Surface surface : brush.surfacesIn(world.surfaces())) {
            Mesh mesh = surface.mesh();
            for (int[] corners : mesh.triangles()) {
                float share = Intersectionf.intersectRayTriangle(
                        start,
                        way,
                        mesh.vector(corners[0], Mesh.POSITION),
                        mesh.vector(corners[1], Mesh.POSITION),
                        mesh.vector(corners[2], Mesh.POSITION),
                        1e-6f);
                least = share >= 0 && share <= 1 ? Math.min(least, share) : least;
            }
        }
        return least;
    }

    private Optional<Texture> load(String name) {
        return wad.flatMap(archive -> archive.find(name))
                .flatMap(lump ->
                        assets.read(lump, (file, content) -> Images.read(lump, Palette.quake(), assets.warnings())))
                .map(image -> padded(image)
                        .withHoles(index -> false, texel -> texel >>> 24 == 0)
                        .texture(name, false, true));
    }

    private static TexturePixels padded(Image image) {
        int margin = DecalProjection.MARGIN;
        int width = image.width() + 2 * margin;
        int height = image.height() + 2 * margin;
        int[] own = image.argb();
        int[] argb = new int[width * height];
        for (int y = 0; y < image.height(); y++) {
            System.arraycopy(own, y * image.width(), argb, (y + margin) * width + margin, image.width());
        }
        return new TexturePixels(width, height, argb, null);
    }
}
