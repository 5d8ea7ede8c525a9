package org.quadkit.converters.internal.importer.bsp;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quadkit.formats.image.Miptex;

/** The sequences among a map's textures, here with the marker {@code +}: {@code +0name} to {@code +9name}, and apart from those {@code +a} to {@code +j}. */
public final class TextureAnimations {
    private final Map<Integer, List<Integer>> sequences = new HashMap<>();
    private final Map<Integer, Integer> alternates = new HashMap<>();

    public TextureAnimations(char marker, List<Miptex> slots, MapAssets assets) {
        Map<String, List<Integer>> byFirstFrame = new LinkedHashMap<>();
        for (int slot = 0; slot < slots.size(); slot++) {
            String name = Ascii.toLowerCase(slots.get(slot).name());
            if (name.matches("(?s).[0-9a-j].*") && name.charAt(0) == marker) {
                String first = marker + (name.charAt(1) <= '9' ? "0" : "a") + name.substring(2);
                byFirstFrame.computeIfAbsent(first, key -> new ArrayList<>()).add(slot);
            }
        }
        byFirstFrame.forEach((first, members) -> {
            var byFrame = new TreeMap<Integer, Integer>();
            members.forEach(
                    slot -> byFrame.put(Ascii.toLowerCase(slots.get(slot).name().charAt(1)) - first.charAt(1), slot));
            if (byFrame.lastKey() >= byFrame.size()) {
                assets.warn("the animation " + first + " lacks some of its frames; it runs without them");
            }
            List<Integer> frames = List.copyOf(byFrame.values());
            members.forEach(slot -> sequences.put(slot, frames));
            List<Integer> other = byFirstFrame.get(marker + (first.charAt(1) == '0' ? "a" : "0") + first.substring(2));
            if (other != null) {
                members.forEach(slot -> alternates.put(slot, other.get(0)));
            }
        });
    }

    /** The slots that a face shows in turn. All faces keep step, whichever frame they name. */
    public List<Integer> frames(int slot) {
        return sequences.getOrDefault(slot, List.of(slot));
    }

    /** The slot itself and, if there is one, a slot of the other sequence of its name. */
    public List<Integer> withAlternate(int slot) {
        Integer other = alternates.get(slot);
        return other == null ? List.of(slot) : List.of(slot, other);
    }
}
