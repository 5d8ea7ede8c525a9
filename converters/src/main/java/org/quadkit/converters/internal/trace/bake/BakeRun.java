package org.quadkit.converters.internal.trace.bake;

import com.google.common.collect.Multimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.math.PairedStatsAccumulator;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.converters.internal.trace.PathIntegrator;
import org.quadkit.converters.internal.trace.Tracer;

/** One run of a {@link LightBaker}. */
final class BakeRun {
    private static final int FULL = 255;
    /** Odd and without pattern, so that the seeds of different places do not run into each other. */
    private static final long STRIDE = 0x9e3779b97f4a7c15L;

    private final LightBaker settings;
    private final World world;
    private final Illumination lights;
    private final Transform[] transforms;
    private final Map<Lightmap, Target> targets = new LinkedHashMap<>();

    /** A lightmap, what it becomes, and the surfaces that show it. */
    private record Target(Lightmap old, Lightmap fresh, List<Integer> surfaces, PairedStatsAccumulator agreement) {}

    BakeRun(LightBaker settings, World world, Illumination lights, boolean colored) {
        this.settings = settings;
        this.world = world;
        this.lights = lights;
        transforms = new Transform[world.surfaces().size()];
        Arrays.fill(transforms, Transform.IDENTITY);
        world.instanceSurfaces(WorldState.INITIAL).forEach(placed -> transforms[placed.number()] = placed.transform());
        for (int i = 0; i < transforms.length; i++) {
            Lightmap lightmap = world.surfaces().get(i).lightmap();
            if (lightmap != null) {
                targets.computeIfAbsent(lightmap, old -> blank(old, colored))
                        .surfaces
                        .add(i);
            }
        }
    }

    LightBaker.Result run() {
        var tracer = new Tracer(world, lights.ofStyle(0), false);
        Supplier<PathIntegrator> steady = tracer.at(WorldState.INITIAL, 0, settings.bounces());
        Multimap<Integer, Target> byStyle =
                MultimapBuilder.treeKeys().arrayListValues().build();
        targets.values()
                .forEach(target ->
                        Arrays.stream(target.old.styles()).distinct().forEach(style -> byStyle.put(style, target)));
        Tracer dark = tracer.litBy(lights.ofStyle(LightStyles.NO_STYLE));
        byStyle.asMap().forEach((style, lit) -> {
            // A map can name tens of thousands of styles that no light has.
            Illumination own = lights.ofStyle(style);
            Supplier<PathIntegrator> integrators = (style == 0 ? tracer : own.isDark() ? dark : tracer.litBy(own))
                    .at(WorldState.INITIAL, 0, settings.bounces());
            List.copyOf(lit).parallelStream().forEach(target -> fill(target, style, integrators));
        });
        List<Surface> surfaces = IntStream.range(0, transforms.length)
                .parallel()
                .mapToObj(i -> relit(i, steady))
                .toList();
        var agreement = new PairedStatsAccumulator();
        targets.values().forEach(target -> agreement.addAll(target.agreement.snapshot()));
        return new LightBaker.Result(world.toBuilder().surfaces(surfaces).build(), agreement.snapshot());
    }

    private static Target blank(Lightmap old, boolean colored) {
        int channels = colored ? 3 : old.channels();
        byte[] samples = new byte[old.samples().length / old.channels() * channels];
        var fresh =
                new Lightmap(old.width(), old.height(), old.styles(), channels, samples, old.mapping(), old.overflow());
        return new Target(old, fresh, new ArrayList<>(), new PairedStatsAccumulator());
    }

    private void fill(Target target, int style, Supplier<PathIntegrator> integrators) {
        Lightmap fresh = target.fresh;
        int layer = Ints.indexOf(fresh.styles(), style);

        var luxels = new LuxelPositions(fresh);
        target.surfaces.forEach(i -> luxels.cover(world.surfaces().get(i).mesh(), transforms[i]));
        PathIntegrator integrator = integrators.get();
        luxels.points().forEach((index, point) -> {
            int sample = layer * fresh.width() * fresh.height() + index;
            Vector3f light = gather(integrator, point, target.surfaces.get(0), sample);
            for (int channel = 0; channel < fresh.channels(); channel++) {
                float value = fresh.channels() == 1 ? (light.x + light.y + light.z) / 3 : light.get(channel);
                fresh.samples()[sample * fresh.channels() + channel] = (byte) Math.round(value);
            }
            target.agreement.add(brightness(target.old, sample), brightness(fresh, sample));
        });
    }

    private static double brightness(Lightmap lightmap, int sample) {
        double sum = 0;
        for (int channel = 0; channel < lightmap.channels(); channel++) {
            sum += Byte.toUnsignedInt(lightmap.samples()[sample * lightmap.channels() + channel]);
        }
        return sum / lightmap.channels();
    }

    private Surface relit(int index, Supplier<PathIntegrator> integrators) {
        Surface surface = world.surfaces().get(index);
        Target target = targets.get(surface.lightmap());
        boolean byVertex = target == null
                && world.materials().get(surface.material()).stages().stream()
                        .anyMatch(stage -> stage.rgbGen() instanceof RgbGen.Vertex);
        return new Surface(
                surface.material(),
                byVertex ? litVertices(index, integrators.get()) : surface.mesh(),
                target == null ? null : target.fresh,
                surface.fogVolume());
    }

    private Mesh litVertices(int surface, PathIntegrator integrator) {
        Mesh mesh = world.surfaces().get(surface).mesh();
        int[] colors = mesh.colors().clone();
        SamplePoint.ofVertices(mesh, transforms[surface]).forEach((vertex, point) -> {
            Vector3f light = gather(integrator, point, surface, vertex);
            colors[vertex] = (colors[vertex] & 0xff000000)
                    | Srgb.pack(Math.round(light.x), Math.round(light.y), Math.round(light.z));
        });
        return new Mesh(mesh.vertices(), colors, mesh.corners(), mesh.polygonStarts());
    }

    /** From 0 to 255; light that is brighter keeps its hue. */
    private Vector3f gather(PathIntegrator integrator, SamplePoint point, int surface, int index) {
        long first = ((settings.seed() * STRIDE + surface) * STRIDE + index) * STRIDE;
        var sum = new Vector3f();
        for (int path = 0; path < settings.samples(); path++) {
            integrator.gather(point.position(), point.normal(), first + path, sum);
        }
        integrator.mean(sum, settings.samples()).max(new Vector3f());
        return sum.mul(FULL / Math.max(FULL, sum.get(sum.maxComponent())));
    }
}
