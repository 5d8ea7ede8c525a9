package org.quadkit.viewer.internal.pipeline;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.ModelState;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;

/** Changes a world's materials so that one part of them shows alone. */
public final class DebugMaterials {
    private static final int[] STEADY = {LightStyles.NO_STYLE};
    private static final Lightmap NEUTRAL =
            new Lightmap(1, 1, STEADY, 1, new byte[] {(byte) 128}, Lightmap.Mapping.IDENTITY);

    private DebugMaterials() {}

    /** Lit surfaces show their light, as it is stored, on white. */
    public static World lightAlone(World world) {
        List<Material> materials =
                world.materials().stream().map(material -> lightAlone(material)).toList();
        List<Surface> surfaces = world.surfaces().stream()
                .map(surface -> new Surface(surface.material(), surface.mesh(), surface.lightmap(), Surface.NO_FOG))
                .toList();
        return world.toBuilder()
                .materials(materials)
                .surfaces(surfaces)
                .globalFog(null)
                .build();
    }

    /** Light that is baked into vertices becomes a light stage, which the tracer can fill. */
    public static World withLightStages(World world) {
        return world.toBuilder()
                .materials(world.materials().stream()
                        .map(DebugMaterials::withLightStage)
                        .toList())
                .build();
    }

    private static Material withLightStage(Material material) {
        List<Stage> stages = new ArrayList<>(material.stages());
        if (stages.isEmpty()
                || !stages.get(0).blend().equals(Blend.REPLACE)
                || !(stages.get(0).rgbGen() instanceof RgbGen.Vertex vertex)
                || vertex.inverted()
                || stages.stream().anyMatch(stage -> stage.paint() instanceof Paint.Light)) {
            return material;
        }
        // The light follows the last stage that had it, and lights those before it too.
        int last = 0;
        for (int i = 0; i < stages.size(); i++) {
            if (stages.get(i).rgbGen() instanceof RgbGen.Vertex lit) {
                stages.set(
                        i,
                        stages.get(i)
                                .withColor(
                                        RgbGen.grey(lit.scale()), stages.get(i).alphaGen()));
                last = i;
            }
        }
        boolean cutOut = stages.get(0).alphaTest() != AlphaTest.NONE;
        stages.add(last + 1, Stage.of(new Paint.Light(), Blend.MULTIPLY).withTests(AlphaTest.NONE, false, cutOut));
        return material.withStages(stages);
    }

    /** Lightmaps and vertex light are neutral everywhere. */
    public static World texturesAlone(World world) {
        List<Material> materials = world.materials().stream()
                .map(material -> material.withStages(material.stages().stream()
                        .map(stage -> stage.rgbGen() instanceof RgbGen.Vertex vertex
                                ? stage.withColor(RgbGen.grey(vertex.scale() / world.frameGain()), stage.alphaGen())
                                : stage)
                        .toList()))
                .toList();
        List<Surface> surfaces = world.surfaces().stream()
                .map(surface -> new Surface(
                        surface.material(),
                        surface.mesh(),
                        surface.lightmap() == null ? null : NEUTRAL,
                        surface.fogVolume()))
                .toList();
        return world.toBuilder()
                .materials(materials)
                .surfaces(surfaces)
                .instances(world.instancesWith(model -> model.withLight(ModelLight.NEUTRAL)))
                .build();
    }

    /** The same for the models that a state changes or adds. */
    public static WorldState texturesAlone(WorldState state) {
        return state.withModels(Maps.transformValues(
                state.models(),
                model -> new ModelState(
                        model.key(), model.instance().withLight(ModelLight.NEUTRAL), model.ownMaterials())));
    }

    private static Material lightAlone(Material material) {
        Optional<Stage> light = material.stages().stream()
                .filter(stage -> stage.paint() instanceof Paint.Light)
                .findFirst()
                .or(() -> material.stages().stream()
                        .filter(stage -> stage.rgbGen() instanceof RgbGen.Vertex && stage.writesDepth())
                        .map(stage -> stage.withPaint(new Paint.White()))
                        .findFirst());
        if (light.isEmpty() || material.sky() != null) {
            return material;
        }
        Stage first = material.stages().get(0);
        Stage shown = light.get().withBlend(Blend.REPLACE);
        if (first.alphaTest() == AlphaTest.NONE || !first.writesDepth()) {
            return material.withStages(List.of(shown.withTests(AlphaTest.NONE, true, false)));
        }
        return material.withStages(List.of(first, shown.withTests(AlphaTest.NONE, false, true)));
    }
}
