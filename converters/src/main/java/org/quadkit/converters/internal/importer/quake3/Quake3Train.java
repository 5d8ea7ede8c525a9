package org.quadkit.converters.internal.importer.quake3;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;

/** A train that always runs. Its origin follows the corners, each of which sets the wait and speed for leaving it. */
final class Quake3Train extends GameEntity {
    private Optional<GameEntity> corner = Optional.empty();

    Quake3Train(Level level, EntitySpec spec) {
        super(level, spec);
    }

    /** The game moves a train only round a closed path, and leaves any other with its origin at the world's. */
    @Override
    protected void link() {
        if (target().isEmpty()) {
            remove();
            return;
        }
        corner = level.first(target()).filter(this::leadsRound);
        setOrigin(corner.isPresent() ? corner.get().origin() : ZERO);
        think(Quake3StockRules.FRAME_SECONDS, this::arrived);
    }

    private boolean leadsRound(GameEntity first) {
        Set<GameEntity> seen = new HashSet<>();
        Optional<GameEntity> at = Optional.of(first);
        while (at.isPresent() && seen.add(at.get())) {
            at = at.flatMap(this::next);
        }
        return at.isPresent();
    }

    private Optional<GameEntity> next(GameEntity from) {
        return level.named(from.target()).stream()
                .filter(other -> other.className().equals("path_corner"))
                .findFirst();
    }

    private void arrived() {
        corner.ifPresent(at -> {
            at.fireTargets();
            float wait = at.number("wait", 0);
            if (wait > 0) {
                think(wait, this::depart);
            } else {
                depart();
            }
        });
    }

    private void depart() {
        float speed = Math.max(1, corner.orElseThrow().number("speed", number("speed", 100)));
        corner = corner.flatMap(this::next);
        corner.ifPresent(ahead -> moveTo(ahead.origin(), speed, this::arrived));
    }

    @Override
    protected Object phase() {
        return corner;
    }
}
