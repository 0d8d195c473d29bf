package dev.contour.ext;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.cli.Cli;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the classes in {@code lombok} with real Lombok and with {@code derive}, and compares
 * their members and behaviour.
 */
class LombokComparisonTest {
  private static final Path SAMPLES = Cli.RESOURCES.resolve("lombok");

  @TempDir static Path folder;

  @TestFactory
  Stream<DynamicTest> eachClassIsAsLombokMakesIt() throws Exception {
    List<Path> logging = List.of(jarOf("org.slf4j.Logger"), jarOf("org.slf4j.simple.SimpleLogger"));
    String classPath =
        logging.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    Path derived = folder.resolve("derived");
    Cli compiled = Cli.run("compile", "-d", derived, "-cp", classPath, SAMPLES);
    assertThat(compiled.status()).as(compiled.err()).isZero();
    Path original = withLombok(classPath);

    List<String> names = classesIn(original);
    assertThat(classesIn(derived)).isEqualTo(names);
    assertThat(names.stream().filter(name -> !name.contains("$"))).hasSizeGreaterThanOrEqualTo(60);
    ClassLoader ours = loaderOf(derived, logging);
    ClassLoader theirs = loaderOf(original, logging);
    return names.stream()
        .map(name ->
            DynamicTest.dynamicTest(
                name,
                () -> {
                  assertThat(ClassReport.members(ours.loadClass(name)))
                      .containsExactlyElementsOf(ClassReport.members(theirs.loadClass(name)));
                  assertThat(ClassReport.behaviour(ours.loadClass(name)))
                      .containsExactlyElementsOf(ClassReport.behaviour(theirs.loadClass(name)));
                }));
  }

  @Test
  void whatIsLeftToLombokStillWorks() throws Exception {
    Path source =
        Cli.write(
            folder,
            "mixed/Main.xjava",
            """
            import lombok.*;
            import syntax contour.ext.derive;
            @Value class Main { int a; @SneakyThrows void fail() { throw new Exception(toString()); } }
            """);
    Path lombok = jarOf("lombok.Data");
    Path classes = folder.resolve("mixed-classes");
    Cli.run("compile", "-d", classes, "-cp", lombok, source, "--", "-processorpath", lombok)
        .succeeded();
    assertThat(ClassReport.behaviour(loaderOf(classes, List.of()).loadClass("Main")))
        .contains("fail[] throws class java.lang.Exception: Main(a=1)");
  }

  private static Path withLombok(String classPath) throws Exception {
    Path classes = Files.createDirectories(folder.resolve("original"));
    Path lombok = jarOf("lombok.Data");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-d",
                classes.toString(),
                "-encoding",
                "UTF-8",
                "-cp",
                classPath + File.pathSeparator + lombok,
                "-processorpath",
                lombok.toString()));
    try (Stream<Path> files = Files.list(SAMPLES)) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString().replace(".xjava", ".java");
        arguments.add(
            Cli.write(folder, name, Cli.read(file).replace("import syntax contour.ext.derive;", ""))
                .toString());
      }
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, arguments.toArray(String[]::new)))
        .as(messages::toString)
        .isZero();
    return classes;
  }

  private static List<String> classesIn(Path classes) throws IOException {
    try (Stream<Path> files = Files.list(classes.resolve("sample"))) {
      return files
          .map(file -> "sample." + file.getFileName().toString().replace(".class", ""))
          .sorted()
          .toList();
    }
  }

  private static ClassLoader loaderOf(Path classes, List<Path> jars) throws IOException {
    List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private static Path jarOf(String name) throws Exception {
    return Path.of(Class.forName(name).getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
