package org.quadkit.converters.internal.game;

import java.util.Comparator;

/** Something that an entity will do. Events of one instant run in the order in which they were scheduled. */
final class Event {
    static final Comparator<Event> ORDER =
            Comparator.<Event>comparingLong(event -> event.due).thenComparingLong(event -> event.sequence);

    final GameEntity owner;
    final Runnable action;
    final long sequence;

    /** Changed only while the event is in no queue. */
    long due;

    Event(GameEntity owner, Runnable action, long due, long sequence) {
        this.owner = owner;
        this.action = action;
        this.due = due;
        this.sequence = sequence;
    }
}
