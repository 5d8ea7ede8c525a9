package org.quadkit.converters.internal.importer.quake2;

import java.util.List;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.importer.bsp.FaceMaterials;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.formats.entity.Entity;

/**
 * Which textures of a texinfo's chain a face shows. The world's run through all of them, and an entity's only as its
 * class and flags say.
 *
 * @param byFrame for each {@link WorldState#frame}, the positions in the chain that are shown in turn; empty for all
 */
record TextureFrames(List<List<Integer>> byFrame, int perSecond) {
    private static final TextureFrames ALL = new TextureFrames(List.of(), 2);
    private static final TextureFrames ALL_FAST = new TextureFrames(List.of(), 10);
    private static final TextureFrames FIRST = new TextureFrames(List.of(List.of(0)), 0);
    private static final TextureFrames BUTTON = new TextureFrames(List.of(List.of(0, 1), List.of(2, 3)), 2);

    /** The blank, which follows the characters in the chain, and then each of them. */
    private static final TextureFrames CHARACTER = new TextureFrames(
            IntStream.concat(IntStream.of(Display.CHARACTERS.length()), IntStream.range(0, Display.CHARACTERS.length()))
                    .mapToObj(List::of)
                    .toList(),
            0);

    static TextureFrames of(Entity owner) {
        if (owner.equals(FaceMaterials.WORLD)) {
            return ALL;
        }
        return switch (owner.className()) {
            case "func_button" -> BUTTON;
            case "target_character" -> CHARACTER;
            case "func_door" -> byFlags(owner, 16, 64);
            case "func_door_rotating" -> byFlags(owner, 16, 0);
            case "func_rotating" -> byFlags(owner, 64, 128);
            case "func_wall" -> byFlags(owner, 8, 16);
            case "func_object", "func_explosive" -> byFlags(owner, 2, 4);
            default -> FIRST;
        };
    }

    private static TextureFrames byFlags(Entity owner, int animated, int animatedFast) {
        if (EntityKeys.hasFlag(owner, animated)) {
            return ALL;
        }
        return EntityKeys.hasFlag(owner, animatedFast) ? ALL_FAST : FIRST;
    }

    /** The loop of each frame, or one loop if they are all alike. Positions past the chain's end start over. */
    <T> List<List<T>> loops(List<T> chain) {
        List<List<T>> loops = byFrame.stream()
                .map(positions -> positions.stream()
                        .map(at -> chain.get(at % chain.size()))
                        .distinct()
                        .toList())
                .toList();
        if (loops.isEmpty()) {
            return List.of(chain);
        }
        return loops.stream().allMatch(loops.get(0)::equals) ? loops.subList(0, 1) : loops;
    }
}
