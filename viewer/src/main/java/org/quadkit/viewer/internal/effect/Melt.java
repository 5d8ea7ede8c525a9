package org.quadkit.viewer.internal.effect;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;

/**
 * The melt effect: textures liquids by a planar projection of world position, so that faces meet without a seam. The
 * projection is oblique and scrolls down, so tops drift undistorted and sides flow.
 */
public final class Melt {
    /** The projection's shear along x and y per unit of height, in a direction that few walls are parallel to. */
    private static final float SHEAR_X = 1;

    private static final float SHEAR_Y = 0.62f;
    private static final float UNITS_PER_SECOND = 10;
    private static final float DEFAULT_UNITS_PER_REPEAT = 64;

    /**
     * A scroll wraps after one repeat, and a later scale or ripple would show the jump. So coordinates are divided by
     * this before the scroll and multiplied after it, which makes the wrap rare.
     */
    private static final float SCROLL_PERIOD = 1024;

    private Melt() {}

    public static World of(World world) {
        double[] areas = new double[world.materials().size()];
        double[] repeats = new double[areas.length];
        for (Surface surface : world.surfaces()) {
            if (world.materials().get(surface.material()).substance().isLiquid()) {
                areas[surface.material()] += surface.mesh().area();
                repeats[surface.material()] += textureArea(surface.mesh());
            }
        }
        List<Material> materials = new ArrayList<>(world.materials());
        for (int i = 0; i < areas.length; i++) {
            if (areas[i] > 0) {
                float scale = repeats[i] > 0 ? (float) Math.sqrt(repeats[i] / areas[i]) : 1 / DEFAULT_UNITS_PER_REPEAT;
                Material liquid = materials.get(i);
                materials.set(
                        i,
                        liquid.withStages(liquid.stages().stream()
                                .map(stage -> melted(stage, scale))
                                .toList()));
            }
        }
        return world.toBuilder().materials(materials).build();
    }

    private static Stage melted(Stage stage, float repeatsPerUnit) {
        if (!(stage.tcGen() instanceof TcGen.Base)
                || !(stage.paint() instanceof Paint.Frames frames)
                || !frames.textures().get(0).tiles()) {
            return stage;
        }
        Texture texture = frames.textures().get(0);
        float aspect = (float) Math.sqrt((double) texture.width() / texture.height());
        Vector3f s = new Vector3f(1, 0, SHEAR_X).mul(repeatsPerUnit / aspect / SCROLL_PERIOD);
        Vector3f t = new Vector3f(0, -1, -SHEAR_Y).mul(repeatsPerUnit * aspect / SCROLL_PERIOD);
        List<TcMod> mods = new ArrayList<>();
        mods.add(new TcMod.Scroll(s.z * UNITS_PER_SECOND, t.z * UNITS_PER_SECOND));
        mods.add(TcMod.Transform.scale(SCROLL_PERIOD, SCROLL_PERIOD));
        mods.addAll(stage.tcMods());
        return stage.withCoordinates(new TcGen.Projected(s, t), mods);
    }

    /** A mesh's area in texture space, in repeats, by the shoelace formula. */
    private static double textureArea(Mesh mesh) {
        float[] values = mesh.vertices();
        double area = 0;
        for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
            int end = mesh.polygonStarts()[polygon + 1];
            double twice = 0;
            for (int corner = mesh.polygonStarts()[polygon], last = end - 1; corner < end; last = corner++) {
                int from = mesh.corners()[last] * Mesh.STRIDE + Mesh.TEXTURE;
                int to = mesh.corners()[corner] * Mesh.STRIDE + Mesh.TEXTURE;
                twice += (double) values[from] * values[to + 1] - (double) values[to] * values[from + 1];
            }
            area += Math.abs(twice) / 2;
        }
        return area;
    }
}
