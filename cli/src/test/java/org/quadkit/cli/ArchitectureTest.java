package org.quadkit.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMembers;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final Pattern LIBRARY =
            Pattern.compile("org\\.quadkit\\.(formats|converters|viewer)(?!.*\\.internal).*");
    private static final String CONVERTERS = "org.quadkit.converters.internal.";
    private static final Pattern GAME = Pattern.compile(".*\\.importer\\.(quake\\d?|halflife)");

    /** Each is a pattern for the names of packages. */
    private static final List<String> MODULES = Stream.of("formats", "converters", "viewer", "window|reports", "cli")
            .map(module -> "org\\.quadkit\\.(" + module + ")(\\..*)?")
            .toList();

    private static final List<String> LAYERS = Stream.of(
                    "scene",
                    "game",
                    "quakec",
                    "geometry",
                    "color",
                    "trace",
                    "source",
                    "pack",
                    "importer",
                    "assembly",
                    "access",
                    "tool")
            .map(layer -> Pattern.quote(CONVERTERS + layer) + "(\\..*)?"
                    + (layer.equals("access") ? "|org\\.quadkit\\.converters" : ""))
            .toList();

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.quadkit");

    @Test
    void eachModuleUsesOnlyThoseBeforeIt() {
        assertThat(usesAgainstOrder(MODULES)).isEmpty();
    }

    @Test
    void theWindowAndTheReportsDoNotKnowEachOther() {
        slices().matching("org.quadkit.(window|reports)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void eachLayerOfTheConvertersUsesOnlyThoseBeforeIt() {
        assertThat(usesAgainstOrder(LAYERS)).isEmpty();
    }

    @Test
    void everyClassOfTheConvertersLiesInALayer() {
        assertThat(PRODUCT.that(resideInAPackage("org.quadkit.converters..")))
                .filteredOn(type -> rank(type, LAYERS) < 0)
                .isEmpty();
    }

    @Test
    void theViewerKnowsNoImporterFileOrTool() {
        noClasses()
                .that()
                .resideInAPackage("org.quadkit.viewer..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.quadkit.formats..",
                        CONVERTERS + "source..",
                        CONVERTERS + "pack..",
                        CONVERTERS + "importer..",
                        CONVERTERS + "tool..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheListOfGamesKnowsAGamesPackage() {
        assertThat(PRODUCT.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> GAME.matcher(use.getTargetClass().getPackageName())
                                .matches())
                        .filter(use -> !use.getOriginClass()
                                .getPackageName()
                                .equals(use.getTargetClass().getPackageName()))
                        .map(use -> use.getOriginClass().getSimpleName()))
                .containsOnly("Games");
    }

    @Test
    void onlyTheWindowTouchesLwjgl() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.quadkit.window..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lwjgl..")
                .check(PRODUCT);
    }

    @Test
    void theViewerNamesNoGame() {
        String game = "(?i).*(quake|half_?life|goldsrc).*";
        noClasses()
                .that()
                .resideInAPackage("org.quadkit.viewer..")
                .should()
                .haveNameMatching(game)
                .check(PRODUCT);
        noMembers()
                .that()
                .areDeclaredInClassesThat()
                .resideInAPackage("org.quadkit.viewer..")
                .should()
                .haveNameMatching(game)
                .check(PRODUCT);
    }

    /** A new one is a new promise, and belongs in docs/library.md. */
    @Test
    void onlyTheseTypesOfConvertersAndViewerArePromised() {
        assertThat(promised()
                        .filter(type -> !type.getPackageName().startsWith("org.quadkit.formats"))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "GameSource",
                        "Scene",
                        "SceneOptions",
                        "PaletteChoice",
                        "Quantizer",
                        "GameRules",
                        "QuadricolorImage",
                        "Conversion",
                        "Progress",
                        "Result",
                        "Renderer",
                        "RenderOptions",
                        "Frame",
                        "Camera",
                        "ColorFormat",
                        "Filter",
                        "Mode",
                        "Effect",
                        "Overlay",
                        "Split");
    }

    @Test
    void promisedSignaturesHaveOnlyPromisedTypesAndTheJdks() {
        List<String> leaks = new ArrayList<>();
        promised().forEach(type -> {
            leaks.addAll(
                    leaks(type.getName(), Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())));
            type.getMembers().stream()
                    .filter(ArchitectureTest::isVisible)
                    .forEach(member ->
                            leaks.addAll(leaks(member.getFullName(), member.getAllInvolvedRawTypes().stream())));
        });

        assertThat(leaks).isEmpty();
    }

    /** So that a method can be added to any of them. */
    @Test
    void usersCannotExtendPromisedClasses() {
        assertThat(promised()
                        .filter(type ->
                                !type.isInterface() && !type.getModifiers().contains(JavaModifier.FINAL)))
                .allSatisfy(type -> assertThat(type.getConstructors()).noneMatch(ArchitectureTest::isVisible));
    }

    @Test
    void nothingReachesPrivateMembersByReflection() {
        noClasses()
                .should()
                .callMethodWhere(target(nameMatching("setAccessible|trySetAccessible|privateLookupIn")))
                .check(PRODUCT);
    }

    /** A public class registers its accessor, which names that class in turn. */
    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.quadkit.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(alwaysTrue(), resideInAPackage("..internal.access"))
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrintsAndExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.quadkit.cli")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    private static List<String> usesAgainstOrder(List<String> order) {
        return PRODUCT.stream()
                .filter(type -> rank(type, order) >= 0)
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use ->
                        use.getTargetClass().getBaseComponentType().getName().startsWith("org.quadkit"))
                .filter(use -> rank(use.getTargetClass(), order) > rank(use.getOriginClass(), order))
                .map(Dependency::getDescription)
                .toList();
    }

    /** Its place in the order, or -1. */
    private static int rank(JavaClass type, List<String> order) {
        return Iterables.indexOf(order, type.getBaseComponentType().getPackageName()::matches);
    }

    private static Stream<JavaClass> promised() {
        return PRODUCT.stream().filter(ArchitectureTest::isPromised);
    }

    private static boolean isPromised(JavaClass type) {
        return LIBRARY.matcher(type.getPackageName()).matches()
                && isVisible(type)
                && type.getEnclosingClass().map(ArchitectureTest::isPromised).orElse(true);
    }

    private static boolean isVisible(HasModifiers part) {
        Set<JavaModifier> modifiers = part.getModifiers();
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    private static List<String> leaks(String place, Stream<? extends JavaType> types) {
        return types.flatMap(type -> type.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getBaseComponentType)
                .filter(type -> !type.isPrimitive() && !type.getPackageName().startsWith("java.") && !isPromised(type))
                .map(type -> place + " mentions " + type.getName())
                .toList();
    }
}
