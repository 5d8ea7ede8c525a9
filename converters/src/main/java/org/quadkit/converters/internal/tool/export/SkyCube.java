package org.quadkit.converters.internal.tool.export;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.Texture;

/** A sky's boxes and clouds, painted on the inside of a cube. */
final class SkyCube {
    private static final int CLOUD_SIDE = 512;
    /** Quake III's clouds lie on a sphere round a planet of this radius. */
    private static final double PLANET_RADIUS = 4096;

    private final Material material;
    private final Sky sky;
    private final int frameGain;
    private final StageStack clouds;

    SkyCube(Material material, Sky sky, int frameGain) {
        this.material = material;
        this.sky = sky;
        this.frameGain = frameGain;
        clouds = new StageStack(sky.cloudsBehind() ? List.of() : material.stages());
    }

    /** About the origin, and reaching this many map units each way. */
    List<Primitive> mesh(float reach, ExportOptions options) {
        return CubeFace.ALL.stream().map(face -> side(face, reach, options)).toList();
    }

    private Primitive side(CubeFace face, float reach, ExportOptions options) {
        Texture picture = picture(face);
        var flat = new FlatMaterial(
                Material.of(picture.name(), Material.SORT_SKY, List.of(Stage.of(new Paint.White(), Blend.REPLACE))), 1);
        var builder = new PrimitiveBuilder(flat, null, 0, options);
        for (int[] st : new int[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}}) {
            Vector3f position = face.point(2 * st[0] - 1, 1 - 2 * st[1]).mul(reach);
            builder.vertex(
                    new ExportVertex(position, face.point(0, 0).negate(), st[0], st[1], 0, 0, new Vector3f(1), 1),
                    null);
        }
        builder.triangle(0, 1, 2);
        builder.triangle(0, 2, 3);
        return builder.build(
                List.of(new ExportMaterial(
                        picture.name(), picture, null, null, ExportMaterial.Cover.OPAQUE, false, true, false)),
                List.of());
    }

    private Texture picture(CubeFace face) {
        int boxSide = sky.textures().mapToInt(Texture::width).max().orElse(1);
        int side = material.stages().isEmpty() || sky.cloudsBehind() ? boxSide : Math.max(boxSide, CLOUD_SIDE);
        int[] argb = new int[side * side];
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                int behind = texel(sky.box(), face, x, y, side);
                int before = texel(sky.nearBox(), face, x, y, side);
                Vector3f ray = face.point((2 * x + 1f) / side - 1, 1 - (2 * y + 1f) / side);
                for (StageStack.Layer layer : clouds.layers()) {
                    layer.moveTo(layer.motion.transformPosition(coordinates(layer.stage.tcGen(), ray)));
                }
                argb[y * side + x] = Colors.argb(
                        clouds.draw(1, Colors.of(behind).div(frameGain))
                                .mul(frameGain)
                                .min(new Vector3f(1))
                                .lerp(Colors.of(before), Colors.alpha(before)),
                        1);
            }
        }
        return new Texture("sky " + face.suffix(), side, side, argb, null, false, true);
    }

    /** What a box shows at a place in a picture of that side; clear black if there is none. */
    private static int texel(List<Texture> box, CubeFace face, int x, int y, int side) {
        if (box.isEmpty()) {
            return 0;
        }
        Texture picture = box.get(CubeFace.ALL.indexOf(face));
        return picture.argb()[y * picture.width() / side * picture.width() + x * picture.width() / side];
    }

    private Vector2d coordinates(TcGen gen, Vector3fc ray) {
        if (gen instanceof TcGen.Dome dome) {
            Vector3f flattened = new Vector3f(ray).mul(1, 1, dome.flattening()).normalize();
            return new Vector2d(flattened.x, flattened.y);
        }
        Vector3f unit = new Vector3f(ray).normalize();
        double radius = PLANET_RADIUS + sky.cloudHeight();
        double rise = PLANET_RADIUS * unit.z;
        double distance = Math.sqrt(rise * rise + radius * radius - PLANET_RADIUS * PLANET_RADIUS) - rise;
        return new Vector2d(StrictMath.acos(distance * unit.x / radius), StrictMath.acos(distance * unit.y / radius));
    }
}
