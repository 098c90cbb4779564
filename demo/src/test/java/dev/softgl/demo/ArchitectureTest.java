package dev.softgl.demo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Dependencies point one way, across the three modules and within each. */
class ArchitectureTest {
  private static final String RASTER = "dev.softgl.raster..";
  private static final String INTERNALS = "dev.softgl.core..";
  private static final String DEMO = "dev.softgl.demo..";
  private static final String[] API = {"dev.softgl", "dev.softgl.glu", "dev.softgl.swing"};

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.softgl");

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theRasterizerNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage(RASTER)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            RASTER, "java..", "jdk.incubator.vector", "com.sun.management", "org.jspecify..")
        .check(CLASSES);
  }

  @Test
  void theInternalsOfCoreNeedOnlyTheRasterizerAndJoml() {
    classes()
        .that()
        .resideInAPackage(INTERNALS)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(INTERNALS, RASTER, "java..", "org.joml", "org.jspecify..")
        .check(CLASSES);
  }

  @Test
  void theApiNeedsNeitherTheDemoNorLwjgl() {
    noClasses()
        .that()
        .resideInAnyPackage(API)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(DEMO, "org.lwjgl..")
        .check(CLASSES);
  }

  @Test
  void theDemoUsesOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAPackage(DEMO)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(INTERNALS, RASTER)
        .check(CLASSES);
  }
}
