package org.quadkit.converters.internal.quakec;

import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.filled;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

/**
 * A map to run code in: a floor at z = 0, a ceiling at z = 256, a wall at x = 256 and water below y = -256. The brush
 * model {@code *1} is a slab from (-64, -64, 0) to (64, 64, 16). Its clip hulls are those of a player's box.
 */
public final class TestRoom {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int Z = 2;

    private final QuakeMapBuilder map = new QuakeMapBuilder();
    private final List<byte[]> planes = new ArrayList<>();
    private final List<byte[]> nodes = new ArrayList<>();
    private final List<byte[]> clipNodes = new ArrayList<>();

    private TestRoom() {}

    /** Each entity after the world is its keys and values in turn, parted by {@code |}. */
    public static byte[] map(String... entities) {
        return new TestRoom().build(entities);
    }

    public static GameCode code(byte[] progs, byte[] map, Match match) throws FormatException {
        SearchPath files = SearchPath.of(TestArchives.of("game", Map.of("progs.dat", progs, "maps/a.bsp", map)));
        return GameCode.find("a", QuakeBsp.read("a.bsp", map, Warnings.IGNORE), files, match)
                .orElseThrow();
    }

    private byte[] build(String... entities) {
        map.entity("classname", "worldspawn");
        for (String entity : entities) {
            map.entity(entity.split("\\|", -1));
        }
        map.texture("a", 9).texInfo(0).square(0, 0).square(0, 0).light(filled(4, 100));
        // A child is a node's index, or the complement of a leaf's: 0 is solid, 1 empty and 2 water.
        split(Z, 0, 24, 1, ~0);
        split(Z, 256, -32, ~0, 2);
        split(X, 256, -16, ~0, 3);
        split(Y, -256, 0, ~1, ~2);
        int slab = nodes.size();
        for (int axis = X; axis <= Z; axis++) {
            split(axis, axis == Z ? 0 : -64, axis == Z ? -32 : -16, nodes.size() + 1, ~1);
            split(axis, axis == Z ? 16 : 64, axis == Z ? 24 : 16, ~1, axis == Z ? ~0 : nodes.size() + 1);
        }
        return map.lump("PLANES", planes.toArray())
                .lump("NODES", nodes.toArray())
                .lump("CLIPNODES", clipNodes.toArray())
                .lump(
                        "LEAVES",
                        map.leaf(Contents.SOLID, -1),
                        map.leaf(Contents.EMPTY, -1),
                        map.leaf(Contents.WATER, -1))
                .lump(
                        "MODELS",
                        QuakeMapBuilder.model(0, 0, 2, 0, 1),
                        pack(-63f, -63f, 1f, 63f, 63f, 15f, new byte[12], slab, slab, slab, 0, 0, 1, 1))
                .build();
    }

    /** Adds a node, and a clip node whose plane lies {@code clipShift} further along the axis. */
    private void split(int axis, float distance, float clipShift, int front, int back) {
        nodes.add(pack(plane(axis, distance), (short) front, (short) back, map.box(), 0));
        clipNodes.add(pack(plane(axis, distance + clipShift), clipChild(front), clipChild(back)));
    }

    private int plane(int axis, float distance) {
        planes.add(pack(axis == X ? 1f : 0f, axis == Y ? 1f : 0f, axis == Z ? 1f : 0f, distance, axis));
        return planes.size() - 1;
    }

    private static short clipChild(int child) {
        return (short) (child >= 0 ? child : child == ~0 ? Contents.SOLID : Contents.EMPTY);
    }
}
