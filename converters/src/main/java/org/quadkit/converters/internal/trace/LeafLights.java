package org.quadkit.converters.internal.trace;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;

/** For each leaf, the lights that its potentially visible set holds, listed when a path first stands in it. */
final class LeafLights {

    /** A light and the clusters that it lies in; none if that is not known. */
    private record Placed(Emitter emitter, int[] clusters) {}

    private static final Bounds EVERYWHERE = Bounds.EMPTY.including(0, 0, 0).grown(PathVertex.FAR);
    /** A leaf's surfaces need not reach to all of it. */
    private static final float LEAF_MARGIN = 32;

    /** In all the leaves together. A large map without visible sets would list every light in every leaf. */
    private static final int MAX_LISTED = 1 << 23;

    private static final int MIN_LISTED = 64;

    private final World world;
    private final List<Placed> lights = new ArrayList<>();
    private final @Nullable AreaLight[] panels;
    private final AtomicReferenceArray<@Nullable LightDistribution> distributions;

    LeafLights(World world, Illumination illumination, List<Optional<RayMaterial>> rayMaterials) {
        this.world = world;
        Visibility visibility = world.visibility();
        distributions = new AtomicReferenceArray<>(visibility.leaves().size());
        panels = new AreaLight[world.surfaces().size()];
        SetMultimap<Integer, Integer> clustersOfSurface = LinkedHashMultimap.create();
        Set<Integer> skyClusters = new TreeSet<>();
        for (Visibility.Leaf leaf : visibility.leaves()) {
            for (int surface : leaf.surfaces()) {
                clustersOfSurface.put(surface, leaf.cluster());
                if (world.materials()
                                .get(world.surfaces().get(surface).material())
                                .sky()
                        != null) {
                    skyClusters.add(leaf.cluster());
                }
            }
        }
        for (Illumination.Lamp lamp : illumination.lamps()) {
            Vector3fc at = lamp.position();
            index(
                    new Emitter.OfLamp(lamp),
                    Set.of(visibility.leafAt(at.x(), at.y(), at.z()).cluster()));
        }
        int[] underSky = known(skyClusters);
        illumination.suns().forEach(sun -> lights.add(new Placed(new Emitter.OfSun(sun), underSky)));
        for (Illumination.Panel panel : illumination.panels()) {
            Surface surface = world.surfaces().get(panel.surface());
            boolean hit = panels[panel.surface()] == null
                    && clustersOfSurface.containsKey(panel.surface())
                    && rayMaterials
                            .get(surface.material())
                            .filter(rayMaterial -> rayMaterial.alphaTested() == null)
                            .isPresent();
            var emitter = new AreaLight(panel, surface.mesh(), hit);
            panels[panel.surface()] = hit ? emitter : panels[panel.surface()];
            index(emitter, clustersOfSurface.get(panel.surface()));
        }
    }

    /** The panel that a path has hit, if that surface is one. */
    @Nullable
    AreaLight panelOn(int surface) {
        return surface == TriangleSoup.NO_SURFACE ? null : panels[surface];
    }

    LightDistribution in(int leaf) {
        LightDistribution known = distributions.get(leaf);
        if (known == null) {
            known = list(world.visibility().leaves().get(leaf));
            distributions.set(leaf, known);
        }
        return known;
    }

    private void index(Emitter emitter, Set<Integer> clusters) {
        lights.add(new Placed(emitter, known(clusters)));
    }

    private int[] known(Set<Integer> clusters) {
        int count = world.visibility().pvs().clusterCount();
        return clusters.stream()
                .filter(cluster -> cluster >= 0 && cluster < count)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private LightDistribution list(Visibility.Leaf leaf) {
        Pvs pvs = world.visibility().pvs();
        byte[] row = new byte[pvs.rowBytes()];
        pvs.unpack(leaf.cluster(), row);
        BitSet visible = BitSet.valueOf(row);
        Bounds around = Arrays.stream(leaf.surfaces())
                .mapToObj(surface -> world.surfaces().get(surface).mesh().bounds())
                .reduce(Bounds.EMPTY, Bounds::union);
        Bounds box = around.isEmpty() ? EVERYWHERE : around.grown(LEAF_MARGIN);
        List<Emitter> emitters = new ArrayList<>();
        double[] weights = new double[lights.size()];
        for (Placed light : lights) {
            boolean seen = light.clusters().length == 0;
            for (int i = 0; i < light.clusters().length && !seen; i++) {
                seen = visible.get(light.clusters()[i]) || light.clusters()[i] == leaf.cluster();
            }
            double weight = seen
                    ? light.emitter().importance(box) * strength(light.emitter().color())
                    : 0;
            if (weight > 0) {
                weights[emitters.size()] = weight;
                emitters.add(light.emitter());
            }
        }
        return new LightDistribution(emitters, weights, Math.max(MIN_LISTED, MAX_LISTED / distributions.length()));
    }

    static float strength(Vector3fc color) {
        return Math.abs(color.x()) + Math.abs(color.y()) + Math.abs(color.z());
    }
}
