package dev.contour.meta.declare;

import static dev.contour.meta.ast.MetaPart.ACTION;
import static dev.contour.meta.ast.MetaPart.ALTERNATIVES;
import static dev.contour.meta.ast.MetaPart.ARGUMENTS;
import static dev.contour.meta.ast.MetaPart.BODY;
import static dev.contour.meta.ast.MetaPart.CALLEE;
import static dev.contour.meta.ast.MetaPart.CONDITION;
import static dev.contour.meta.ast.MetaPart.ELEMENT;
import static dev.contour.meta.ast.MetaPart.ELEMENTS;
import static dev.contour.meta.ast.MetaPart.ENVIRONMENT;
import static dev.contour.meta.ast.MetaPart.GUARD;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.OPERATOR;
import static dev.contour.meta.ast.MetaPart.VALUE;

import dev.contour.earley.Element;
import dev.contour.earley.Symbol;
import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.midparse.CodeStep;
import dev.contour.meta.midparse.DynamicCall;
import dev.contour.meta.model.Action;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.Slot;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.peg.PegAtom;
import dev.contour.meta.peg.PegBracket;
import dev.contour.meta.scan.LiteralTerminal;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePSet;
import org.pcollections.PSet;

/**
 * Turns a pattern into the flat list of elements that the parser takes (dissertation, section
 * 5.3.2).
 */
final class PatternCompiler {
  /**
   * The rule that is being compiled.
   *
   * @param replaced what {@code super} stands for
   */
  record Context(NonTerminal target, @Nullable NonTerminal replaced, List<Tree> parameters) {}

  /**
   * A position in a pattern, with what is in scope there.
   *
   * @param variables the names that are bound to its left
   * @param module where names are looked up first, inside {@code <x:p:module>}
   * @param late whether an unknown name is looked up while parsing, in an environment that is
   *     computed then
   */
  public record PatternPosition(
      Context context,
      Production production,
      int index,
      PSet<String> variables,
      @Nullable SyntaxModule module,
      boolean late) {
    DynamicCall.Site site() {
      return new DynamicCall.Site(production, index);
    }

    boolean isPeg() {
      return context.target.symbol().isPeg();
    }

    PatternPosition in(Production other, int otherIndex) {
      return new PatternPosition(context, other, otherIndex, variables, module, late);
    }

    PatternPosition after(Collection<String> bound) {
      return new PatternPosition(
          context, production, index + 1, variables.plusAll(bound), module, late);
    }

    PatternPosition under(@Nullable SyntaxModule given, boolean lateNames) {
      return new PatternPosition(context, production, index, variables, given, lateNames);
    }
  }

  private final Declaration declaration;
  private final Language language;
  private final Repetitions repetitions;
  private final CallCompiler calls;
  private final PegCompiler peg;

  PatternCompiler(Declaration declaration, FileContext fileContext) {
    this.declaration = declaration;
    this.language = fileContext.language();
    this.peg = new PegCompiler(declaration);
    this.repetitions = new Repetitions(declaration, this);
    this.calls = new CallCompiler(declaration, fileContext, this, repetitions);
  }

  /** The non-terminal that a name means in this declaration, if any. */
  @Nullable NonTerminal find(String name, Span at) {
    String clash = declaration.outer().names().clashes().get(name);
    if (clash != null && !declaration.declared().containsKey(name)) {
      throw new ProblemException(at, clash);
    }
    return declaration.nonTerminal(name);
  }

  Production compile(Tree alternative, Context context) {
    Production production =
        Production.named(declaration, context.target, alternative, context.parameters);
    PSet<String> variables = HashTreePSet.empty();
    for (Tree parameter : context.parameters) {
      variables = variables.plus(parameter.text(NAME));
    }
    fill(
        alternative,
        new PatternPosition(context, production, 0, variables, null, false),
        Action.Default.ONLY_OR_LIST);
    return production;
  }

