package dev.contour.lsp.project;

import dev.contour.compiler.internal.builds.SourceFileAttributes;
import dev.contour.compiler.internal.sources.InputFile;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Says which of the last build's classes still stand for their sources. javac reads a class file
 * only when it needs it, but with a source it reads all that the source names. A class file also
 * has what annotation processors added.
 */
public final class CompiledClasses {
  private final BuildPath path;
  private final SourceTexts texts;
  private final ModuleIndex modules;
  private final Charset encoding;
  private @Nullable Long lastModuleChange;
  private @Nullable Set<String> generated;

  public CompiledClasses(BuildPath path, SourceTexts texts, ModuleIndex modules, Charset encoding) {
    this.path = path;
    this.texts = texts;
    this.modules = modules;
    this.encoding = encoding;
  }

  /** Forgets what it has learnt of the sources, before a new question. */
  public void refresh() {
    lastModuleChange = null;
  }

  /** Whether a top-level type was compiled after its source and all modules were last changed. */
  public boolean isCurrent(Path source, String type) {
    Path folder =
        path.visible().stream()
            .filter(set -> set.holds(source))
            .findFirst()
            .map(SourceSet::classFolder)
            .orElse(null);
    long compiled =
        folder == null ? 0 : Folders.modified(folder.resolve(type.replace('.', '/') + ".class"));
    if (compiled <= Folders.modified(source) || texts.isDirty(source, encoding)) {
      return false;
    }
    if (!source.toString().endsWith(InputFile.EXTENSION)) {
      return true;
    }
    lastModuleChange = lastModuleChange != null ? lastModuleChange : modules.lastChange();
    return compiled > lastModuleChange;
  }

  /**
   * Whether a class file is the project's, and its source has gone or no longer declares it.
   *
   * @param declared gives the top-level types that the sources of its package declare
   */
  public boolean isOrphan(JavaFileObject file, Supplier<Set<String>> declared) {
    String name = file.getName();
    if (file.getKind() != JavaFileObject.Kind.CLASS
        || path.visible().stream()
            .map(SourceSet::classFolder)
            .noneMatch(folder -> folder != null && name.startsWith(folder + File.separator))) {
      return false;
    }
    String type =
        name.substring(name.lastIndexOf(File.separatorChar) + 1, name.length() - ".class".length());
    String outermost = type.indexOf('$', 1) < 0 ? type : type.substring(0, type.indexOf('$', 1));
    if (declared.get().contains(outermost)
        || declared.get().contains(type)
        || type.endsWith("-info")) {
      return false;
    }
    String source = sourceNameIn(Path.of(name));
    return source.endsWith(InputFile.EXTENSION)
        || (source.endsWith(".java") && !generated().contains(source));
  }

  /** The names of the sources that annotation processors and other generators wrote. */
  private Set<String> generated() {
    if (generated == null) {
      generated =
          path.visible().stream()
              .flatMap(set ->
                  Stream.of(
                          "target/generated-sources",
                          "target/generated-test-sources",
                          "build/generated")
                      .flatMap(
                          folder -> Folders.find(set.project().resolve(folder), ".java").stream()))
              .filter(file ->
                  path.visible().stream()
                      .noneMatch(set -> file.startsWith(set.model().generatedSources())))
              .map(file -> String.valueOf(file.getFileName()))
              .collect(Collectors.toSet());
    }
    return generated;
  }

  private static String sourceNameIn(Path classFile) {
    try {
      return SourceFileAttributes.sourceNameIn(Files.readAllBytes(classFile));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException beingWritten) {
      return "";
    }
  }
}
