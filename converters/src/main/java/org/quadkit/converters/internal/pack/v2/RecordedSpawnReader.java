package org.quadkit.converters.internal.pack.v2;

import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.scene.RecordedSpawn;
import org.quadkit.converters.internal.scene.SpawnList;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.formats.FormatException;

/** Reads what a game's own code had spawned when the pack was made. */
final class RecordedSpawnReader {
    private RecordedSpawnReader() {}

    static RecordedSpawn read(Node code, World world) throws FormatException {
        StateOverride state;
        try {
            state = StateOverride.parse(code.text("state"));
        } catch (IllegalArgumentException e) {
            throw code.at("state").fault(String.valueOf(e.getMessage()));
        }
        state.checkFits(world);
        return new RecordedSpawn(
                state.applyTo(world, WorldState.INITIAL),
                new SpawnList(
                        code.list("entities", RecordedSpawnReader::item),
                        code.list("models", Node::text),
                        code.list("sounds", Node::text)));
    }

    private static SpawnList.Item item(Node node) throws FormatException {
        return new SpawnList.Item(
                node.text("classname"),
                node.text("model"),
                node.vector("origin"),
                node.vector("angles"),
                node.whole("frame", 0, Integer.MAX_VALUE),
                node.whole("skin", 0, Integer.MAX_VALUE));
    }
}
