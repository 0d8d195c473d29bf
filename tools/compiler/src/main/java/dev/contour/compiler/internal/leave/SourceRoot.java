package dev.contour.compiler.internal.leave;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A source root, and what the usual names of folders say about its place in a build. */
record SourceRoot(Path path) {
  private static final Set<String> LANGUAGES = Set.of("java", "xjava", "contour");
  private static final Set<String> MAIN = Set.of("main", "src");
  private static final Pattern TEST = Pattern.compile("tests?|it|test[A-Z].*|.+Tests?");

  /** Whether every build shows this root the other: tests see the main sources beside them. */
  boolean surelySees(SourceRoot other) {
    return absolute().startsWith(other.absolute())
        || sourceSet().equals(other.sourceSet())
        || testsSourcesOf(other);
  }

  boolean testsSourcesOf(SourceRoot other) {
    return TEST.matcher(nameOf(sourceSet())).matches()
        && MAIN.contains(nameOf(other.sourceSet()))
        && sourceSet().resolveSibling("").equals(other.sourceSet().resolveSibling(""));
  }

  /** The roots on disk that it {@link #surelySees}, whether or not they were named. */
  List<Path> rootsBeside() {
    boolean hasLanguage = !sourceSet().equals(absolute());
    Path parent = path.resolve(hasLanguage ? "../.." : "..").normalize();
    List<Path> sets =
        new ArrayList<>(hasLanguage ? List.of(path.resolve("..").normalize()) : List.of());
    MAIN.stream()
        .sorted()
        .map(parent::resolve)
        .filter(set -> testsSourcesOf(new SourceRoot(set)))
        .forEach(sets::add);
    List<Path> roots = new ArrayList<>();
    for (Path set : sets) {
      List<Path> languages =
          LANGUAGES.stream().sorted().map(set::resolve).filter(Files::isDirectory).toList();
      roots.addAll(languages.isEmpty() && Files.isDirectory(set) ? List.of(set) : languages);
    }
    roots.removeIf(root -> new SourceRoot(root).absolute().equals(absolute()));
    return roots;
  }

  /** How many leading names the two paths share. */
  int nearness(SourceRoot other) {
    Path first = absolute();
    Path second = other.absolute();
    int count = 0;
    while (count < Math.min(first.getNameCount(), second.getNameCount())
        && first.getName(count).equals(second.getName(count))) {
      count++;
    }
    return count;
  }

  /**
   * The folders that usually hold the rest of the project: all of {@code src} for {@code
   * src/main/java}; otherwise the root, and the tests beside it.
   */
  List<Path> surroundings() {
    int count = absolute().getNameCount();
    if (count >= 3 && absolute().getName(count - 3).toString().equals("src")) {
      return List.of(path.resolve("../..").normalize());
    }
    Path parent = path.resolve(sourceSet().equals(absolute()) ? ".." : "../..").normalize();
    List<Path> folders = new ArrayList<>(List.of(path));
    for (String name : requireNonNullElse(parent.toAbsolutePath().toFile().list(), new String[0])) {
      Path sibling = parent.resolve(name);
      if (new SourceRoot(sibling).testsSourcesOf(this) && sibling.toFile().isDirectory()) {
        folders.add(sibling);
      }
    }
    folders.sort(null);
    return List.copyOf(folders);
  }

  Path absolute() {
    return path.toAbsolutePath().normalize();
  }

  /** The folder whose name tells tests from main sources: {@code src/test} for its {@code java}. */
  private Path sourceSet() {
    Path root = absolute();
    return LANGUAGES.contains(nameOf(root)) ? root.resolveSibling("") : root;
  }

  private static String nameOf(Path folder) {
    return String.valueOf(folder.getFileName());
  }
}
