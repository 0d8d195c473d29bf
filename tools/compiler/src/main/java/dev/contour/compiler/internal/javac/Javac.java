package dev.contour.compiler.internal.javac;

import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.diagnostics.MessagePosition;
import dev.contour.compiler.internal.diagnostics.MessageSeverity;
import dev.contour.compiler.internal.options.JavacOptions;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.options.StandardRuntime;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.translate.Compilation;
import dev.contour.compiler.internal.translate.Translation;
import dev.contour.meta.limits.LargeStack;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Compiles translations through javac's public API, and maps the positions in javac's diagnostics
 * back to the {@code .xjava} sources.
 */
public final class Javac {

  private final Compilation compilation;
  private final List<CompilerMessage> found = new ArrayList<>();
  private final Map<JavaFileObject, Source> plainSources = new HashMap<>();

  public Javac(Compilation compilation) {
    this.compilation = compilation;
  }

  /**
   * Merges javac's options into the settings: javac's paths are searched for modules and types too,
   * and its {@code -encoding} applies to the {@code .xjava} sources.
   */
  public static Settings settingsFor(Settings given, List<String> options) {
    Settings settings = given.copy();
    settings.prettyLayout = false;
    JavacOptions parsed = new JavacOptions(options);
    settings.classPath = concat(settings.classPath, parsed.pathOf(JavacOptions.CLASS_PATH));
    settings.modulePath = parsed.pathOf(JavacOptions.MODULE_PATH);
    settings.modulePatches = parsed.modulePatches();
    settings.syntaxPath = concat(settings.syntaxPath, parsed.pathOf(JavacOptions.SOURCE_PATH));
    ModuleSourcePath.of(parsed)
        .values()
        .forEach(roots -> settings.syntaxPath = concat(settings.syntaxPath, roots));
    settings.release = parsed.apiRelease();
    settings.jdk = parsed.system();
    parsed
        .valuesOf(List.of("-encoding"))
        .forEach(name -> settings.encoding = Settings.encodingNamed(name));
    return settings;
  }

  private static List<Path> concat(List<Path> first, List<Path> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Compiles the {@code .xjava} and {@code .java} sources together, unless a translation fails. */
  public void compile(Path classFolder, List<String> options) {
    List<Translation> translations = new ArrayList<>();
    compilation.forEach(compilation.inputs(), compilation::translate, translations::add);
    translations.forEach(translation -> compilation.report(translation.diagnostics()));
    List<Path> plain =
        InputFile.find(
                compilation.arguments(), ".java", error -> compilation.report(List.of(error)))
            .stream()
            .map(InputFile::path)
            .toList();
    withFileManager(standard -> {
      JavacOptions given = new JavacOptions(options);
      given.check(ToolProvider.getSystemJavaCompiler(), standard);
      TranslatingFileManager manager = new TranslatingFileManager(standard, compilation);
      List<JavaFileObject> units = new ArrayList<>();
      translations.stream()
          .filter(translation -> translation.text() != null)
          .forEach(translation -> units.add(manager.add(translation, false)));
      standard.getJavaFileObjectsFromPaths(plain).forEach(units::add);
      // javac lists the files of a module that it is told to compile, and must not get them
      // twice.
      List<Path> listed = ModuleSourcePath.rootsOfNamedModules(given);
      boolean hasSources = !units.isEmpty();
      units.removeIf(unit ->
          unit instanceof TranslatedFile
              && listed.stream().anyMatch(Path.of(unit.toUri()).normalize()::startsWith));
      if (hasSources) {
        standard.setLocationFromPaths(
            StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(classFolder)));
        // javac would pass over a module that has only a module-info.xjava.
        for (Map.Entry<String, List<Path>> module : ModuleSourcePath.of(given).entrySet()) {
          standard.setLocationForModule(
              StandardLocation.MODULE_SOURCE_PATH, module.getKey(), module.getValue());
        }
        // The file manager has the class path, merged with Contour's own, which the option
        // would replace.
        given = given.without(JavacOptions.CLASS_PATH);
        run(
            manager,
            units,
            (standard.hasLocation(StandardLocation.MODULE_SOURCE_PATH)
                    ? given.without(JavacOptions.MODULE_SOURCE_PATH)
                    : given)
                .words());
      }
    });
  }

  /** Compiles one file, and whatever it needs from its source root, without writing anything. */
  public Map<String, InMemoryFileManager.CompiledClass> compileInMemory(Translation translation) {
    Map<String, InMemoryFileManager.CompiledClass> classes = new LinkedHashMap<>();
    withFileManager(standard -> {
      InMemoryFileManager manager = new InMemoryFileManager(standard, compilation);
      standard.setLocationFromPaths(
          StandardLocation.SOURCE_PATH,
          List.of(translation.input().root(translation.packageName())));
      // Annotation processors come only from a class path that the user gave.
      List<String> options =
          compilation.settings().classPath.isEmpty()
              ? List.of("-g", "-proc:none", "-Xprefer:source")
              : List.of("-g", "-Xprefer:source");
      run(manager, List.of(manager.add(translation, true)), options);
      classes.putAll(manager.classes());
    });
    return classes;
  }

