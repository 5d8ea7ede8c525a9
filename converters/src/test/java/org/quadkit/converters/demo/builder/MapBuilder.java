package org.quadkit.converters.demo.builder;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.demo.builder.Blocks.Block;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.Warnings;

/**
 * Builds a Quake III map. It starts as one sealed room; boxes are then filled and carved in the order of the calls.
 *
 * <pre>{@code
 * byte[] bsp = new MapBuilder("A room", Box.of(-128, 128, -128, 128, 0, 128), Finish.of(stone))
 *         .fill(Box.of(0, 32, 0, 32, 0, 16), Finish.of(stone))
 *         .start(new Vec(-64, 0, 0), 0)
 *         .buildEvenlyLit();
 * }</pre>
 */
public final class MapBuilder {
    private static final int SHELL = 64;
    private static final int PLAYER_ORIGIN_HEIGHT = 24;

    private final String title;
    private final Box room;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Brush> volumes = new ArrayList<>();
    private final List<Face> faces = new ArrayList<>();
    private final List<Patch> patches = new ArrayList<>();
    private final List<Box> triggers = new ArrayList<>();
    private final StringBuilder entities = new StringBuilder();

    private int ambient;

    public MapBuilder(String title, Box room, Finish shell) {
        this.title = title;
        this.room = room;
        blocks.add(new Block(room.grown(SHELL), true, shell));
        carve(room);
    }

    public MapBuilder fill(Box box, Finish finish) {
        return add(new Block(box, true, finish));
    }

    /** Cuts a hollow that shows the material it is cut into. */
    public MapBuilder carve(Box box) {
        return add(new Block(box, false, null));
    }

    /** Cuts a hollow, and lines what is there so far. */
    public MapBuilder carve(Box box, Finish lining) {
        return add(new Block(box, false, lining));
    }

    private MapBuilder add(Block block) {
        if (!block.box().without(room).isEmpty()) {
            throw new IllegalArgumentException(block.box() + " reaches out of the room " + room);
        }
        blocks.add(block);
        return this;
    }

    /** A brush with no faces, such as water or a barrier for players. */
    public MapBuilder volume(Box box, Shader shader) {
        volumes.add(new Brush(box, Finish.of(shader)));
        return this;
    }

    /** A face with no brush behind it. */
    public MapBuilder add(Face face) {
        faces.add(face);
        return this;
    }

    public MapBuilder add(Patch patch) {
        patches.add(patch);
        return this;
    }

    /** An entity, from keys and values in turn. */
    public MapBuilder entity(String classname, String... pairs) {
        entities.append(entityText(classname, pairs));
        return this;
    }

    /** A start point for a player who stands at {@code feet}. */
    public MapBuilder start(Vec feet, int yaw) {
        String origin = feet.plus(Vec.Z, PLAYER_ORIGIN_HEIGHT + 1).text();
        return entity("info_player_deathmatch", "origin", origin, "angle", Integer.toString(yaw));
    }

    /** A space that takes a player to stand at {@code feet}. */
    public MapBuilder teleporter(Box space, Vec feet, int yaw) {
        String name = trigger("trigger_teleport", space);
        String origin = feet.plus(Vec.Z, PLAYER_ORIGIN_HEIGHT + 1).text();
        return entity("misc_teleporter_dest", "targetname", name, "origin", origin, "angle", Integer.toString(yaw));
    }

    /** A space that throws a player in an arc whose top is {@code apex}. */
    public MapBuilder jumpPad(Box space, Vec apex) {
        return entity("target_position", "targetname", trigger("trigger_push", space), "origin", apex.text());
    }

    /** Gives the name of its target. */
    private String trigger(String classname, Box space) {
        triggers.add(space);
        String target = "t" + triggers.size();
        entity(classname, "model", "*" + triggers.size(), "target", target);
        return target;
    }

    public MapBuilder lamp(Vec origin, Vec colour, int light) {
        return entity("light", "origin", origin.text(), "_color", colour.text(), "light", Integer.toString(light));
    }

    /** Light that is added everywhere, in lightmap levels. */
    public MapBuilder ambient(int ambient) {
        this.ambient = ambient;
        return this;
    }

    /** The file with lightmaps that show every texture as it is. It differs from a baked one in light alone. */
    public byte[] buildEvenlyLit() {
        return build(surfaces -> Light.EVEN);
    }

    /** The file with traced light, so many paths a sample; {@code assets} are its scripts and pictures by path. */
    public byte[] bake(int paths, Map<String, byte[]> assets) throws IOException {
        Path folder = Files.createTempDirectory("quadkit-bake");
        World world;
        try {
            Map<String, byte[]> files = new HashMap<>(assets);
            files.put("maps/unlit.bsp", buildEvenlyLit());
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                MoreFiles.createParentDirectories(folder.resolve(file.getKey()));
                Files.write(folder.resolve(file.getKey()), file.getValue());
            }
            try (GameSource source = GameSource.open(folder, Warnings.IGNORE)) {
                world = SceneAccess.world(
                        source.load(SceneOptions.defaults().withPlain(true).withPatchError(1)));
            }
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
        List<Box> solids = new Blocks(blocks).brushes().stream().map(Brush::box).toList();
        return build(surfaces -> new Baker(surfaces, solids, world, paths));
    }

    private byte[] build(Function<List<Surface>, Light> lighter) {
        Blocks solid = new Blocks(blocks);
        List<Brush> brushes = solid.brushes();
        List<Surface> surfaces = Surface.of(join(solid.faces(), faces), patches);
        Tree tree = Tree.of(room.grown(SHELL), brushes.stream().map(Brush::box).toList());
        String world = entityText("worldspawn", "message", title, "ambient", Integer.toString(ambient));
        return new BspWriter(surfaces, join(brushes, volumes), lighter.apply(surfaces))
                .write(world + entities, tree, triggers);
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static String entityText(String classname, String... pairs) {
        StringBuilder text = new StringBuilder("{\n\"classname\" \"" + classname + "\"\n");
        for (int i = 0; i < pairs.length; i += 2) {
            text.append("\"%s\" \"%s\"\n".formatted(pairs[i], pairs[i + 1]));
        }
        return text.append("}\n").toString();
    }
}
