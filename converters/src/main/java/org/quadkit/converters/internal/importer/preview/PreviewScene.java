package org.quadkit.converters.internal.importer.preview;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.quadkit.converters.internal.importer.model.ImportedModel;
import org.quadkit.converters.internal.importer.model.ModelInstancer;
import org.quadkit.converters.internal.importer.model.ModelParts;
import org.quadkit.converters.internal.importer.model.WorldAdditions;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;

/** Makes a world of one model, sprite or picture, lit and framed before a grey sky. */
public final class PreviewScene {
    /** The horizontal field of view, in degrees, that the start point is chosen for. */
    public static final double FIELD_OF_VIEW = 40;

    private static final int BACKGROUND = 0xff404040;
    /** The model fits a frame as wide as 16:9, with this much to spare. */
    private static final float MARGIN = 1.08f;

    private static final float ASPECT = 16f / 9;
    private static final float NEAREST = 2;
    private static final float SKY_DISTANCE = 64;
    private static final int TURNS_TRIED = 16;
    private static final ModelLight LIGHT = new ModelLight(
            List.of(new ModelLight.Share(LightStyles.NO_STYLE, 0x686868, 0x707070)),
            new Vector3f(3, -1, 3).normalize());

    private PreviewScene() {}

    /** A model seen from the front and a little aside; a sprite or picture, being flat, from straight ahead. */
    static World of(ImportedModel imported, int animation, ImportedModel.Skin skin, int frameGain) {
        boolean flat = imported.is(ImportedModel.Trait.SPRITE);
        float spin = imported.is(ImportedModel.Trait.SPINS) ? ModelInstancer.SPIN : 0;
        SpawnPoint start = start(imported.model(), animation, spin, flat);
        var additions = new WorldAdditions(empty(imported.model().name(), greySky(), start, frameGain));
        additions.place(new ModelInstance(
                imported.model(),
                additions.numbers(skin.materials().get()),
                new Vector3f(),
                new Matrix3f(),
                animation,
                0,
                spin,
                flat ? ModelLight.NEUTRAL : LIGHT,
                Surface.NO_FOG));
        return additions.world();
    }

    /** The same preview in another animation, with the camera framed anew. */
    public static World playing(World shown, int animation) {
        ModelInstance old = shown.modelInstances().get(0);
        float spin = old.spinDegreesPerSecond();
        SpawnPoint before = shown.spawns().get(0);
        SpawnPoint start =
                framing(sink -> visitPoints(old.model(), animation, spin != 0, sink), before.pitch(), before.yaw());
        World room = empty(shown.name(), shown.materials().get(0), start, shown.frameGain());
        var instance = new ModelInstance(
                old.model(),
                old.materials(),
                old.origin(),
                old.axes(),
                animation,
                0,
                spin,
                old.light(),
                old.fogVolume());
        return room.toBuilder()
                .materials(shown.materials())
                .instances(List.of(instance))
                .build();
    }

    private static SpawnPoint start(Model model, int animation, float spin, boolean flat) {
        return framing(sink -> visitPoints(model, animation, spin != 0, sink), flat ? 0 : 15, flat ? 180 : 215);
    }

    /** Nothing but a sky. */
    static World of(Material sky, int frameGain) {
        return empty(sky.name(), sky, new SpawnPoint(new Vector3f(), -20, 0), frameGain);
    }

    private static World empty(String name, Material sky, SpawnPoint start, int frameGain) {
        float reach = SKY_DISTANCE * Math.max(SKY_DISTANCE, start.eye().length());
        return World.builder(
                        name,
                        new Visibility(List.of(), List.of(new Visibility.Leaf(0, new int[] {0})), Pvs.allVisible(1)))
                .materials(List.of(sky))
                .surfaces(List.of(new Surface(0, room(reach), null, Surface.NO_FOG)))
                .collision(CollisionWorld.EVERYWHERE)
                .spawns(List.of(start))
                .frameGain(frameGain)
                .build();
    }

    private static Material greySky() {
        int[] grey = new int[8 * 8];
        Arrays.fill(grey, BACKGROUND);
        List<Texture> box = Stream.generate(() -> new Texture("background", 8, 8, grey, null, false, true))
                .limit(CubeFace.values().length)
                .toList();
        return Material.builder("background")
                .sides(Material.Sides.BOTH)
                .sort(Material.SORT_SKY)
                .sky(Sky.of(box, 0, false))
                .build();
    }

    /** A tetrahedron about the origin, facing inward. */
    private static Mesh room(float reach) {
        float[] pose = new float[4 * Model.Part.POSE_STRIDE];
        for (int corner = 0; corner < 4; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                float sign = corner == 3 || corner == axis ? 1 : -1;
                pose[corner * Model.Part.POSE_STRIDE + axis] = sign * reach;
                pose[corner * Model.Part.POSE_STRIDE + 3 + axis] = -sign / (float) Math.sqrt(3);
            }
        }
        return ModelParts.mesh(pose, new float[8], new int[] {3, 0, 1, 3, 1, 2, 3, 2, 0, 0, 2, 1});
    }

    /** Visits each vertex position of each pose. The vector is reused between calls. */
    private static void visitPoints(Model model, int animation, boolean spins, Consumer<Vector3f> sink) {
        var point = new Vector3f();
        int[] poses = model.animations().get(animation).poses();
        List<Matrix3f> turns = IntStream.range(0, spins ? TURNS_TRIED : 1)
                .mapToObj(turn -> new Matrix3f().rotationZ((float) (2 * Math.PI * turn / TURNS_TRIED)))
                .toList();
        for (Model.Part part : model.parts()) {
            // A sprite's parts share their arrays between poses.
            for (float[] pose :
                    Arrays.stream(poses).mapToObj(part.poses()::get).distinct().toList()) {
                for (int at = 0; at < pose.length; at += Model.Part.POSE_STRIDE) {
                    for (Matrix3f turn : turns) {
                        sink.accept(turn.transform(pose[at], pose[at + 1], pose[at + 2], point));
                    }
                }
            }
        }
    }

    /** The nearest eye that looks this way at the points' middle and sees them all. */
    private static SpawnPoint framing(Consumer<Consumer<Vector3f>> points, float pitch, float yaw) {
        Matrix3f view = new Matrix3f().rotationZYX((float) Math.toRadians(yaw), (float) Math.toRadians(pitch), 0);
        Vector3f least = new Vector3f(Float.MAX_VALUE);
        Vector3f most = new Vector3f(-Float.MAX_VALUE);
        points.accept(point -> {
            least.min(view.transformTranspose(point));
            most.max(point);
        });
        Vector3f middle = least.add(most).div(2);
        float slope = (float) StrictMath.tan(Math.toRadians(FIELD_OF_VIEW / 2)) / MARGIN;
        var distance = new DoubleAccumulator(Math::max, NEAREST);
        points.accept(point -> {
            view.transformTranspose(point).sub(middle);
            float aside = Math.max(Math.abs(point.y), Math.abs(point.z) * ASPECT);
            distance.accumulate(Math.max(NEAREST, aside / slope) - point.x);
        });
        return new SpawnPoint(view.transform(middle.sub(distance.floatValue(), 0, 0)), pitch, yaw);
    }
}
