package dev.contour.meta.declare;

import static dev.contour.meta.ast.MetaPart.CALLEE;
import static dev.contour.meta.ast.MetaPart.HIGH;
import static dev.contour.meta.ast.MetaPart.LOW;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.VALUE;
import static dev.contour.meta.ast.MetaPart.WORDS;
import static java.util.Objects.requireNonNull;

import dev.contour.earley.Element;
import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.declare.PatternCompiler.PatternPosition;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.expand.Interpreter;
import dev.contour.meta.midparse.DynamicCall;
import dev.contour.meta.model.Action;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.ElementValue;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Slot;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.model.VariableName;
import dev.contour.meta.peg.PegFirstSet;
import dev.contour.meta.peg.PegToken;
import dev.contour.meta.scan.TokenClass;
import dev.contour.meta.scan.ValuesNeededException;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the elements that name something: non-terminals, parameters and the built-in elements.
 */
final class CallCompiler {

  private final Declaration declaration;
  private final FileContext context;
  private final PatternCompiler patterns;
  private final Repetitions repetitions;

  CallCompiler(
      Declaration declaration,
      FileContext context,
      PatternCompiler patterns,
      Repetitions repetitions) {
    this.declaration = declaration;
    this.context = context;
    this.patterns = patterns;
    this.repetitions = repetitions;
  }

  /** Compiles {@code name} or {@code name(arguments)}. */
  Slot call(Tree call, PatternPosition position) {
    String name = call.text(NAME);
    if (position.context().parameters().stream()
        .anyMatch(parameter -> parameter.text(NAME).equals(name))) {
      return computed(new DynamicCall.Held(variable(call)), call, position);
    }
    NonTerminal called = resolve(call, position);
    if (called != null) {
      return nonTerminal(called, call, position);
    }
    Slot builtIn = builtIn(call, position);
    if (builtIn != null) {
      return builtIn;
    }
    if (position.variables().contains(name)
        || declaration.captured().find(VariableName.of(call.tree(NAME))) != null) {
      return computed(new DynamicCall.Held(variable(call)), call, position);
    }
    if (position.late()) {
      return computed(new DynamicCall.Named(call.tree(NAME), null, false), call, position);
    }
    throw unknown(call.tree(NAME), position.module());
  }

  /**
   * Whether an argument that was read as a function call is really a pattern: {@code sep(x, ",")}.
   */
  static boolean isPatternCall(Tree argument, Declaration declaration) {
    if (argument.kind() != MetaKind.CALL || argument.tree(CALLEE).kind() != MetaKind.VARIABLE) {
      return false;
    }
    String name = argument.tree(CALLEE).text(NAME);
    NonTerminal called = declaration.nonTerminal(name);
    return declaration.function(name) == null
        && (called == null
            ? List.of("sep", "sep1", "token", "text").contains(name)
            : called.arity() > 0);
  }

  /** Compiles {@code <x:element:environment>}. */
  Slot underEnvironment(Tree element, Tree given, PatternPosition position) {
    List<Tree> words = given.kind() == MetaKind.MODULE_NAME ? given.trees(WORDS) : List.of();
    String name = words.size() == 1 ? words.get(0).spelling() : "";
    if (Patterns.isCurrentEnvironment(given)) {
      Slot slot =
          patterns.element(
              element, position.under(null, position.variables().contains(MetaCode.ENVT)));
      return slot.element() instanceof Element.Call call
          ? slot.matching(new Element.Call(call.goal(), true))
          : under(slot, new DynamicCall.Current(), given, position);
    }
    if (words.isEmpty()
        || name.equals(MetaCode.OUTER_ENVT)
        || position.variables().contains(name)
        || declaration.captured().find(VariableName.of(words.get(0))) != null) {
      Tree code =
          words.isEmpty() ? given : Tree.made(MetaKind.VARIABLE, given.span(), words.get(0));
      Slot slot = patterns.element(element, position.under(null, true));
      if (element.kind() == MetaKind.REFERENCE && slot.sort() != null) {
        slot =
            slot.matching(
                DynamicCall.of(
                    new DynamicCall.Named(
                        element.tree(NAME), slot.sort(), name.equals(MetaCode.OUTER_ENVT)),
                    List.of(),
                    position.site()));
      }
      return under(slot, new DynamicCall.Evaluated(code), given, position);
    }
    SyntaxModule module =
        context
            .modules()
            .resolve(
                given,
                declaration.enclosure() == null
                    ? declaration.outer()
                    : requireNonNull(declaration.enclosure()).declaration().outer());
    if (!module.faults().isEmpty()) {
      throw new ProblemException(module.faults().get(0));
    }
    return under(
        patterns.element(element, position.under(module, false)),
        new DynamicCall.WithModule(module),
        given,
        position);
  }