  Slot element(Tree element, PatternPosition position) {
    PegAtom atom = position.isPeg() ? peg.atom(element, position) : null;
    if (atom != null) {
      return atom == PegAtom.CharacterClass.END ? Slot.silent(atom) : Slot.of(atom, null);
    }
    if (position.isPeg() && peg.bracket(element, position) != null) {
      return group(Patterns.groupOf(element), position, Action.Default.ONLY_OR_LIST);
    }
    return switch ((MetaKind) element.kind()) {
      case TEXT -> Slot.of(LiteralTerminal.of(element.text(VALUE), element.span()), null);
      case REFERENCE, VARIABLE, APPLY -> calls.call(element, position);
      case CALL -> calls.call(asApplication(element), position);
      case BIND ->
          (element.has(ENVIRONMENT)
                  ? calls.underEnvironment(
                      element.tree(ELEMENT), element.tree(ENVIRONMENT), position)
                  : element(element.tree(ELEMENT), position))
              .named(element.tree(NAME));
      case REPEAT -> repeat(element, position);
      case GROUP -> group(element, position, Action.Default.ONLY_OR_LIST);
      case OPTION -> group(element, position, occurrence(element)).optional(Value.Bool.FALSE);
      case PEEK ->
          Slot.silent(
              new Element.Peek(
                  single(element.tree(ELEMENT), position).element(),
                  element.text(OPERATOR).equals("!")));
      case CONSTRAINT ->
          Slot.silent(
              new CodeStep(position.production, position.index, element.tree(CONDITION), true));
      case INLINE ->
          Slot.silent(new CodeStep(position.production, position.index, element.tree(BODY), false));
      default -> {
        if (element.kind() == MetaKind.CONSTANT && element.part(VALUE) instanceof Value.Str text) {
          yield Slot.of(LiteralTerminal.of(text.value(), element.span()), null);
        }
        throw new ProblemException(
            element.span(),
            "a token is written in double quotes; only a peg rule can match "
                + element.span().text());
      }
    };
  }

  /** A call that was read as meta-code, as the element {@code name(arguments)}. */
  private static Tree asApplication(Tree call) {
    if (call.tree(CALLEE).kind() != MetaKind.VARIABLE) {
      throw new ProblemException(call.span(), "expected a pattern here");
    }
    return Tree.made(
        MetaKind.APPLY, call.span(), call.tree(CALLEE).part(NAME), call.part(ARGUMENTS));
  }

  /**
   * Compiles an element to a single terminal or call that is not optional, wrapping it in an
   * anonymous rule if need be.
   */
  Slot single(Tree element, PatternPosition position) {
    Tree inner = Patterns.unwrapped(element);
    boolean simple =
        switch ((MetaKind) inner.kind()) {
          case OPTION, PEEK, CONSTRAINT, INLINE -> false;
          case REPEAT -> inner.text(OPERATOR).equals("+");
          case APPLY -> !inner.text(NAME).equals("sep");
          case BIND, CALL -> false;
          default -> true;
        };
    return simple
        ? element(inner, position)
        : group(Patterns.groupOf(inner), position, Action.Default.ONLY_OR_LIST);
  }

  /** Whether code in the tree might use one of the variables that are bound at the position. */
  static boolean mentionsVariables(Value value, PatternPosition position) {
    if (value instanceof ListValue list) {
      return list.stream().anyMatch(item -> mentionsVariables(item, position));
    }
    if (!(value instanceof Tree tree) || position.variables.isEmpty()) {
      return false;
    }
    if (tree.kind() == CommonKind.NAME || tree.kind() == MetaKind.TEMPLATE) {
      return tree.kind() == MetaKind.TEMPLATE || position.variables.contains(tree.spelling());
    }
    return tree.parts().stream().anyMatch(part -> mentionsVariables(part, position));
  }

