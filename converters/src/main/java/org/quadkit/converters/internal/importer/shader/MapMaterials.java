package org.quadkit.converters.internal.importer.shader;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadkit.converters.internal.importer.common.PictureLoader;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.formats.Warnings;

/**
 * The materials of a list of surfaces.
 *
 * @param all in the order of first use, as the engine loads them
 * @param numbers for each surface, its place in {@code all}
 */
public record MapMaterials(List<Material> all, int[] numbers) {
    private record Made(Material material, int skyFog) {}

    public static MapMaterials of(
            List<MaterialKey> materialKeys, PictureLoader loader, String mapFile, Warnings warnings) {
        List<MaterialKey> distinct = materialKeys.stream().distinct().toList();
        var textures = new Textures(loader.load(
                distinct.stream().flatMap(MaterialKey::pictureNames).distinct().toList()));
        var maker = new MaterialMaker(textures, mapFile, warnings);
        Map<Made, Integer> places = new LinkedHashMap<>();
        Map<MaterialKey, Integer> numberOfKey = new HashMap<>();
        int[] numbers = new int[materialKeys.size()];
        for (int i = 0; i < numbers.length; i++) {
            // Material keys that differ only in what their shader ignores share a material.
            numbers[i] = numberOfKey.computeIfAbsent(
                    materialKeys.get(i),
                    materialKey -> places.computeIfAbsent(
                            new Made(maker.make(materialKey), materialKey.skyFog()), made -> places.size()));
        }
        return new MapMaterials(places.keySet().stream().map(Made::material).toList(), numbers);
    }

    /** The material of a surface. */
    public Material get(int surface) {
        return all.get(numbers[surface]);
    }
}
