package dev.contour.meta.midparse;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Effect;
import dev.contour.earley.Element;
import dev.contour.earley.Environment;
import dev.contour.earley.Input;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Node;
import dev.contour.earley.State;
import dev.contour.earley.Symbol;
import dev.contour.earley.Token;
import dev.contour.meta.evaluate.ActionEvaluator;
import dev.contour.meta.expand.ActionInput;
import dev.contour.meta.expand.Interpreter;
import dev.contour.meta.model.ElementValue;
import dev.contour.meta.model.Label;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.model.Variables;
import dev.contour.meta.peg.PegAtom;
import dev.contour.meta.peg.PegFirstSet;
import dev.contour.meta.peg.PegToken;
import dev.contour.meta.scan.LiteralTerminal;
import dev.contour.meta.scan.ParserInput;
import dev.contour.meta.scan.PatternTerminal;
import dev.contour.meta.scan.TokenClass;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.LazyValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element that is resolved while parsing, because its arguments, its environment or what it
 * calls depend on the rule's variables.
 */
public final class DynamicCall implements Element.Computed {
  /** Where the element stands: the variables to its left are those that its code can see. */
  public record Site(Production production, int index) {}

  /** What is called. */
  public sealed interface Callee {}

  /** A terminal or call that is known. */
  public record Fixed(Element element) implements Callee {}

  /** A group or repetition that uses the variables around it. */
  record Capturing(Symbol symbol) implements Callee {}

  /** The non-terminal or token that a variable holds. */
  public record Held(Tree variable) implements Callee {}

  /** The token that an expression spells. */
  public record Spelled(Tree expression) implements Callee {}

  /**
   * A name that is looked up in the environment of the call.
   *
   * @param otherwise what it means if that environment does not have the name
   * @param environmentFirst whether that environment comes before even the declaration's own names,
   *     as {@code outer_envt} does
   */
  public record Named(Tree name, @Nullable NonTerminal otherwise, boolean environmentFirst)
      implements Callee {}

  /** The {@code env} of {@code <x:p:env>}, which lasts for that element alone. */
  public sealed interface CallEnvironment {}

  /** {@code envt}. */
  public record Current() implements CallEnvironment {}

  /** {@code envt} with a module added. */
  public record WithModule(SyntaxModule module) implements CallEnvironment {}

  /** The environment or module that an expression gives. */
  public record Evaluated(Tree expression) implements CallEnvironment {}

  /**
   * A terminal that was chosen while parsing. Its match carries its meaning, since the evaluator
   * sees only this element.
   */
  private record Chosen(PatternTerminal terminal) implements PatternTerminal {
    @Override
    public boolean mayStartWith(Lexeme lexeme, boolean reserved) {
      // A word that no rule had mentioned when it was scanned has no lexeme of its own, so match
      // must compare its text.
      return terminal instanceof LiteralTerminal || terminal.mayStartWith(lexeme, reserved);
    }

    @Override
    public @Nullable Node match(Input input, int position, Token first, Environment environment) {
      Node node =
          terminal instanceof LiteralTerminal literal
              ? literal.spell((ParserInput) input, first)
              : terminal.match(input, position, first, environment);
      return node instanceof Token token
          ? new Effect(
              new LazyValue(() -> terminal.meaning(token, (ParserInput) input)),
              token.start(),
              token.end())
          : node;
    }

    @Override
    public Value meaning(Token token, ParserInput input) {
      return terminal.meaning(token, input);
    }

    @Override
    public @Nullable Label label() {
      return terminal.label();
    }
  }

  private final Callee callee;
  private final List<Tree> arguments;
  private final @Nullable CallEnvironment callEnvironment;
  private final Production production;
  private final int index;

  private DynamicCall(
      Callee callee, List<Tree> arguments, @Nullable CallEnvironment callEnvironment, Site site) {
    this.callee = callee;
    this.arguments = arguments;
    this.callEnvironment = callEnvironment;
    this.production = site.production;
    this.index = site.index;
  }

