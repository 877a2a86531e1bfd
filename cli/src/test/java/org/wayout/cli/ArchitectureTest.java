package org.wayout.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.scenario.yaml.YamlValue;
import org.wayout.solver.Solver;
import org.wayout.solver.control.Control;
import org.wayout.solver.control.TooLargeException;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Loss;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Unfolding;
import org.wayout.solver.network.Widening;
import org.wayout.solver.routing.Carefree;

/** Data moves one way: files, building, floor, network, plan, outputs. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.wayout");

  private static final int MOST_FILES = 25;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          importer | importer
          scenario | scenario importer
          solver | solver
          builder | builder solver scenario importer
          planning | planning builder solver scenario importer
          review | review builder scenario importer
          improve | improve review planning builder solver scenario importer
          plugin | plugin improve review planning builder solver scenario importer
          workbench | workbench plugin improve review planning builder solver scenario importer
          """)
  void aModuleUsesOnlyThoseBeforeIt(String module, String allowed) {
    String[] packages =
        Stream.of(allowed.split(" "))
            .map(other -> "org.wayout." + other + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("org.wayout." + module + "..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.wayout..").and(not(resideInAnyPackage(packages))))
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.wayout.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theSolverHasOneWayIn() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.wayout.solver..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.wayout.solver..")
                .and(not(resideInAPackage("org.wayout.solver.answer")))
                .and(
                    not(
                        belongToAnyOf(
                            Solver.class,
                            Carefree.class,
                            Network.class,
                            Budget.class,
                            Mode.class,
                            Loss.class,
                            Unfolding.class,
                            Widening.class,
                            Control.class,
                            TooLargeException.class))))
        .check(PRODUCT);
  }

  @Test
  void theReplayKnowsNoAlgorithmThatItChecks() {
    noClasses()
        .that()
        .resideInAPackage("org.wayout.solver.replay")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..solver.expansion", "..solver.flow", "..solver.master")
        .check(PRODUCT);
  }

  @Test
  void planningWritesNoFileAndFormatsNoText() {
    noClasses()
        .that()
        .resideInAPackage("org.wayout.planning..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "com.fasterxml..", "java.io..", "java.text..", "org.wayout.importer.input")
                .or(belongToAnyOf(Files.class, Locale.class, StringJoiner.class)))
        .check(PRODUCT);
  }

  @Test
  void theScenarioIsParsedInOnePlace() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.wayout.scenario.yaml")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.snakeyaml..")
        .check(PRODUCT);
    // Code files are YAML too.
    noClasses()
        .that()
        .resideOutsideOfPackages("org.wayout.scenario..", "org.wayout.review.code")
        .should()
        .dependOnClassesThat(belongToAnyOf(YamlValue.class))
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.wayout.scenario..", "org.wayout.plugin..", "org.wayout.workbench..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.wayout.scenario.file")
        .check(PRODUCT);
  }

  @Test
  void theSupportedApiShowsNoInternalType() {
    assertThat(
            PRODUCT.getPackage("org.wayout.plugin").getClasses().stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getPackageName)
                .distinct())
        .contains("org.wayout.plugin")
        .allMatch(name -> name.equals("org.wayout.plugin") || name.startsWith("java."));
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    assertThat(sources().stream().map(Path::getFileName)).doesNotHaveDuplicates();
  }

  @Test
  void eachPackageStatesItsJobAndStaysSmall() throws IOException {
    Map<Path, Long> files =
        sources().stream()
            .filter(file -> !isSupported(file))
            .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));

    assertThat(files)
        .allSatisfy(
            (folder, count) -> {
              assertThat(count).as("files in %s", folder).isLessThanOrEqualTo(MOST_FILES);
              assertThat(folder.resolve("package-info.java")).exists();
            });
  }

  /** The API is promised as one package, so its public types cannot be moved to another. */
  private static boolean isSupported(Path source) {
    String name = "org.wayout.plugin." + source.getFileName().toString().replace(".java", "");
    return PRODUCT.contain(name) && PRODUCT.get(name).getModifiers().contains(JavaModifier.PUBLIC);
  }

  /** Those of every module, without the tests. */
  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    try (DirectoryStream<Path> modules =
        Files.newDirectoryStream(
            Path.of(".."), module -> Files.isDirectory(module.resolve("src/main/java")))) {
      for (Path module : modules) {
        try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
          files
              .filter(
                  file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
              .forEach(sources::add);
        }
      }
    }
    assertThat(sources).anyMatch(file -> file.endsWith("Wayout.java"));
    return sources;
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
  void theCommandUsesOnlyTheSupportedApiAndTheWorkbench() {
    classes()
        .that()
        .resideInAPackage("org.wayout.cli")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.wayout.cli",
            "org.wayout.plugin",
            "org.wayout.workbench",
            "picocli..",
            "java..",
            "org.jspecify..",
            "")
        .check(PRODUCT);
  }
}
