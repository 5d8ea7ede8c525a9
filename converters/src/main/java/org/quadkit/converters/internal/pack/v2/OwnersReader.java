package org.quadkit.converters.internal.pack.v2;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.Ownership;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.formats.FormatException;

/** Reads which instance owns each collider and trigger zone. */
final class OwnersReader {
    private OwnersReader() {}

    static CollisionWorld read(Node solids, CollisionWorld fixed, int instances) throws FormatException {
        if (!solids.has("owners") || !(fixed instanceof ColliderSet set)) {
            return fixed;
        }
        Node owners = solids.at("owners");
        return set.ownedBy(new Ownership(
                runs(owners.at("solids"), set.solids().size(), instances),
                runs(owners.at("lifts"), set.lifts().size(), instances),
                runs(owners.at("zones"), set.zones().size(), instances),
                owners.vector("centre")));
    }

    private static List<Ownership.Run> runs(Node list, int colliders, int instances) throws FormatException {
        Set<Integer> seen = new HashSet<>();
        List<Ownership.Run> runs = list.list(run -> {
            int instance = run.has("instance") ? run.whole("instance", 0, instances - 1) : CollisionWorld.FIXED;
            run.require(seen.add(instance), "this owner is listed twice");
            return new Ownership.Run(instance, run.vector("origin"), run.whole("count", 1, colliders));
        });
        list.require(
                runs.stream().mapToLong(Ownership.Run::count).sum() == colliders,
                "the counts do not add up to " + colliders);
        return runs;
    }
}