  public static DynamicCall of(Callee callee, List<Tree> arguments, Site site) {
    return new DynamicCall(callee, arguments, null, site);
  }

  public static Element ofAnonymous(Symbol symbol, boolean captures, Site site) {
    return captures
        ? of(new Capturing(symbol), List.of(), site)
        : new Element.Call(symbol.goal(), false);
  }

  public static DynamicCall under(Element element, CallEnvironment callEnvironment, Site site) {
    return element instanceof DynamicCall call
        ? new DynamicCall(call.callee, call.arguments, callEnvironment, site)
        : new DynamicCall(new Fixed(element), List.of(), callEnvironment, site);
  }

  /** The token that an expression spells, as a string, symbol, integer or name. */
  public static LiteralTerminal spelledBy(Tree code, Interpreter interpreter) {
    Value value = Tree.expanded(interpreter.run(code));
    boolean name = value instanceof Tree tree && tree.kind() == CommonKind.NAME;
    if (!(value instanceof Value.Str
        || value instanceof Value.Sym
        || value instanceof Value.Int
        || name)) {
      throw interpreter.failure(
          code,
          "expected a non-terminal or the text of a token, found " + interpreter.describe(value));
    }
    try {
      return LiteralTerminal.of(ValuePrinter.simple(value), code.span());
    } catch (ProblemException e) {
      throw interpreter.failure(code, e.problem().message());
    }
  }

  @Override
  public @Nullable Symbol expectedSymbol() {
    if (callee instanceof Fixed fixed) {
      return fixed.element instanceof Element.Call call ? call.goal().symbol() : null;
    }
    if (callee instanceof Named named) {
      return named.otherwise == null ? null : named.otherwise.symbol();
    }
    return callee instanceof Capturing capturing ? capturing.symbol : null;
  }

  @Override
  public Element.@Nullable Target resolve(State state) {
    ActionInput input = ActionInput.of(state);
    Interpreter interpreter = Interpreter.at(state, production, index);
    ActionEvaluator.Speculation<Element.Target> outcome =
        input.context().evaluator().speculate(input, () -> target(interpreter));
    if (outcome.result() == null) {
      // The code of a declaration that has errors fails without a problem of its own.
      List<Problem> causes =
          outcome.problems().isEmpty() ? interpreter.envt().faults() : outcome.problems();
      input.repairs().noteCodeErrors(state.end(), causes);
    }
    return outcome.result();
  }

  private Element.Target target(Interpreter interpreter) {
    SyntaxEnvironment environment = interpreter.envt();
    SyntaxModule module = callEnvironment instanceof WithModule given ? given.module : null;
    if (callEnvironment instanceof Evaluated given) {
      Value value = interpreter.run(given.expression);
      if (value instanceof SyntaxModule named) {
        module = named;
      } else if (value instanceof SyntaxEnvironment other) {
        environment = other;
      } else {
        throw interpreter.failure(
            given.expression,
            "expected an environment or a module, found " + interpreter.describe(value));
      }
    }
    environment = module == null ? environment : module.importInto(environment.inNewScope());
    List<Value> values = new ArrayList<>();
    for (Tree argument : arguments) {
      Value value = interpreter.run(argument);
      // A pattern that is passed on takes with it the variables that it uses.
      boolean open =
          value instanceof ElementValue pattern
              && pattern.variables() == null
              && pattern.element() instanceof DynamicCall;
      values.add(
          open
              ? new ElementValue(((ElementValue) value).element(), interpreter.variables())
              : value);
    }
    Element.Target target = select(interpreter, environment, module, values);
    if (isInPeg() && target.element() instanceof TokenClass kind) {
      return new Element.Target(new PegAtom.OfKind(kind), environment, null);
    }
    if (!isInPeg()
        && target.element() instanceof Element.Call call
        && call.goal().symbol().isPeg()) {
      target =
          new Element.Target(
              new PegToken(call.goal().symbol(), target.arguments(), PegFirstSet.UNKNOWN),
              environment,
              null);
    }
    if (target.element() instanceof PatternTerminal terminal) {
      return new Element.Target(new Chosen(terminal), environment, null);
    }
    if (callEnvironment != null && target.element() instanceof Element.Call call) {
      return new Element.Target(
          new Element.Call(call.goal(), true), environment, target.arguments());
    }
    return target;
  }

