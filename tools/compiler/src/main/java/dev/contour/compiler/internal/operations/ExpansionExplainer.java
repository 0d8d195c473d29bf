package dev.contour.compiler.internal.operations;

import static java.util.Objects.requireNonNullElseGet;

import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.diagnostics.MessagePosition;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.sources.SearchPath;
import dev.contour.compiler.internal.translate.Compilation;
import dev.contour.java.JavaUnit;
import dev.contour.meta.driver.TracedResult;
import dev.contour.meta.limits.LargeStack;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.trace.Expansion;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Shows what the constructs of a file expand to, for {@code expand --step}, {@code expand --at} and
 * hover.
 */
public final class ExpansionExplainer {
  private final List<Expansion> expansions;
  private final JavaUnit unit;

  /** Reads a file, which may have errors. */
  public ExpansionExplainer(Compilation compilation, Path path, SourceFile file) {
    TracedResult traced = compilation.typedReader().readTraced(path, file);
    this.expansions = traced.expansions();
    this.unit =
        JavaUnit.of(
            file,
            traced.result(),
            compilation.workspace(),
            compilation.types(),
            JavaUnit.Building.WHOLE);
  }

  /**
   * Reads the only input file, and reports its problems to the compilation. The result is empty if
   * the file has no translation, because it has errors or declares only syntax.
   */
  public static Optional<ExpansionExplainer> of(Compilation compilation) {
    InputFile input = compilation.inputs().get(0);
    return Compilation.guarded(
        input,
        () -> read(compilation, input),
        error -> {
          compilation.report(List.of(error));
          return Optional.empty();
        });
  }

  private static Optional<ExpansionExplainer> read(Compilation compilation, InputFile input) {
    SourceFile file = compilation.sources().read(SearchPath.file(input.path()));
    ExpansionExplainer explainer = new ExpansionExplainer(compilation, input.path(), file);
    JavaUnit unit = explainer.unit;
    boolean translates = unit.tree() != null && !unit.holdsOnlySyntax();
    compilation.report(CompilerMessages.of(unit.problems(), file));
    return translates ? Optional.of(explainer) : Optional.empty();
  }

  /**
   * Describes each expansion in order. Given a line, it describes only those within that line's
   * constructs.
   */
  public String steps(@Nullable Integer line) {
    List<Expansion> chosen = line == null ? List.of() : constructsAt(line);
    return LargeStack.call(() ->
        expansions.stream()
            .filter(step ->
                line == null
                    || chosen.stream()
                        .anyMatch(outer -> contains(outer.use(), step.use().inUsersText())))
            .map(ExpansionExplainer::describe)
            .collect(Collectors.joining("\n")));
  }

  /** What the constructs on a line become; empty if there is none. */
  public String translationsAt(int line) {
    return LargeStack.call(() ->
        constructsAt(line).stream()
            .map(construct -> translation(construct) + "\n")
            .collect(Collectors.joining()));
  }

  /** The innermost construct in the user's text that contains an offset; null if there is none. */
  public @Nullable Expansion constructAt(int offset) {
    return expansions.stream()
        .filter(
            step -> step.isUsersText() && step.use().start() <= offset && offset < step.use().end())
        .findFirst()
        .orElse(null);
  }

  /**
   * The Java that a construct becomes. Its names are those that hygiene chose, unless the file has
   * errors.
   */
  public String translation(Expansion construct) {
    return requireNonNullElseGet(unit.translationOf(construct.use()), construct.result());
  }

  /** The whole file in the {@code pretty} layout; null if it has errors. */
  public @Nullable String wholeTranslation() {
    return unit.tree() == null ? null : unit.pretty();
  }

  public List<Problem> problems() {
    return unit.problems();
  }

  /** The outermost constructs that begin on a line, or else the innermost that runs through it. */
  private List<Expansion> constructsAt(int line) {
    List<Expansion> users = expansions.stream().filter(Expansion::isUsersText).toList();
    Deque<Expansion> outermost = new ArrayDeque<>();
    for (Expansion construct : users) {
      if (construct.use().line() == line) {
        outermost.removeIf(inner -> contains(construct.use(), inner.use()));
        outermost.add(construct);
      }
    }
    return !outermost.isEmpty()
        ? List.copyOf(outermost)
        : users.stream()
            .filter(step ->
                step.use().line() < line
                    && line <= step.use().source().file().lineOf(step.use().end()))
            .limit(1)
            .toList();
  }

  private static boolean contains(Span outer, Span inner) {
    return outer.start() <= inner.start() && inner.end() <= outer.end();
  }

  private static String describe(Expansion step) {
    Span use = step.use();
    int indentation = use.start() - use.source().file().lineStart(use.line());
    String written = (" ".repeat(indentation) + use.text()).stripIndent();
    return position(use)
        + ": "
        + step.label()
        + ", declared at "
        + position(step.rule())
        + "\n"
        + written.indent(4)
        + "becomes\n"
        + step.result().get().indent(4);
  }

  private static String position(Span span) {
    MessagePosition place = MessagePosition.of(span);
    return place.file() + ":" + place.line() + ":" + place.column();
  }
}
