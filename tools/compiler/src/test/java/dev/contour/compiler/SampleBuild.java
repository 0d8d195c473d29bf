package dev.contour.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.contour.compiler.internal.options.JdkHome;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A library that publishes a module and an application that uses it, in a folder outside the
 * checkout, for the build plugins' tests.
 */
public record SampleBuild(Path folder) {
  /** What a build printed, and whether it succeeded. */
  public record BuildOutput(boolean succeeded, String output) {
    /** The output of a build that must have succeeded. */
    public String success() {
      assertThat(succeeded).as(output).isTrue();
      return output;
    }

    /** The output of a build that must have failed. */
    public String failure() {
      assertThat(succeeded).as(output).isFalse();
      return output;
    }
  }

  /** Writes the sources. In the application, line 9 throws, line 11 runs and line 15 never does. */
  public SampleBuild withSources(Charset encoding) throws IOException {
    write(
        "lib/src/main/java/lib/Helper.java",
        "package lib; public class Helper { public static String same(String s) { return s; } }");
    write(
        "lib/src/main/java/lib/control.xjava",
        "package lib; syntax control { stmt = \"unless\" \"(\" <c:expr> \")\" <s:stmt> == [[ if"
            + " (!c) s ]]; }");
    greeting("héllo", encoding);
    write(
        "app/src/main/java/app/Plain.java",
        "package app; class Plain { static int age(Person p) { return p.getAge(); } }");
    write(
        "app/src/main/java/app/Typed.xjava",
        """
        package app;
        syntax { on expr [[ -${e} ]] /; is_a(e, [[ String ]]) == [[ e.length() ]]; }
        class Typed { int length = -lib.Helper.same("") + -Plain.class.getName(); }
        """);
    write(
        "app/src/main/java/app/Person.xjava",
        """
        package app;
        import syntax lib.words;

        class Person {
          @lombok.Getter private final int age = 3;

          String greet(boolean awake) {
            unless (awake)
              throw new IllegalStateException("asleep");

            return greeting + Plain.age(this);
          }

          int unused() {
            return 0;
          }
        }
        """);
    write(
        "app/src/test/java/app/PersonTest.xjava",
        """
        package app;
        import syntax lib.control;

        public class PersonTest {
          @org.junit.Test
          public void greets() {
            System.out.println("said " + new Person().greet(true).replace((char) 0xe9, 'E'));
            unless (!new java.io.File("fail").exists()) new Person().greet(false);
          }
        }
        """);
    return this;
  }

  /** Changes what the library's module expands to. */
  public void greeting(String text, Charset encoding) throws IOException {
    Files.writeString(
        folder.resolve("lib/src/main/java/lib/words.xjava"),
        "package lib; syntax words extends control { expr = \"greeting\" == [[ Helper.same(\""
            + text
            + "\") ]]; }",
        encoding);
  }

  /** Writes a file below the folder. */
  public Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Copies a folder of files here, and in each puts the values in place of their keys. */
  public SampleBuild copy(Path from, Map<String, String> values) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        // This encoding keeps any bytes.
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> value : values.entrySet()) {
          text = text.replace(value.getKey(), value.getValue());
        }
        Files.writeString(
            write(from.relativize(file).toString(), ""), text, StandardCharsets.ISO_8859_1);
      }
    }
    return this;
  }

  /** What the class {@code app.Main} prints. */
  public String runMain(String classPath) throws IOException, InterruptedException {
    return run(
            "",
            List.of(JdkHome.running().resolve("bin/java").toString(), "-cp", classPath, "app.Main"))
        .success()
        .strip();
  }

  /** The names of the files in a jar. */
  public List<String> filesIn(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(folder.resolve(jar).toFile())) {
      return zip.stream().map(ZipEntry::getName).filter(name -> !name.endsWith("/")).toList();
    }
  }

  /** JDK 17, beside the running one. The test is skipped if there is none, except in CI. */
  public static Path olderJdk() throws IOException {
    try (Stream<Path> homes = Files.list(JdkHome.running().getParent())) {
      Optional<Path> found =
          homes.filter(home -> JdkHome.releaseOf(home) == 17).sorted().findFirst();
      assumeTrue(found.isPresent() || System.getenv("CI") != null);
      return found.orElseThrow();
    }
  }

  /** Checks that a JaCoCo report has the lines of the {@code .xjava} file. */
  public void assertCoverage(String report) {
    assertThat(folder.resolve(report))
        .content()
        .contains("<sourcefile name=\"Person.xjava\"")
        .containsPattern("<line nr=\"11\" mi=\"0\"")
        .containsPattern("<line nr=\"15\" mi=\"2\" ci=\"0\"");
  }

  /** Runs a build tool in a folder below this one. */
  public BuildOutput run(String below, List<String> command)
      throws IOException, InterruptedException {
    Path log = folder.resolve("build.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.resolve(below).toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("MAVEN_(CMD_LINE_ARGS|PROJECTBASEDIR|HOME)|M2_HOME"));
    builder
        .environment()
        .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (theirs, ours) -> theirs + " " + ours);
    builder.environment().put("JAVA_HOME", JdkHome.running().toString());
    Process process = builder.start();
    boolean ended = process.waitFor(5, TimeUnit.MINUTES);
    process.destroyForcibly();
    return new BuildOutput(
        ended && process.exitValue() == 0, new String(Files.readAllBytes(log), UTF_8));
  }
}
