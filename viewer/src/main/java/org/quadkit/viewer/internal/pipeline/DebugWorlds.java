package org.quadkit.viewer.internal.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;

/** Worlds whose frames, drawn in true colour, hold facts about the map in place of its looks. */
public final class DebugWorlds {
    /** In {@link #light}, the colour of what takes none. No lamp is likely to have it. */
    public static final int UNLIT = 0x03fb05;

    /** The bits of a pixel of {@link #polygons} that rounding cannot change. */
    public static final int POLYGON_BITS = 0xf8f8f8;

    private static final int STYLES = 256;
    private static final int CELL = 32;
    private static final Stage VERTEX_COLOR =
            Stage.of(new Paint.White(), Blend.REPLACE).withColor(new RgbGen.Vertex(1, false), AlphaGen.OPAQUE);
    private static final Stage GRID = Stage.of(Paint.of(chequerboard()), Blend.ALPHA);

    private DebugWorlds() {}

    /** Each pixel is the stored light, or {@link #UNLIT}. */
    public static World light(World world) {
        return light(world, UNLIT);
    }

    private static World light(World world, int unlit) {
        Stage flat = Stage.of(Paint.of(Texture.tiling("unlit", 1, 1, new int[] {0xff000000 | unlit})), Blend.REPLACE);
        World alone = DebugMaterials.lightAlone(world);
        List<Material> materials = alone.materials().stream()
                .map(material -> solid(material, isLit(material) ? exactLight(material) : List.of(flat)))
                .toList();
        return bare(world, materials, alone.surfaces());
    }

    /** A chequerboard over the light, with a square around each lightmap sample. */
    public static World density(World world) {
        World light = light(world, 0x303030);
        List<Material> materials = new ArrayList<>(light.materials());
        for (Material material : light.materials()) {
            List<Stage> stages = new ArrayList<>(material.stages());
            if (stages.stream().anyMatch(stage -> stage.paint() instanceof Paint.Light)) {
                // The grid takes over the texture coordinates, so a cut-out loses its holes.
                stages = List.of(Stage.of(new Paint.Light(), Blend.REPLACE), GRID);
            }
            materials.add(material.withStages(stages));
        }
        int materialOffset = light.materials().size();
        return bare(
                world,
                materials,
                light.surfaces().stream()
                        .map(surface -> gridded(surface, materialOffset))
                        .toList());
    }

    /** Each polygon of the map has a flat colour that its neighbours are unlikely to share. */
    public static World polygons(World world) {
        List<Material> materials = world.materials().stream()
                .map(material -> solid(material, List.of(VERTEX_COLOR)))
                .map(material -> Material.of(material.name(), material.sort(), material.stages()))
                .toList();
        List<Surface> surfaces = new ArrayList<>();
        int count = 0;
        for (Surface surface : world.surfaces()) {
            surfaces.add(new Surface(surface.material(), numbered(surface.mesh(), count), null, Surface.NO_FOG));
            count += surface.mesh().polygonCount();
        }
        return bare(world, materials, surfaces).toBuilder()
                .instances(world.instancesWith(ModelInstance::invisible))
                .build();
    }

    /** One light style shines steadily and the others are off. Light without a style counts as style 0. */
    public static World styleAlone(World world, int style) {
        List<int[]> patterns = new ArrayList<>(Collections.nCopies(STYLES, new int[] {0}));
        patterns.set(style, new int[] {LightStyles.NORMAL});
        List<Surface> surfaces =
                world.surfaces().stream().map(surface -> styled(surface, style)).toList();
        return world.toBuilder()
                .surfaces(surfaces)
                .lightStyles(new LightStyles(patterns))
                .build();
    }

    /** The lightmap is a new one, so that light which a pack holds ready for the old one is not used. */
    private static Surface styled(Surface surface, int style) {
        Mesh mesh = surface.mesh();
        if (style != 0 && surface.lightmap() == null) {
            int[] dark =
                    Arrays.stream(mesh.colors()).map(argb -> argb & 0xff000000).toArray();
            mesh = new Mesh(mesh.vertices(), dark, mesh.corners(), mesh.polygonStarts());
        }
        Lightmap map = surface.lightmap();
        if (map != null) {
            int[] styles = Arrays.stream(map.styles())
                    .map(own -> own == LightStyles.NO_STYLE ? 0 : own)
                    .toArray();
            map = new Lightmap(
                    map.width(), map.height(), styles, map.channels(), map.samples(), map.mapping(), map.overflow());
        }
        return new Surface(surface.material(), mesh, map, surface.fogVolume());
    }

