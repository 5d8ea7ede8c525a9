package org.quadkit.window.internal;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which actions are asked for in this frame. A key that went down and up again between two frames still counts. */
final class Keyboard {
    private final Map<Integer, Action> held = new HashMap<>();
    private final Set<Action> tapped = EnumSet.noneOf(Action.class);

    /** Notes a key, and gives its action unless the key was already down. */
    Optional<Action> press(int key) {
        Optional<Action> action = Action.of(key).filter(bound -> held.put(key, bound) == null);
        action.ifPresent(tapped::add);
        return action;
    }

    void release(int key) {
        held.remove(key);
    }

    void releaseAll() {
        held.clear();
    }

    boolean asksFor(Action action) {
        return tapped.contains(action) || held.containsValue(action);
    }

    /** 1, -1, or 0 for both or neither. */
    int axis(Action positive, Action negative) {
        return (asksFor(positive) ? 1 : 0) - (asksFor(negative) ? 1 : 0);
    }

    void endFrame() {
        tapped.clear();
    }
}
