package org.quadkit.converters.internal.importer.spawn;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.definitions.ClassDefinitions;
import org.quadkit.converters.internal.scene.DefinedModel;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.entity.Entity;

/** Which models a game gives to each class of entity. A table is a resource, explained in docs/models.md. */
public final class ClassTable {
    private static final int START_ON = 1;

    /** Beside each table: the classes of the game's code and its compilers, a name or {@code prefix*} a line. */
    private static final String KNOWN_CLASSES = "known-classes.txt";

    private final Supplier<List<Row>> rows;
    private final Supplier<Set<Selector>> known;
    private final Supplier<ClassDefinitions> definitions;

    /** A class name, or its start before a star; spawn flags that must all be set; a world type or -1. */
    private record Selector(String name, int flags, int worldType) {
        private static final Pattern SYNTAX = Pattern.compile("([\\w*]+)(?:&(\\d+))?(?:@(\\d+))?");

        static Selector parse(String text) {
            Matcher parts = SYNTAX.matcher(text);
            if (!parts.matches()) {
                throw new IllegalStateException("a class table has the selector " + text);
            }
            return new Selector(
                    Ascii.toLowerCase(parts.group(1)),
                    Integer.parseInt(Objects.requireNonNullElse(parts.group(2), "0")),
                    Integer.parseInt(Objects.requireNonNullElse(parts.group(3), "-1")));
        }

        boolean names(String className) {
            return name.endsWith("*") ? className.regionMatches(0, name, 0, name.length() - 1) : className.equals(name);
        }

        boolean matches(String className, int spawnFlags, int world) {
            return names(className) && (spawnFlags & flags) == flags && (worldType < 0 || worldType == world);
        }
    }

    private record Row(Selector selector, Appearance appearance) {}

    /** The table in a resource beside {@code owner}. It is read when first used. */
    public ClassTable(Class<?> owner, String resource) {
        definitions = () -> ClassDefinitions.NONE;
        rows = Suppliers.memoize(() -> lines(owner, resource)
                .map(line -> row(Splitter.on(' ').omitEmptyStrings().splitToList(line)))
                .toList());
        known = Suppliers.memoize(() -> Stream.concat(
                        lines(owner, KNOWN_CLASSES).map(line -> new Selector(Ascii.toLowerCase(line.strip()), 0, -1)),
                        // A row for a prefix says what such a class looks like, not that it exists.
                        rows.get().stream().map(Row::selector).filter(selector -> !selector.name.endsWith("*")))
                .map(selector -> new Selector(selector.name, 0, -1))
                .collect(ImmutableSet.toImmutableSet()));
    }

    private ClassTable(ClassTable stock, Supplier<ClassDefinitions> definitions) {
        this.rows = stock.rows;
        this.known = stock.known;
        this.definitions = definitions;
    }

    /** This table and a mod's entity definitions, which are read only once a class is not the stock game's. */
    public ClassTable withDefinitionsOf(SearchPath files, Warnings warnings) {
        return new ClassTable(this, Suppliers.memoize(() -> ClassDefinitions.of(files, warnings)));
    }

    /** Whether the class has a row here, is in the game's list of known classes, or has a definition. */
    public boolean knows(String className) {
        return isStock(className) || definitions.get().defines(className);
    }

    private boolean isStock(String className) {
        String name = Ascii.toLowerCase(className);
        return known.get().contains(new Selector(name, 0, -1))
                || known.get().stream().anyMatch(selector -> selector.names(name));
    }

    /** Whether a row names this model, which is then one of the game's own. */
    public boolean hasModel(String file) {
        return rows.get().stream().anyMatch(row -> row.appearance.file().equals(file));
    }

    /** The known classes that are named in full, in lower case. */
    public List<String> names() {
        return Stream.concat(
                        known.get().stream().map(Selector::name).filter(name -> !name.endsWith("*")),
                        definitions.get().names())
                .distinct()
                .toList();
    }

    /** The model that the definitions give an entity whose class the stock game lacks. */
    public Optional<DefinedModel> definedModel(Entity entity) {
        return entity.className().isEmpty() || isStock(entity.className())
                ? Optional.empty()
                : definitions.get().modelOf(entity);
    }

    /** The models that {@code entity} shows when the map starts, whatever the skill or game type; often none. */
    public List<Appearance> appearances(Entity entity, Entity worldspawn) {
        return appearances(entity, worldspawn, false);
    }

    /** The same, and if {@code alsoLater}, those that it shows once it is switched on. */
    List<Appearance> appearances(Entity entity, Entity worldspawn, boolean alsoLater) {
        Optional<DefinedModel> defined = definedModel(entity);
        if (defined.isPresent()) {
            return List.of(Appearance.of(defined.get()));
        }
        String className = Ascii.toLowerCase(entity.className());
        int flags = entity.integer("spawnflags", 0);
        int world = worldspawn.integer("worldtype", 0);
        List<Row> matching = rows.get().stream()
                .filter(row -> row.selector.matches(className, flags, world))
                .toList();
        boolean waits = !alsoLater && !entity.get("targetname").orElse("").isEmpty() && (flags & START_ON) == 0;
        return matching.stream()
                .filter(row -> row.selector.equals(matching.get(0).selector))
                .map(Row::appearance)
                .filter(appearance -> !appearance.file().equals("-") && !(waits && appearance.has("switched")))
                .flatMap(appearance ->
                        appearance.file().startsWith("$") ? own(appearance, entity).stream() : Stream.of(appearance))
                .toList();
    }

    /** The appearance of an entity that names its own file, and with it may name a skin, a frame and a scale. */
    private static Optional<Appearance> own(Appearance row, Entity entity) {
        Map<String, String> options = new HashMap<>(row.options());
        options.put("own", "");
        options.put("skin", Integer.toString(Math.max(0, entity.integer("skin", 0))));
        float rate = entity.number("framerate", 0);
        if (rate > 0) {
            options.put("frames", "0-" + Integer.MAX_VALUE);
            options.put("rate", Float.toString(rate));
        } else {
            options.put("frames", Integer.toString(Math.max(0, entity.integer("frame", 0))));
        }
        float scale = entity.number("scale", entity.number("modelscale", 1));
        if (scale >= 1 / DefinedModel.MAX_SCALE) {
            options.put("scale", Float.toString(Math.min(DefinedModel.MAX_SCALE, scale)));
        }
        return Splitter.on(',')
                .splitToStream(row.file().substring(1))
                .map(key -> entity.get(key).orElse("").strip())
                .filter(file -> !file.isEmpty() && !file.startsWith("*"))
                .findFirst()
                .map(file -> new Appearance(file, Map.copyOf(options)));
    }

    private static Stream<String> lines(Class<?> owner, String resource) {
        try {
            return Resources.readLines(Resources.getResource(owner, resource), UTF_8).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Row row(List<String> words) {
        Map<String, String> options = new HashMap<>();
        for (String word : words.subList(2, words.size())) {
            List<String> sides = Splitter.on('=').splitToList(word);
            options.put(sides.get(0), sides.size() > 1 ? sides.get(1) : "");
        }
        return new Row(Selector.parse(words.get(0)), new Appearance(words.get(1), Map.copyOf(options)));
    }
}
