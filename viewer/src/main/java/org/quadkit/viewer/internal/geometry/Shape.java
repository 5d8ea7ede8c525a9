package org.quadkit.viewer.internal.geometry;

import static java.util.Objects.requireNonNull;

import java.util.function.IntToDoubleFunction;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.VertexAnimator;

/** A surface with its transform, and what drawing it needs, computed once. */
public final class Shape {
    /** In map units. The projection makes the exact test for back faces, the same for all neighbours. */
    static final double BACK_MARGIN = 1;

    /** Of two opaque surfaces in one plane the later material wins, as it does in the games. */
    private static final double PER_MATERIAL = 1e-10;
    /** An overlay in the plane of a wall is drawn, whatever rounding has done to their vertices. */
    private static final double OVERLAY = 2e-5;

    private static final double DECAL = 2e-4;
    /** Puts a sky behind everything but the background. */
    private static final double INFINITELY_FAR = 1e-12;

    private final int id;
    private final Surface surface;
    private final Material material;
    private final Transform transform;
    private final Bounds localBounds;
    final CullBox box;
    // Copies, which save the projector from reading the surface and the material.
    final Mesh mesh;
    final Material.Sides sides;
    final boolean isAnimated;

    private final boolean opaque;
    final boolean isSky;
    /** A depth bias: what its inverse depth is multiplied by, to settle ties. */
    final double depthScale;
    /** For each polygon, three vertices that span it well. */
    final int[] bases;
    /** The plane of a shape that is flat and stays so, facing its front, rotated but not translated. */
    final @Nullable Plane plane;

    /** The part of a model that a shape is. */
    record ModelPart(ModelInstance instance, Model.Part part) {}

    final @Nullable ModelPart modelPart;

    Shape(int id, Surface surface, Material material) {
        this(id, surface, material, Transform.IDENTITY, null);
    }

    Shape(int id, Surface surface, Material material, Transform transform, @Nullable ModelPart modelPart) {
        this.modelPart = modelPart;
        this.id = id;
        this.surface = surface;
        this.material = material;
        this.transform = transform;
        mesh = surface.mesh();
        sides = material.sides();
        isAnimated = modelPart != null || !material.deforms().isEmpty();
        Bounds own = modelPart == null ? mesh.bounds() : VertexAnimator.bounds(modelPart.instance(), modelPart.part());
        localBounds = own.grown(Deformer.reach(material.deforms(), own));
        opaque = isOpaque(material);
        box = new CullBox(transform.toWorld(localBounds), Coverage.Occlusion.of(opaque, material, false));
        depthScale = depthScale();
        isSky = material.sky() != null;
        bases = new int[3 * mesh.polygonCount()];
        for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
            findBasis(polygon);
        }
        plane = mesh.polygonCount() == 1 && material.deforms().isEmpty() && modelPart == null ? firstPlane() : null;
    }

    private Shape(Shape unmoved, Transform transform, @Nullable ModelPart modelPart, Bounds localBounds) {
        this.transform = transform;
        id = unmoved.id;
        surface = unmoved.surface;
        material = unmoved.material;
        this.localBounds = localBounds;
        opaque = unmoved.opaque;
        isSky = unmoved.isSky;
        depthScale = unmoved.depthScale;
        bases = unmoved.bases;
        this.modelPart = modelPart;
        mesh = unmoved.mesh;
        sides = unmoved.sides;
        isAnimated = unmoved.isAnimated;
        box = new CullBox(transform.toWorld(localBounds), unmoved.box.occlusion);
        plane = unmoved.plane == null ? null : firstPlane();
    }

    /** The same shape elsewhere. It keeps its id: what is cached by id must not depend on the transform. */
    Shape movedTo(Transform to) {
        return new Shape(this, modelPart == null ? to : modelPart.instance().effective(to), modelPart, localBounds);
    }

    /** The same part of a model for another instance; {@code ofPoses} holds all the part's poses. */
    Shape posedAs(ModelInstance instance, Bounds ofPoses, Transform to) {
        var part = new ModelPart(instance, requireNonNull(modelPart).part());
        return new Shape(this, instance.effective(to), part, VertexAnimator.bounds(instance, ofPoses));
    }

    /** Numbers the shapes of a renderer from 0. */
    public int id() {
        return id;
    }

    public Surface surface() {
        return surface;
    }

    public Material material() {
        return material;
    }

    /** From the space of its vertices to the world's. */
    public Transform transform() {
        return transform;
    }

    public Vector3fc origin() {
        return transform.origin();
    }

    /** The light on it, if it is part of a model. */
    public @Nullable ModelLight modelLight() {
        return modelPart == null ? null : modelPart.instance().light();
    }

    /** Whether it is flat, and shows nothing to an eye there. */
    boolean facesAwayFrom(Vector3dc eye) {
        if (plane == null || sides != Material.Sides.FRONT) {
            return false;
        }
        Vector3fc origin = origin();
        return plane.heightOf(eye.x() - origin.x(), eye.y() - origin.y(), eye.z() - origin.z()) < -BACK_MARGIN;
    }

    /** Whether it hides what is behind it, so that visibility can be settled before it is shaded. */
    public boolean isOpaque() {
        return opaque;
    }

    /** The plane of the first polygon, rotated but not translated, unless that has no area. */
    @Nullable
    Plane firstPlane() {
        Vector3f normal = mesh.cross(bases[0], bases[1], bases[2]).normalize();
        float distance = normal.dot(mesh.vector(bases[0], Mesh.POSITION));
        transform.directionToWorld(normal);
        return Float.isFinite(distance) ? new Plane(normal.x, normal.y, normal.z, distance) : null;
    }

    private double depthScale() {
        Sky sky = material.sky();
        if (sky != null && !sky.hidesWhatIsBehind()) {
            return INFINITELY_FAR;
        }
        return 1 + (opaque ? PER_MATERIAL * surface.material() : material.decal() ? DECAL : OVERLAY);
    }

    private static boolean isOpaque(Material material) {
        if (material.sky() != null || material.sort() == Material.SORT_PORTAL) {
            return true;
        }
        if (material.stages().isEmpty() || material.decal() || material.sort() > Material.SORT_OPAQUE) {
            return false;
        }
        Stage first = material.stages().get(0);
        return first.blend().equals(Blend.REPLACE) && first.alphaTest() == AlphaTest.NONE && first.writesDepth();
    }

    /** The first corner, the one farthest from it, and the one farthest from the line between them; in order. */
    private void findBasis(int polygon) {
        int first = mesh.polygonStarts()[polygon];
        int end = mesh.polygonStarts()[polygon + 1];
        int[] corners = mesh.corners();
        int second = first + 1;
        int third = first + 2;
        if (end - first > 3) {
            Vector3f start = mesh.vector(corners[first], Mesh.POSITION);
            int far = best(first + 1, end, at -> start.distanceSquared(mesh.vector(corners[at], Mesh.POSITION)));
            int wide = best(
                    first + 1,
                    end,
                    at -> mesh.cross(corners[first], corners[far], corners[at]).lengthSquared());
            second = Math.min(far, wide);
            third = Math.max(far, wide);
        }
        bases[3 * polygon] = corners[first];
        bases[3 * polygon + 1] = corners[second];
        bases[3 * polygon + 2] = corners[third];
    }

    private static int best(int from, int to, IntToDoubleFunction score) {
        int best = from;
        double bestScore = -1;
        for (int at = from; at < to; at++) {
            double value = score.applyAsDouble(at);
            if (value > bestScore) {
                bestScore = value;
                best = at;
            }
        }
        return best;
    }
}
