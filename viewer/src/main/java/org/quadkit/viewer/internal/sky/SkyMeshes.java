package org.quadkit.viewer.internal.sky;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.internal.effect.Effects;

/** Builds a sky from back to front: the far skybox, the clouds, and an alpha-tested near skybox. */
public final class SkyMeshes {
    static final double PLANET_RADIUS = 4096;

    /** Nearer than any cloud. */
    public static final float NEAR_RADIUS = 4;

    private static final float BOX_RADIUS = 2048;
    private static final float CLOUD_RADIUS = 1024;

    /** Cloud coordinates are exact at the corners of this many cells a side, as in the game, and linear between. */
    private static final int CLOUD_CELLS = 8;

    private final List<SkyPart> parts = new ArrayList<>();
    private final World world;

    private SkyMeshes(World world) {
        this.world = world;
    }

    /** The parts from the front, as a draw list takes them. With the horizon effect they hold the global fog too. */
    public static List<SkyPart> of(Material material, Sky sky, World world, Effects effects) {
        boolean boxInFront = sky.cloudsBehind() && effects.hybridSky();
        List<Texture> farBox = boxInFront ? List.of() : sky.box();
        List<Stage> clouds = sky.cloudsBehind() && !boxInFront ? List.of() : material.stages();
        var meshes = new SkyMeshes(world);
        meshes.addFarBox(farBox);
        if (effects.horizon()) {
            meshes.parts.addAll(CloudPlanes.of(clouds, sky.cloudHeight(), meshes.boxStages(farBox)));
        } else {
            meshes.addDome(clouds, sky.cloudHeight());
        }
        if (effects.hybridSky()) {
            meshes.addNearBox(boxInFront ? sky.box() : sky.nearBox());
        }
        if (effects.horizon()) {
            meshes.addFog();
        }
        return Lists.reverse(meshes.parts);
    }

    /**
     * A cube of {@link #NEAR_RADIUS} with no stages, which shows only the fog volume that a sky lies in. Quake III fogs
     * the cube of the clouds, so a sky without clouds stays clear, and so does the bottom of a box.
     */
    public static List<SkyPart> fogShell(Material material, Sky sky) {
        return CubeFace.ALL.stream()
                .filter(face -> !material.stages().isEmpty()
                        && (face != CubeFace.DOWN || sky.box().isEmpty()))
                .map(face ->
                        SkyPart.of(CubeMesh.grid(face, NEAR_RADIUS, CLOUD_CELLS, CubeMesh.FLAT, point -> 1), List.of()))
                .toList();
    }

    private List<Stage> boxStages(List<Texture> box) {
        return box.stream()
                .map(face -> Stage.of(Paint.of(face), Blend.REPLACE)
                        .withColor(RgbGen.grey(1f / world.frameGain()), AlphaGen.OPAQUE))
                .toList();
    }

    private void addFarBox(List<Texture> box) {
        List<Stage> faces = boxStages(box);
        for (int i = 0; i < faces.size(); i++) {
            parts.add(SkyPart.of(CubeMesh.square(CubeFace.ALL.get(i), BOX_RADIUS), List.of(faces.get(i))));
        }
    }

    private void addNearBox(List<Texture> box) {
        List<Stage> faces = boxStages(box);
        for (int i = 0; i < faces.size(); i++) {
            if (Arrays.stream(box.get(i).argb()).anyMatch(texel -> texel >>> 24 != 0)) {
                Stage cutOut = faces.get(i).withTests(AlphaTest.FROM_HALF, false, false);
                parts.add(SkyPart.over(CubeMesh.square(CubeFace.ALL.get(i), NEAR_RADIUS), cutOut));
            }
        }
    }

    private void addDome(List<Stage> stages, float height) {
        boolean flattened = stages.stream().anyMatch(stage -> stage.tcGen() instanceof TcGen.Dome);
        CubeMesh.Mapping sphere = (point, u, v) -> onSphere(point, height);
        for (CubeFace face : CubeFace.values()) {
            if (flattened) {
                parts.add(SkyPart.of(CubeMesh.square(face, CLOUD_RADIUS), stages));
            } else if (!stages.isEmpty() && face != CubeFace.DOWN) {
                parts.add(SkyPart.of(CubeMesh.grid(face, CLOUD_RADIUS, CLOUD_CELLS, sphere, point -> 1), stages));
            }
        }
    }

    /** Fog is a layer of its own, because fogging each layer would apply it several times. */
    private void addFog() {
        GlobalFog fog = world.globalFog();
        if (fog != null && fog.skyOpacity() > 0) {
            var color = new RgbGen.Constant(
                    Srgb.red(fog.rgb()) / 255f, Srgb.green(fog.rgb()) / 255f, Srgb.blue(fog.rgb()) / 255f);
            Stage fogStage =
                    Stage.of(new Paint.White(), Blend.ALPHA).withColor(color, new AlphaGen.Constant(fog.skyOpacity()));
            CubeFace.ALL.forEach(face -> parts.add(SkyPart.over(CubeMesh.square(face, NEAR_RADIUS), fogStage)));
        }
    }

    /** Where a ray meets the clouds over a round planet, as the angles of their normal to the x and y axes. */
    private static Vector2f onSphere(Vector3f point, double height) {
        Vector3d ray = new Vector3d(point).normalize();
        double radius = PLANET_RADIUS + Math.max(1, height);
        double towardsCentre = -ray.z * PLANET_RADIUS;
        double distance = towardsCentre
                + Math.sqrt(towardsCentre * towardsCentre + radius * radius - PLANET_RADIUS * PLANET_RADIUS);
        Vector3d normal = ray.mul(distance).add(0, 0, PLANET_RADIUS).normalize();
        return new Vector2f((float) StrictMath.acos(normal.x), (float) StrictMath.acos(normal.y));
    }
}
