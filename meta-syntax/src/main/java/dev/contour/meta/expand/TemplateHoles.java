package dev.contour.meta.expand;

import static dev.contour.meta.ast.MetaPart.CALLEE;
import static dev.contour.meta.ast.MetaPart.NAME;
import static java.util.Objects.requireNonNullElse;

import dev.contour.earley.SyntaxError;
import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.VariableName;
import dev.contour.meta.model.Variables;
import dev.contour.meta.scan.Hole;
import dev.contour.meta.scan.HoleTable;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.RecordValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the holes of one use of a template: the words that are variables, and <code>${…}</code>.
 *
 * <p>The parser may look at text that a {@code peg} rule then reads as characters. So an error in a
 * hole is kept, and reported only if the parse stops there.
 */
class TemplateHoles implements HoleTable.Finder, Hole.Opener {
  final Template template;
  final Interpreter interpreter;
  final ExpansionMark mark;
  final Source source;
  private final Variables bindings;
  private final @Nullable ExpansionMark writtenUnder;
  private final FileContext context;
  private @Nullable IdentityHashMap<Template, OpenTemplate> opened;

  /** What may be wrong with a hole, the latest last. */
  private final List<Failure> failures = new ArrayList<>(0);

  /** With no problem of its own, the hole has that of the first faulty template in its value. */
  private record Failure(Tree hole, Value value, @Nullable Problem problem) {}

  /** The words whose variables hold templates. */
  private final List<Tree> bareTemplates = new ArrayList<>(0);

  private boolean usesVariables;

  TemplateHoles(
      Template template, Variables bindings, Interpreter interpreter, ExpansionMark mark) {
    this.template = template;
    this.bindings = bindings;
    this.writtenUnder = template.content().source().mark();
    this.interpreter = interpreter;
    this.mark = mark;
    this.context = interpreter.context();
    this.source = template.content().source().compiledBy(mark, template.home());
  }

  @Override
  public boolean mayBeHole(String word) {
    return template.variables().mayHave(word) || bindings.mayHave(word);
  }

  @Override
  public @Nullable Hole find(Tree word, boolean afterSelector) {
    Variables found = variable(word.spelling());
    if (found == null) {
      return null;
    }
    usesVariables = true;
    Value value = found.value();
    if (found.isPattern() || isCode(value, word.span())) {
      return holding(word, value, found.sort());
    }
    if (!afterSelector && value instanceof Value.Str) {
      warnOfString(word);
    } else if (!afterSelector
        && ListValue.flatten(value).stream().anyMatch(Template.class::isInstance)) {
      bareTemplates.add(word);
    }
    return null;
  }

  @Override
  public @Nullable Hole findBraced(Span place) {
    usesVariables = true;
    try {
      Tree code =
          context
              .holeCode()
              .at(
                  new Span(template.content().source(), place.start(), place.end()),
                  template.home());
      Variables variables = bindings.over(template.variables());
      Variables named =
          code.kind() == MetaKind.VARIABLE
              ? variables.find(VariableName.of(code.tree(NAME)))
              : null;
      Value value = interpreter.evaluateHole(code, variables, template.home(), mark);
      if (value == Value.Bool.FALSE
          && code.kind() == MetaKind.CALL
          && code.tree(CALLEE).kind() == MetaKind.VARIABLE
          && code.tree(CALLEE).text(NAME).equals("type_of")) {
        // As an empty hole, it would turn a declaration into an assignment.
        return failed(
            place,
            Problem.error(
                place,
                "a type is needed here, but null, a lambda and a method reference have none"));
      }
      if (value == Value.Bool.FALSE && MetaCode.isTest(code)) {
        value =
            requireNonNullElse(
                context
                    .language()
                    .host()
                    .literal(value, new Span(source, place.start(), place.end())),
                value);
      }
      return holding(labelOf(place), value, named == null ? null : named.sort());
    } catch (ProblemException e) {
      return failed(place, e.problem());
    }
  }

