package dev.contour.lsp.analysis;

import dev.contour.compiler.internal.attribution.Attributor;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.lsp.project.SourceSet;
import dev.contour.meta.ide.Document;
import dev.contour.meta.ide.EditedText;
import dev.contour.meta.ide.MendedFile;
import dev.contour.meta.ide.Words;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * Finds a file's errors: Contour's, and javac's in all that is sound, at the places where the user
 * wrote them.
 */
public final class JavacErrors {
  /** What javac says when a statement is missing, or stands where it was not meant to. */
  private static final Pattern OF_FLOW =
      Pattern.compile(
          "compiler\\.err\\.(missing\\.ret\\.stmt|unreachable\\.stmt|var\\.might\\.|except\\.never\\.thrown"
              + "|rule\\.completes|switch\\.expression\\.(completes|empty)|not\\.exhaustive|try\\.without|initializer\\.must).*");

  private static final String UNRESOLVED = "compiler.err.cant.resolve";
  private static final String NO_PACKAGE = "compiler.err.doesnt.exist";

  private final AttributedFile file;
  private final JavaView view;
  private final Words words;

  private JavacErrors(AttributedFile file) {
    this.file = file;
    this.view = file.view();
    this.words = new Words(new SourceFile("", view.java().text()));
  }

  /**
   * All that is wrong with a file.
   *
   * @param hasName false for a text that has never been saved, and so may hold any public class
   */
  public static List<Problem> in(Path path, boolean hasName, Analyzer analyzer) {
    Document document = analyzer.document(path);
    List<Problem> problems = new ArrayList<>(document.problems());
    JavaView view = analyzer.views().of(document.file(), ViewMaker.Focus.WHOLE);
    problems.addAll(view.problems().stream().filter(problem -> isNew(problem, problems)).toList());

    if (view.isTranslation()
        && !view.java().text().isEmpty()
        && !view.java().name().equals("module-info")) {
      problems.addAll(
          new JavacErrors(analyzer.attribute(view, Attributor.Depth.ALL_CHECKS))
              .findings(hasName, analyzer.path().own()));
    }
    return problems;
  }

  /** Whether a problem of translating the mended text adds to those of parsing the user's. */
  private static boolean isNew(Problem problem, List<Problem> known) {
    return !problem.message().contains(MendedFile.MISSING_NAME)
        && known.stream()
            .noneMatch(other ->
                other.span().line() == problem.span().line()
                    && (other.isError() || other.message().equals(problem.message())));
  }

  private List<Problem> findings(boolean hasName, SourceSet set) {
    List<Diagnostic<? extends JavaFileObject>> errors =
        file.source().errors().stream()
            .filter(error ->
                error.getPosition() >= 0
                    && (hasName
                        || !error.getCode().equals("compiler.err.class.public.should.be.in.file")))
            .toList();
    List<Diagnostic<? extends JavaFileObject>> imports =
        errors.stream()
            .filter(error -> error.getCode().equals(NO_PACKAGE) && isInImport(error))
            .toList();
    boolean lacksLibraries = set.buildCommand() != null && !imports.isEmpty();
    Map<String, Problem> findings = new LinkedHashMap<>();
    for (Diagnostic<? extends JavaFileObject> error : lacksLibraries ? imports : errors) {
      Span origin = view.originOf((int) error.getPosition());
      Problem problem = origin == null ? null : problemOf(error, origin);
      if (problem != null && !followsFromDamage(error.getCode(), problem)) {
        String advice =
            "; the project's libraries are unknown until it is built, so run '"
                + set.buildCommand()
                + "'";
        findings.putIfAbsent(
            problem.span().start() + problem.message(),
            lacksLibraries
                ? new Problem(false, problem.span(), problem.message() + advice, List.of())
                : problem);
      }
    }
    return List.copyOf(findings.values());
  }

  private boolean isInImport(Diagnostic<? extends JavaFileObject> error) {
    return file.source().unit().getImports().stream()
        .anyMatch(line ->
            file.source().start(line) <= error.getPosition()
                && error.getPosition() < file.source().end(line));
  }

  private Problem problemOf(Diagnostic<? extends JavaFileObject> error, Span origin) {
    Problem problem = CompilerMessages.errorAt(origin, error.getMessage(Locale.ROOT));
    Span range = origin.source().mark() == null ? rangeOf(error, origin) : problem.span();
    return JavaView.moved(
        new Problem(true, range, problem.message(), problem.notes()),
        view.edited(),
        view.edits(),
        view.original());
  }

  /**
   * The code that an error is about, if the user wrote it on one line. For a declaration or a
   * selection, that is its name.
   */
  private Span rangeOf(Diagnostic<? extends JavaFileObject> error, Span origin) {
    String java = view.java().text();
    int at = (int) error.getPosition();
    int start = (int) error.getStartPosition();
    int end = (int) error.getEndPosition();
    if (at < java.length() && java.charAt(at) == '.' && error.getCode().startsWith(UNRESOLVED)) {
      start = at + 1;
    } else if (start < 0
        || end <= start
        || java.substring(start, end).lines().count() > 1
        || java.charAt(end - 1) == '}') {
      start = at;
      end = words.endOfToken(at);
    }
    Span first = view.originOf(start);
    Span last = view.originOf(Math.max(start, end - 1));
    if (first == null || last == null) {
      return origin;
    }
    first = first.inUsersText();
    last = last.inUsersText();
    int to = Math.min(Math.max(last.end(), last.start() + 1), view.edited().text().length());
    return first.start() < to ? new Span(origin.source(), first.start(), to) : origin;
  }

  /** Whether an error may be of the mending, or of code that was left out. */
  private boolean followsFromDamage(String code, Problem problem) {
    return problem.message().contains(MendedFile.MISSING_NAME)
        || view.damage().stream().anyMatch(damage -> mayFollow(damage, code, problem.span()));
  }

  private boolean mayFollow(EditedText.Range damage, String code, Span at) {
    SourceFile text = view.original();
    if (text.lineStart(text.lineOf(damage.start())) <= at.end()
        && at.start() <= text.lineEnd(text.lineOf(damage.end()))) {
      return true;
    }
    Optional<EditedText.Range> body =
        view.bodies().stream().filter(range -> range.touches(damage.start())).findFirst();
    if (OF_FLOW.matcher(code).matches()) {
      return body.isEmpty() || body.get().touches(at.start());
    }
    String lost = text.text().substring(damage.start(), damage.end());
    boolean isUnresolved = code.startsWith(UNRESOLVED) || code.equals(NO_PACKAGE);
    // Outside a body, what was lost may have made any member.
    if (body.isEmpty() && !lost.isEmpty()) {
      return isUnresolved || code.contains("abstract") || code.contains("cant.apply");
    }
    return isUnresolved && lost.contains(at.text());
  }
}
