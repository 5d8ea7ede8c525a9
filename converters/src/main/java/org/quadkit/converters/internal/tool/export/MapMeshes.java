package org.quadkit.converters.internal.tool.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.tool.export.Subdivision.Patch;

/** Makes the meshes of a map's surfaces and models, lit as the options say. */
final class MapMeshes {
    /** In map units: glTF has no depth bias, so decals and glows lie a little before their surfaces. */
    private static final float LIFT = 0.125f;

    private final World world;
    private final ExportOptions options;
    private final boolean bakes;
    private final ExportMaterials exportMaterials;
    private final Map<Integer, Patch> patches = new LinkedHashMap<>();
    private final Subdivision subdivision;

    /** What the triangles of one primitive have in common. */
    private record Batch(int material, @Nullable Texture page) {}

    /** Prepares the surfaces whose numbers are {@code used}. */
    MapMeshes(World world, BitSet used, ExportOptions options) {
        this.world = world;
        this.options = options;
        bakes = options.light() == ExportOptions.Light.BAKED;
        exportMaterials = new ExportMaterials(world);
        int[] drawn = used.stream()
                .filter(number ->
                        exportMaterials.isDrawn(world.surfaces().get(number).material()))
                .toArray();
        var atlas = new LightAtlas(
                Arrays.stream(drawn)
                        .mapToObj(world.surfaces()::get)
                        .filter(this::showsLightmap)
                        .map(Surface::lightmap)
                        .filter(Objects::nonNull),
                world.lightStyles());
        for (int number : drawn) {
            Surface surface = world.surfaces().get(number);
            Patch patch = patch(surface, showsLightmap(surface) ? atlas.tile(surface) : null);
            patches.put(number, patch);
            meter(surface.material(), patch);
        }
        world.modelInstances()
                .forEach(instance ->
                        parts(instance).forEach((batch, parts) -> parts.forEach(part -> meter(batch.material, part))));
        subdivision = new Subdivision(bakes ? patches.values() : List.of());
    }

    List<Primitive> ofSurfaces(IntStream numbers) {
        Map<Batch, List<Patch>> batches = new LinkedHashMap<>();
        numbers.forEachOrdered(number -> {
            Patch patch = patches.get(number);
            if (patch != null) {
                LightAtlas.Tile tile = patch.tile();
                var batch = new Batch(world.surfaces().get(number).material(), tile == null ? null : tile.page());
                batches.computeIfAbsent(batch, key -> new ArrayList<>()).add(patch);
            }
        });
        return mesh(batches, subdivision::divide);
    }

    /** In its own space, and in the pose that it has when the clock is at 0. */
    List<Primitive> ofModel(ModelInstance instance) {
        return mesh(parts(instance), Patch::triangles);
    }

    private boolean showsLightmap(Surface surface) {
        return options.light() != ExportOptions.Light.NONE
                && exportMaterials.flat(surface.material()).isLightmapped();
    }

    private Patch patch(Surface surface, LightAtlas.@Nullable Tile tile) {
        boolean lightmapped = exportMaterials.flat(surface.material()).isLightmapped();
        IntFunction<ExportVertex> lit = vertex -> {
            ExportVertex corner = ExportVertex.of(surface.mesh(), vertex);
            return lightmapped
                    ? corner.withLight(tile == null ? new Vector3f(1) : tile.lightAt(tile.grid(corner)))
                    : corner;
        };
        return new Patch(Triangle.of(surface.mesh(), lit), tile);
    }

    private void meter(int material, Patch patch) {
        LightAtlas.Tile tile = patch.tile();
        for (Triangle triangle : patch.triangles()) {
            for (Triangle turn : triangle.turns()) {
                ExportVertex inside = turn.a().halfwayTo(turn.b().halfwayTo(turn.c()));
                exportMaterials
                        .meter(material)
                        .add(tile == null ? inside.light() : tile.lightAt(tile.grid(inside)), triangle.area());
            }
        }
    }

    private Map<Batch, List<Patch>> parts(ModelInstance instance) {
        Map<Batch, List<Patch>> batches = new LinkedHashMap<>();
        int pose = firstPose(instance);
        for (int i = 0; i < instance.materials().length; i++) {
            if (exportMaterials.isDrawn(instance.materials()[i])) {
                Model.Part part = instance.model().parts().get(i);
                List<Triangle> triangles = Triangle.of(
                        part.mesh(),
                        vertex -> lit(
                                ExportVertex.of(part.mesh(), vertex)
                                        .posed(part.poses().get(pose), vertex),
                                instance));
                triangles.removeIf(triangle -> triangle.area() == 0);
                batches.computeIfAbsent(new Batch(instance.materials()[i], null), key -> new ArrayList<>())
                        .add(new Patch(triangles, null));
            }
        }
        return batches;
    }

    private static int firstPose(ModelInstance instance) {
        Model.Animation loop = instance.model().animations().get(instance.animation());
        float within = instance.secondsAhead() % loop.ends()[loop.ends().length - 1];
        int step = 0;
        while (step < loop.ends().length - 1 && loop.ends()[step] <= within) {
            step++;
        }
        return loop.poses()[step];
    }

    private ExportVertex lit(ExportVertex corner, ModelInstance instance) {
        float facing = Colors.clamp(instance.axes()
                .transform(corner.unitNormal())
                .normalize()
                .dot(instance.light().direction()));
        Vector3f light = new Vector3f();
        for (ModelLight.Share share : instance.light().shares()) {
            float value = (float) world.lightStyles().value(share.style(), 0) / LightStyles.NORMAL;
            light.fma(value, Colors.of(share.ambient()).fma(facing, Colors.of(share.directed())));
        }
        return corner.withLight(light.min(new Vector3f(1)));
    }

    private List<Primitive> mesh(Map<Batch, List<Patch>> batches, Function<Patch, List<Triangle>> divider) {
        List<Primitive> mesh = new ArrayList<>();
        batches.forEach((batch, members) -> {
            FlatMaterial flat = exportMaterials.flat(batch.material);
            float lift = flat.material().decal() ? LIFT : 0;
            boolean baked = bakes && flat.isLit();
            var base = new PrimitiveBuilder(flat, lighting(batch), lift, options);
            members.forEach(patch -> base.add(divider.apply(patch), patch.tile()));
            mesh.add(base.build(
                    List.of(
                            baked
                                    ? exportMaterials.baked(batch.material, batch.page)
                                    : exportMaterials.plain(batch.material, batch.page)),
                    List.of()));
            if (baked) {
                exportMaterials.overlay(batch.material).ifPresent(exportMaterial -> {
                    var glow = new PrimitiveBuilder(flat, null, lift + LIFT, options);
                    members.forEach(patch -> glow.add(patch.triangles(), null));
                    mesh.add(glow.build(List.of(exportMaterial), List.of()));
                });
            }
        });
        mesh.removeIf(primitive -> primitive.indices().length == 0);
        return mesh;
    }

    private @Nullable Function<Vector3fc, Vector3fc> lighting(Batch batch) {
        FlatMaterial flat = exportMaterials.flat(batch.material);
        if (!flat.isLit() || options.light() == ExportOptions.Light.NONE) {
            return null;
        }
        if (bakes) {
            return exportMaterials.exposure(batch.material)::vertexColor;
        }
        return batch.page == null ? light -> LightSplit.vertexColor(light, flat.lightScale(), 1) : null;
    }
}
