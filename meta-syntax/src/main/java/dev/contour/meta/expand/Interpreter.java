package dev.contour.meta.expand;

import dev.contour.earley.State;
import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.ast.MetaPart;
import dev.contour.meta.evaluate.ActionEvaluator;
import dev.contour.meta.limits.Budget;
import dev.contour.meta.model.Closure;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.model.VariableName;
import dev.contour.meta.model.Variables;
import dev.contour.meta.scan.ValuesNeededException;
import dev.contour.meta.text.AlreadyReportedException;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The state of meta-code as it runs; {@link CodeCompiler} says what each form does. Each guard,
 * inline action and action gets a new one; those of one use of a rule share a mark.
 */
public final class Interpreter {

  private final FileContext context;
  private final Budget budget;
  private final CallStack calls = new CallStack();
  private final List<Declaration> declarations = new ArrayList<>();

  /** The mark of the use; {@link #mark} is another's while the code in a hole runs. */
  private final ExpansionMark ownMark;

  private ExpansionMark mark;
  private Declaration declaration;
  private Variables variables;

  /** Null while there is no use yet. */
  private @Nullable SyntaxEnvironment envt;

  public Interpreter(
      FileContext context,
      ExpansionMark mark,
      Declaration declaration,
      Variables variables,
      @Nullable SyntaxEnvironment envt) {
    this.context = context;
    this.budget = context.budget();
    this.ownMark = mark;
    this.mark = mark;
    this.declaration = declaration;
    this.variables = variables;
    this.envt = envt;
  }

  /**
   * An interpreter for code of a rule that has no use yet. If the code asks about the use, however
   * indirectly, it throws {@link ValuesNeededException}.
   */
  public static Interpreter beforeUse(
      FileContext context, ExpansionMark mark, Declaration declaration) {
    return new Interpreter(context, mark, declaration, declaration.captured(), null);
  }

  /** An interpreter for code in mid-parse, at an index of a rule. */
  public static Interpreter at(State state, Production production, int index) {
    ActionInput input = ActionInput.of(state);
    ActionEvaluator evaluator = input.context().evaluator();
    Variables variables =
        production.variables(
            state.variables(),
            index,
            i -> evaluator.lazyMeaning(input, state.child(i), production.slot(i)));
    ExpansionMark mark = production.mark(state.variables(), input.span(state.start(), state.end()));
    return new Interpreter(
        input.context(),
        mark,
        production.declaration(),
        variables,
        (SyntaxEnvironment) state.environment());
  }

  public Language language() {
    return context.language();
  }

  public FileContext context() {
    return context;
  }

  public ExpansionMark mark() {
    return mark;
  }

  public Declaration declaration() {
    return declaration;
  }

  public Variables variables() {
    return variables;
  }

  void setVariables(Variables changed) {
    variables = changed;
  }

  Members members() {
    return context.library().members();
  }

  /** Whether the code runs for a use of its rule, and not {@link #beforeUse}. */
  boolean hasUse() {
    return envt != null;
  }

  public SyntaxEnvironment envt() {
    if (envt == null) {
      throw new ValuesNeededException();
    }
    return envt;
  }

  /** The text that the rule has matched so far. */
  public Span use() {
    if (envt == null) {
      throw new ValuesNeededException();
    }
    return mark.use();
  }

  /** The {@code syntax} declarations of the file that this code has compiled. */
  public List<Declaration> declarations() {
    return declarations;
  }

  /** Notes that this code takes a meaning apart, and so may declare its locals anew. */
  public void noteInspected(Value meaning) {
    ownMark.inspected().add(meaning);
  }

  /**
   * Evaluates the code in a template's hole, among that template's variables and under its mark.
   */
  Value evaluateHole(Tree code, Variables visible, Declaration home, ExpansionMark writer) {
    Variables callers = variables;
    Declaration callersHome = declaration;
    ExpansionMark callersMark = mark;
    calls.push("", code, writer, budget);
    try {
      variables = visible;
      declaration = home;
      mark = writer;
      return run(code);
    } finally {
      calls.pop();
      variables = callers;
      declaration = callersHome;
      mark = callersMark;
    }
  }

