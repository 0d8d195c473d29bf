package dev.contour.lsp.analysis;

import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.attribution.AttributedSource;
import dev.contour.compiler.internal.attribution.Attributor;
import dev.contour.compiler.internal.attribution.SourceCatalog;
import dev.contour.compiler.internal.operations.ExpansionExplainer;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.translate.EditorCompilation;
import dev.contour.java.declarations.Access;
import dev.contour.java.declarations.TypeName;
import dev.contour.lsp.project.BuildPath;
import dev.contour.lsp.project.CompiledClasses;
import dev.contour.lsp.project.Folders;
import dev.contour.lsp.project.ModuleIndex;
import dev.contour.lsp.project.SourceTexts;
import dev.contour.lsp.project.TypeNameIndex;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.ide.Document;
import dev.contour.meta.ide.EditedText;
import dev.contour.meta.ide.MendedFile;
import dev.contour.meta.ide.PhraseVisitor;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files of one source set, and asks javac about them. It belongs to one thread, which
 * needs a large stack.
 */
public final class Analyzer implements AutoCloseable {
  /** What javac is shown of a source that it needs only the declarations of. */
  private record Signatures(long modified, String text) {}

  private final BuildPath path;
  private final SourceTexts texts;
  private final Settings settings;
  private final EditorCompilation compilation;
  private final ViewMaker views;
  private final ModuleIndex modules;
  private final CompiledClasses classes;
  private final TypeNameIndex typeNames;
  private final Map<Path, Document> documents = new HashMap<>();
  private final Map<Path, Signatures> signatures = new HashMap<>();
  private @Nullable Attributor attributor;

  Analyzer(BuildPath path, Settings given, SourceTexts texts) {
    this.path = path;
    this.texts = texts;
    this.settings = path.settings(given);
    settings.openFiles = this::textForCompiler;
    this.compilation = new EditorCompilation(settings, path.roots());
    this.views = new ViewMaker(compilation);
    this.modules = new ModuleIndex(path, texts, compilation.compilation());
    this.classes = new CompiledClasses(path, texts, modules, settings.encoding);
    settings.isCompiled = classes::isCurrent;
    this.typeNames = new TypeNameIndex(path, Attributor.classPathOf(settings), texts);
  }

  /** Whether a file is Java, with no extensions. */
  public static boolean isPlain(Path file) {
    return file.toString().endsWith(".java");
  }

  public BuildPath path() {
    return path;
  }

  public Settings settings() {
    return settings;
  }

  public Workspace workspace() {
    return compilation.workspace();
  }

  public ModuleIndex modules() {
    return modules;
  }

  public TypeNameIndex typeNames() {
    return typeNames;
  }

  public ViewMaker views() {
    return views;
  }

  /** Whether a top-level type can be named in any package. */
  public boolean isPublic(TypeName type) {
    return typeNames.isInProject(type)
        || compilation.compilation().types().access(type) == Access.PUBLIC;
  }

  public SourceFile read(Path file) {
    return new SourceFile(file.toString(), texts.read(file, encodingOf(file)));
  }

  /** The parse of an open file, with its errors. */
  public Document document(Path file) {
    SourceFile text = read(file);
    Document known = documents.get(file);
    if (known == null) {
      known = new Document(workspace(), text);
      documents.putAll(texts.inEditor(file) == null ? Map.of() : Map.of(file, known));
    } else if (!known.file().text().equals(text.text())) {
      known.update(text.text());
    }
    return known;
  }

  /** Shows how a file is parsed, after mending it if need be. */
  public void walk(Path file, PhraseVisitor visitor) {
    if (texts.inEditor(file) != null
        && document(file).problems().stream().noneMatch(Problem::isError)) {
      document(file).walk(visitor);
    } else {
      mended(read(file)).walk(visitor);
    }
  }

  public MendedFile mended(SourceFile file) {
    return MendedFile.of(workspace(), file.name(), EditedText.of(file.text()), -1);
  }

  public ExpansionExplainer explain(SourceFile file) {
    return new ExpansionExplainer(compilation.compilation(), Path.of(file.name()), file);
  }

  /** The source in the project that declares a top-level type; null if none does. */
  public @Nullable Path sourceOf(TypeName type) {
    return compilation.typesIn(type.packageName()).get(type.path());
  }

  /** A file as javac understands it, with only the body at an offset. */
  public AttributedFile attributeAt(Path file, int offset) {
    return attribute(views.of(read(file), ViewMaker.Focus.at(offset)), Attributor.Depth.TYPES);
  }

  public AttributedFile attribute(JavaView view, Attributor.Depth depth) {
    return attribute(List.of(view), depth).get(0);
  }

  /**
   * Has javac read files together.
   *
   * @throws JavacUnavailableException if javac cannot be asked, with the reason
   */
  public List<AttributedFile> attribute(List<JavaView> files, Attributor.Depth depth) {
    try {
      attributor = attributor != null ? attributor : new Attributor(settings, new Catalog());
      List<AttributedSource> attributed =
          attributor.attribute(
              files.stream().map(JavaView::java).toList(),
              !settings.modulePath.isEmpty() && files.stream().anyMatch(JavaView::mayImportModule),
              depth);
      return IntStream.range(0, files.size())
          .mapToObj(i -> new AttributedFile(files.get(i), attributed.get(i)))
          .toList();
    } catch (Attributor.UnavailableException e) {
      throw new JavacUnavailableException(e);
    }
  }

  void changed(Path file) {
    compilation.forget(file);
    signatures.remove(file);
    modules.update(file);
    typeNames.update(file);
    if (texts.inEditor(file) == null) {
      documents.remove(file);
    }
  }

  /** Whether a module has changed, so that nothing that it has read holds. Ask before each use. */
  boolean isOutdated() {
    classes.refresh();
    return compilation.isOutdated();
  }

  @Override
  public void close() {
    compilation.close();
    if (attributor != null) {
      attributor.close();
    }
  }

  private Charset encodingOf(Path file) {
    return requireNonNullElse(path.encodingOf(file), settings.encoding);
  }

  /** The compiler would read a sibling's sources in this set's encoding. */
  private @Nullable String textForCompiler(Path file) {
    return encodingOf(file).equals(settings.encoding) ? texts.inEditor(file) : read(file).text();
  }

  private String signaturesOf(Path file) {
    Signatures known = signatures.get(file);
    long modified = Folders.modified(file);
    if (known == null || known.modified != modified) {
      known = new Signatures(modified, views.of(read(file), ViewMaker.Focus.NO_BODY).java().text());
      signatures.put(file, known);
    }
    return known.text;
  }

  private final class Catalog implements SourceCatalog {
    @Override
    public Map<String, Supplier<String>> typesIn(String packageName) {
      Map<String, Supplier<String>> sources = new TreeMap<>();
      compilation
          .typesIn(packageName)
          .forEach((type, file) -> {
            if (!classes.isCurrent(file, new TypeName(packageName, type).toString())) {
              sources.put(type, () -> signaturesOf(file));
            }
          });
      return sources;
    }

    @Override
    public boolean hides(String packageName, JavaFileObject classFile) {
      return classes.isOrphan(classFile, () -> compilation.typesIn(packageName).keySet());
    }
  }
}