  /** Compiles a group to a call of a new, anonymous symbol. */
  Slot group(Tree group, PatternPosition position, Action.Default meaning) {
    boolean captures = !declaration.isBuiltIn() && mentionsVariables(group, position);
    Symbol symbol =
        new Symbol(
            position.context.target.name(),
            captures ? Symbol.Form.PARAMETERIZED : Symbol.Form.PLAIN,
            position.isPeg(),
            false);
    for (Tree alternative : group.trees(ALTERNATIVES)) {
      Production production =
          Production.anonymous(declaration, position.context.target, alternative, captures);
      fill(alternative, position.in(production, 0), meaning);
      declaration.rules().define(symbol, production.terms(), null, production);
    }
    return Slot.of(DynamicCall.ofAnonymous(symbol, captures, position.site()), null);
  }

  private void fill(Tree alternative, PatternPosition first, Action.Default meaning) {
    Production production = first.production;
    List<Slot> slots = new ArrayList<>();
    addAll(alternative.trees(ELEMENTS), first, slots);
    if (alternative.has(GUARD)) {
      slots.add(Slot.silent(new CodeStep(production, slots.size(), alternative.tree(GUARD), true)));
    }
    Action action;
    if (alternative.has(ACTION)) {
      action =
          declaration.isBuiltIn()
              ? DirectActions.compile(alternative.tree(ACTION), slots, language)
              : new Action.Code(alternative.tree(ACTION));
    } else {
      action =
          declaration.isBuiltIn() && slots.size() == 1 && meaning != Action.Default.LIST
              ? new Action.Pick(0)
              : meaning;
    }
    production.complete(slots, action);
  }

  /** Adds the slots for some elements, and gives the position after them. */
  private PatternPosition addAll(List<Tree> elements, PatternPosition first, List<Slot> slots) {
    PatternPosition position = first;
    for (Tree element : elements) {
      boolean bound = element.kind() == MetaKind.BIND && !element.has(ENVIRONMENT);
      Tree inner = bound ? element.tree(ELEMENT) : element;
      PegBracket bracket =
          position.isPeg() && peg.atom(inner, position) == null
              ? peg.bracket(inner, position)
              : null;
      Slot slot;
      if (bracket == null) {
        slot = element(element, position);
      } else {
        int opening = slots.size();
        slots.add(Slot.silent(bracket));
        position = addAll(Patterns.bracketed(inner), position.after(List.of()), slots);
        slots.subList(opening, slots.size()).replaceAll(Slot::silenced);
        slot = new Slot(new Element.Close(), null, true, null, bound ? element.tree(NAME) : null);
      }
      slots.add(slot);
      Tree name = slot.name();
      position =
          position.after(
              name != null
                  ? List.of(name.spelling())
                  : element.kind() == MetaKind.INLINE ? MetaCode.assignedIn(element) : List.of());
    }
    return position;
  }

  private Slot repeat(Tree repeat, PatternPosition position) {
    Tree inner = repeat.tree(ELEMENT);
    String operator = repeat.text(OPERATOR);
    if (inner.kind() == MetaKind.BIND) {
      // <x:p>* can only mean <x:p*>.
      Tree repeated =
          Tree.made(MetaKind.REPEAT, repeat.span(), inner.part(ELEMENT), repeat.part(OPERATOR));
      return element(
          Tree.made(
              MetaKind.BIND, repeat.span(), inner.part(NAME), repeated, inner.part(ENVIRONMENT)),
          position);
    }
    if (operator.equals("?")) {
      return (inner.kind() == MetaKind.GROUP
              ? group(inner, position, occurrence(inner))
              : single(inner, position))
          .optional(Value.Bool.FALSE);
    }
    Slot list = repetitions.of(inner, null, position);
    return operator.equals("*") ? list.optional(ListValue.NIL) : list;
  }

  /**
   * The meaning of one occurrence in a repetition or option: a list for {@code (p q)}, but not for
   * {@code (p | q)}.
   */
  static Action.Default occurrence(Tree group) {
    return group.trees(ALTERNATIVES).size() == 1
        ? Action.Default.LIST
        : Action.Default.ONLY_OR_LIST;
  }
}