  /** The same holes, but with <code>${</code> as ordinary text. */
  HoleTable.Finder withoutBraces() {
    return new HoleTable.Finder() {
      @Override
      public boolean mayBeHole(String word) {
        return TemplateHoles.this.mayBeHole(word);
      }

      @Override
      public @Nullable Hole find(Tree word, boolean afterSelector) {
        return TemplateHoles.this.find(word, afterSelector);
      }

      @Override
      public @Nullable Hole findBraced(Span place) {
        return null;
      }
    };
  }

  /** Whether the template's meaning depends on the values of any variables. */
  boolean usesVariables() {
    return usesVariables;
  }

  /** What is wrong with the hole at an offset; null if nothing, or there is none. */
  @Nullable Problem failureAt(int offset) {
    return failures.stream()
        .filter(failure -> failure.hole.start() == offset)
        .reduce((earlier, later) -> later)
        .map(failure ->
            failure.problem != null ? failure.problem : failureIn(failure.value, failure.hole))
        .orElse(null);
  }

  /** A syntax error, with the likely cause if a variable that holds templates comes before it. */
  Problem withAdvice(Problem problem, SyntaxError error) {
    Tree bare =
        bareTemplates.stream()
            .filter(word -> word.start() <= error.found().start())
            .max(Comparator.comparingInt(Tree::start))
            .orElse(null);
    if (bare == null) {
      return problem;
    }
    String advice =
        "; '"
            + bare.spelling()
            + "' holds templates, so it is a hole only as ${"
            + bare.spelling()
            + "}";
    return new Problem(true, problem.span(), problem.message() + advice, problem.notes());
  }

  final Hole holding(Tree name, Value value, @Nullable NonTerminal sort) {
    Hole hole = Hole.holding(name, value, sort, context.language(), context.budget(), this);
    if (!(value instanceof Tree)) {
      failures.add(new Failure(name, value, null));
    }
    return hole;
  }

  private @Nullable Problem failureIn(Value value, Tree name) {
    return ListValue.flatten(value).stream()
        .map(item -> open(item, name) instanceof OpenTemplate inner ? inner.failure() : null)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** A hole that stands for nothing, so that the parse stops at it. */
  final Hole failed(Span place, Problem problem) {
    Tree label = labelOf(place);
    Hole hole = holding(label, RecordValue.EMPTY, null);
    failures.add(new Failure(label, RecordValue.EMPTY, problem));
    return hole;
  }

  /** What messages call a hole in braces. */
  static Tree labelOf(Span place) {
    String text = place.end() - place.start() > 30 ? "" : place.text();
    return Tree.name(
        text.isEmpty() || text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0 ? "${…}" : text,
        place);
  }

  private @Nullable Variables variable(String word) {
    Variables found =
        bindings == Variables.NONE ? null : bindings.find(new VariableName(word, null));
    return found != null ? found : template.variables().find(new VariableName(word, writtenUnder));
  }

  @Override
  public final Value open(Value item, Tree site) {
    if (!(item instanceof Template inner)) {
      return item;
    }
    if (opened == null) {
      opened = new IdentityHashMap<>(2);
    }
    OpenTemplate open = opened.get(inner);
    if (open == null) {
      open = interpreter.nested(site, () -> new OpenTemplate(inner, interpreter));
      opened.put(inner, open);
    }
    return open;
  }

  /**
   * The warning is at the template itself, so that it is given once however many uses there are.
   */
  private void warnOfString(Tree word) {
    String message =
        "'"
            + word.spelling()
            + "' holds a string, so it is no hole and stays a word; set it to identifier(…) for a"
            + " name or literal(…) for a string, or rename it";
    context
        .problems()
        .report(
            Problem.warning(
                new Span(template.content().source(), word.start(), word.end()), message));
  }

  /** Whether a value is a meaning or a list of them, which makes a hole of any variable. */
  private boolean isCode(Value value, Span at) {
    if (!(value instanceof ListValue)) {
      return value instanceof Tree;
    }
    context.budget().checkSize(value, at);
    for (Value item : ListValue.flatten(value)) {
      if (!(item instanceof Tree)) {
        return false;
      }
    }
    return true;
  }
}
