package org.quadkit.converters.internal.importer.level;

import java.util.List;
import java.util.stream.Stream;
import org.quadkit.formats.entity.Entity;

/** A key by which an entity names others, and the name in it. */
public record Link(String key, String name, Use use) {
    /** What is lost if nothing has the name. */
    public enum Use {
        /** The entity cannot work: it is where a teleporter leads. The name may be empty. */
        DESTINATION,
        /** The same of the first corner of a train. */
        ROUTE,
        /** An event or a step of a path. */
        EVENT,
        /** Little: it aims a light, or may come from another map. */
        HINT
    }

    /** One for each of the keys that has a value. */
    public static List<Link> of(Entity entity, Use use, List<String> keys) {
        return keys.stream()
                .flatMap(key -> values(entity, key).stream().map(name -> new Link(key, name, use)))
                .toList();
    }

    /** The {@code target} of an entity that must have one. */
    public static Link required(Entity entity, Use use) {
        return new Link("target", entity.get("target").orElse(""), use);
    }

    /** The values of those of the keys that have one. */
    public static List<String> values(Entity entity, String... keys) {
        return Stream.of(keys)
                .flatMap(key -> entity.get(key).stream())
                .filter(name -> !name.isBlank())
                .toList();
    }
}
