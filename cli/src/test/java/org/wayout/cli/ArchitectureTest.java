package org.wayout.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data moves one way: files, building, floor, network, plan, outputs. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.wayout");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          importer | builder solver review plugin cli samples
          solver | importer builder review plugin cli samples
          builder | review plugin cli samples
          review | plugin cli samples
          plugin | cli samples
          """)
  void aModuleUsesNoneAfterIt(String module, String barred) {
    noClasses()
        .that()
        .resideInAPackage("org.wayout." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(barred.split(" "))
                .map(other -> "org.wayout." + other + "..")
                .toArray(String[]::new))
        .check(PRODUCT);
  }

  @Test
  void theSolverKnowsNoGeometryAndNoFiles() {
    noClasses()
        .that()
        .resideInAPackage("org.wayout.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.locationtech..", "com.fasterxml..", "java.nio.file..")
        .check(PRODUCT);
  }

  @Test
  void theCommandUsesOnlyTheSupportedApi() {
    classes()
        .that()
        .resideInAPackage("org.wayout.cli")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.wayout.cli", "org.wayout.plugin", "picocli..", "java..", "org.jspecify..", "")
        .check(PRODUCT);
  }

  @Test
  void theBuildersPackagesHaveNoCycle() {
    slices().matching("org.wayout.builder.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }
}
