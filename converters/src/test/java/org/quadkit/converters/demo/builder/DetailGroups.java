package org.quadkit.converters.demo.builder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** The game closes the cracks between two patches only if the file gives both the same bounds. */
final class DetailGroups {
    private DetailGroups() {}

    private record Group(List<Surface> patches, Set<Vec> points) {}

    /** For each patch, the bounds of all that it is joined to by shared control points. */
    static IdentityHashMap<Surface, Box> bounds(List<Surface> surfaces) {
        List<Group> groups = new ArrayList<>();
        for (Surface patch : surfaces.stream().filter(s -> s.patchWidth() > 0).toList()) {
            Group joined = new Group(new ArrayList<>(List.of(patch)), new HashSet<>());
            patch.vertices().forEach(vertex -> joined.points.add(vertex.corner().position()));
            for (int i = groups.size() - 1; i >= 0; i--) {
                if (!Collections.disjoint(groups.get(i).points, joined.points)) {
                    Group other = groups.remove(i);
                    joined.patches.addAll(other.patches);
                    joined.points.addAll(other.points);
                }
            }
            groups.add(joined);
        }
        IdentityHashMap<Surface, Box> bounds = new IdentityHashMap<>();
        for (Group group : groups) {
            Box box = Box.around(group.points.stream());
            group.patches.forEach(patch -> bounds.put(patch, box));
        }
        return bounds;
    }
}
