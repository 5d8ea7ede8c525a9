package org.quadkit.converters.internal.tool.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;

/** Arranges a model that stands alone as one node, with a morph target for each pose. */
final class ModelDocument {
    private static final long MAX_TARGETS = 1 << 18;
    private static final long MAX_NUMBERS = 1 << 27;

    private final List<World> skins;
    private final List<ExportMaterials> exportMaterials;
    private final ExportOptions options;
    private final Model model;
    private final int restingPose;
    private final int targetCount;

    private ModelDocument(List<World> skins, boolean animated, ExportOptions options) {
        this.skins = skins;
        this.options = options;
        exportMaterials = skins.stream().map(ExportMaterials::new).toList();
        ModelInstance instance = skins.get(0).modelInstances().get(0);
        model = instance.model();
        restingPose = model.animations().get(instance.animation()).poses()[0];
        int poseCount =
                model.parts().isEmpty() ? 0 : model.parts().get(0).poses().size();
        targetCount = animated && poseCount > 1 ? poseCount : 0;
    }

    /**
     * @param skins worlds whose only model instance is the model in one of its skins, the usual one first
     * @param names those of the skins
     */
    static Document of(List<World> skins, List<String> names, boolean animated, ExportOptions options)
            throws FormatException {
        return new ModelDocument(skins, animated, options).document(names);
    }

    private Document document(List<String> names) throws FormatException {
        long vertices = model.parts().stream()
                .mapToLong(part -> part.mesh().vertexCount())
                .sum();
        long keys = model.animations().stream()
                .mapToLong(animation -> animation.poses().length + 1L)
                .sum();
        if ((long) targetCount * model.parts().size() > MAX_TARGETS
                || targetCount * (keys + vertices * Model.Part.POSE_STRIDE) > MAX_NUMBERS) {
            throw new FormatException(
                    model.name(), "its " + targetCount + " poses are too many for glTF; OBJ holds one of them");
        }
        List<Primitive> mesh = IntStream.range(0, model.parts().size())
                .mapToObj(this::primitive)
                .flatMap(Optional::stream)
                .toList();
        // The games' models face +x, and glTF's +z.
        Node node = Node.shape(model.name(), new Matrix4f().rotationY((float) -Math.PI / 2), mesh);
        return new Document(
                model.name(),
                List.of(node),
                Optional.empty(),
                names.size() > 1 ? names : List.of(),
                targetCount == 0 || mesh.isEmpty() ? List.of() : model.animations());
    }

    private Optional<Primitive> primitive(int number) {
        List<ExportMaterial> worn = new ArrayList<>();
        FlatMaterial first = null;
        for (int skin = 0; skin < skins.size(); skin++) {
            int material = skins.get(skin).modelInstances().get(0).materials()[number];
            boolean drawn = exportMaterials.get(skin).isDrawn(material);
            worn.add(drawn ? exportMaterials.get(skin).plain(material, null) : ExportMaterial.INVISIBLE);
            first = first == null && drawn ? exportMaterials.get(skin).flat(material) : first;
        }
        Model.Part part = model.parts().get(number);
        if (first == null || part.mesh().polygonCount() == 0) {
            return Optional.empty();
        }
        var builder = new PrimitiveBuilder(first, null, 0, options);
        List<ExportVertex> resting = corners(part, restingPose);
        resting.forEach(corner -> builder.vertex(corner, null));
        int[] corners = part.mesh().corners();
        for (int at = 0; at < corners.length; at += 3) {
            builder.triangle(corners[at], corners[at + 1], corners[at + 2]);
        }
        List<float[]> targets = IntStream.range(0, targetCount)
                .mapToObj(pose -> change(resting, corners(part, pose), builder))
                .toList();
        return Optional.of(builder.build(worn, targets));
    }

    private static List<ExportVertex> corners(Model.Part part, int pose) {
        float[] posed = part.poses().get(pose);
        return IntStream.range(0, part.mesh().vertexCount())
                .mapToObj(vertex -> ExportVertex.of(part.mesh(), vertex).posed(posed, vertex))
                .toList();
    }

    private static float[] change(List<ExportVertex> from, List<ExportVertex> to, PrimitiveBuilder space) {
        float[] change = new float[from.size() * Model.Part.POSE_STRIDE];
        for (int vertex = 0; vertex < from.size(); vertex++) {
            Vector3f moved = space.position(to.get(vertex)).sub(space.position(from.get(vertex)));
            Vector3f turned = space.normal(to.get(vertex)).sub(space.normal(from.get(vertex)));
            for (int axis = 0; axis < 3; axis++) {
                change[vertex * Model.Part.POSE_STRIDE + axis] = moved.get(axis);
                change[vertex * Model.Part.POSE_STRIDE + 3 + axis] = turned.get(axis);
            }
        }
        return change;
    }
}
