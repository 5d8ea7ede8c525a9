package org.quadkit.converters.demo;

import static org.quadkit.converters.demo.Mason.TRIM;
import static org.quadkit.converters.demo.Materials.ASHLAR;
import static org.quadkit.converters.demo.Materials.DOME;
import static org.quadkit.converters.demo.Materials.GRILLE;
import static org.quadkit.converters.demo.Materials.LIMESTONE;
import static org.quadkit.converters.demo.Materials.PAVING;
import static org.quadkit.converters.demo.Materials.PLANKS;
import static org.quadkit.converters.demo.Materials.PLASTER;
import static org.quadkit.converters.demo.Materials.POOL;
import static org.quadkit.converters.demo.Materials.SKY;
import static org.quadkit.converters.demo.Materials.STARS;
import static org.quadkit.converters.demo.Materials.TERRACOTTA;
import static org.quadkit.converters.demo.Materials.TILES;
import static org.quadkit.converters.demo.Materials.WATER;
import static org.quadkit.converters.demo.Materials.WHITEWASH;

import java.util.List;
import org.quadkit.converters.demo.Mason.Opening;
import org.quadkit.converters.demo.builder.Box;
import org.quadkit.converters.demo.builder.Face;
import org.quadkit.converters.demo.builder.Finish;
import org.quadkit.converters.demo.builder.MapBuilder;
import org.quadkit.converters.demo.builder.Patch.Lathe;
import org.quadkit.converters.demo.builder.Shader;
import org.quadkit.converters.demo.builder.Vec;

/**
 * The layout of the demo map. East is +x and north +y. The player starts on a terrace in the west and looks along a
 * pool to a domed hall; a gallery runs on the left, with a crypt behind it, and an open arcade on the right.
 */
final class Courtyard {
    private static final Vec EAST = Vec.X;
    private static final Vec WEST = Vec.X.times(-1);
    private static final Vec NORTH = Vec.Y;
    private static final Vec SOUTH = Vec.Y.times(-1);
    private static final Finish STONE = Finish.of(ASHLAR);
    private static final Finish STUCCO = Finish.of(PLASTER);
    private static final Finish TIMBER = Finish.of(PLANKS);
    private static final int BAY = 128;

    private final MapBuilder map =
            new MapBuilder("The Evening Court", Box.of(-704, 960, -368, 896, -64, 896), Finish.of(SKY));
    private final Mason mason = new Mason(map);
    private final Furnisher furnisher = new Furnisher(map);

    private Courtyard() {}

    static MapBuilder layOut() {
        Courtyard court = new Courtyard();
        court.ground();
        court.pool();
        court.northWing();
        court.gallery();
        court.openArcade();
        court.hallOutside();
        court.tower();
        court.hallInside();
        court.passage();
        court.crypt();
        court.garden();
        return court.map
                .ambient(5)
                .start(new Vec(-540, -100, 48), 13)
                .start(new Vec(800, 64, 48), 180)
                .start(new Vec(-64, 560, 16), 90);
    }

    private void ground() {
        map.fill(Box.of(-704, 960, -368, 896, -64, 0), Finish.of(PAVING));
        for (int step = 1; step <= 6; step++) {
            map.fill(Box.of(-704, -400 - 16 * step, -320, 320, 0, 8 * step), TRIM);
        }
        map.fill(Box.of(-704, -512, -320, 320, 0, 48), Finish.of(TILES));
        parapet(Box.of(-704, -672, -352, 320, 0, 76));
        parapet(Box.of(-704, -400, -368, -320, 0, 76));
        parapet(Box.of(128, 960, -368, -336, 0, 28));
        parapet(Box.of(928, 960, -368, -128, 0, 28));
    }

    private void parapet(Box wall) {
        map.fill(wall, STONE);
        map.fill(wall.course(0, wall.max().z() - 6, wall.max().z()), TRIM);
    }

