package org.quadkit.converters.internal.importer.quake;

import java.util.List;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.Train;
import org.quadkit.converters.internal.game.UseType;

/** Scourge of Armagon's {@code func_train2}: corners set its speed, fire an {@code event}, and hold it until it is fired. */
final class EventTrain extends Train {
    private static final float JUMP = -1;

    private float speed;
    private float cornerSpeed;
    private String event = "";
    private boolean isMoving;

    EventTrain(Level level, EntitySpec spec) {
        super(level, spec, 0);
        speed = number("speed", 100);
    }

    @Override
    protected void link() {
        super.link();
        corner().ifPresent(this::note);
    }

    @Override
    protected void approach(GameEntity next) {
        float wanted = cornerSpeed;
        String fired = event;
        note(next);
        isMoving = true;
        if (wanted == JUMP) {
            setOrigin(originAt(next));
            think(0.01, () -> arrived(next));
        } else {
            speed = wanted > 0 ? wanted : speed;
            moveTo(originAt(next), speed, () -> arrived(next));
        }
        level.fire(fired, UseType.TOGGLE);
    }

    @Override
    protected void arrived(GameEntity at) {
        isMoving = false;
        float wait = at.number("wait", 0);
        if (wait == 0) {
            depart();
        } else if (wait > 0) {
            think(wait, this::depart);
        }
    }

    @Override
    protected void use(UseType type) {
        if (!isMoving) {
            depart();
        }
    }

    @Override
    protected Object phase() {
        return List.of(super.phase(), speed, isMoving);
    }

    private void note(GameEntity pathCorner) {
        cornerSpeed = pathCorner.number("speed", 0);
        event = pathCorner.text("event");
    }
}
