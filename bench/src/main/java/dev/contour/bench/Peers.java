package dev.contour.bench;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.JavacParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;

/**
 * Does a translation's work with javac's parser or JavaParser, for comparison. As a program: {@code
 * Peers javac|javaparser SOURCES OUTPUT}.
 */
public final class Peers {
  /**
   * Files are parsed in batches: one javac task shares its name table among its files, but also
   * keeps all their trees.
   */
  private static final int FILES_A_TASK = 200;

  private Peers() {}

  /** Reads, parses and writes each file, and fails if it cannot parse one. */
  public static void main(String[] arguments) {
    Path sources = Path.of(arguments[1]);
    Path output = Path.of(arguments[2]);
    List<Path> files = Corpus.filesIn(sources);
    if (arguments[0].equals("javaparser")) {
      JavaParser parser =
          new JavaParser(
              new ParserConfiguration()
                  .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25));
      for (Path file : files) {
        ParseResult<CompilationUnit> parsed = parser.parse(Corpus.text(file));
        Corpus.write(
            output.resolve(sources.relativize(file)),
            parsed
                .getResult()
                .filter(unit -> parsed.isSuccessful())
                .orElseThrow(() -> new IllegalStateException(file + ": " + parsed.getProblems()))
                .toString());
      }
      return;
    }
    for (int from = 0; from < files.size(); from += FILES_A_TASK) {
      List<JavaFileObject> batch = new ArrayList<>();
      for (Path file : files.subList(from, Math.min(files.size(), from + FILES_A_TASK))) {
        String text = Corpus.text(file);
        Corpus.write(output.resolve(sources.relativize(file)), text);
        batch.add(JavacParser.source(() -> text));
      }
      DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
      long parsed =
          StreamSupport.stream(JavacParser.parse(batch, problems).spliterator(), false).count();
      if (parsed != batch.size()
          || problems.getDiagnostics().stream()
              .anyMatch(problem -> problem.getKind() == Diagnostic.Kind.ERROR)) {
        throw new IllegalStateException(
            parsed + " of " + batch.size() + " files: " + problems.getDiagnostics());
      }
    }
  }

  /** JavaParser with comments, tokens and validation off. */
  static JavaParser fastestJavaParser() {
    // At the level RAW, which validates nothing, it cannot read `yield`.
    ParserConfiguration settings =
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25)
            .setAttributeComments(false)
            .setStoreTokens(false)
            .setDetectOriginalLineSeparator(false);
    settings.getProcessors().clear();
    return new JavaParser(settings);
  }
}
