package dev.contour.compiler.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.OptionChecker;
import org.jspecify.annotations.Nullable;

/** The options that a user gives for javac. */
public record JavacOptions(List<String> words) {
  public static final List<String> CLASS_PATH = List.of("-cp", "-classpath", "--class-path");
  public static final List<String> MODULE_PATH = List.of("-p", "--module-path");
  public static final List<String> SOURCE_PATH = List.of("-sourcepath", "--source-path");
  public static final List<String> MODULE_SOURCE_PATH = List.of("--module-source-path");

  static final List<String> RELEASE = List.of("--release");
  static final List<String> SOURCE = List.of("-source", "--source");
  static final List<String> TARGET = List.of("-target", "--target");

  private static final int OLDEST_RELEASE = 8;

  /** The values of an option that has several names, given after a blank or an {@code =}. */
  public List<String> valuesOf(List<String> names) {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String[] parts = words.get(i).split("=", 2);
      if (names.contains(parts[0]) && (parts.length == 2 || i + 1 < words.size())) {
        values.add(parts.length == 2 ? parts[1] : words.get(++i));
      }
    }
    return values;
  }

  public JavacOptions without(List<String> names) {
    List<String> rest = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      if (names.contains(words.get(i)) && i + 1 < words.size()) {
        i++;
      } else if (!names.contains(words.get(i).split("=", 2)[0])) {
        rest.add(words.get(i));
      }
    }
    return new JavacOptions(rest);
  }

  /** The entries of the paths that an option gives. */
  public List<Path> pathOf(List<String> names) {
    return valuesOf(names).stream().flatMap(path -> PathLists.split(path).stream()).toList();
  }

  /** The entries of each {@code --patch-module name=path}. */
  public List<Path> modulePatches() {
    return valuesOf(List.of("--patch-module")).stream()
        .flatMap(patch -> PathLists.split(patch.substring(patch.indexOf('=') + 1)).stream())
        .toList();
  }

  /** The value of {@code --release}; 0 if there is none. */
  public int apiRelease() {
    return valuesOf(RELEASE).stream()
        .flatMap(value -> releaseNamed(value).stream())
        .reduce(0, (earlier, later) -> later);
  }

  /** The JDK that {@code --system} names; null if none. */
  public @Nullable Path system() {
    return valuesOf(List.of("--system")).stream()
        .map(Path::of)
        .filter(JdkHome::isJdk)
        .reduce((earlier, later) -> later)
        .orElse(null);
  }

  /** The source files among the words, which an argument file may list. */
  public List<String> sourceFiles() {
    return words.stream()
        .filter(
            word -> !word.startsWith("-") && (word.endsWith(".java") || word.endsWith(".xjava")))
        .toList();
  }

  /** The option that sets the version of the language. */
  public String releaseOption() {
    return (valuesOf(SOURCE).isEmpty() ? RELEASE : SOURCE).get(0);
  }

  /** The version of the language, which is the JDK's unless an option sets it. */
  public int release() {
    return Stream.concat(valuesOf(RELEASE).stream(), valuesOf(SOURCE).stream())
        .flatMap(value -> releaseNamed(value).stream())
        .reduce(Runtime.version().feature(), (earlier, later) -> later);
  }

  public JavacOptions withRelease(int release) {
    List<String> changed = new ArrayList<>(without(RELEASE).without(SOURCE).without(TARGET).words);
    changed.addAll(List.of(releaseOption(), Integer.toString(release)));
    return new JavacOptions(changed);
  }

  /**
   * Finds the usual mistakes, for which javac names no cure.
   *
   * @throws IllegalArgumentException if there is one
   */
  public void check(OptionChecker compiler, OptionChecker files) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      int values = Math.max(compiler.isSupportedOption(word), files.isSupportedOption(word));
      if (values < 0) {
        throw new IllegalArgumentException(
            word.startsWith("-")
                ? "javac takes no option '" + word + "' here; 'javac --help' lists its options"
                : "'" + word + "' is no option of javac; name sources before the options");
      }
      // A value can also be joined to its option, as in --release=17 and -Xlint:all.
      if (values > 0 && !word.contains("=") && !word.contains(":") && ++i == words.size()) {
        throw new IllegalArgumentException("javac's option " + word + " needs a value after it");
      }
    }
    Stream.of(RELEASE, SOURCE, TARGET)
        .forEach(names -> valuesOf(names).forEach(value -> checkRelease(names.get(0), value)));
    checkReleasesAgree();
  }

  private void checkReleasesAgree() {
    boolean hasRelease = !valuesOf(RELEASE).isEmpty();
    boolean hasSource = !valuesOf(SOURCE).isEmpty();
    List<String> targets = valuesOf(TARGET);
    if (hasRelease && (hasSource || !targets.isEmpty())) {
      throw new IllegalArgumentException(
          "--release sets both -source and -target; leave those out");
    }
    int target = targets.isEmpty() ? release() : releaseNamed(targets.getLast()).orElseThrow();
    if (target < release()) {
      throw new IllegalArgumentException(
          "javac cannot compile Java "
              + release()
              + " for -target "
              + target
              + "; give --release "
              + target
              + " instead");
    }
    int newest = Runtime.version().feature();
    if (words.contains("--enable-preview") && (!(hasRelease || hasSource) || release() != newest)) {
      throw new IllegalArgumentException(
          "--enable-preview needs --release " + newest + " with this JDK");
    }
  }

  private static void checkRelease(String option, String value) {
    int newest = Runtime.version().feature();
    int release = releaseNamed(value).orElse(0);
    if (release > newest) {
      throw new IllegalArgumentException(
          option
              + " "
              + value
              + " needs a newer JDK than this one, which is "
              + newest
              + "; set JAVA_HOME to one, or lower the number");
    }
    if (release < OLDEST_RELEASE) {
      throw new IllegalArgumentException(
          "javac cannot compile for "
              + option
              + " "
              + value
              + "; give a number from 8 to "
              + newest);
    }
  }

  private static Optional<Integer> releaseNamed(String value) {
    return value.matches("(1\\.)?[0-9]{1,4}")
        ? Optional.of(Integer.parseInt(value.substring(value.indexOf('.') + 1)))
        : Optional.empty();
  }
}
