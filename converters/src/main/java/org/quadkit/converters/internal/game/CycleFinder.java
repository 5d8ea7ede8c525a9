package org.quadkit.converters.internal.game;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** Finds, by Brent's method, when a group of entities repeats itself, and then skips whole cycles. */
final class CycleFinder {
    private final List<GameEntity> entities;
    private @Nullable Checkpoint checkpoint;
    private long steps;
    private long stepsToCheckpoint = 1;
    private long work;

    /** An event, apart from when it is seen. Each lambda expression has a class of its own. */
    private record Pending(GameEntity owner, Class<?> action, long delay) {}

    private record Snapshot(Object phase, Trajectory position, Trajectory rotation) {}

    private record Checkpoint(long time, List<Pending> events, List<Snapshot> entities) {}

    CycleFinder(List<GameEntity> entities) {
        this.entities = entities;
    }

    /** Call after each instant. Returns the time by which the group and {@code queue} were put forward, or 0. */
    long skip(NavigableSet<Event> queue, long now, long limit) {
        List<Pending> events = queue.stream()
                .map(event -> new Pending(event.owner, event.action.getClass(), event.due - now))
                .toList();
        work += events.size() / 8;
        Checkpoint earlier = checkpoint;
        if (earlier != null && earlier.events.equals(events) && repeats(earlier, now - earlier.time)) {
            long period = now - earlier.time;
            long skipped = (limit - now) / period * period;
            putForward(earlier, queue, skipped);
            return skipped;
        }
        if (++steps == stepsToCheckpoint) {
            steps = 0;
            stepsToCheckpoint *= 2;
            List<Snapshot> snapshots = entities.stream()
                    .map(entity -> new Snapshot(entity.fullPhase(), entity.position, entity.rotation))
                    .toList();
            checkpoint = new Checkpoint(now, events, snapshots);
        }
        return 0;
    }

    /** About as many events as the comparing since the last call has cost. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    private boolean repeats(Checkpoint earlier, long period) {
        for (int i = 0; i < entities.size(); i++) {
            GameEntity entity = entities.get(i);
            Snapshot then = earlier.entities.get(i);
            work++;
            if (!repeats(then.position, entity.position, period)
                    || !repeats(then.rotation, entity.rotation, period)
                    || !then.phase.equals(entity.fullPhase())) {
                return false;
            }
        }
        return true;
    }

    /** A spin that nothing has touched runs on by itself, with a period of its own. */
    private static boolean repeats(Trajectory then, Trajectory now, long period) {
        return now.equals(then) || now.equals(then.delayedBy(period));
    }

    private void putForward(Checkpoint earlier, NavigableSet<Event> queue, long time) {
        for (int i = 0; i < entities.size(); i++) {
            GameEntity entity = entities.get(i);
            Snapshot then = earlier.entities.get(i);
            entity.position = entity.position.equals(then.position) ? then.position : entity.position.delayedBy(time);
            entity.rotation = entity.rotation.equals(then.rotation) ? then.rotation : entity.rotation.delayedBy(time);
        }
        List<Event> events = new ArrayList<>(queue);
        queue.clear();
        events.forEach(event -> event.due += time);
        queue.addAll(events);
    }
}