  private static Slot under(
      Slot slot,
      DynamicCall.CallEnvironment callEnvironment,
      Tree given,
      PatternPosition position) {
    if (!slot.meaningful()) {
      throw new ProblemException(
          given.span(), "only an element that reads text can be given an environment");
    }
    return slot.matching(DynamicCall.under(slot.element(), callEnvironment, position.site()));
  }

  private @Nullable NonTerminal resolve(Tree call, PatternPosition position) {
    String name = call.text(NAME);
    SyntaxModule module = position.module();
    NonTerminal called = module == null ? null : module.nonTerminal(name);
    if (called == null) {
      called =
          name.equals("super") ? position.context().replaced() : patterns.find(name, call.span());
    }
    if (called != null) {
      Declaration.Enclosure enclosure = declaration.enclosure();
      declaration.references().add(position.context().target(), called);
      if (enclosure != null) {
        enclosure.declaration().references().add(null, called);
      }
    }
    return called;
  }

  private Slot nonTerminal(NonTerminal called, Tree call, PatternPosition position) {
    List<Tree> arguments = Patterns.argumentsOf(call);
    if (declaration.isBuiltIn() && !arguments.isEmpty()) {
      return Slot.of(
          new Element.Call(Operators.atLeast(called.symbol(), arguments.get(0)), false), called);
    }
    if (call.text(NAME).equals("super") && call.kind() != MetaKind.APPLY && called.arity() > 0) {
      List<Tree> same =
          position.context().parameters().stream().map(CallCompiler::variable).toList();
      return Slot.of(
          DynamicCall.of(
              new DynamicCall.Fixed(new Element.Call(called.symbol().goal(), false)),
              same,
              position.site()),
          called);
    }
    if (arguments.size() != called.arity()) {
      String hint = called.arity() == 0 ? "; put a space before '(' to begin a group" : "";
      throw new ProblemException(call.span(), called.wrongArity(arguments.size()) + hint);
    }
    boolean token = called.symbol().isPeg() && !position.isPeg() && arguments.isEmpty();
    Element plain =
        token
            ? new PegToken(called.symbol(), null, new PegFirstSet(called))
            : new Element.Call(called.symbol().goal(), false);
    NonTerminal sort = call.text(NAME).equals("super") ? position.context().target() : called;
    return Slot.of(
        arguments.isEmpty()
            ? plain
            : computed(new DynamicCall.Fixed(plain), call, position).element(),
        sort);
  }

  private @Nullable Slot builtIn(Tree call, PatternPosition position) {
    String name = call.text(NAME);
    List<Tree> arguments = Patterns.argumentsOf(call);
    if (call.kind() != MetaKind.APPLY) {
      TokenClass token = TokenClass.named(name, declaration.isBuiltIn());
      return token == null ? null : Slot.of(token, null);
    }
    if (name.equals("sep") || name.equals("sep1")) {
      if (arguments.size() != 2) {
        throw new ProblemException(
            call.span(),
            name
                + " takes an element and a separator, as in "
                + name
                + "("
                + context.language().roles().core().expression()
                + ", \",\")");
      }
      Slot list = repetitions.of(arguments.get(0), arguments.get(1), position);
      return name.equals("sep") ? list.optional(ListValue.NIL) : list;
    }
    if (name.equals("token")) {
      if (arguments.size() != 1) {
        throw new ProblemException(call.span(), "token takes 1 argument, not " + arguments.size());
      }
      return token(arguments.get(0), position);
    }
    return null;
  }

