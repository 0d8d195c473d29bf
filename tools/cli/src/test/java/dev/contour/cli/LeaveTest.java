package dev.contour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code contour leave}. Faults of the disk are in {@code DepartureTest}. */
class LeaveTest {
  private static final String USER = "import syntax n;\nclass A { int i = number!; }\n";

  @TempDir Path folder;

  private static String module(int value) {
    return "syntax n { primary = \"number\" \"!\" == [[ " + value + " ]]; }\n";
  }

  private List<String> names() {
    return Cli.filesIn(folder, 9).stream()
        .map(file -> folder.relativize(file).toString().replace('\\', '/'))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"src/main/java, src/test/java", "src/test/java, src/main/java"})
  void mainSourcesSeeNoModuleOrTypeOfTheTests(String first, String second) {
    Path library = Cli.write(folder, "lib/n.xjava", module(1)).getParent();
    Cli.write(folder, "src/test/java/n.xjava", module(2));
    Cli.write(folder, "src/main/java/A.xjava", USER);
    Cli.write(folder, "src/test/java/p/Clock.java", "package p; public class Clock {}");
    Cli.write(
        folder,
        "src/main/java/p/m.xjava",
        "package p; import java.time.*; syntax m { expr = \"now\" \"!\" == [[ Clock.systemUTC() ]];"
            + " }");
    Cli.write(folder, "src/main/java/B.xjava", "import syntax p.m; class B { Object o = now!; }");
    Cli.run("leave", "--class-path", library, folder.resolve(first), folder.resolve(second))
        .succeeded();
    assertThat(folder.resolve("src/main/java/A.java")).hasContent("class A { int i = 1; }");
    assertThat(Cli.read(folder.resolve("src/main/java/B.java"))).contains("java.time.Clock");
  }

  @Test
  void aTestSeesTheMainSourcesThoughTheyAreNotNamed() {
    Cli.write(folder, "src/main/java/p/List.java", "package p; class List {}");
    Path test =
        Cli.write(
            folder,
            "src/test/java/p/T.xjava",
            "package p; import java.util.*; import syntax contour.ext.collections; class T { Object"
                + " o = [1]; }");
    Cli.run("leave", test).succeeded();
    assertThat(Cli.read(folder.resolve("src/test/java/p/T.java"))).contains("java.util.List.of(1)");
  }

  @Test
  void whatSeveralRulesAddToAClassIsLaidOutAsOne() {
    Cli.write(
        folder,
        "A.xjava",
        """
        import lombok.*;
        import syntax contour.ext.derive;

        @Value
        class A {
          @Deprecated
          String a;
          int b; // last
        }

        record R(@NonNull String a) {}
        """);
    Cli.run("leave", folder).succeeded();
    assertThat(Cli.read(folder.resolve("A.java")))
        .contains("  @Deprecated\n  private final String a;\n", "record R(String a)")
        .containsOnlyOnce("// last")
        .doesNotContain("\n\n\n");
  }

  @Test
  void aGuardThatLacksAClassIsAnError() {
    String rule =
        "syntax { on expr [[ ${a} == ${b} ]] /; is_a(a, [[ String ]]) == [[ a.equals(b) ]]; }";
    Cli.write(folder, "Other.java", "class Other {} class Beside { static String name; }");
    Cli.write(
        folder,
        "A.xjava",
        "import lib.Gone; " + rule + " class A { boolean b = Gone.name == null; }");
    assertThat(Cli.run("leave", folder).err()).contains("a class is missing; give the class path");
    assertThat(names()).containsExactly("A.xjava", "Other.java");
    Cli.write(folder, "A.xjava", rule + " class A { boolean b = Beside.name == null; }");
    Cli.run("leave", folder).succeeded();
    assertThat(Cli.read(folder.resolve("A.java"))).contains("Beside.name.equals(null)");
  }

  @Test
  void theStatementsAroundADeferKeepTheirLayoutAndComments() {
    String start =
        """
        class A {
          void f() {
            int a = 1; int b = 2;   // one
        //  g();
            int c = 3;              // two
        """;
    Cli.write(
        folder,
        "A.xjava",
        "import syntax contour.ext.control;\n"
            + start
            + """
                defer { g(); }
                h(); // last
              }
            }
            """);
    Cli.run("leave", folder).succeeded();
    assertThat(Cli.read(folder.resolve("A.java")))
        .isEqualTo(
            start
                + """
                    Throwable failure = null;
                    try {
                      h(); // last
                    } catch (Throwable thrown) {
                      failure = thrown;
                      throw thrown;
                    } finally {
                      try {
                        g();
                      } catch (Throwable thrown) {
                        if (failure != null && failure != thrown) thrown.addSuppressed(failure);
                        throw thrown;
                      }
                    }
                  }
                }
                """);
  }

  @Test
  void anInitialiserThatMovesToABlockKeepsItsWarningsSuppressed() {
    Cli.write(
        folder,
        "A.xjava",
        """
        syntax { expr = "let" <n:java_id> "in" <e:expr> == [[ switch (0) { default -> { int n = 1; yield e; } } ]]; }
        class A { @SuppressWarnings("unchecked") Runnable value = let x in () -> f(x); }
        """);
    Cli.run("leave", folder).succeeded();
    assertThat(Cli.read(folder.resolve("A.java")))
        .contains("@SuppressWarnings(\"unchecked\") Runnable value2 = switch", "value = value2;");
  }

  @Test
  void aRootInDoubtMayGiveWhatIsNowhereElseButHideNothing() {
    Path library = Cli.write(folder, "lib/n.xjava", module(1)).getParent();
    Path one = Cli.write(folder, "one/n.xjava", module(2)).getParent();
    Path two = Cli.write(folder, "two/A.xjava", USER).getParent();
    assertThat(Cli.run("leave", "--class-path", library, one, two).err())
        .contains("depends on whether its build sees " + one);
    Cli.run("leave", two, one).succeeded();
    assertThat(two.resolve("A.java")).hasContent("class A { int i = 2; }");
  }

  @Test
  void testsBesideTheRootKeepTheirModule() {
    Path module = Cli.write(folder, "src/n.xjava", module(1));
    Cli.write(folder, "test/A.xjava", USER);
    assertThat(Cli.run("leave", module.getParent()).err()).contains("imports syntax from");
    assertThat(module).exists();
  }

  @Test
  void aPackageInfoThatDeclaresAModuleKeepsItsJava() {
    Cli.write(folder, "p/package-info.xjava", "/** Doc. */ package p;\n" + module(1));
    Cli.run("leave", folder).succeeded();
    assertThat(folder.resolve("p/package-info.java")).hasContent("/** Doc. */ package p;");
  }

  @ParameterizedTest
  @CsvSource({
    "class A { String s = \"dev.contour.worlds\"; }, false",
    "class A { dev . contour . worlds . World w; }, true",
    "import dev.contour.worlds.*; class A {}, true"
  })
  void onlyCodeThatNamesTheRunTimeNeedsIt(String source, boolean needed) {
    Cli.write(folder, "A.xjava", source);
    assertThat(Cli.run("leave", folder).succeeded().out().contains("Keep the")).isEqualTo(needed);
  }

  @Test
  void testsLeaveOnlyTogetherWithTheModulesThatTheyImport() {
    Path module = Cli.write(folder, "src/main/java/n.xjava", module(1));
    Path main = module.getParent();
    Path test = Cli.write(folder, "src/test/java/A.xjava", USER).getParent();
    Cli refused = Cli.run("leave", main);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("A.xjava: error: this file imports syntax from " + module);
    assertThat(module).exists();

    assertThat(Cli.run("leave", test, main, test, module).succeeded().out())
        .contains("Replaced 1 .xjava file", "Removed " + module);
    assertThat(names()).containsExactly("src/test/java/A.java");
    assertThat(Cli.run("leave", module.resolveSibling("gone.xjava")).status()).isEqualTo(2);
    assertThat(Cli.run("leave", test.resolve("A.xjava")).succeeded().out()).contains("no .xjava");
  }

  @Test
  void eachRootGetsTheNearestModuleOfAName() {
    for (int project : List.of(1, 2)) {
      Cli.write(folder, project + "/main/n.xjava", module(project));
      Cli.write(folder, project + "/test/A.xjava", USER);
    }
    Stream<Path> roots = Stream.of("1/main", "1/test", "2/main", "2/test").map(folder::resolve);
    Cli.run(Stream.concat(Stream.of("leave"), roots).toArray()).succeeded();
    assertThat(folder.resolve("1/test/A.java")).hasContent("class A { int i = 1; }");
    assertThat(folder.resolve("2/test/A.java")).hasContent("class A { int i = 2; }");
  }

  @Test
  void everyErrorIsReportedAndNothingChanges() {
    Cli.write(folder, "A.xjava", "class A {}");
    Cli.write(folder, "B.xjava", "class B {");
    Cli.write(folder, "C.xjava", "class C {}");
    Cli.write(folder, "C.java", "// mine");
    Cli run = Cli.run("leave", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.errIn(folder)).contains("B.xjava:1:", "C.java already exists");
    assertThat(names()).containsExactly("A.xjava", "B.xjava", "C.java", "C.xjava");
    assertThat(folder.resolve("C.java")).hasContent("// mine");
  }

  @Test
  void aLaterBuildDoesNotDeleteTheJavaAsItsOwnOutput() {
    Path one = Cli.write(folder, "A.xjava", "class A {}");
    Cli.write(folder, "B.xjava", "class B {}");
    Cli.run("translate", "-d", folder, folder).succeeded();
    Cli.run("leave", one).succeeded();
    Cli.run("translate", "-d", folder, folder).succeeded();
    assertThat(names()).containsExactly(".contour-state", "A.java", "B.java", "B.xjava");
    Cli.run("leave", folder).succeeded();
    assertThat(names()).containsExactly("A.java", "B.java");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, true",
    "UTF-16LE, UTF-8, true",
    "UTF-16BE, UTF-16, true",
    "UTF-32LE, UTF-32LE, true",
    "ISO-8859-1, ISO-8859-1, false"
  })
  void aFileKeepsItsEncodingAndMark(Charset charset, String option, boolean marked) {
    String start = (marked ? "\uFEFF" : "") + "// é\r\n";
    Cli.write(
        folder,
        "A.xjava",
        (start + module(1).replace(" n ", " ") + "class A { int i = number!; }").getBytes(charset));
    Cli run = Cli.run("leave", "--encoding", option, folder);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err().contains("javac refuses")).isEqualTo(marked && option.equals("UTF-8"));
    assertThat(folder.resolve("A.java"))
        .hasBinaryContent((start + "class A { int i = 1; }").getBytes(charset));
  }

  /** In these, {@code I} imports syntax that needs {@code List}, and {@code |} is a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "package p;||I||=package p;||import java.util.List;||",
        "// c||I||=// c||import java.util.List;||",
        "import a.Z;|import java.util.Date; // d|import java.util.Set;|I|=import a.Z;|import"
            + " java.util.Date; // d|import java.util.List;|import java.util.Set;|",
        "I|import java.util.Set;|=import java.util.List;|import java.util.Set;|",
        "package p; I|=package p;|import java.util.List;|",
        "import java.io.File; I|=import java.io.File;|import java.util.List;|"
      })
  void addedImportsGetLinesOfTheirOwn(String header, String expected) {
    String source = header.replace("I", "import syntax contour.ext.collections;");
    Cli.write(folder, "A.xjava", source.replace('|', '\n') + "class A { Object o = [1]; }");
    Cli.run("leave", folder).succeeded();
    assertThat(Cli.read(folder.resolve("A.java")))
        .isEqualTo(expected.replace('|', '\n') + "class A { Object o = List.of(1); }");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void permissionsAreKeptAndALinkIsReplacedButNotItsTarget() throws IOException {
    Path source = Cli.write(folder, "src/p/A.xjava", "class A {}");
    Files.setPosixFilePermissions(source, PosixFilePermissions.fromString("r-xr-----"));
    Files.createSymbolicLink(folder.resolve("src/again"), source.getParent());
    Files.createSymbolicLink(
        folder.resolve("src/B.xjava"), Cli.write(folder, "outside/B.xjava", "class B {}"));
    Cli.run("leave", folder.resolve("src")).succeeded();
    assertThat(names()).containsExactly("outside/B.xjava", "src/B.java", "src/p/A.java");
    assertThat(Files.getPosixFilePermissions(folder.resolve("src/p/A.java")))
        .isEqualTo(PosixFilePermissions.fromString("r-xr-----"));
  }
}
