package org.quadkit.viewer.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.internal.effect.Effects;
import org.quadkit.viewer.internal.sky.SkyMeshes;
import org.quadkit.viewer.internal.sky.SkyPart;

/** What a world's skies are made of. Unlike its other {@link Shapes}, these depend on the effects and the fog. */
public final class SkyShapes {
    private final Map<Integer, List<Shape>> byMaterial = new TreeMap<>();

    /** {@code world} is that of {@code shapes}, in any fog. */
    public SkyShapes(Shapes shapes, World world, Effects effects) {
        shapes.skies.forEach((material, sky) -> byMaterial.put(material, parts(shapes, world, effects, material, sky)));
    }

    /** The sky with that material number, from the front, around an eye at the origin. */
    public List<Shape> of(int material) {
        return byMaterial.getOrDefault(material, List.of());
    }

    public Stream<Shape> all() {
        return byMaterial.values().stream().flatMap(List::stream);
    }

    /** A sky is fogged if all its surfaces lie in one fog volume. */
    private static List<Shape> parts(Shapes shapes, World world, Effects effects, int number, Sky sky) {
        Material material = world.materials().get(number);
        int[] fogs = world.surfaces().stream()
                .filter(surface -> surface.material() == number)
                .mapToInt(Surface::fogVolume)
                .distinct()
                .toArray();
        List<Shape> parts = new ArrayList<>();
        ObjIntConsumer<SkyPart> add = (part, fog) -> parts.add(new Shape(
                shapes.nextId(),
                new Surface(number, part.mesh(), null, fog),
                part.material().toBuilder().clampTime(material.clampTime()).build()));
        if (fogs.length == 1 && fogs[0] != Surface.NO_FOG) {
            SkyMeshes.fogShell(material, sky).forEach(part -> add.accept(part, fogs[0]));
        }
        SkyMeshes.of(material, sky, world, effects).forEach(part -> add.accept(part, Surface.NO_FOG));
        return parts;
    }
}
