package org.quadkit.converters.internal.tool.export;

import static org.quadkit.converters.internal.tool.export.Glb.object;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.Model;

/** Writes a document as binary glTF 2. */
final class GltfWriter {
    private static final String VARIANTS = "KHR_materials_variants";
    /** In radians: 90 degrees across a frame of 4:3. */
    private static final double FIELD_OF_VIEW = 1.287;
    /** In map units. */
    private static final float NEAR = 4;

    private final Glb glb = new Glb();
    private final GltfMaterials materials = new GltfMaterials(glb);
    private final Map<List<Primitive>, Integer> meshes = new HashMap<>();

    private GltfWriter() {}

    static void write(Document document, ExportOptions options, OutputStream out) throws IOException {
        var writer = new GltfWriter();
        writer.fill(document, options);
        writer.glb.write(document.name(), out);
    }

    private void fill(Document document, ExportOptions options) throws IOException {
        glb.put("asset", object("version", "2.0", "generator", "Quadkit"));
        glb.put("scene", 0);
        List<Integer> roots = nodes(document.nodes());
        document.camera().ifPresent(matrix -> {
            Map<String, Object> lens = object("yfov", FIELD_OF_VIEW, "znear", NEAR * options.scale());
            Map<String, Object> node = placed("start", matrix);
            node.put("camera", glb.add("cameras", object("type", "perspective", "perspective", lens)));
            roots.add(glb.add("nodes", node));
        });
        glb.add(
                "scenes",
                object("name", document.name(), "nodes", roots, "extras", object("metresPerUnit", options.scale())));
        if (!document.skins().isEmpty()) {
            glb.put(
                    "extensions",
                    glb.extension(
                            VARIANTS,
                            object(
                                    "variants",
                                    document.skins().stream()
                                            .map(name -> object("name", name))
                                            .toList())));
        }
        for (Model.Animation animation : document.animations()) {
            animate(
                    animation,
                    roots.get(0),
                    document.nodes().get(0).mesh().get(0).poses().size());
        }
    }

    private List<Integer> nodes(List<Node> nodes) throws IOException {
        List<Integer> numbers = new ArrayList<>();
        for (Node node : nodes) {
            Map<String, Object> json = placed(node.name(), node.matrix());
            if (!node.mesh().isEmpty()) {
                json.put("mesh", mesh(node));
            }
            json.putAll(object("children", nodes(node.children()), "extras", extras(node.keys())));
            numbers.add(glb.add("nodes", json));
        }
        return numbers;
    }

    private static Map<String, Object> placed(String name, Matrix4f matrix) {
        Vector3f at = matrix.getTranslation(new Vector3f());
        Quaternionf turn = matrix.getUnnormalizedRotation(new Quaternionf()).normalize();
        Vector3f size = matrix.getScale(new Vector3f());
        return object(
                "name", name,
                "translation", at.equals(0, 0, 0) ? List.of() : List.of(at.x, at.y, at.z),
                "rotation",
                        !turn.isFinite() || turn.equals(new Quaternionf(), 1e-6f)
                                ? List.of()
                                : List.of(turn.x, turn.y, turn.z, turn.w),
                "scale", size.equals(new Vector3f(1), 1e-5f) ? List.of() : List.of(size.x, size.y, size.z));
    }

    /** A key that is repeated gets the list of its values. */
    private static Map<String, Object> extras(List<MapEntity.Pair> keys) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        keys.forEach(pair ->
                values.computeIfAbsent(pair.key(), key -> new ArrayList<>()).add(pair.value()));
        Map<String, Object> extras = object();
        values.forEach((key, all) -> extras.put(key, all.size() == 1 ? all.get(0) : all));
        return extras;
    }

    private int mesh(Node node) throws IOException {
        Integer number = meshes.get(node.mesh());
        if (number == null) {
            List<Object> primitives = new ArrayList<>();
            for (Primitive primitive : node.mesh()) {
                primitives.add(primitive(primitive));
            }
            number = glb.share("meshes", object("name", node.name(), "primitives", primitives));
            meshes.put(node.mesh(), number);
        }
        return number;
    }

    private Map<String, Object> primitive(Primitive primitive) throws IOException {
        Map<String, Object> attributes = shape(primitive.vertices(), Primitive.STRIDE);
        attributes.put(
                "TEXCOORD_0", glb.floats(primitive.vertices(), Primitive.STRIDE, Primitive.TEXTURE, 2, Glb.VERTICES));
        if (primitive.exportMaterial().lightmap() != null) {
            attributes.put(
                    "TEXCOORD_1", glb.floats(primitive.vertices(), Primitive.STRIDE, Primitive.LIGHT, 2, Glb.VERTICES));
        }
        if (primitive.colored()) {
            attributes.put("COLOR_0", glb.colors(primitive));
        }
        List<Object> mappings = new ArrayList<>();
        for (ExportMaterial exportMaterial : primitive.exportMaterials()) {
            mappings.add(object("material", materials.number(exportMaterial), "variants", List.of(mappings.size())));
        }
        return object(
                "attributes", attributes,
                "indices", glb.indices(primitive),
                "material", materials.number(primitive.exportMaterial()),
                "targets",
                        primitive.poses().stream()
                                .map(pose -> shape(pose, Model.Part.POSE_STRIDE))
                                .toList(),
                "extensions", mappings.size() > 1 ? glb.extension(VARIANTS, object("mappings", mappings)) : object());
    }

    private Map<String, Object> shape(float[] vertices, int stride) {
        return object(
                "POSITION", glb.floats(vertices, stride, Primitive.POSITION, 3, Glb.VERTICES),
                "NORMAL", glb.floats(vertices, stride, Primitive.NORMAL, 3, Glb.VERTICES));
    }

    /** The last key is the first pose again, so that the loop closes. */
    private void animate(Model.Animation animation, int node, int targets) {
        int keys = animation.poses().length + 1;
        float[] times = new float[keys];
        System.arraycopy(animation.ends(), 0, times, 1, keys - 1);
        float[] weights = new float[keys * targets];
        for (int key = 0; key < keys; key++) {
            weights[key * targets + animation.poses()[key % (keys - 1)]] = 1;
        }
        Map<String, Object> sampler = object(
                "input", glb.floats(times, 1, 0, 1, Glb.OTHER),
                "output", glb.floats(weights, 1, 0, 1, Glb.OTHER),
                "interpolation", animation.smooth() ? "LINEAR" : "STEP");
        Map<String, Object> channel = object("sampler", 0, "target", object("node", node, "path", "weights"));
        glb.add(
                "animations",
                object("name", animation.name(), "samplers", List.of(sampler), "channels", List.of(channel)));
    }
}
