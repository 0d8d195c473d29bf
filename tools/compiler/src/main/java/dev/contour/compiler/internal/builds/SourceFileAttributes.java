package dev.contour.compiler.internal.builds;

import dev.contour.compiler.internal.incremental.OutputFolder;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.types.ClassFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Makes the classes of translated files name {@code Foo.xjava} as their source, for stack traces,
 * debuggers and coverage reports.
 */
public final class SourceFileAttributes {
  private SourceFileAttributes() {}

  /**
   * Changes the classes that were compiled from a folder of generated sources. They keep their
   * times, so that builds see no change.
   *
   * @param wanted false to make them name the generated files again
   */
  public static void rename(Path generatedSources, Path classFolder, boolean wanted)
      throws IOException {
    Map<Path, Set<String>> namesByPackage = new HashMap<>();
    List<Path> folders =
        Files.isDirectory(generatedSources) ? List.of(generatedSources) : List.of();
    for (InputFile source : InputFile.find(folders, ".java", unreadable -> {})) {
      namesByPackage
          .computeIfAbsent(
              classFolder.resolve(source.output("")).resolveSibling(""), _ -> new HashSet<>())
          .add(source.stem() + (wanted ? ".java" : InputFile.EXTENSION));
    }
    for (Map.Entry<Path, Set<String>> entry : namesByPackage.entrySet()) {
      File[] classes = entry.getKey().toFile().listFiles((folder, name) -> name.endsWith(".class"));
      for (File file : classes == null ? new File[0] : classes) {
        byte[] renamed =
            renamed(
                Files.readAllBytes(file.toPath()),
                entry.getValue(),
                wanted ? InputFile.EXTENSION : ".java");
        if (renamed != null) {
          FileTime compiled = Files.getLastModifiedTime(file.toPath());
          OutputFolder.replace(file.toPath(), renamed, null);
          Files.setLastModifiedTime(file.toPath(), compiled);
        }
      }
    }
  }

  /** The name of the source that a class file gives; empty if none. */
  public static String sourceNameIn(byte[] classFile) {
    var finder =
        new ClassVisitor(Opcodes.ASM9) {
          String name = "";

          @Override
          public void visitSource(@Nullable String source, @Nullable String debug) {
            name = source == null ? "" : source;
          }
        };
    ClassFiles.reader(classFile).accept(finder, ClassReader.SKIP_CODE);
    return finder.name;
  }

  /** The changed class file; null if it names none of the sources. */
  private static byte @Nullable [] renamed(
      byte[] classFile, Set<String> sources, String extension) {
    ClassReader reader = ClassFiles.reader(classFile);
    // Given the reader, the writer copies the constant pool and the methods as they are.
    ClassWriter writer = new ClassWriter(reader, 0);
    var renamer =
        new ClassVisitor(Opcodes.ASM9, writer) {
          boolean changed;

          @Override
          public void visitSource(@Nullable String source, @Nullable String debug) {
            changed = source != null && sources.contains(source);
            super.visitSource(
                source != null && changed
                    ? source.substring(0, source.lastIndexOf('.')) + extension
                    : source,
                debug);
          }
        };
    reader.accept(renamer, 0);
    return renamer.changed ? ClassFiles.withVersionOf(classFile, writer.toByteArray()) : null;
  }
}
