package org.quadkit.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMembers;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final Pattern LIBRARY =
            Pattern.compile("org\\.quadkit\\.(formats|converters|viewer)(?!.*\\.internal).*");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.quadkit");

    @Test
    void dataTakesOneRoad() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("formats")
                .definedBy("org.quadkit.formats..")
                .layer("converters")
                .definedBy("org.quadkit.converters..")
                .layer("viewer")
                .definedBy("org.quadkit.viewer..")
                .layer("cli")
                .definedBy("org.quadkit.cli..")
                .whereLayer("formats")
                .mayNotAccessAnyLayer()
                .whereLayer("converters")
                .mayOnlyAccessLayers("formats")
                .whereLayer("viewer")
                .mayOnlyAccessLayers("converters")
                .check(PRODUCT);
    }

    @Test
    void theViewerKnowsNoGame() {
        noClasses()
                .that()
                .resideInAPackage("org.quadkit.viewer..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..quake*..")
                .check(PRODUCT);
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
    void onlyTheAccessorsReadHiddenFields() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.access")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Field.class, Constructor.class)
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.quadkit.(**)").should().beFreeOfCycles().check(PRODUCT);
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
