package dev.contour.compiler;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The order of this module's packages, and the boundary between the API and the internals. */
class CompilerPackagesTest {
  private static final String API = "dev.contour.compiler";

  /** Lowest first: a package may use only those before it. */
  private static final List<String> ORDER =
      Stream.of(
              ".internal",
              ".internal.options",
              ".internal.diagnostics",
              ".internal.sources",
              ".internal.types",
              ".internal.attribution",
              ".internal.answers",
              ".internal.rounds",
              ".internal.translate",
              ".internal.incremental",
              ".internal.leave",
              ".internal.javac",
              ".internal.builds",
              ".internal.operations",
              "")
          .map(suffix -> API + suffix)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Translator.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void theOrderNamesExactlyThePackagesThatHaveClasses() {
    assertThat(
            CLASSES.stream()
                .filter(type -> !type.getSimpleName().equals("package-info"))
                .map(JavaClass::getPackageName)
                .distinct())
        .containsExactlyInAnyOrderElementsOf(ORDER);
  }

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < ORDER.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void thereIsNoCycle() {
    slices().matching("dev.contour.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theApiMentionsOnlyItselfAndTheJdk() {
    List<String> signatures =
        CLASSES.stream()
            .filter(type -> type.getPackageName().equals(API))
            .map(JavaClass::reflect)
            .flatMap(CompilerPackagesTest::publicSignatures)
            .toList();
    assertThat(signatures)
        .isNotEmpty()
        .allSatisfy(signature ->
            assertThat(
                    signature.replaceAll("(java(\\.[a-z]+)+|dev\\.contour\\.compiler)\\.[A-Z]", ""))
                .as(signature)
                .doesNotContainPattern("[a-z]\\.[a-z]+\\."));
  }

  private static Stream<String> publicSignatures(Class<?> type) {
    return Stream.of(
            Stream.ofNullable(type.getGenericSuperclass()).map(Type::getTypeName),
            Arrays.stream(type.getGenericInterfaces()).map(Type::getTypeName),
            Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
            Arrays.stream(type.getMethods()).map(Method::toGenericString),
            Arrays.stream(type.getFields()).map(Field::toGenericString))
        .flatMap(signatures -> signatures);
  }
}
