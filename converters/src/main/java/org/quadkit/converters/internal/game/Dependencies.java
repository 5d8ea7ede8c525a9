package org.quadkit.converters.internal.game;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.quadkit.formats.entity.Entity;

/** Which entities can affect each other: the connected components of the graph of their names. */
final class Dependencies {
    private final MutableGraph<Object> graph = GraphBuilder.undirected().build();

    /** Entities that none outside can affect, and their pending events. */
    record Group(List<GameEntity> entities, NavigableSet<Event> events) {}

    void bind(GameEntity entity, Object bond) {
        if (!bond.equals(entity)) {
            graph.putEdge(entity, bond);
        }
    }

    /** The groups that have any of {@code events}. */
    List<Group> groups(Level level, Collection<Event> events) {
        for (GameEntity entity : level.entities()) {
            graph.addNode(entity);
            // Any value may be a name, and so may a key of a multi_manager, before its #1.
            for (Entity.Pair pair : entity.keys.pairs()) {
                for (String name : List.of(pair.value(), pair.key().replaceFirst("#.*", ""))) {
                    level.everNamed(name).stream().limit(1).forEach(first -> bind(entity, first));
                }
            }
        }
        Map<Object, Group> byMember = new HashMap<>();
        List<Group> groups = new ArrayList<>();
        for (Event event : events) {
            Group group = byMember.get(event.owner);
            if (group == null) {
                group = new Group(new ArrayList<>(), new TreeSet<>(Event.ORDER));
                groups.add(group);
                for (Object member : Graphs.reachableNodes(graph, event.owner)) {
                    byMember.put(member, group);
                    if (member instanceof GameEntity entity) {
                        group.entities.add(entity);
                    }
                }
            }
            group.events.add(event);
        }
        return groups;
    }
}
