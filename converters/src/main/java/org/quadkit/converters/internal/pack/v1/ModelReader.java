package org.quadkit.converters.internal.pack.v1;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3f;
import org.quadkit.converters.internal.pack.container.ArrayIn;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.formats.FormatException;

/** Reads models and sprites, and the props that place them. */
final class ModelReader {
    /** Poses can share a shape, so the size of the file does not bound the work of an animation. */
    private static final long MAX_ANIMATED_VERTICES = 1 << 28;

    private ModelReader() {}

    static Model model(Node node, PackInput pack) throws FormatException {
        List<Model.Part> parts = node.list("parts", part -> part(pack.array(part)));
        int poses = parts.stream().mapToInt(part -> part.poses().size()).min().orElse(Integer.MAX_VALUE);
        List<Model.Animation> animations = node.list("animations", animation -> animation(animation, poses));
        node.require(!animations.isEmpty(), "there is no animation");
        long vertices =
                parts.stream().mapToLong(part -> 1L + part.mesh().vertexCount()).sum();
        node.require(
                animations.stream().allMatch(each -> each.poses().length * vertices <= MAX_ANIMATED_VERTICES),
                "an animation has more than " + MAX_ANIMATED_VERTICES + " vertices in all its poses");
        return new Model(
                node.text("name"),
                parts,
                animations,
                node.word("facing", Words.FACINGS),
                node.list("skins", Node::text));
    }

    static ModelInstance prop(Node node, List<Model> models, int materials, int fogVolumes) throws FormatException {
        Model model = node.at("model").among(models);
        int[] numbers = node.at("materials").wholes(-1, materials - 1);
        node.require(numbers.length == model.parts().size(), "there is not one material for each part");
        return new ModelInstance(
                model,
                numbers,
                node.vector("origin"),
                new Matrix3f().set(node.numbers("axes", 9)),
                node.whole("animation", 0, model.animations().size() - 1),
                node.finite("secondsAhead"),
                node.finite("spin"),
                new ModelLight(
                        node.list("light", SurfaceReader.MAX_STYLES, ModelReader::share),
                        node.vector("lightDirection")),
                Words.NO_FOG.toScene(node.whole("fog", Words.NO_FOG.stored(), fogVolumes - 1)));
    }

    private static ModelLight.Share share(Node node) throws FormatException {
        return new ModelLight.Share(
                Words.NO_STYLE.toScene(node.whole("style", 0, Words.NO_STYLE.stored())),
                node.rgb("ambient"),
                node.rgb("directed"));
    }

    private static Model.Part part(ArrayIn in) throws FormatException {
        Mesh mesh = SurfaceReader.mesh(in);
        in.require(mesh.corners().length == 3 * mesh.polygonCount(), "a model's polygons are not all triangles");
        List<float[]> shapes = in.several(shape -> VertexLayout.POSE.read(shape, mesh.vertexCount()));
        return new Model.Part(
                mesh,
                Arrays.stream(in.counted(0, shapes.size() - 1))
                        .mapToObj(shapes::get)
                        .toList());
    }

    private static Model.Animation animation(Node node, int poseCount) throws FormatException {
        int[] poses = node.at("poses").wholes(0, poseCount - 1);
        float[] ends = node.rising("ends", poses.length);
        node.require(ends.length > 0 && ends[0] > 0, "there is no pose that lasts");
        return new Model.Animation(node.text("name"), poses, ends, node.flag("smooth"));
    }
}
