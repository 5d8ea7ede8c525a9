package org.quadkit.converters.internal.quake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.LightLayout;
import org.quadkit.formats.bsp.LightSamples;
import org.quadkit.formats.bsp.Projection;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.image.Miptex;

/** Makes a world of a Quake map, to look as it does in QuakeSpasm. Surfaces are numbered as the faces are. */
public final class QuakeImporter {
    private final String name;
    private final QuakeBsp bsp;
    private final Assets assets;
    private final boolean plain;

    private QuakeImporter(String name, QuakeBsp bsp, Assets assets, boolean plain) {
        this.name = name;
        this.bsp = bsp;
        this.assets = assets;
        this.plain = plain;
    }

    /** Reads {@code map}, and from {@code path} the palette and whatever else the map asks for. */
    public static World load(String name, Entry map, SearchPath path, ImportOptions options, Warnings warnings)
            throws FormatException {
        QuakeBsp bsp = QuakeBsp.read(map.location(), map.read(), warnings);
        return new QuakeImporter(name, bsp, new Assets(map, path, warnings), options.plain()).world();
    }

    private World world() {
        Worldspawn worldspawn = plain || bsp.entities().isEmpty()
                ? Worldspawn.BARE
                : new Worldspawn(bsp.entities().get(0));
        Visibility visibility = WorldTree.of(bsp);
        List<Look> looks = IntStream.range(0, bsp.geometry().faces().size())
                .mapToObj(face -> Look.of(bsp, face, plain))
                .toList();
        List<Look> distinct = looks.stream().distinct().toList();
        Materials materials = new Materials(
                bsp.textures(), assets, worldspawn, Liquid.opacities(bsp, visibility, looks, worldspawn, assets));
        return new World(
                name,
                materials.of(distinct),
                surfaces(looks, distinct),
                visibility,
                BrushEntities.drawn(bsp, assets),
                StylePatterns.of(bsp.entities()),
                List.of(),
                worldspawn.haze().orElse(null),
                List.of(),
                QuakeSolids.of(bsp),
                Spawns.of(bsp, visibility, assets),
                1);
    }

    private List<Surface> surfaces(List<Look> looks, List<Look> distinct) {
        Map<Look, Integer> materials = new HashMap<>();
        distinct.forEach(look -> materials.put(look, materials.size()));
        LightSamples light = light();
        List<FacePolygon> polygons = bsp.geometry().faces().parallelStream()
                .map(face -> FacePolygon.of(bsp.geometry(), face))
                .toList();
        long damaged = polygons.stream().filter(FacePolygon::isDamaged).count();
        if (damaged > 0) {
            assets.warn(damaged + " faces have fewer than 3 corners or are inside out; they are not drawn");
        }
        return IntStream.range(0, looks.size())
                .parallel()
                .mapToObj(face -> {
                    Look look = looks.get(face);
                    LightLayout layout = bsp.lighting().layouts().get(face);
                    return new Surface(
                            Objects.requireNonNull(materials.get(look)),
                            polygons.get(face).mesh(textureMapping(face, look), layout.toSamples()),
                            look.lit() ? lightmap(layout, light) : null,
                            Surface.NO_FOG);
                })
                .toList();
    }

    private LightSamples light() {
        LightSamples grey = bsp.lighting().grey();
        return plain ? grey : assets.lit(grey.count()).or(bsp.lighting()::color).orElse(grey);
    }

    private static Lightmap lightmap(LightLayout layout, LightSamples light) {
        return new Lightmap(
                layout.width(),
                layout.height(),
                layout.styles().toArray(),
                light.channels(),
                light.samplesOf(layout),
                Lightmap.Mapping.IDENTITY);
    }

    private TextureMapping textureMapping(int face, Look look) {
        Projection axes =
                bsp.texInfos().get(bsp.geometry().faces().get(face).texInfo()).toTexels();
        if (look.kind() == Look.Kind.LIQUID) {
            return Liquid.mapping(axes);
        }
        Miptex slot = look.slot() < 0 ? null : bsp.textures().get(look.slot());
        return slot == null || slot.width() == 0
                ? new TextureMapping(axes, Materials.PLACEHOLDER_SIDE, Materials.PLACEHOLDER_SIDE)
                : new TextureMapping(axes, slot.width(), slot.height());
    }
}
