package org.quadkit.converters.demo;

import static org.quadkit.converters.demo.Materials.BANNER;
import static org.quadkit.converters.demo.Materials.CREEPER;
import static org.quadkit.converters.demo.Materials.CRYSTAL;
import static org.quadkit.converters.demo.Materials.FLAME;
import static org.quadkit.converters.demo.Materials.HEDGE;
import static org.quadkit.converters.demo.Materials.IRON;
import static org.quadkit.converters.demo.Materials.MARBLE;
import static org.quadkit.converters.demo.Materials.SPRIGS;
import static org.quadkit.converters.demo.Materials.STREAMS;
import static org.quadkit.converters.demo.Materials.TERRACOTTA;

import java.util.ArrayList;
import java.util.List;
import org.quadkit.converters.demo.builder.Box;
import org.quadkit.converters.demo.builder.Corner;
import org.quadkit.converters.demo.builder.Face;
import org.quadkit.converters.demo.builder.Finish;
import org.quadkit.converters.demo.builder.MapBuilder;
import org.quadkit.converters.demo.builder.Patch;
import org.quadkit.converters.demo.builder.Patch.Lathe;
import org.quadkit.converters.demo.builder.Shader;
import org.quadkit.converters.demo.builder.Vec;

/** Plants, banners, fires and fountains. */
record Furnisher(MapBuilder map) {
    private static final Vec FIRELIGHT = new Vec(1, 0.68, 0.38);
    private static final Vec CRYSTAL_LIGHT = new Vec(0.2, 0.5, 1);

    void cypress(Vec foot, double height) {
        Box axis = new Box(foot, foot);
        map.fill(axis.course(28, foot.z(), foot.z() + 20), Mason.TRIM);
        map.volume(axis.course(24, foot.z(), foot.z() + height), Shader.CLIP);
        Lathe lathe = Lathe.upright(foot, 6);
        map.add(lathe.turn(HEDGE, 2, 10, 19, 27, 32, 26, 0.35 * height, 23, 0.7 * height, 0, height));
        map.add(lathe.turn(SPRIGS, 3, 13, 19, 30, 32, 29, 0.35 * height, 26, 0.7 * height, 1, height + 8));
    }

    void pottedBush(Vec foot) {
        map.volume(new Box(foot, foot).course(16, foot.z(), foot.z() + 60), Shader.CLIP);
        Lathe lathe = Lathe.upright(foot, 6);
        map.add(lathe.turn(TERRACOTTA, 2, 8, 0, 17, 14, 14, 23, 21, 27, 8, 27));
        map.add(lathe.turn(HEDGE, 2, 6, 25, 18, 28, 18, 42, 18, 58, 0, 59));
        map.add(lathe.turn(SPRIGS, 2, 8, 26, 20, 27, 20, 42, 20, 60, 0, 61));
    }

    void creeper(Vec top, Vec out, double width, double height) {
        map.add(Face.panel(CREEPER, out, top, width, height));
    }

    /** Cloth in shallow folds, hanging from a rod before the wall at {@code top}. */
    void banner(Vec top, Vec out, double width, double height) {
        List<Corner> controls = new ArrayList<>();
        for (int row = 4; row >= 0; row--) {
            for (int column = 0; column <= 6; column++) {
                double fold = column % 2 == 0 ? 0 : (column % 4 - 2) * row;
                Vec point = top.plus(out.right(), (column / 6.0 - 0.5) * width)
                        .plus(out, 8 + fold)
                        .plus(Vec.Z, -height * row / 4);
                controls.add(new Corner(point, column / 6.0, row / 4.0));
            }
        }
        map.add(new Patch(BANNER, 7, controls));
        Vec left = top.plus(out.right(), -width / 2 - 4);
        map.fill(
                Box.between(
                        left, left.plus(out.right(), width + 8).plus(out, 10).plus(Vec.Z, 3)),
                Finish.of(IRON));
    }

    /** A cresset on an arm that comes out of the wall at {@code root}. */
    void torch(Vec root, Vec out, int light) {
        Vec cup = root.plus(out, 22);
        map.add(new Lathe(root, out, Vec.Z, 2 * Math.PI, 4).turn(IRON, 1, 6, 0, 0, 2, 1.2, 22));
        map.add(Lathe.upright(cup, 4).turn(IRON, 1, 0, -12, 1, 4, 7, 8, 4, 8, 0, 7));
        fire(cup.plus(Vec.Z, 5), 22, light);
    }

    void brazier(Vec foot, int light) {
        map.volume(new Box(foot, foot).course(14, foot.z(), foot.z() + 44), Shader.CLIP);
        map.add(Lathe.upright(foot, 6).turn(IRON, 2, 13, 0, 2, 4, 3, 28, 15, 30, 17, 42, 9, 41, 0, 40));
        fire(foot.plus(Vec.Z, 37), 40, light);
    }

