package org.quadkit.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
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
                .resideOutsideOfPackage("org.quadkit.viewer.internal.window..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lwjgl..")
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
}
