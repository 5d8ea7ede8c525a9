package org.quadkit.formats.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * A skin or frame that may animate by itself. A single one is a group of one.
 *
 * @param members at least one
 * @param endTimes when each member ends, in seconds from the start of the cycle
 */
public record Group<T>(List<T> members, List<Double> endTimes) {
    /** What the engines give a member that has no usable time, in seconds. */
    static final double DEFAULT_INTERVAL = 0.1;

    /** Keeps immutable copies, and checks that each member has a time. */
    public Group {
        members = ImmutableList.copyOf(members);
        endTimes = ImmutableList.copyOf(endTimes);
        checkArgument(!members.isEmpty() && members.size() == endTimes.size(), "each member needs an end time");
    }

    static <T> Group<T> single(T member) {
        return new Group<>(ImmutableList.of(member), ImmutableList.of(DEFAULT_INTERVAL));
    }

    /** As in the engines, an index that the list lacks means its first item. */
    static <T> T orFirst(List<T> items, int index) {
        return items.get(index >= 0 && index < items.size() ? index : 0);
    }

    /** The length of the cycle, in seconds. */
    public double duration() {
        return endTimes.get(endTimes.size() - 1);
    }

    /** The index of the member that shows at a time. */
    public int indexAt(double seconds) {
        double within = seconds - Math.floor(seconds / duration()) * duration();
        int index = 0;
        while (index < members.size() - 1 && endTimes.get(index) <= within) {
            index++;
        }
        return index;
    }

    /** The member that shows at a time. */
    public T at(double seconds) {
        return members.get(indexAt(seconds));
    }
}