    private void fire(Vec base, double width, int light) {
        Vec top = base.plus(Vec.Z, 1.7 * width);
        map.add(Face.panel(FLAME, new Vec(1, 1, 0).normalized(), top, width, 1.7 * width));
        map.add(Face.panel(FLAME, new Vec(1, -1, 0).normalized(), top, width, 1.7 * width));
        map.lamp(base.mix(top, 0.7), FIRELIGHT, light);
    }

    /** Two bowls, each brimming over; {@code foot} is at the level of the pool's water. */
    void fountain(Vec foot) {
        map.volume(new Box(foot, foot).course(30, foot.z() - 24, foot.z() + 84), Shader.CLIP);
        Lathe lathe = Lathe.upright(foot, 6);
        map.add(lathe.turn(MARBLE, 3, 24, -26, 8, 6, 10, 24, 38, 26, 44, 42, 44, 46, 38, 44));
        map.add(lathe.turn(Materials.POOL, 2, 39, 44, 20, 44, 0, 44));
        map.add(lathe.turn(MARBLE, 2, 9, 43, 3, 56, 5, 68, 18, 70, 21, 80, 3, 78, 3, 88, 9, 94, 0, 102));
        map.add(lathe.turn(STREAMS, 3, 54, 0, 54, 34, 44, 44));
        map.add(lathe.turn(STREAMS, 2, 28, 44, 28, 72, 21, 80));
    }

    /** Lava that wells from a stepped block into a basin. */
    void lavaFountain(Vec foot) {
        Box axis = new Box(foot, foot);
        Finish lava = Finish.of(Materials.LAVA);
        map.fill(axis.course(46, foot.z(), foot.z() + 4), Mason.TRIM);
        map.fill(axis.course(42, foot.z(), foot.z() + 12), Mason.TRIM);
        map.carve(axis.course(35, foot.z() + 4, foot.z() + 12));
        map.fill(axis.course(35, foot.z() + 4, foot.z() + 9), lava);
        map.fill(axis.course(21, foot.z() + 9, foot.z() + 28), lava);
        map.fill(axis.course(11, foot.z() + 28, foot.z() + 48), lava);
        for (int side = 0; side < 4; side++) {
            map.lamp(foot.plus(Vec.towards(side * Math.PI / 2, 0), 52).plus(Vec.Z, 60), FIRELIGHT, 7);
        }
    }

    /** A shimmering veil in an arch, which takes whoever walks into it to {@code arrival}. */
    void teleporter(Mason.Opening arch, double drop, Vec arrival, int yaw) {
        double middle = arch.depth() / 2;
        double half = arch.radius() + 3;
        List<Vec> veil = new ArrayList<>(List.of(arch.point(-half, middle, -drop), arch.point(half, middle, -drop)));
        for (int step = 0; step <= 8; step++) {
            Vec spoke = Vec.towards(step * Math.PI / 8, 0).times(half);
            veil.add(arch.point(spoke.x(), middle, spoke.y()));
        }
        map.add(Face.tiled(Materials.VEIL, arch.out(), List.of(veil)));
        map.teleporter(arch.box(arch.radius() - 8, 0, arch.depth(), -drop, 0), arrival, yaw);
        map.lamp(arch.point(0, -24, -drop / 2), CRYSTAL_LIGHT, 6);
    }

    void jumpPad(Vec foot, Vec apex) {
        Lathe lathe = Lathe.upright(foot, 6);
        map.add(lathe.turn(MARBLE, 3, 32, 0, 30, 7, 22, 3));
        map.add(lathe.turn(CRYSTAL, 2, 24, 3.5, 12, 3.5, 0, 3.5));
        map.jumpPad(new Box(foot, foot).course(16, foot.z(), foot.z() + 16), apex);
    }

    /** A glowing crystal afloat over a pedestal. */
    void crystal(Vec foot) {
        map.volume(new Box(foot, foot).course(20, foot.z(), foot.z() + 120), Shader.CLIP);
        map.add(Lathe.upright(foot, 6).turn(MARBLE, 2, 24, 0, 4, 14, 20, 30, 20, 34, 0, 33));
        Vec heart = foot.plus(Vec.Z, 78);
        for (int facet = 0; facet < 12; facet++) {
            Vec from = Vec.towards(facet % 6 * Math.PI / 3, 0).times(17);
            Vec to = Vec.towards((facet + 1) % 6 * Math.PI / 3, 0).times(17);
            double sign = facet < 6 ? 1 : -1;
            Vec tip = Vec.Z.times(36 * sign);
            Vec normal = to.minus(from).cross(tip.minus(from)).times(sign).normalized();
            map.add(Face.tiled(CRYSTAL, normal, List.of(List.of(heart.plus(from), heart.plus(to), heart.plus(tip)))));
        }
        map.lamp(heart.plus(Vec.Z, 16), CRYSTAL_LIGHT, 105);
    }
}