    private void pool() {
        Box water = Box.of(-304, 176, -48, 176, -22, 2);
        map.fill(water.course(24, -8, 2), TRIM);
        map.fill(water.course(16, 0, 10), TRIM);
        map.carve(water.course(0, -6, 10));
        map.carve(water.course(0, -6, 4), Finish.of(POOL));
        map.carve(water.course(-16, -22, -6), Finish.of(POOL));
        map.volume(water, WATER);
        // In small squares, because the ripple moves texture coordinates at vertices only.
        for (int x = -304; x < 176; x += 96) {
            for (int y = -48; y < 176; y += 112) {
                List<Vec> square = List.of(
                        new Vec(x, y, 2), new Vec(x + 96, y, 2), new Vec(x + 96, y + 112, 2), new Vec(x, y + 112, 2));
                map.add(Face.tiled(WATER, Vec.Z, List.of(square)));
            }
        }
        furnisher.fountain(new Vec(-64, 64, 2));
        Shore shore = new Shore(map);
        shore.bank(Box.of(-304, -96, -48, 176, -23, 9));
        shore.boulder(new Vec(-232, 128, 2), 27, 46, 72);
        shore.boulder(new Vec(-188, 56, -12), 18, 30, 73);
    }

    private void northWing() {
        map.fill(Box.of(-704, 384, 480, 896, 0, 448), STUCCO);
        map.fill(Box.of(384, 960, 256, 896, 0, 352), new Finish(Materials.ROOF, ASHLAR, ASHLAR));
        map.fill(Box.of(-704, 384, 464, 896, 448, 460), new Finish(Shader.CAULK, LIMESTONE, PLANKS));
        mason.roof(new Vec(-704, 464, 460), new Vec(384, 464, 460), new Vec(384, 680, 590), new Vec(-704, 680, 590));
        mason.roof(new Vec(-704, 896, 460), new Vec(384, 896, 460), new Vec(384, 680, 590), new Vec(-704, 680, 590));
        map.add(Face.tiled(
                PLASTER,
                EAST,
                List.of(List.of(new Vec(384, 464, 460), new Vec(384, 896, 460), new Vec(384, 680, 590)))));
        for (int x = -448; x < 384; x += BAY) {
            mason.shutters(new Vec(x, 480, 396), SOUTH, PLASTER);
        }
        map.fill(Box.of(-704, -512, 320, 480, 0, 384), STONE);
        mason.spire(Box.of(-704, -500, 308, 480, 384, 396), 96);
        mason.shutters(new Vec(-608, 320, 280), SOUTH, ASHLAR);
        furnisher.banner(new Vec(-608, 320, 208), SOUTH, 56, 112);
    }

    private void gallery() {
        map.fill(Box.of(-400, 384, 296, 320, 0, 8), TRIM);
        map.fill(Box.of(-512, 384, 312, 352, 0, 16), TRIM);
        map.fill(Box.of(-512, 384, 352, 480, 0, 16), Finish.of(TILES));
        map.fill(Box.of(-512, 384, 478, 480, 16, 64), Finish.of(STARS));
        map.fill(Box.of(-512, 384, 352, 480, 216, 228), new Finish(Shader.CAULK, PLANKS, PLANKS));
        for (int x = -384; x < 384; x += BAY) {
            map.fill(Box.of(x - 6, x + 6, 352, 480, 204, 216), TIMBER);
        }
        map.fill(Box.of(-512, -384, 320, 352, 0, 216), STONE);
        arcade(new Vec(-384, 320, 16), 6, SOUTH);
        furnisher.teleporter(new Opening(new Vec(64, 320, 136), SOUTH, 48, 32), 120, new Vec(848, -224, 0), 180);
        map.fill(Box.of(-512, 384, 312, 352, 216, 222), TRIM);
        map.fill(Box.of(-512, 384, 304, 352, 222, 228), TRIM);
        mason.roof(new Vec(-512, 304, 228), new Vec(384, 304, 228), new Vec(384, 480, 332), new Vec(-512, 480, 332));
        for (int x : new int[] {-448, -256, 64, 256}) {
            furnisher.torch(new Vec(x, 480, 112), SOUTH, 17);
        }
    }

    /** Bays eastward from {@code start}, which lies on the floor, in the face that looks {@code out}. */
    private void arcade(Vec start, int bays, Vec out) {
        Vec far = start.plus(EAST, bays * BAY).plus(out, -32);
        Box wall = Box.between(start.plus(WEST, 16), far.plus(EAST, 16));
        map.fill(wall.course(0, 130, 216), STONE);
        for (int bay = 0; bay < bays; bay++) {
            Vec centre = new Vec(start.x() + (bay + 0.5) * BAY, start.y(), 136);
            mason.doorway(new Opening(centre, out, 48, 32), 6, ASHLAR, ASHLAR);
        }
        for (int bay = 0; bay <= bays; bay++) {
            Vec foot = start.plus(EAST, bay * BAY).plus(out, -16);
            if (bay % bays == 0) {
                map.fill(new Box(foot, foot).course(16, start.z(), 130), STONE);
            } else {
                mason.column(foot, 130);
            }
        }
    }

