package org.quadkit.window.internal;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.quadkit.viewer.Effect;

/** The text of the page of keys. The tables name them as on a US keyboard. */
final class Help {
    private static final String LEFT = """
            Move
            W A S D|walk; the mouse looks
            Space  C|jump or rise, sink
            Shift|run
            F|fly, or land
            R|back to the start
            B|next start; Shift goes back
            [  ]|previous, next map
            F2  F3|list of maps, of games

            Inspect
            M  N|next, previous mode
            V|split screen
            -  =|exposure
            T|one light style
            G  L  X|wireframe, lights, face
            P|pause the clock
            ,  .|wind it back, forward
            I  F4|status, warnings

            Keep
            F12|screenshot
            K|copy the render command
            """;

    private static final String RIGHT = """
            Play
            E  Click|use or shoot
            O|open all, lights on
            U|reset the map

            Window
            F5  F6|gamma
            F7  F8|render scale
            F9  F10|patch detail
            F11|full screen
            Tab|free the mouse
            F1|this help
            Esc|close, or leave

            Effects
            """;

    record Row(String keys, String does) {
        boolean isHeading() {
            return does.isEmpty() && !keys.isEmpty();
        }
    }

    private Help() {}

    static List<List<Row>> columns(Set<Effect> on, KeyLabels labels) {
        Stream<Row> effects = Action.EFFECTS.stream()
                .map(effect -> new Row(
                        labels.of(String.valueOf((Action.EFFECTS.indexOf(effect) + 1) % 10))
                                + (on.contains(effect) ? "  [on]" : ""),
                        effect.label()));
        return List.of(
                rows(LEFT, labels).toList(),
                Stream.concat(rows(RIGHT, labels), effects).toList());
    }

    private static Stream<Row> rows(String table, KeyLabels labels) {
        return table.lines()
                .map(line -> Splitter.on('|').splitToList(line))
                .map(parts -> new Row(labels.of(parts.get(0)), parts.size() > 1 ? parts.get(1) : ""));
    }
}
