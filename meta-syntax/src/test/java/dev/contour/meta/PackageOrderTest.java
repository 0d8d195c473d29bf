package dev.contour.meta;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.contour.meta.host.Host;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each package uses only those before it, so there is no cycle; see docs/architecture.md. */
class PackageOrderTest {
  private static final List<String> ORDER =
      Stream.of(
              ("text value limits ast host model typing scan peg errors match trace evaluate expand"
                      + " midparse declare builtins on driver boot ide")
                  .split(" "))
          .map(name -> "dev.contour.meta." + name)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Host.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyPackageHasItsPlace() {
    assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(ORDER);
  }

  @Test
  void noPackageUsesALaterOne() {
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
}
