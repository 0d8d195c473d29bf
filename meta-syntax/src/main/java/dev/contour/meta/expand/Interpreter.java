package dev.contour.meta.expand;

import static dev.contour.meta.ast.MetaPart.ARGUMENTS;
import static dev.contour.meta.ast.MetaPart.BODY;
import static dev.contour.meta.ast.MetaPart.CALLEE;
import static dev.contour.meta.ast.MetaPart.CONDITION;
import static dev.contour.meta.ast.MetaPart.ELSE;
import static dev.contour.meta.ast.MetaPart.LEFT;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.OPERAND;
import static dev.contour.meta.ast.MetaPart.OPERATOR;
import static dev.contour.meta.ast.MetaPart.PARAMETERS;
import static dev.contour.meta.ast.MetaPart.RIGHT;
import static dev.contour.meta.ast.MetaPart.SORT;
import static dev.contour.meta.ast.MetaPart.THEN;
import static dev.contour.meta.ast.MetaPart.VALUE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.contour.earley.State;
import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.ast.MetaPart;
import dev.contour.meta.limits.Budget;
import dev.contour.meta.limits.Limit;
import dev.contour.meta.limits.LimitExceededException;
import dev.contour.meta.model.Closure;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.QuotedRules;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.model.Variables;
import dev.contour.meta.scan.ValuesNeededException;
import dev.contour.meta.text.AlreadyReportedException;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Plurals;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree-walking interpreter for meta-code. Each guard, inline action and action gets a new one;
 * those of one use of a rule share a mark.
 */
public final class Interpreter {
  /** Unwinds to a loop or a function. */
  private static final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What is returned; null for a {@code break}. */
    final transient @Nullable Value value;