  private Slot token(Tree spelling, PatternPosition position) {
    Declaration.Enclosure enclosure = declaration.enclosure();
    if (enclosure != null
        && !position.isPeg()
        && !PatternCompiler.mentionsVariables(spelling, position)) {
      // If token(e) does not depend on the use, make it a literal now, so that look-ahead can index
      // it.
      int problemsBefore = context.problems().size();
      try {
        return Slot.of(
            DynamicCall.spelledBy(
                spelling, Interpreter.beforeUse(context, enclosure.creator(), declaration)),
            null);
      } catch (ValuesNeededException dependsOnTheUse) {
        context.problems().truncate(problemsBefore);
      }
    }
    return Slot.of(
        DynamicCall.of(new DynamicCall.Spelled(spelling), List.of(), position.site()), null);
  }

  private Slot computed(DynamicCall.Callee callee, Tree call, PatternPosition position) {
    List<Tree> arguments = new ArrayList<>();
    for (Tree argument : Patterns.argumentsOf(call)) {
      if (argument.kind() == MetaKind.GROUP) {
        arguments.add(patternArgument(argument, position));
      } else {
        arguments.add(
            isPatternCall(argument, declaration)
                ? patternArgument(Patterns.groupOf(argument), position)
                : argument);
      }
    }
    return Slot.of(DynamicCall.of(callee, arguments, position.site()), null);
  }

  /**
   * Turns an argument that was parsed as a pattern into an expression. A lone name becomes a
   * variable and a lone token a constant; anything else becomes an anonymous rule.
   */
  private Tree patternArgument(Tree group, PatternPosition position) {
    Tree only = Patterns.unwrapped(group);
    if (only.kind() == MetaKind.REFERENCE) {
      return variable(only);
    }
    boolean character = only.kind() == MetaKind.RANGE && only.part(LOW).equals(only.part(HIGH));
    if (character
        || only.kind() == MetaKind.TEXT
        || only.kind() == MetaKind.CONSTANT
        || only.kind() == MetaKind.SYMBOL) {
      return only.kind() == MetaKind.SYMBOL
          ? only
          : Tree.made(
              MetaKind.CONSTANT, only.span(), character ? only.part(LOW) : only.part(VALUE));
    }
    Element element = patterns.group(group, position, Action.Default.ONLY_OR_LIST).element();
    return Tree.made(MetaKind.CONSTANT, group.span(), new ElementValue(element, null));
  }

  private static Tree variable(Tree named) {
    return Tree.made(MetaKind.VARIABLE, named.span(), named.part(NAME));
  }

  private ProblemException unknown(Tree name, @Nullable SyntaxModule module) {
    String text = name.spelling();
    if (text.equals("super")) {
      return new ProblemException(name.span(), "'super' can stand only in an override rule");
    }
    if (context.language().parts().nonTerminal(text) != null) {
      return new ProblemException(
          name.span(),
          "unknown non-terminal '"
              + text
              + "'; it comes with '"
              + context.language().host().importOf(Language.PARTS)
              + "'");
    }
    for (SyntaxModule other : new TreeMap<>(declaration.outer().names().modules()).values()) {
      if (other.nonTerminal(text) != null) {
        return new ProblemException(
            name.span(),
            "'"
                + text
                + "' is not public in "
                + other.name()
                + "; write <x:"
                + text
                + ":"
                + other.simpleName()
                + ">");
      }
    }
    Set<String> known = declaration.nonTerminalNames();
    known.addAll(List.of("id", "int", "num", "string", "sep", "sep1", "token"));
    if (module != null) {
      module.nonTerminals(NonTerminal.Access.MODULE).forEach(offered -> known.add(offered.name()));
    }
    String synonym = context.language().roles().synonyms().get(text);
    String where = module == null ? "" : " in " + module.name();
    return new ProblemException(
        name.span(),
        "unknown non-terminal '"
            + text
            + "'"
            + where
            + (synonym != null
                ? "; did you mean '" + synonym + "'?"
                : Suggestions.didYouMean(text, known)));
  }
}
