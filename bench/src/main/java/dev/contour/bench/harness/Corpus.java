package dev.contour.bench.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The sources of the JDK that is running, and a scratch folder beside the benchmarks. */
public final class Corpus {
  /** The modules on which questions about types are tried. */
  public static final List<String> SAMPLE =
      List.of(
          "java.compiler",
          "java.sql",
          "java.logging",
          "jdk.httpserver",
          "jdk.zipfs",
          "java.net.http",
          "jdk.jshell");

  /** The options with which javac compiles the {@link #project}. */
  public static final List<String> PROJECT_OPTIONS =
      List.of(
          "-g",
          "-nowarn",
          "--add-exports=java.base/jdk.internal.javac=ALL-UNNAMED",
          "--add-exports=java.base/jdk.internal.reflect=ALL-UNNAMED");

  private static final Pattern PACKAGE = Pattern.compile("(?m)^package [\\w.]+;");

  private Corpus() {}

  /** The text with some imports after its package, on the same line. */
  public static String importing(String imports, String text) {
    Matcher header = PACKAGE.matcher(text);
    return header.find() ? header.replaceFirst("$0 " + imports) : text;
  }

  public static Path root() {
    return Path.of(System.getProperty("contour.root", "."));
  }

  /**
   * Passes on the path, without extension, and the text of each source of a JDK module, or of all
   * modules if the name is empty.
   */
  public static void forEach(String module, BiConsumer<String, String> consumer) {
    try (ZipFile zip =
        new ZipFile(Path.of(System.getProperty("java.home"), "lib", "src.zip").toFile())) {
      for (ZipEntry entry : zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
        if (entry.getName().endsWith(".java")
            && entry.getName().startsWith(module.isEmpty() ? "" : module + "/")) {
          consumer.accept(
              entry.getName().replaceFirst("\\.java$", ""),
              new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Map<String, String> read(String module) {
    Map<String, String> sources = new LinkedHashMap<>();
    forEach(module, sources::put);
    return sources;
  }

  /**
   * A module's sources by their paths, in packages of other names, since the JDK itself has theirs.
   */
  public static Map<String, String> renamed(String module) {
    Map<String, String> original = read(module);
    original.keySet().removeIf(name -> name.endsWith("-info") || name.contains("snippet-files"));
    Pattern packages =
        Pattern.compile(
            original.keySet().stream()
                .map(name ->
                    name.substring(module.length() + 1, name.lastIndexOf('/')).replace("/", "\\."))
                .distinct()
                .collect(Collectors.joining("|", "(?<![\\w.])(", ")(?=;|\\.[A-Z*])")));
    Map<String, String> sources = new TreeMap<>();
    original.forEach((name, text) ->
        sources.put(
            "copy" + name.substring(module.length()),
            packages.matcher(text).replaceAll("copy.$1")));
    return sources;
  }

  /**
   * Writes a JDK module's sources to a scratch folder as {@code .xjava} files, applying a change to
   * each text.
   */
  public static Path unpack(String module, String folderName, UnaryOperator<String> change) {
    Path folder = scratch(folderName);
    forEach(module, (name, text) -> write(folder.resolve(name + ".xjava"), change.apply(text)));
    return folder;
  }

  /**
   * Writes a project of a thousand real files that compile together, applying a change to each path
   * and text.
   */
  public static Path project(Path root, BinaryOperator<String> change) {
    for (String module : List.of("jdk.hotspot.agent", "java.compiler", "jdk.dynalink")) {
      renamed(module)
          .forEach((name, text) -> write(root.resolve(name + ".xjava"), change.apply(name, text)));
    }
    return root;
  }

  /** Creates or empties a scratch folder. */
  public static Path scratch(String name) {
    Path folder = root().resolve("bench/target/work").resolve(name);
    try (Stream<Path> old = Files.walk(Files.createDirectories(folder))) {
      for (Path file : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".xjava")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
