package dev.contour.architecture;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.PackageMatcher;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What each module, and each package of the Java grammar, must know nothing of; see
 * docs/architecture.md.
 */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(place -> !place.contains("/dev/contour/bench/"))
          .importPackages("dev.contour");

  /** The product's own packages, the other ones that it uses, and the JDK's. */
  private static final Set<String> PACKAGES =
      Stream.of(
              PRODUCT.stream().map(JavaClass::getPackageName),
              PRODUCT.stream()
                  .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                  .map(dependency -> dependency.getTargetClass().getPackageName())
                  .filter(name -> !name.startsWith("dev.contour.")),
              ModuleLayer.boot().modules().stream()
                  .flatMap(module -> module.getPackages().stream()))
          .flatMap(names -> names)
          .collect(Collectors.toSet());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dev.contour.earley..   | dev.contour.meta.. dev.contour.java.. com.github.javaparser.. java.nio.. java.io..
          dev.contour.meta..     | dev.contour.java.. dev.contour.compiler.. com.github.javaparser.. java.nio.file..
          dev.contour.java..     | dev.contour.compiler.. java.nio.file.. picocli.. javax.tools..
          dev.contour.compiler.. | dev.contour.lsp.. dev.contour.cli.. picocli.. org.apache.maven.. org.gradle..
          dev.contour.lsp..      | dev.contour.cli.. dev.contour.earley.. com.github.javaparser.. picocli..
          dev.contour.cli..      | dev.contour.earley.. dev.contour.meta.. dev.contour.java.. com.github.javaparser..
          dev.contour.cli..      | dev.contour.maven.. dev.contour.gradle.. org.apache.maven.. org.gradle..
          dev.contour.lsp..      | dev.contour.maven.. dev.contour.gradle.. org.apache.maven.. org.gradle..
          dev.contour.maven..    | dev.contour.gradle.. dev.contour.cli.. dev.contour.lsp.. org.gradle.. picocli..
          dev.contour.gradle..   | dev.contour.maven.. dev.contour.cli.. dev.contour.lsp.. org.apache.maven.. picocli..
          dev.contour.maven..    | dev.contour.earley.. dev.contour.meta.. dev.contour.java.. com.github.javaparser..
          dev.contour.gradle..   | dev.contour.earley.. dev.contour.meta.. dev.contour.java.. com.github.javaparser..
          dev.contour.worlds..   | dev.contour.earley.. dev.contour.meta.. dev.contour.java.. dev.contour.compiler..
          dev.contour.java.tree         | dev.contour.java.declarations dev.contour.java.hygiene
          dev.contour.java.parts        | dev.contour.java.declarations dev.contour.java.hygiene dev.contour.java.print.. dev.contour.java
          dev.contour.java.tree         | dev.contour.java.parts dev.contour.java.workaround dev.contour.java.print.. dev.contour.java
          dev.contour.java.declarations | dev.contour.java.hygiene dev.contour.java.workaround dev.contour.java.print.. dev.contour.java
          dev.contour.java.hygiene      | dev.contour.java.workaround dev.contour.java.print.. dev.contour.java
          dev.contour.java.workaround   | dev.contour.java.hygiene dev.contour.java.print.. dev.contour.java
          dev.contour.java.print        | dev.contour.java.print.readable dev.contour.java
          dev.contour.java.print.readable | dev.contour.java
          dev.contour.java.print..      | dev.contour.java.typing
          dev.contour.java.hygiene      | dev.contour.java.typing
          dev.contour.java.typing       | dev.contour.java
          dev.contour.lsp.project    | dev.contour.lsp.analysis dev.contour.lsp.protocol org.eclipse.lsp4j.. com.sun..
          dev.contour.lsp.analysis   | dev.contour.lsp.search dev.contour.lsp.protocol org.eclipse.lsp4j..
          dev.contour.lsp.search     | dev.contour.lsp.protocol org.eclipse.lsp4j..
          dev.contour.lsp.protocol   | dev.contour.lsp.completion dev.contour.lsp.features dev.contour.lsp
          dev.contour.lsp.completion | dev.contour.lsp.features dev.contour.lsp
          dev.contour.lsp.features   | dev.contour.lsp
          dev.contour.java..     | com.sun.. javax.lang.model..
          dev.contour..          | com.sun.tools..
          """)
  void knowsNothingOf(String module, String others) {
    Stream.concat(Stream.of(module), Arrays.stream(others.split(" ")))
        .forEach(ArchitectureTest::assertHasClasses);
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others.split(" "))
        .check(PRODUCT);
  }

  @Test
  void modulesFormNoCycle() {
    slices().matching("dev.contour.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void nothingCallsJavaParsersParser() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("com\\.github\\.javaparser\\.(Static)?JavaParser")
        .check(PRODUCT);
  }

  /** JavaParser spells {@code int} by the default locale, and ends lines as the platform does. */
  @Test
  void nothingAsksJavaParserForTheTextOfATypeOrNode() {
    DescribedPredicate<JavaClass> type =
        assignableTo(Type.class)
            .or(assignableTo(NodeWithType.class))
            .or(assignableTo(PrimitiveType.Primitive.class));
    noClasses()
        .should()
        .accessTargetWhere(
            target(owner(type)).and(target(nameMatching("asString|getTypeAsString"))))
        .orShould()
        .accessTargetWhere(target(owner(assignableTo(Node.class))).and(target(name("toString"))))
        .check(PRODUCT);
  }

  /** A rule about a misspelt package, or one that is not on the class path, could never fail. */
  private static void assertHasClasses(String pattern) {
    assertThat(PACKAGES.stream().anyMatch(PackageMatcher.of(pattern)::matches))
        .as("%s has classes", pattern)
        .isTrue();
  }
}
