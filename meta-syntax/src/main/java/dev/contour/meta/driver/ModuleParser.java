package dev.contour.meta.driver;

import dev.contour.meta.limits.Limit;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Uses a module as a parser for any text. */
public final class ModuleParser {
  /** The meaning as {@code tostring} gives it, or null if there are errors. */
  public record Result(@Nullable String meaning, List<Problem> problems) {}

  private static final Span NOWHERE = new Span(Source.of(new SourceFile("", "")), 0, 0);

  private ModuleParser() {}

  /**
   * Reads a file as one of a module's non-terminals, or one of the host's.
   *
   * @throws ProblemException if there is no such module or non-terminal
   */
  public static Result parse(Workspace workspace, String module, String start, SourceFile file) {
    SyntaxEnvironment environment = environmentOf(workspace, module);
    NonTerminal rule = environment.names().nonTerminals().get(start);
    if (rule == null || rule.arity() > 0) {
      throw new ProblemException(
          NOWHERE,
          rule == null
              ? module
                  + " has no non-terminal '"
                  + start
                  + "'"
                  + Suggestions.didYouMean(start, environment.names().nonTerminals().keySet())
              : "cannot start at '" + start + "', which takes parameters");
    }
    FileDriver driver = new FileDriver(workspace, file);
    Value meaning = driver.read(rule, environment);
    List<Problem> problems = driver.context().problems().distinct();
    driver.context().questions().sites().stream()
        .filter(site -> !site.questions().isEmpty())
        .limit(1)
        .forEach(site ->
            problems.add(
                Problem.error(
                    site.place(), "this asks for types, which only a whole source file has")));
    boolean sound = problems.stream().noneMatch(Problem::isError);
    if (sound && Tree.weightOf(meaning) > Limit.NODES.in(workspace.limits())) {
      throw new ProblemException(NOWHERE, Limit.NODES.message(workspace.limits()));
    }
    return new Result(
        sound ? ValuePrinter.of(meaning, workspace.language().host(), cost -> {}) : null, problems);
  }

  /**
   * The initial environment with a module, in which all but its private non-terminals can be named.
   */
  static SyntaxEnvironment environmentOf(Workspace workspace, String name) {
    SyntaxModule module = workspace.modules().load(name, NOWHERE, new HashSet<>());
    if (!module.faults().isEmpty()) {
      throw new ProblemException(module.faults().get(0));
    }
    return workspace.language().initial().importing(module, NonTerminal.Access.MODULE);
  }
}
