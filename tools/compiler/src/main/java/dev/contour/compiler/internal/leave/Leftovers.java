package dev.contour.compiler.internal.leave;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the logs and scratch files that an interrupted run left. */
final class Leftovers extends SimpleFileVisitor<Path> {
  private final Set<Path> folders = new TreeSet<>();

  private Leftovers() {}

  /** The folders that have any: at any depth in a root that is a folder, and beside a file. */
  static Set<Path> foldersIn(List<Path> roots) {
    Map<Path, Integer> depths = new LinkedHashMap<>();
    for (Path root : roots) {
      boolean isFolder = Files.isDirectory(root);
      depths.merge(
          isFolder ? root : Replacement.folderOf(root),
          isFolder ? Integer.MAX_VALUE : 1,
          Math::max);
    }
    Leftovers finder = new Leftovers();
    depths.forEach((folder, depth) -> {
      try {
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), depth, finder);
      } catch (IOException reportedWhenSourcesAreFound) {
        // The search for sources meets the same failure, and makes it an error.
      }
    });
    return finder.folders;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (file.endsWith(ReplacementLog.FILE) || Transaction.isScratch(file)) {
      folders.add(Replacement.folderOf(file));
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException e) {
    return FileVisitResult.CONTINUE;
  }
}
