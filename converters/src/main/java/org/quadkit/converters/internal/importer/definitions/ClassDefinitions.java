package org.quadkit.converters.internal.importer.definitions;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.definitions.ClassDefinition.Kind;
import org.quadkit.converters.internal.scene.DefinedModel;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.entity.Entity;

/** The classes that a mod's {@code .fgd}, {@code .def} and {@code .ent} files define, and their models. */
public final class ClassDefinitions {
    public static final ClassDefinitions NONE = new ClassDefinitions(List.of());

    private static final int MAX_ANCESTORS = 64;
    /** By custom these only mark a place, and their models help the author to see it. */
    private static final Pattern MARKER = Pattern.compile("(info|path|target|trigger)_.*");

    private static final Pattern FILE = Pattern.compile("[^*].*\\.\\w+");
    private static final Pattern EDITOR_ICON =
            Pattern.compile("(?i).*\\.(png|tga|jpe?g|pcx|wal|bmp|dds|vmt)|(.*/)?editor/.*");

    private final ImmutableListMultimap<String, ClassDefinition> byName;

    /** Of definitions of one name, the first counts. */
    ClassDefinitions(List<ClassDefinition> definitions) {
        byName = Multimaps.index(definitions, ClassDefinition::name);
    }

    /** Those of all such files on the path. What cannot be read is left out, with a warning. */
    public static ClassDefinitions of(SearchPath files, Warnings warnings) {
        return new ClassDefinitions(DefinitionFinder.definitions(files, warnings));
    }

    /** The classes that an entity may have, in lower case. */
    public Stream<String> names() {
        return byName.keySet().stream().filter(this::defines);
    }

    public boolean defines(String className) {
        return usable(className).findAny().isPresent();
    }

    /** What the entity shows. Where files for several editors define its class, the first with a model counts. */
    public Optional<DefinedModel> modelOf(Entity entity) {
        if (entity.get("model").orElse("").startsWith("*")
                || MARKER.matcher(Ascii.toLowerCase(entity.className())).matches()) {
            return Optional.empty();
        }
        return usable(entity.className())
                .limit(MAX_ANCESTORS)
                .filter(definition -> definition.kind() == Kind.POINT)
                .map(this::lineage)
                .filter(lineage ->
                        lineage.stream().anyMatch(each -> !each.models().isEmpty()))
                .findFirst()
                .flatMap(lineage -> model(lineage, entity));
    }

    private Stream<ClassDefinition> usable(String className) {
        return byName.get(Ascii.toLowerCase(className)).stream().filter(definition -> definition.kind() != Kind.BASE);
    }

    /** The class and its bases, depth first. */
    private List<ClassDefinition> lineage(ClassDefinition definition) {
        List<ClassDefinition> lineage = new ArrayList<>();
        addWithBases(definition, new HashSet<>(), lineage);
        return lineage;
    }

    private void addWithBases(ClassDefinition definition, Set<String> seen, List<ClassDefinition> lineage) {
        lineage.add(definition);
        for (String base : definition.bases()) {
            if (seen.size() < MAX_ANCESTORS && seen.add(base)) {
                // A base class may have the name of a class that uses it.
                byName.get(base).stream()
                        .filter(other -> !other.equals(definition))
                        .findFirst()
                        .ifPresent(other -> addWithBases(other, seen, lineage));
            }
        }
    }

    private static Optional<DefinedModel> model(List<ClassDefinition> lineage, Entity entity) {
        UnaryOperator<String> keys = key -> entity.get(key)
                .or(() -> lineage.stream()
                        .map(each -> each.defaults().get(Ascii.toLowerCase(key)))
                        .filter(Objects::nonNull)
                        .findFirst())
                .orElse("");
        Object value = ExpressionParser.firstOf(
                        lineage.stream().flatMap(each -> each.models().stream()).toList())
                .value(keys);
        Map<?, ?> fields = value instanceof Map<?, ?> map ? map : Map.of();
        if (!((fields.isEmpty() ? value : fields.get("path")) instanceof String path)) {
            return Optional.empty();
        }
        // TrenchBroom once marked a path within the game by a colon.
        String file = CharMatcher.anyOf(":/").trimLeadingFrom(path.strip().replaceAll("\\\\+", "/"));
        return FILE.matcher(file).matches() && !EDITOR_ICON.matcher(file).matches()
                ? Optional.of(new DefinedModel(file, whole(fields.get("skin")), whole(fields.get("frame")), (float)
                        Expression.number(fields.get("scale"))))
                : Optional.empty();
    }

    private static int whole(@Nullable Object value) {
        return (int) Expression.number(value);
    }
}