    Jump(@Nullable Value value) {
      super(null, null, false, false);
      this.value = value;
    }
  }

  private record Call(String function, Tree site) {}

  private final FileContext context;
  private final Budget budget;
  private final ExpansionMark mark;
  private final List<Call> calls = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private Declaration declaration;
  private Variables variables;

  /** Null while there is no use yet. */
  private @Nullable SyntaxEnvironment envt;

  Interpreter(
      FileContext context,
      ExpansionMark mark,
      Declaration declaration,
      Variables variables,
      @Nullable SyntaxEnvironment envt) {
    this.context = context;
    this.budget = context.budget();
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
  static Interpreter at(State state, Production production, int index) {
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

  Language language() {
    return context.language();
  }

  FileContext context() {
    return context;
  }

  public ExpansionMark mark() {
    return mark;
  }

  public Declaration declaration() {
    return declaration;
  }

  Variables variables() {
    return variables;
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

  /** Runs a rule's action. A template as its value is read as the rule's own non-terminal. */
  Value runAction(Tree code, NonTerminal target) {
    Value value = run(code);
    if (value instanceof Template template
        && (target.isBuiltIn() || code.kind() == MetaKind.TEMPLATE)) {
      return template.compile(target.readAs(), template.home().inside(), Variables.NONE, this);
    }
    return value;
  }

  /** Runs the whole of an action, guard or function body, which a {@code return} ends. */
  Value run(Tree code) {
    if (declaration.isBroken()) {
      throw new AlreadyReportedException();
    }
    try {
      return evaluate(code);
    } catch (Jump jump) {
      if (jump.value == null) {
        throw failure(code, "'break' is outside any loop");
      }
      return jump.value;
    }
  }

  Value evaluate(Tree code) {
    charge(1);
    if (!(code.kind() instanceof MetaKind kind)) {
      return code.kind() == CommonKind.NAME
          ? lookUp(code, false)
          : requireNonNullElse(context.language().host().constant(code), code);
    }
    return switch (kind) {
      case CONSTANT -> code.part(VALUE);
      case SYMBOL -> new Value.Sym(code.text(NAME), null, homeOf(code));
      case VARIABLE -> lookUp(code.tree(NAME), false);
      case TEMPLATE -> new Template(MetaCode.templateContent(code), variables, homeOf(code));
      case CALL -> call(code);
      case LAMBDA ->
          new Closure("a lambda", code.trees(PARAMETERS), code.tree(BODY), variables, declaration);
      case SYNTAX -> QuotedRules.of(code, new Declaration.Enclosure(homeOf(code), variables, mark));
      case ASSIGN -> assign(code.tree(NAME), evaluate(code, VALUE));
      case BINARY -> binary(code);
      case UNARY ->
          code.text(OPERATOR).equals("!")
              ? Value.Bool.of(!holds(code, OPERAND))
              : Arithmetic.negate(evaluate(code, OPERAND), code, this);
      case CONDITIONAL, IF -> holds(code, CONDITION) ? evaluate(code, THEN) : evaluate(code, ELSE);
      case BLOCK -> evaluate(code, BODY);
      case EVALUATE -> evaluate(code, VALUE);
      case WHILE -> loop(code);
      case BREAK -> throw new Jump(null);
      case RETURN -> throw new Jump(evaluate(code, VALUE));
      default -> throw failure(code, "a pattern cannot stand here");
    };
  }

  /** Calls a function. */
  Value apply(Value function, List<Value> arguments, Tree site) {
    if (function instanceof Builtin builtin) {
      requireCount(builtin.name(), builtin.least(), builtin.most(), arguments.size(), site);
      charge(1);
      return builtin.body().apply(new Arguments(builtin.name(), arguments, this, site));
    }
    if (!(function instanceof Closure closure)) {
      throw failure(site, "only a function can be called, not " + describe(function));
    }
    requireCount(
        closure.name(),
        closure.parameters().size(),
        closure.parameters().size(),
        arguments.size(),
        site);
    if (calls.size() >= budget.limit(Limit.CALL_DEPTH)) {
      throw new LimitExceededException(
          budget.exceeded(Limit.CALL_DEPTH, mark.use()).problem().withNotes(trace(site)));
    }
    Variables callers = variables;
    Declaration callersHome = declaration;
    calls.add(new Call(closure.name(), site));
    try {
      declaration = closure.home();
      variables = closure.captured();
      for (int i = 0; i < arguments.size(); i++) {
        bindParameter(closure.parameters().get(i), arguments.get(i));
      }
      return run(closure.body());
    } finally {
      calls.remove(calls.size() - 1);
      variables = callers;
      declaration = callersHome;
    }
  }

  public void charge(long steps) {
    budget.charge(steps, mark.use());
  }

  /** The text of a value, as {@code tostring} gives it. */
  public String textOf(Value value) {
    return ValuePrinter.of(value, language().host(), this::charge);
  }

  String describe(Value value) {
    return context.language().describe(value);
  }

  /** An error in meta-code: reported at the use, with the calls that led to it. */
  public ProblemException failure(Tree at, String message) {
    return new ProblemException(Problem.error(mark.use(), message).withNotes(trace(at)));
  }

  private List<Problem.Note> trace(Tree innermost) {
    List<Problem.Note> notes = new ArrayList<>();
    Tree at = innermost;
    for (int i = calls.size() - 1; i >= 0; i--) {
      notes.add(new Problem.Note(at.span(), "in " + calls.get(i).function));
      at = calls.get(i).site;
    }
    notes.add(new Problem.Note(at.span(), "in the code of " + mark.ruleLabel()));
    return Problem.abridged(notes);
  }

  /** Evaluates a part: absent, one tree, or several statements. */
  private Value evaluate(Tree parent, MetaPart part) {
    return evaluateAll(parent.part(part), Value.Bool.FALSE);
  }

  private Value evaluateAll(Value part, Value otherwise) {
    Value code = Tree.expanded(part);
    if (code instanceof Tree tree) {
      return evaluate(tree);
    }
    Value last = otherwise;
    if (code instanceof ListValue statements) {
      for (int i = 0; i < statements.size(); i++) {
        last = evaluateAll(statements.get(i), last);
      }
    }
    return last;
  }

  private boolean holds(Tree parent, MetaPart part) {
    return evaluate(parent, part) != Value.Bool.FALSE;
  }

  private Value loop(Tree code) {
    try {
      while (holds(code, CONDITION)) {
        evaluate(code, BODY);
      }
    } catch (Jump jump) {
      if (jump.value != null) {
        throw jump;
      }
    }
    return Value.Bool.FALSE;
  }

  private Value binary(Tree code) {
    Value left = evaluate(code, LEFT);
    return switch (code.text(OPERATOR)) {
      case "&&" -> left == Value.Bool.FALSE ? left : evaluate(code, RIGHT);
      case "||" -> left == Value.Bool.FALSE ? evaluate(code, RIGHT) : left;
      default -> Arithmetic.binary(left, evaluate(code, RIGHT), code, this);
    };
  }

  private Value call(Tree code) {
    Tree callee = code.tree(CALLEE);
    Value function =
        callee.kind() == MetaKind.VARIABLE ? lookUp(callee.tree(NAME), true) : evaluate(callee);
    List<Value> arguments = new ArrayList<>();
    for (Tree argument : code.trees(ARGUMENTS)) {
      arguments.add(evaluate(argument));
    }
    return apply(function, arguments, code);
  }

  private Value assign(Tree name, Value value) {
    if (!name.spelling().equals(MetaCode.ENVT)) {
      variables = variables.assign(name, value);
    } else if (value instanceof SyntaxEnvironment environment) {
      envt = environment;
    } else {
      throw failure(name, "envt must be an environment, not " + describe(value));
    }
    return value;
  }

  private void bindParameter(Tree parameter, Value value) {
    if (parameter.has(SORT)) {
      variables =
          variables.withPattern(
              parameter.tree(NAME),
              value,
              declaration.nonTerminal(MetaCode.withoutStar(parameter.text(SORT))));
    } else {
      variables = variables.with(parameter.tree(NAME), value);
    }
  }

  /**
   * The value of a name. In a call, a variable that holds no function is passed over, so that
   * {@code length = length(xs)} works.
   */
  private Value lookUp(Tree name, boolean called) {
    String text = name.spelling();
    Variables variable = variables.find(name);
    Value held = variable == null ? null : variable.value();
    if (held != null && (!called || held instanceof Closure || held instanceof Builtin)) {
      return held;
    }
    if (text.equals(MetaCode.ENVT)) {
      return envt();
    }
    Value global = context.library().global(text, homeOf(name), called);
    if (global == null && held == null) {
      throw failure(
          name,
          "'" + text + "' has no value here" + Suggestions.didYouMean(text, variables.names()));
    }
    return global != null ? global : requireNonNull(held);
  }

  /**
   * The declaration in which code was written. It is not the running one if the code came from a
   * template for {@code xc_expr} or {@code xc_stmt}.
   */
  private Declaration homeOf(Tree code) {
    return code.source() != declaration.span().source()
            && code.source().home() instanceof Declaration home
        ? home
        : declaration;
  }

  private void requireCount(String function, int least, int most, int given, Tree site) {
    if (given < least || given > most) {
      String range = least == most ? "" : most == Builtin.ANY ? "at least " : least + " to ";
      throw failure(
          site,
          function
              + " takes "
              + range
              + Plurals.count(most == Builtin.ANY ? least : most, "argument")
              + ", not "
              + given);
    }
  }
}