    private static boolean isLit(Material material) {
        return material.sky() == null && material.takesLight();
    }

    private static List<Stage> exactLight(Material material) {
        List<Stage> stages = new ArrayList<>(material.stages());
        Stage last = stages.remove(stages.size() - 1);
        boolean cutOut = last.depthEqual() && stages.size() == 1;
        Stage light = last.paint() instanceof Paint.Light ? Stage.of(last.paint(), Blend.REPLACE) : VERTEX_COLOR;
        return cutOut ? List.of(stages.get(0), light.withTests(AlphaTest.NONE, false, true)) : List.of(light);
    }

    /** Flames, beams and the like would hide what is behind them, and are left out. */
    private static Material solid(Material material, List<Stage> stages) {
        boolean shown = material.sky() != null
                || (!material.stages().isEmpty()
                        && (material.sort() <= Material.SORT_OPAQUE
                                || material.stages().stream().anyMatch(Stage::writesDepth)));
        return Material.builder(material.name())
                .stages(shown ? stages : List.of())
                .sides(material.sides())
                .sort(Math.max(Material.SORT_OPAQUE, material.sort()))
                .decal(material.decal())
                .deforms(material.deforms())
                .build();
    }

    /** Without fog, portals or gain, which would change the pixels. */
    private static World bare(World world, List<Material> materials, List<Surface> surfaces) {
        return world.toBuilder()
                .materials(materials)
                .surfaces(surfaces)
                .globalFog(null)
                .portals(List.of())
                .frameGain(1)
                .build();
    }

    private static Surface gridded(Surface surface, int materialOffset) {
        Lightmap lightmap = surface.lightmap();
        if (lightmap == null) {
            return surface;
        }
        Mesh mesh = surface.mesh();
        Lightmap.Mapping mapping = lightmap.mapping();
        float[] vertices = mesh.vertices().clone();
        for (int at = 0; at < vertices.length; at += Mesh.STRIDE) {
            vertices[at + Mesh.TEXTURE] = (vertices[at + Mesh.LIGHT] * mapping.scaleS() + mapping.offsetS() + 0.5f) / 2;
            vertices[at + Mesh.TEXTURE + 1] =
                    (vertices[at + Mesh.LIGHT + 1] * mapping.scaleT() + mapping.offsetT() + 0.5f) / 2;
        }
        return new Surface(
                surface.material() + materialOffset,
                new Mesh(vertices, mesh.colors(), mesh.corners(), mesh.polygonStarts()),
                lightmap,
                Surface.NO_FOG);
    }

    private static Mesh numbered(Mesh mesh, int first) {
        int[] corners = mesh.corners();
        float[] vertices = new float[corners.length * Mesh.STRIDE];
        for (int i = 0; i < corners.length; i++) {
            System.arraycopy(mesh.vertices(), corners[i] * Mesh.STRIDE, vertices, i * Mesh.STRIDE, Mesh.STRIDE);
        }
        int[] colors = new int[corners.length];
        int[] starts = mesh.polygonStarts();
        for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
            int number = first + polygon + 1;
            int rgb = (number << 9 & 0xf80000) | (number << 6 & 0xf800) | (number << 3 & 0xf8);
            Arrays.fill(colors, starts[polygon], starts[polygon + 1], 0xff040404 | rgb);
        }
        return new Mesh(vertices, colors, IntStream.range(0, corners.length).toArray(), starts);
    }

    private static Texture chequerboard() {
        int side = 2 * CELL;
        int[] argb = new int[side * side];
        Arrays.setAll(argb, i -> (i % side < CELL) == (i / side < CELL) ? 0x90ffd890 : 0x90204880);
        return Texture.tiling("samples", side, side, argb);
    }
}
