package org.quadkit.converters.internal.importer.quake2;

import java.util.List;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;

/** {@code target_string}: writes on the {@code target_character} brushes of its team. */
final class Display extends GameEntity {
    /** In the order of the frames of the characters' texture. The next frame is blank. */
    static final String CHARACTERS = "0123456789-:";

    private List<Digit> digits = List.of();

    /** {@code target_character}, whose {@code count} is its position, from 1. */
    static final class Digit extends GameEntity {
        Digit(Level level, EntitySpec spec) {
            super(level, spec);
            show("");
        }

        private void show(String text) {
            int position = keys.integer("count", 0);
            int frame = position > 0 && position <= text.length() ? CHARACTERS.indexOf(text.charAt(position - 1)) : -1;
            // Frame 0 is the blank, as the brush is loaded.
            setFrame(frame + 1);
        }
    }

    Display(Level level, EntitySpec spec) {
        super(level, spec);
    }

    @Override
    protected void link() {
        digits = level.entities().stream()
                .filter(other -> other instanceof Digit
                        && !text("team").isEmpty()
                        && other.text("team").equals(text("team")))
                .map(Digit.class::cast)
                .toList();
        digits.forEach(digit -> level.bind(digit, this));
    }

    @Override
    protected void use(UseType type) {
        show(message());
    }

    void show(String text) {
        digits.forEach(digit -> digit.show(text));
    }
}