    private void openArcade() {
        map.fill(Box.of(-400, 144, -368, -316, 0, 16), TRIM);
        arcade(new Vec(-384, -324, 16), 4, NORTH);
        map.fill(Box.of(-400, 144, -356, -324, 204, 216), STONE);
        map.fill(Box.of(-408, 152, -364, -316, 216, 226), TRIM);
    }

    private void hallOutside() {
        Box hall = Box.of(384, 944, -128, 256, 0, 352);
        map.fill(hall, STONE);
        map.fill(Box.of(944, 960, -128, 256, 0, 368), STONE);
        map.fill(hall.course(4, 0, 32), TRIM);
        map.fill(hall.course(4, 314, 320), TRIM);
        map.fill(hall.course(2, 320, 352), Finish.of(STARS));
        map.fill(hall.course(6, 352, 360), TRIM);
        map.fill(hall.course(14, 360, 368), new Finish(Materials.ROOF, LIMESTONE, LIMESTONE));
        for (int step = 1; step <= 4; step++) {
            int reach = 16 * (4 - step);
            map.fill(Box.of(328 - reach, 384, -56 - reach, 184 + reach, 0, 8 * step), TRIM);
        }
        Lathe dome = Lathe.upright(new Vec(576, 64, 368), 8);
        map.add(dome.turn(PLASTER, 5, 150, 0, 150, 32, 150, 64));
        map.add(dome.turn(LIMESTONE, 14, 148, 60, 170, 70, 144, 78));
        map.add(dome.turn(DOME, 6, 146, 74, 166, 150, 104, 204, 66, 236, 4, 256));
        map.add(dome.turn(TERRACOTTA, 1, 12, 250, 2, 260, 6, 266, 16, 276, 3, 284, 1, 296, 0, 312));
        for (int y : new int[] {-72, 200}) {
            furnisher.banner(new Vec(384, y, 288), WEST, 60, 150);
        }
        for (int y : new int[] {-36, 164}) {
            furnisher.brazier(new Vec(346, y, 32), 6);
        }
    }

    private void tower() {
        Box shaft = Box.of(368, 528, 272, 432, 0, 572);
        map.fill(shaft.course(0, 228, 572), STONE);
        map.fill(Box.of(368, 400, 272, 352, 0, 228), STONE);
        map.fill(shaft.course(6, 428, 440), TRIM);
        map.carve(shaft.course(-16, 456, 560));
        Vec belfry = new Vec(448, 352, 510);
        for (Vec out : List.of(EAST, WEST, NORTH, SOUTH)) {
            mason.doorway(new Opening(belfry.plus(out, 80), out, 36, 16), 54, ASHLAR, ASHLAR);
        }
        map.add(Lathe.upright(belfry, 6)
                .turn(Materials.IRON, 2, 0, -30, 14, -32, 26, -36, 15, -24, 14, -4, 12, 8, 2, 8, 2, 30, 2, 52));
        mason.spire(shaft.course(14, 572, 582), 96);
        mason.shutters(new Vec(368, 336, 372), WEST, ASHLAR);
    }