  /** Something to do while javac's file manager is open. */
  private interface FileManagerAction {
    void run(StandardJavaFileManager standard) throws IOException;
  }

  /** Opens javac's file manager and runs the action, unless there are errors already. */
  private void withFileManager(FileManagerAction action) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      compilation.report(
          List.of(CompilerMessages.error("", "this Java has no compiler; set JAVA_HOME to a JDK")));
    }
    if (compiler == null || compilation.hasErrors()) {
      return;
    }
    try (StandardJavaFileManager standard =
        compiler.getStandardFileManager(
            this::onDiagnostic, Locale.ROOT, compilation.settings().encoding)) {
      List<Path> classPath = new ArrayList<>(compilation.settings().classPath);
      classPath.addAll(StandardRuntime.path());
      standard.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      action.run(standard);
    } catch (IOException e) {
      compilation.report(
          List.of(CompilerMessages.error("", "cannot compile: " + CompilerMessages.reason(e))));
    }
  }

  private void run(JavaFileManager manager, List<JavaFileObject> units, List<String> options) {
    StringWriter output = new StringWriter();
    DiagnosticCollector<JavaFileObject> reported = new DiagnosticCollector<>();
    JavaCompiler.CompilationTask task =
        ToolProvider.getSystemJavaCompiler()
            .getTask(output, manager, reported, options, null, units);
    task.setLocale(Locale.ROOT);
    boolean compiled = LargeStack.call(() -> call(task));
    // If a source that javac loaded on demand failed to translate, javac saw an empty file, so its
    // diagnostics would mislead.
    if (!compilation.hasErrors()) {
      addExplained(
          reported.getDiagnostics(), new JavacOptions(options), new TrialCompiler(manager, units));
      Map<String, Integer> files = new HashMap<>(Map.of("", Integer.MAX_VALUE));
      found.forEach(diagnostic -> files.putIfAbsent(diagnostic.file(), files.size()));
      found.sort(
          Comparator.comparing((CompilerMessage diagnostic) -> files.get(diagnostic.file()))
              .thenComparingInt(CompilerMessage::line));
      compilation.report(found);
    }
    String printed = output.toString().replaceAll("(?m)^\\s+at .*\\R?", "").strip();
    if (!printed.isEmpty() || (!compiled && !compilation.hasErrors())) {
      boolean onlySignOfFailure = !compiled && !compilation.hasErrors();
      compilation.report(
          List.of(
              new CompilerMessage(
                  onlySignOfFailure ? MessageSeverity.ERROR : MessageSeverity.NOTE,
                  printed.isEmpty() ? "javac failed" : printed,
                  MessagePosition.of(""),
                  List.of())));
    }
  }

  /** Adds javac's diagnostics, with one of Contour's for those of a construct that is too new. */
  private void addExplained(
      List<javax.tools.Diagnostic<? extends JavaFileObject>> reported,
      JavacOptions options,
      TrialCompiler trial) {
    Map<Span, Problem> explained = new ReleaseErrors(reported, options, trial).explain();
    for (javax.tools.Diagnostic<? extends JavaFileObject> diagnostic : reported) {
      Span place = ReleaseErrors.placeInTemplate(diagnostic);
      Problem explanation = place == null ? null : explained.get(place.inUsersText());
      if (explanation == null) {
        onDiagnostic(diagnostic);
      } else {
        found.add(CompilerMessages.of(explanation));
      }
    }
  }

  private boolean call(JavaCompiler.CompilationTask task) {
    try {
      return task.call();
    } catch (RuntimeException | OutOfMemoryError e) {
      if (e instanceof IllegalArgumentException wrongOption) {
        throw wrongOption;
      }
      found.add(CompilerMessages.error("", "javac failed: " + requireNonNullElse(e.getCause(), e)));
      return false;
    }
  }

  private void onDiagnostic(javax.tools.Diagnostic<? extends JavaFileObject> reported) {
    MessageSeverity severity =
        switch (reported.getKind()) {
          case ERROR -> MessageSeverity.ERROR;
          case WARNING, MANDATORY_WARNING -> MessageSeverity.WARNING;
          default -> MessageSeverity.NOTE;
        };
    String message = reported.getMessage(Locale.ROOT);
    Span span =
        reported.getSource() == null || reported.getPosition() < 0
            ? null
            : spanOf(reported.getSource(), (int) reported.getPosition());
    found.add(
        span == null
            ? new CompilerMessage(severity, message, MessagePosition.of(""), List.of())
            : CompilerMessages.at(span, severity, message));
  }

  private @Nullable Span spanOf(JavaFileObject file, int offset) {
    if (file instanceof TranslatedFile translated) {
      return translated.translation().map().originOf(offset);
    }
    Source source = plainSources.computeIfAbsent(file, Javac::read);
    int at = Math.min(offset, source.file().text().length());
    return new Span(source, at, at);
  }

  private static Source read(JavaFileObject file) {
    try {
      return Source.of(new SourceFile(file.getName(), file.getCharContent(true).toString()));
    } catch (IOException e) {
      return Source.of(new SourceFile(file.getName(), ""));
    }
  }
}
