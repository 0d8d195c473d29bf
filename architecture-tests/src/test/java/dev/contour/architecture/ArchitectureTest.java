package dev.contour.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each module must know nothing of; see docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(place -> !place.contains("/bench/"))
          .importPackages("dev.contour");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dev.contour.earley..   | dev.contour.meta.. dev.contour.java.. com.github.javaparser.. java.nio.. java.io..
          dev.contour.meta..     | dev.contour.java.. dev.contour.compiler.. com.github.javaparser.. java.nio.file..
          dev.contour.java..     | dev.contour.compiler.. java.nio.file.. picocli.. javax.tools..
          dev.contour.compiler.. | dev.contour.cli.. picocli.. org.apache.maven.. org.gradle..
          dev.contour.lsp..      | dev.contour.cli.. dev.contour.earley.. com.github.javaparser.. picocli..
          dev.contour.cli..      | dev.contour.earley.. dev.contour.meta.. dev.contour.java.. com.github.javaparser..
          dev.contour..          | com.sun..
          """)
  void knowsNothingOf(String module, String others) {
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others.split(" "))
        .check(PRODUCT);
  }

  @Test
  void nothingCallsJavaParsersParser() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("com\\.github\\.javaparser\\.(Static)?JavaParser")
        .check(PRODUCT);
  }
}