    private void hallInside() {
        map.carve(Box.of(416, 864, -96, 224, 32, 296), new Finish(TILES, WHITEWASH, PLANKS));
        map.carve(Box.of(416, 864, -96, 224, 32, 64), new Finish(TILES, STARS, STARS));
        Opening door = new Opening(new Vec(384, 64, 176), WEST, 68, 32);
        mason.doorway(door, 144, ASHLAR, WHITEWASH);
        for (int x = 512; x < 864; x += BAY) {
            map.fill(Box.of(x + 56, x + 72, -96, 224, 276, 296), TIMBER);
            Opening window = new Opening(new Vec(x, -128, 176), SOUTH, 36, 32);
            mason.doorway(window, 96, ASHLAR, WHITEWASH);
            List<Vec> bars = List.of(
                    window.point(-38, 16, -96),
                    window.point(38, 16, -96),
                    window.point(38, 16, 38),
                    window.point(-38, 16, 38));
            map.add(Face.tiled(GRILLE, NORTH, List.of(bars)));
            map.volume(window.box(36, 14, 18, -96, 36), Shader.CLIP);
        }
        map.fill(Box.of(752, 864, -48, 176, 32, 40), TRIM);
        map.fill(Box.of(768, 864, -32, 160, 40, 48), TRIM);
        Opening apse = new Opening(new Vec(864, 64, 176), WEST, 56, 16);
        mason.niche(apse, 128, WHITEWASH);
        map.fill(apse.box(60, 16, 20, -128, 60), Finish.of(STARS));
        for (int y : new int[] {-8, 136}) {
            furnisher.brazier(new Vec(800, y, 48), 30);
        }
        for (int x : new int[] {624, 784}) {
            furnisher.banner(new Vec(x, 224, 256), SOUTH, 60, 140);
        }
        furnisher.torch(new Vec(704, 224, 128), SOUTH, 24);
        furnisher.torch(new Vec(416, -52, 128), EAST, 20);
        furnisher.torch(new Vec(416, 180, 128), EAST, 20);
    }

    /** From the end of the gallery, under the tower, into the side of the hall. */
    private void passage() {
        Finish lining = new Finish(TILES, ASHLAR, PLANKS);
        map.carve(Box.of(416, 560, 368, 464, 16, 192), lining);
        map.carve(Box.of(464, 560, 256, 368, 16, 192), lining);
        map.fill(Box.of(464, 560, 256, 336, 16, 24), TRIM);
        map.fill(Box.of(464, 560, 256, 320, 24, 32), TRIM);
        mason.doorway(new Opening(new Vec(384, 416, 120), WEST, 36, 32), 104, ASHLAR, ASHLAR);
        mason.doorway(new Opening(new Vec(512, 224, 128), SOUTH, 36, 32), 96, WHITEWASH, ASHLAR);
        furnisher.torch(new Vec(560, 416, 104), WEST, 22);
    }

    private void crypt() {
        map.carve(Box.of(-224, 96, 512, 864, 16, 304), new Finish(PAVING, ASHLAR, Shader.CAULK));
        Opening door = new Opening(new Vec(-64, 480, 120), SOUTH, 44, 32);
        map.carve(door.box(44, -2, 0, -104, 0));
        mason.doorway(door, 104, PLASTER, ASHLAR);
        Lathe vault = new Lathe(new Vec(-64, 512, 136), NORTH, WEST, Math.PI, 4);
        map.add(vault.turn(ASHLAR, 2.5, 156, 354, 156, 176, 156, -2));
        for (int x : new int[] {-224, 72}) {
            map.fill(Box.of(x, x + 24, 512, 864, 128, 138), TRIM);
        }
        for (int y : new int[] {600, 776}) {
            double at = y - 512;
            map.add(vault.turn(
                    Materials.VOUSSOIRS, 10.5, 158, at + 14, 128, at + 14, 128, at, 128, at - 14, 158, at - 14));
            for (int x : new int[] {-204, 76}) {
                map.fill(Box.of(x - 20, x + 20, y - 20, y + 20, 128, 138), TRIM);
                mason.column(new Vec(x, y, 16), 128);
            }
        }
        map.fill(Box.of(-128, 0, 656, 784, 16, 24), TRIM);
        furnisher.crystal(new Vec(-64, 720, 24));
    }

    private void garden() {
        furnisher.cypress(new Vec(236, -290, 0), 270);
        furnisher.cypress(new Vec(640, -290, 0), 220);
        for (Vec foot : List.of(new Vec(-250, 250, 0), new Vec(256, 250, 0), new Vec(256, -120, 0))) {
            furnisher.pottedBush(foot);
        }
        furnisher.lavaFountain(new Vec(-248, -224, 0));
        furnisher.jumpPad(new Vec(96, -176, 0), new Vec(96, 32, 200));
        furnisher.creeper(new Vec(-128, 302, 240), SOUTH, 150, 140);
        furnisher.creeper(new Vec(250, 302, 240), SOUTH, 170, 150);
        furnisher.creeper(new Vec(0, -314, 238), NORTH, 170, 140);
        furnisher.creeper(new Vec(-260, -314, 238), NORTH, 130, 120);
    }
}
