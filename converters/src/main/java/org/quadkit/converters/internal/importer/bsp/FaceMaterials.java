package org.quadkit.converters.internal.importer.bsp;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.bsp.LightLayout;
import org.quadkit.formats.bsp.LightSamples;
import org.quadkit.formats.entity.Entity;

/**
 * A game's rules for how faces look.
 *
 * @param <K> the material key: faces with equal keys share a material
 */
public interface FaceMaterials<K> {
    /** The material of faces that are not drawn. */
    Material HIDDEN = Material.of("hidden", Material.SORT_OPAQUE, List.of());

    /** The owner of the faces of the world. */
    Entity WORLD = new Entity(List.of());

    K materialKey(int face, Entity owner);

    /** The keys that a face has in its entity's frames 0, 1 and so on, after which they repeat. */
    default List<K> byFrame(K materialKey) {
        return List.of(materialKey);
    }

    /** Called once for each material key. */
    Material material(K materialKey);

    /** Called from any thread, after {@link #material}. */
    TextureMapping mapping(int face, K materialKey);

    /** Called from any thread, for faces whose material shows light. None is full light. */
    @Nullable
    Lightmap lightmap(int face);

    /** A surface of one stage, under its lightmap if {@code lit}. A sample of 128 leaves it as it is. */
    static Material opaque(String name, Stage base, boolean lit) {
        Stage light = Stage.of(new Paint.Light(), Blend.MULTIPLY_TWICE)
                .withTests(AlphaTest.NONE, false, base.alphaTest() != AlphaTest.NONE);
        return Material.of(name, Material.SORT_OPAQUE, lit ? List.of(base, light) : List.of(base));
    }

    /** An unlit surface that is seen through, wholly where its texture has holes. */
    static Material seenThrough(String name, Stage base, float opacity) {
        Material solid = opaque(name, base, false);
        if (solid.textures().allMatch(Texture::isOpaque)) {
            return opacity < 1 ? solid.translucent(opacity) : solid;
        }
        return Material.of(
                name,
                Material.SORT_BLENDED,
                List.of(base.withBlend(Blend.ALPHA)
                        .withColor(base.rgbGen(), new AlphaGen.Constant(opacity))
                        .withTests(AlphaTest.NONE, false, false)));
    }

    /** What a rippling texture shows, by its name: such textures are also used for teleporters and force fields. */
    static Material.Substance liquidNamed(String texture) {
        String name = Ascii.toLowerCase(texture.substring(texture.lastIndexOf('/') + 1));
        if (name.contains("lava") || name.contains("magma")) {
            return Material.Substance.LAVA;
        }
        return Stream.of("tele", "portal", "laser").anyMatch(name::contains)
                ? Material.Substance.SOLID
                : Material.Substance.WATER;
    }

    static Lightmap lightmapOf(LightLayout layout, LightSamples light, Lightmap.Overflow overflow) {
        return new Lightmap(
                layout.width(),
                layout.height(),
                layout.styles().toArray(),
                light.channels(),
                light.samplesOf(layout),
                Lightmap.Mapping.IDENTITY,
                overflow);
    }
}
