package dev.contour.compiler.internal.incremental;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.compiler.Diagnostic;
import dev.contour.compiler.Report;
import dev.contour.compiler.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A file that asks for types is translated again just when a signature that javac read for it has
 * changed.
 */
class TypedBuildTest {
  @TempDir Path folder;

  @BeforeEach
  void buildOnce() throws IOException {
    library("jar", "InJar", "int");
    library("classes", "InFolder", "int");
    write("src/app/Plain.java", returning("app", "Plain", "int", ""));
    write("src/app/Extended.xjava", returning("app", "Extended", "int", ""));
    write("src/app/Other.java", "package app; class Other {} class Beside { static int value; }");
    write(
        "src/app/typeof.xjava",
        "package app; syntax typeof { expr = \"typeof\" \"(\" <e:expr> \")\" =="
            + " literal(tostring(type_of(e))); }");
    write(
        "src/app/Asker.xjava",
        """
        package app;
        import java.util.*;
        import syntax typeof;
        class Asker {
          String[] all = {typeof(Plain.value()), typeof(Extended.value()), typeof(dep.InJar.value()),
              typeof(dep.InFolder.value()), typeof(Beside.value), typeof(new Random())};
        }
        """);
    assertThat(build()).isEqualTo(3);
    assertThat(answers()).isEqualTo("int int int int int java.util.Random");
  }

  @Test
  void aSignatureCountsWhereverItIs() throws IOException {
    write("src/app/Plain.java", returning("app", "Plain", "long", ""));
    assertThat(build()).isEqualTo(1);
    write("src/app/Extended.xjava", returning("app", "Extended", "short", ""));
    assertThat(build()).isEqualTo(2);
    library("jar", "InJar", "byte");
    assertThat(build()).isEqualTo(1);
    library("classes", "InFolder", "char");
    assertThat(build()).isEqualTo(1);
    write("src/app/Other.java", "package app; class Other {} class Beside { static float value; }");
    assertThat(build()).isEqualTo(1);
    write("src/app/Random.java", "package app; class Random {}");
    assertThat(build()).isEqualTo(1);
    assertThat(answers()).isEqualTo("long short byte char float app.Random");
    assertThat(build()).isZero();
  }

  @Test
  void aBodyOrACommentDoesNot() throws IOException {
    String body = "/* more */ Runnable r = () -> {}; new Object() {}; class Local {}\n";
    write("src/app/Plain.java", returning("app", "Plain", "int", body));
    assertThat(build()).isZero();
    write("src/app/Extended.xjava", returning("app", "Extended", "int", body));
    assertThat(build()).isEqualTo(1);
    compile(write("lib/dep/InFolder.java", returning("dep", "InFolder", "int", body)), "classes");
    assertThat(build()).isZero();
  }

  @Test
  void theBuildsOwnClassesDoNot() throws IOException {
    assertThat(
            translator()
                .compile(List.of(folder.resolve("src")), folder.resolve("classes"), List.of())
                .diagnostics())
        .isEmpty();
    assertThat(build()).isZero();
  }

  @Test
  void aSignatureThatDependsOnAnswersCountsThoughItsFileIsUpToDate() throws IOException {
    write(
        "src/app/Extended.xjava",
        "package app; syntax { type = \"same\" <e:primary> == type_of(e); } class Extended { static"
            + " same (Plain.value()) value() { return 0; } }");
    assertThat(build()).isEqualTo(2);
    write(
        "src/app/Asker.xjava",
        Files.readString(folder.resolve("src/app/Asker.xjava")) + "// edited");
    assertThat(build()).isEqualTo(1);
    write("src/app/Plain.java", returning("app", "Plain", "long", ""));
    assertThat(build()).isEqualTo(2);
    assertThat(answers()).startsWith("long long int");
  }

  @Test
  void aMissingJarIsOneErrorThatNamesIt() throws IOException {
    write(
        "src/app/Asker.xjava",
        "package app; import syntax typeof; class Asker { String s = typeof(Plain.value()); }");
    write(
        "src/app/Plain.java",
        "package app; class Plain { static dep.InJar value() { return null; } }");
    assertThat(Translator.create().check(List.of(folder.resolve("src"))).diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("cannot find the class dep.InJar");
  }

  private static String returning(String packageName, String name, String type, String body) {
    return "package "
        + packageName
        + "; public class "
        + name
        + " { public static "
        + type
        + " value() { "
        + body
        + "return 0; } }";
  }

  private void library(String kind, String name, String type) throws IOException {
    compile(write("lib/dep/" + name + ".java", returning("dep", name, type, "")), kind);
    if (kind.equals("jar")) {
      try (ZipOutputStream jar =
          new ZipOutputStream(Files.newOutputStream(folder.resolve("dep.jar")))) {
        jar.putNextEntry(new ZipEntry("dep/" + name + ".class"));
        Files.copy(folder.resolve("jar/dep/" + name + ".class"), jar);
      }
    }
  }

  private void compile(Path source, String into) {
    assertThat(
            Translator.create()
                .compile(List.of(source), folder.resolve(into), List.of("-g"))
                .diagnostics())
        .isEmpty();
  }

  private Translator translator() {
    return Translator.create()
        .withClassPath(List.of(folder.resolve("dep.jar"), folder.resolve("classes")));
  }

  private int build() {
    Report report = translator().translate(List.of(folder.resolve("src")), folder.resolve("out"));
    assertThat(report.diagnostics()).isEmpty();
    return report.translated();
  }

  private String answers() throws IOException {
    return Pattern.compile("\"(.*?)\"")
        .matcher(Files.readString(folder.resolve("out/app/Asker.java")))
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.joining(" "));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
