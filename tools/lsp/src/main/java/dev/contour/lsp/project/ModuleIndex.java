package dev.contour.lsp.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.translate.Compilation;
import dev.contour.meta.driver.FileDriver;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The syntax modules that a source set can import. */
public final class ModuleIndex {
  /** Only a file that has this is parsed, to see what it declares. */
  private static final Pattern MAY_DECLARE =
      Pattern.compile("(?<!import )\\bsyntax\\s+[^\\s{=;(]+\\s*(\\{|extends\\b)");

  private final BuildPath path;
  private final SourceTexts texts;
  private final Compilation compilation;
  private @Nullable Set<Path> sources;
  private @Nullable Set<String> inLibraries;

  public ModuleIndex(BuildPath path, SourceTexts texts, Compilation compilation) {
    this.path = path;
    this.texts = texts;
    this.compilation = compilation;
  }

  /** The full names of the modules: the project's, its libraries', and the standard ones. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    sources().forEach(file -> names.addAll(declaredIn(file)));
    names.addAll(inLibraries());
    names.addAll(compilation.sources().standardModules());
    return names;
  }

  /** The full names of the modules that a source declares. */
  public List<String> declaredIn(Path file) {
    return file.toString().endsWith(InputFile.EXTENSION)
        ? declaredIn(new SourceFile(file.toString(), read(file)))
        : List.of();
  }

  /** The simple names of the modules whose source passes a test. */
  public Set<String> simpleNamesOfThoseWith(Predicate<String> test) {
    return names().stream()
        .filter(name ->
            Stream.of(name, name.substring(0, Math.max(0, name.lastIndexOf('.'))))
                .flatMap(stem ->
                    Stream.ofNullable(
                        compilation.sources().find(stem.replace('.', '/') + InputFile.EXTENSION)))
                .anyMatch(file -> test.test(file.text())))
        .map(name -> name.substring(name.lastIndexOf('.') + 1))
        .collect(Collectors.toSet());
  }

  /** When a module's source was last changed; the end of time if one has unsaved changes. */
  long lastChange() {
    return sources().stream()
        .mapToLong(file ->
            texts.isDirty(file, compilation.settings().encoding)
                ? Long.MAX_VALUE
                : Folders.modified(file))
        .max()
        .orElse(0);
  }

  /** Takes note of a source that has changed, appeared or gone. */
  public void update(Path file) {
    if (sources != null
        && file.toString().endsWith(InputFile.EXTENSION)
        && path.roots().stream().anyMatch(file::startsWith)) {
      sources.remove(file);
      if (MAY_DECLARE.matcher(read(file)).find()) {
        sources.add(file);
      }
    }
  }

  private Set<Path> sources() {
    if (sources == null) {
      sources = new TreeSet<>();
      path.roots().forEach(root -> Folders.find(root, InputFile.EXTENSION).forEach(this::update));
      texts.openFiles().forEach(this::update);
    }
    return requireNonNull(sources);
  }

  private Set<String> inLibraries() {
    if (inLibraries == null) {
      inLibraries = new TreeSet<>();
      Settings settings = compilation.settings();
      for (Path entry :
          Stream.concat(settings.syntaxPath.stream(), settings.classPath.stream()).toList()) {
        boolean isProjects = path.visible().stream().anyMatch(set -> set.isBuiltInto(entry));
        for (String name :
            isProjects ? List.<String>of() : Archives.namesIn(entry, InputFile.EXTENSION)) {
          inLibraries.addAll(
              declaredIn(new SourceFile(name, requireNonNullElse(Archives.read(entry, name), ""))));
        }
      }
    }
    return inLibraries;
  }

  private List<String> declaredIn(SourceFile file) {
    if (!MAY_DECLARE.matcher(file.text()).find()) {
      return List.of();
    }
    FileDriver driver = new FileDriver(compilation.workspace(), file);
    driver.readFile();
    return driver.declaredModules().values().stream().map(SyntaxModule::name).sorted().toList();
  }

  private String read(Path file) {
    return texts.read(file, compilation.settings().encoding);
  }
}
