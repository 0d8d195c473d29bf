package dev.contour.bench.fidelity;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.contour.bench.harness.Corpus;
import dev.contour.compiler.Diagnostic;
import dev.contour.compiler.Report;
import dev.contour.compiler.Translator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Asks for the type of every expression in some plain Java, and has javac attribute the files as
 * they are, for a {@link TypeComparison}.
 */
public final class AnswerCheck {
  private static final String IMPORT = "import syntax oracle.everything;";

  private static final String MODULE =
      """
      package oracle;
      syntax everything {
        function tell(e) { warning(length(source_text(e)) + " " + type_of(e), e); false; }
        on expr [[ ${e} ]] /; tell(e) == e;
      }
      """;

  private AnswerCheck() {}

  /** Compares on some of the JDK's modules. */
  public static boolean run(List<String> chosen) throws IOException {
    boolean agree = true;
    for (String module : chosen.isEmpty() ? Corpus.SAMPLE : chosen) {
      TypeComparison.Result result =
          of(Corpus.renamed(module), List.of(), Corpus.scratch("oracle"));
      result.differences().stream().limit(20).forEach(System.out::println);
      System.out.printf(
          "%-15s %,7d equal, %,5d projected, %,5d poly, %,6d skipped, %d different%n",
          module,
          result.equal(),
          result.projected(),
          result.poly(),
          result.skipped(),
          result.differences().size());
      agree &= result.differences().isEmpty();
    }
    return agree;
  }

  /**
   * Compares on some sources.
   *
   * @param sources the texts, by their paths without extension
   */
  public static TypeComparison.Result of(
      Map<String, String> sources, List<Path> classPath, Path scratch) throws IOException {
    Corpus.write(scratch.resolve("modules/oracle/everything.xjava"), MODULE);
    List<Path> plain = new ArrayList<>();
    sources.forEach((name, text) -> {
      Corpus.write(scratch.resolve("asking/" + name + ".xjava"), Corpus.importing(IMPORT, text));
      plain.add(Corpus.write(scratch.resolve("plain/" + name + ".java"), text));
    });
    return compare(ask(classPath, scratch), plain, classPath, scratch);
  }

  /** The answers, by their expressions' places. */
  private static Map<String, String> ask(List<Path> classPath, Path scratch) {
    Report report =
        Translator.create()
            .withClassPath(classPath)
            .withSyntaxPath(List.of(scratch.resolve("modules")))
            .check(List.of(scratch.resolve("asking")));
    if (!report.succeeded()) {
      throw new IllegalStateException(
          report.diagnostics().stream()
              .filter(it -> it.severity() == Diagnostic.Severity.ERROR)
              .findFirst()
              .toString());
    }
    Map<String, String> answers = new HashMap<>();
    for (Diagnostic told : report.diagnostics()) {
      String[] words = told.message().split(" ", 2);
      answers.put(
          TypeComparison.place(
              scratch.resolve("asking").relativize(Path.of(told.file())),
              told.line(),
              told.column(),
              words[0]),
          words[1]);
    }
    return answers;
  }

  private static TypeComparison.Result compare(
      Map<String, String> answers, List<Path> plain, List<Path> classPath, Path scratch)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> reported = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null,
                  files,
                  reported,
                  List.of(
                      "-proc:none",
                      "-nowarn",
                      "-Xmaxerrs",
                      "1000000",
                      "-XDallowStringFolding=false"),
                  null,
                  files.getJavaFileObjectsFromPaths(plain));
      Iterable<? extends CompilationUnitTree> units = task.parse();
      task.analyze();
      TypeComparison comparison =
          new TypeComparison(
              task,
              answers,
              reported.getDiagnostics().stream()
                  .filter(it -> it.getKind() == javax.tools.Diagnostic.Kind.ERROR)
                  .toList());
      return comparison.compareAll(units, scratch.resolve("plain"));
    }
  }
}
