package org.quadkit.formats.model;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.List;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/** Reads the skins and frames of MDL and SPR, each of which starts with a word that says "single" or "group". */
record GroupReader(ModelInput in, Warnings warnings) {
    interface Member<T> {
        T read(String name) throws FormatException;
    }

    /** {@code groupHeaderSize} includes the count of members, which comes first. */
    <T> ImmutableList<Group<T>> read(String what, int count, int groupHeaderSize, Member<T> member)
            throws FormatException {
        return read(what, count, groupHeaderSize, member, new ArrayList<>());
    }

    /** Also adds the first word of each to {@code types}. */
    <T> ImmutableList<Group<T>> read(String what, int count, int groupHeaderSize, Member<T> member, List<Integer> types)
            throws FormatException {
        var groups = ImmutableList.<Group<T>>builder();
        for (int i = 0; i < count; i++) {
            String name = what + " " + i;
            int type = in.take(name, 4).getInt();
            types.add(type);
            groups.add(type == 0 ? Group.single(member.read(name)) : group(name, groupHeaderSize, member));
        }
        return groups.build();
    }

    private <T> Group<T> group(String name, int headerSize, Member<T> member) throws FormatException {
        int count = in.atLeast(1, in.take(name, headerSize).getInt(), "the group's size");
        ImmutableDoubleArray endTimes = in.endTimes(name, count, warnings);
        var members = ImmutableList.<T>builder();
        for (int i = 0; i < count; i++) {
            members.add(member.read(name));
        }
        return new Group<>(members.build(), endTimes.asList());
    }
}