  /** Does work that may lead back to itself, within the limit on calls. */
  <T> T nested(Tree site, Supplier<T> work) {
    calls.push("", site, mark, budget);
    try {
      return work.get();
    } finally {
      calls.pop();
    }
  }

  /** Runs the whole of an action, guard or function body, which a {@code return} ends. */
  public Value run(Tree code) {
    if (declaration.isBroken()) {
      throw new AlreadyReportedException();
    }
    try {
      return evaluate(code);
    } catch (Jump jump) {
      if (jump.value == null) {
        throw failure(code, (jump.continues ? "'continue'" : "'break'") + " is outside any loop");
      }
      return jump.value;
    }
  }

  /** Evaluates a piece of an action, guard or function body. */
  public Value evaluate(Tree code) {
    charge(1);
    return CodeCompiler.of(code).run(this);
  }

  /** Calls a function. */
  public Value apply(Value function, ListValue arguments, Tree site) {
    if (function instanceof Builtin builtin) {
      Arguments given = new Arguments(builtin.name(), arguments, this, site);
      given.requireCount(builtin.least(), builtin.most());
      charge(1);
      return builtin.body().apply(given);
    }
    if (!(function instanceof Closure closure)) {
      throw failure(site, "only a function can be called, not " + describe(function));
    }
    int count = closure.parameters().size();
    if (arguments.size() != count) {
      new Arguments(closure.name(), arguments, this, site).requireCount(count, count);
    }

    Variables callers = variables;
    Declaration callersHome = declaration;
    calls.push(closure.name(), site, mark, budget);
    try {
      declaration = closure.home();
      variables = closure.captured();
      for (int i = 0; i < arguments.size(); i++) {
        bind(closure.parameters().get(i), arguments.get(i));
      }
      return run(closure.body());
    } finally {
      calls.pop();
      variables = callers;
      declaration = callersHome;
    }
  }

  public void charge(long steps) {
    budget.charge(steps, mark.use());
  }

  /** The text of a value, as {@code tostring} gives it. */
  public String textOf(Value value) {
    if (value instanceof Value.Str text) {
      charge(text.value().length());
      return text.value();
    }
    return ValuePrinter.of(value, language().host(), this::charge);
  }

  public String describe(Value value) {
    return context.language().describe(value);
  }

  /** An error in meta-code: reported at the use, with the calls that led to it. */
  public ProblemException failure(Tree at, String message) {
    return new ProblemException(
        Problem.error(mark.use(), message).withNotes(calls.trace(at, mark)));
  }

  /** A warning about meta-code. It is at that code, so that it is given once for all uses. */
  public void warn(Tree at, String message) {
    context.problems().report(Problem.warning(at.span(), message));
  }

  /** Evaluates a part: absent, one tree, or several statements. */
  Value evaluate(Tree parent, MetaPart part) {
    Value last = Value.Bool.FALSE;
    for (Tree code : parent.trees(part)) {
      last = evaluate(code);
    }
    return last;
  }

  boolean holds(Tree parent, MetaPart part) {
    return evaluate(parent, part) != Value.Bool.FALSE;
  }

  Value assign(VariableName name, Value value, Tree site) {
    if (!name.text().equals(MetaCode.ENVT)) {
      variables = variables.assign(name, value);
    } else if (value instanceof SyntaxEnvironment environment) {
      envt = environment;
    } else {
      throw failure(site, "envt must be an environment, not " + describe(value));
    }
    return value;
  }

  private void bind(Closure.Parameter parameter, Value value) {
    String sort = parameter.sort();
    variables =
        sort == null
            ? variables.with(parameter.name(), value)
            : variables.withPattern(parameter.name(), value, declaration.nonTerminal(sort));
  }

  /**
   * The declaration in which code was written. It is not the running one if the code came from a
   * template for {@code xc_expr} or {@code xc_stmt}.
   */
  Declaration homeOf(Tree code) {
    return code.source() != declaration.span().source()
            && code.source().home() instanceof Declaration home
        ? home
        : declaration;
  }
}
