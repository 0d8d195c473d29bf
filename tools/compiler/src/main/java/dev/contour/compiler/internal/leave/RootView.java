package dev.contour.compiler.internal.leave;

import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.sources.SearchPath;
import dev.contour.compiler.internal.translate.Compilation;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The source roots that one root's build may have shown it. Where that is in doubt there is a
 * {@link #narrow} and a {@link #wide} answer, and a translation counts only if both give it.
 */
final class RootView {
  private final List<Path> sure = new ArrayList<>();
  private final List<Path> possible = new ArrayList<>();
  private final Set<Path> doubtful = new HashSet<>();
  private final Comparator<Path> nearestFirst;

  RootView(Path path, Compilation compilation) {
    SourceRoot root = new SourceRoot(path);
    nearestFirst = Comparator.comparingInt(other -> -root.nearness(new SourceRoot(other)));
    sure.add(path);
    for (Path next : compilation.roots().stream().sorted(nearestFirst).toList()) {
      SourceRoot other = new SourceRoot(next);
      if (!next.equals(path) && !other.testsSourcesOf(root)) {
        (root.surelySees(other) ? sure : possible).add(next);
      }
    }
    root.rootsBeside().stream()
        .filter(other ->
            sure.stream()
                .noneMatch(named ->
                    new SourceRoot(named).absolute().equals(new SourceRoot(other).absolute())))
        .forEach(sure::add);
    if (!possible.isEmpty()) {
      try (Compilation known = compilation.withRoots(sure)) {
        possible.stream().filter(other -> mayShadow(other, known)).forEach(doubtful::add);
      }
    }
  }

  /** The roots that it surely sees, and those that can hide nothing from it. */
  List<Path> narrow() {
    return Stream.concat(sure.stream(), possible.stream().filter(one -> !doubtful.contains(one)))
        .toList();
  }

  /** All that it may see. Equally near roots are in reverse, so that their order cannot decide. */
  List<Path> wide() {
    List<Path> reversed = new ArrayList<>(possible);
    Collections.reverse(reversed);
    return Stream.concat(sure.stream(), reversed.stream().sorted(nearestFirst)).toList();
  }

  /** The roots of which it is not known whether, or in what order, the root sees them. */
  List<Path> possible() {
    return possible;
  }

  /** Admits the nearest root with a module that is nowhere else; false if that changes nothing. */
  boolean admitRootOf(String moduleFile) {
    return possible.stream()
        .filter(other -> new SearchPath(List.of(other)).find(moduleFile) != null)
        .findFirst()
        .map(doubtful::remove)
        .orElse(false);
  }

  /** Whether a root has a source in a package that is known without it. */
  private static boolean mayShadow(Path root, Compilation known) {
    Path top = root.toAbsolutePath();
    return Stream.of(InputFile.EXTENSION, ".java")
        .flatMap(extension -> InputFile.find(List.of(root), extension, unreadable -> {}).stream())
        .map(file -> top.relativize(file.path().toAbsolutePath()).resolveSibling(""))
        .map(folder -> folder.toString().replace(File.separatorChar, '/'))
        .distinct()
        .anyMatch(folder ->
            folder.startsWith("contour/")
                || known.sources().libraries().hasFilesIn(folder)
                || known.types().hasPackage(folder.replace('/', '.')));
  }
}
