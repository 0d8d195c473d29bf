package dev.contour.lsp;

import static dev.contour.lsp.Editor.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.compiler.internal.builds.ModelFile;
import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.compiler.internal.options.JdkHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the server takes from builds' models and classes, and what it does without them. The
 * plugins' tests try it on real builds.
 */
class ProjectsTest {
  @TempDir Path folder;

  @Test
  void beforeABuildItGoesByTheUsualLayoutAndSaysWhatToRun() throws Exception {
    write(folder.resolve("lib/pom.xml"), "");
    write(folder.resolve("app/pom.xml"), "");
    write(
        folder.resolve("lib/src/main/java/lib/two.xjava"),
        "package lib; syntax two { expr = \"two\" \"!\" == [[ 2 ]]; }");
    write(
        folder.resolve("app/src/main/java/app/Main.java"),
        "package app; class Main { static int size; }");
    try (Editor editor = Editor.in(folder)) {
      Path test = folder.resolve("app/src/test/java/app/MainTest.xjava");
      assertThat(
              editor.open(
                  test,
                  "package app;\n"
                      + "import syntax lib.two;\n"
                      + "class MainTest { int a = Main.size + two!; }"))
          .isEmpty();
      assertThat(editor.event("show")).contains("app", "mvn test-compile");
      assertThat(editor.replace(test, "class", "import org.acme.Test;\n@Test class"))
          .singleElement()
          .asString()
          .contains("org.acme does not exist", "run 'mvn test-compile'");
    }
  }

  @Test
  void aSiblingsSourcesWinOverItsClassesAndASaveChecksClosedCallers() throws IOException {
    Path old =
        write(folder.resolve("lib/src/main/java/lib/Old.java"), "package lib; public class Old {}");
    Path sizes =
        write(
            folder.resolve("lib/src/main/java/lib/Sizes.java"),
            "package lib; public class Sizes { public static int small; }");
    Path classes = compile(folder.resolve("lib/target/classes"), old, sizes);
    describe("lib", List.of(), JdkHome.running());
    describe("app", List.of(classes), JdkHome.running());
    Path closed =
        write(
            folder.resolve("app/src/main/java/Closed.xjava"),
            "class Closed { int a = lib.Sizes.small; }");
    try (Editor editor = Editor.in(folder)) {
      Path main = folder.resolve("app/src/main/java/Main.xjava");
      assertThat(editor.open(main, "class Main { lib.Old a; int b = lib.Sizes.small; }")).isEmpty();
      Files.delete(old);
      editor.changedOnDisk(old);
      editor.changedOnDisk(
          write(sizes, "package lib; public class Sizes { public static int tiny; }"));
      assertThat(editor.diagnostics(main, found -> found.size() == 2))
          .allMatch(error -> error.matches("(?s)0 ‹(Old|small)› cannot find symbol.*"));
      assertThat(editor.diagnostics(closed, found -> !found.isEmpty()))
          .singleElement()
          .asString()
          .startsWith("0 ‹small›");
      editor.changedOnDisk(
          write(sizes, "package lib; public class Sizes { public static int small; }"));
      editor.diagnostics(closed, List::isEmpty);
    }
  }

  @Test
  void leadsIntoASourceJarAndTheJdksSources() throws IOException {
    String library =
        "package acme;\n"
            + "public class Tool {\n"
            + " public void use(long a) {}\n"
            + " /** Uses it. */\n"
            + " public void use(java.util.List<String> what) {}\n"
            + "}";
    Path classes =
        compile(folder.resolve("made"), write(folder.resolve("made/Tool.java"), library));
    Path jar =
        zip(
            folder.resolve("repository/tool/1/tool-1.jar"),
            "acme/Tool.class",
            Files.readAllBytes(classes.resolve("acme/Tool.class")));
    zip(jar.resolveSibling("tool-1-sources.jar"), "acme/Tool.java", library.getBytes(UTF_8));
    zip(
        folder.resolve("jdk/lib/src.zip"),
        "java.base/java/lang/String.java",
        "package java.lang;\nclass String {\n String trim() { return this; }\n}".getBytes(UTF_8));
    describe("app", List.of(jar), folder.resolve("jdk"));
    try (Editor editor = Editor.in(folder)) {
      Path main = folder.resolve("app/src/main/java/Main.xjava");
      assertThat(
              editor.open(
                  main,
                  "class Main { void f(acme.Tool t) { t.use(java.util.List.of(\"\".trim())); } }"))
          .isEmpty();
      assertThat(editor.definitions(main, "t.¦use")).containsExactly("Tool.java:4 use");
      assertThat(editor.hover(main, "t.¦use")).contains("use(List<String> what)", "Uses it.");
      assertThat(editor.definitions(main, "¦trim")).containsExactly("String.java:2 trim");
    }
  }

  private void describe(String project, List<Path> classPath, Path jdk) throws IOException {
    Path target = folder.resolve(project + "/target");
    ModelFile.write(
        new SourceSetModel(
            "main",
            List.of(folder.resolve(project + "/src/main/java")),
            target.resolve("generated-sources/contour"),
            List.of(target.resolve("classes")),
            classPath,
            List.of(),
            jdk,
            0,
            UTF_8,
            Map.of()),
        Files.createDirectories(target.resolve("contour")));
  }

  private static Path compile(Path classes, Path... sources) {
    String[] arguments =
        Stream.concat(Stream.of("-d", classes.toString()), Stream.of(sources).map(Path::toString))
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return classes;
  }

  private static Path zip(Path file, String member, byte[] content) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(write(file, "")))) {
      out.putNextEntry(new ZipEntry(member));
      out.write(content);
    }
    return file;
  }
}
