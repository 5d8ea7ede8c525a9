package org.quadkit.converters.internal.pack.v2;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quadkit.converters.internal.geometry.collision.Collider;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.Ownership;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.v1.CollisionReader;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.FormatException;

/** Reads which instance owns each collider and trigger zone, what a line of sight meets, and the liquids' tints. */
final class SolidsReader {
    private SolidsReader() {}

    static CollisionWorld read(Node solids, CollisionWorld fixed, int instances, PackInput pack)
            throws FormatException {
        if (!(fixed instanceof ColliderSet stored)) {
            return fixed;
        }
        ColliderSet set = stored.withEffects(solids.at("influences")
                .amend(Lists.transform(stored.zones(), TriggerZone::effect), SolidsReader::tinted));
        ColliderSet owned = solids.has("owners") ? owned(solids.at("owners"), set, instances) : set;
        return solids.has("points") ? owned.with(points(solids.at("points"), instances, pack)) : owned;
    }

    private static TriggerEffect tinted(Node node, TriggerEffect effect) throws FormatException {
        return effect instanceof TriggerEffect.Liquid && node.has("tint")
                ? new TriggerEffect.Liquid(node.whole("tint", Integer.MIN_VALUE, Integer.MAX_VALUE))
                : effect;
    }

    private static ColliderSet owned(Node owners, ColliderSet set, int instances) throws FormatException {
        return set.ownedBy(new Ownership(
                runs(owners.at("solids"), set.solids().size(), instances),
                runs(owners.at("lifts"), set.lifts().size(), instances),
                runs(owners.at("zones"), set.zones().size(), instances),
                owners.vector("centre")));
    }

    private static ColliderSet.PointSolids points(Node node, int instances, PackInput pack) throws FormatException {
        List<Collider> colliders = CollisionReader.solids(node, pack);
        float margin = node.finite("margin");
        node.require(margin >= 0 && margin <= 1, "the margin is not from 0 to 1");
        return new ColliderSet.PointSolids(colliders, runs(node.at("owners"), colliders.size(), instances), margin);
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