  private Element.Target select(
      Interpreter interpreter,
      SyntaxEnvironment environment,
      @Nullable SyntaxModule module,
      List<Value> values) {
    if (callee instanceof Fixed fixed) {
      return new Element.Target(fixed.element, environment, argumentsOf(values, interpreter));
    }
    if (callee instanceof Capturing capturing) {
      return captured(capturing, environment, interpreter.variables());
    }
    if (callee instanceof Spelled spelled) {
      return new Element.Target(spelling(spelled.expression, interpreter), environment, null);
    }
    if (callee instanceof Named named) {
      return call(
          lookUp(named, environment, module, interpreter),
          named.name,
          values,
          environment,
          interpreter);
    }
    Tree variable = ((Held) callee).variable;
    Value held = interpreter.evaluate(variable);
    if (held instanceof NonTerminal nonTerminal) {
      return call(nonTerminal, variable, values, environment, interpreter);
    }
    if (held instanceof ElementValue pattern) {
      return pattern.element() instanceof DynamicCall call
              && call.callee instanceof Capturing capturing
          ? captured(capturing, environment, requireNonNull(pattern.variables()))
          : new Element.Target(pattern.element(), environment, null);
    }
    return new Element.Target(spelling(variable, interpreter), environment, null);
  }

  private boolean isInPeg() {
    return production.target().symbol().isPeg();
  }

  private Element spelling(Tree code, Interpreter interpreter) {
    if (!isInPeg()) {
      return spelledBy(code, interpreter);
    }
    Value value = interpreter.run(code);
    return PegAtom.of(callee instanceof Spelled ? new Value.Str(interpreter.textOf(value)) : value);
  }

  private static Element.Target captured(
      Capturing capturing, SyntaxEnvironment environment, Variables variables) {
    return new Element.Target(
        new Element.Call(capturing.symbol.goal(), false),
        environment,
        new Production.Locals(variables, 0, null));
  }

  private NonTerminal lookUp(
      Named named,
      SyntaxEnvironment environment,
      @Nullable SyntaxModule module,
      Interpreter interpreter) {
    String name = named.name.spelling();
    NonTerminal found = module == null ? null : module.nonTerminal(name);
    if (found == null) {
      found =
          named.environmentFirst
              ? environment.names().nonTerminals().get(name)
              : production.declaration().nonTerminalIn(environment, name);
    }
    found = found == null || name.equals("super") ? named.otherwise : found;
    if (found == null) {
      throw interpreter.failure(
          named.name,
          "unknown non-terminal '"
              + name
              + "'"
              + Suggestions.didYouMean(name, environment.names().nonTerminals().keySet()));
    }
    return found;
  }

  private static Production.@Nullable CallArguments argumentsOf(
      List<Value> values, Interpreter interpreter) {
    ExpansionMark mark = interpreter.mark();
    return values.isEmpty()
        ? null
        : new Production.CallArguments(values, mark.hasInspected() ? mark.inspected() : null);
  }

  private static Element.Target call(
      NonTerminal called,
      Tree at,
      List<Value> values,
      SyntaxEnvironment environment,
      Interpreter interpreter) {
    if (values.size() != called.arity()) {
      throw interpreter.failure(at, called.wrongArity(values.size()));
    }
    return new Element.Target(
        new Element.Call(called.symbol().goal(), false),
        environment,
        argumentsOf(values, interpreter));
  }
}
