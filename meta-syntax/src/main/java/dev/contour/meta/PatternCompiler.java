package dev.contour.meta;

import dev.contour.earley.Element;
import dev.contour.earley.Symbol;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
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
   * A place in a pattern.
   *
   * @param variables the names that are bound to its left
   * @param module where names are looked up first, inside {@code <x:p:module>}
   * @param late whether an environment that is given at the use may supply unknown names
   */
  record Place(
      Context context,
      Production production,
      int index,
      PSet<String> variables,
      @Nullable SyntaxModule module,
      boolean late) {
    boolean isPeg() {
      return context.target.symbol().isPeg();
    }

    Place in(Production other, int otherIndex) {
      return new Place(context, other, otherIndex, variables, module, late);
    }

    Place after(Collection<String> bound) {
      return new Place(context, production, index + 1, variables.plusAll(bound), module, late);
    }

    Place under(@Nullable SyntaxModule given, boolean lateNames) {
      return new Place(context, production, index, variables, given, lateNames);
    }
  }

  private final Declaration declaration;
  private final FileDriver reading;
  private final Repetitions repetitions;
  private final CallCompiler calls;
  private final PegCompiler peg;

  PatternCompiler(Declaration declaration, FileDriver reading) {
    this.declaration = declaration;
    this.reading = reading;
    this.peg = new PegCompiler(declaration);
    this.repetitions = new Repetitions(declaration, this);
    this.calls = new CallCompiler(declaration, reading, this, repetitions);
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
        new Production(declaration, context.target, alternative, context.parameters, false, false);
    PSet<String> variables = HashTreePSet.empty();
    for (Tree parameter : context.parameters) {
      variables = variables.plus(parameter.text(0));
    }
    fill(
        alternative,
        new Place(context, production, 0, variables, null, false),
        Action.Default.ONLY_OR_LIST);
    return production;
  }

  Slot element(Tree element, Place place) {
    PegAtom atom = place.isPeg() ? peg.atom(element, place) : null;
    if (atom != null) {
      return atom == PegAtom.CharacterClass.END ? Slot.silent(atom) : Slot.of(atom, null);
    }
    if (place.isPeg() && peg.bracket(element, place) != null) {
      return group(groupOf(element), place, Action.Default.ONLY_OR_LIST);
    }
    return switch ((MetaKind) element.kind()) {
      case TEXT -> Slot.of(LiteralTerminal.of(element.text(0), element.span()), null);
      case REFERENCE, VARIABLE, APPLY -> calls.call(element, place);
      case CALL ->
          calls.call(
              Tree.made(MetaKind.APPLY, element.span(), element.tree(0).part(0), element.part(1)),
              place);
      case BIND ->
          (element.has(2)
                  ? calls.underEnvironment(element.tree(1), element.tree(2), place)
                  : element(element.tree(1), place))
              .named(element.tree(0));
      case REPEAT -> repeat(element, place);
      case GROUP -> group(element, place, Action.Default.ONLY_OR_LIST);
      case OPTION -> group(element, place, occurrence(element)).optional(Value.Bool.FALSE);
      case PEEK ->
          Slot.silent(
              new Element.Peek(
                  single(element.tree(1), place).element(), element.text(0).equals("!")));
      case CONSTRAINT ->
          Slot.silent(new CodeStep(place.production, place.index, element.tree(0), true));
      case INLINE ->
          Slot.silent(new CodeStep(place.production, place.index, element.tree(0), false));
      default -> {
        if (element.kind() == MetaKind.CONSTANT && element.part(0) instanceof Value.Str text) {
          yield Slot.of(LiteralTerminal.of(text.value(), element.span()), null);
        }
        throw new ProblemException(
            element.span(),
            "a token is written in double quotes; only a peg rule can match "
                + element.span().text());
      }
    };
  }

  /** An element as one terminal or call that must be there. */
  Slot single(Tree element, Place place) {
    Tree inner = unwrapped(element);
    boolean simple =
        switch ((MetaKind) inner.kind()) {
          case OPTION, PEEK, CONSTRAINT, INLINE -> false;
          case REPEAT -> inner.text(1).equals("+");
          case APPLY -> !inner.text(0).equals("sep");
          case BIND, CALL -> false;
          default -> true;
        };
    return simple
        ? element(inner, place)
        : group(groupOf(inner), place, Action.Default.ONLY_OR_LIST);
  }

  /** The only element of a group that is no more than parentheses; otherwise the element itself. */
  static Tree unwrapped(Tree element) {
    List<Tree> alternatives = element.kind() == MetaKind.GROUP ? element.trees(0) : List.of();
    boolean plain =
        alternatives.size() == 1 && !alternatives.get(0).has(1) && !alternatives.get(0).has(2);
    return plain && alternatives.get(0).trees(0).size() == 1
        ? unwrapped(alternatives.get(0).trees(0).get(0))
        : element;
  }

  /** Whether code in the tree might use one of the variables at the place. */
  static boolean mentionsVariables(Value value, Place place) {
    if (value instanceof ListValue list) {
      return list.stream().anyMatch(item -> mentionsVariables(item, place));
    }
    if (!(value instanceof Tree tree) || place.variables.isEmpty()) {
      return false;
    }
    if (tree.kind() == CommonKind.NAME || tree.kind() == MetaKind.TEMPLATE) {
      return tree.kind() == MetaKind.TEMPLATE || place.variables.contains(tree.text(0));
    }
    return IntStream.range(0, tree.size()).anyMatch(i -> mentionsVariables(tree.part(i), place));
  }

  /** A rule without a name. */
  Slot group(Tree group, Place place, Action.Default meaning) {
    boolean captures = !declaration.isBuiltIn() && mentionsVariables(group, place);
    Symbol symbol =
        new Symbol(
            place.context.target.name(),
            captures ? Symbol.Form.PARAMETERIZED : Symbol.Form.PLAIN,
            place.isPeg(),
            false);
    for (Tree alternative : group.trees(0)) {
      Production production =
          new Production(declaration, place.context.target, alternative, List.of(), true, captures);
      fill(alternative, place.in(production, 0), meaning);
      declaration.rules().define(symbol, production.parts(), null, production);
    }
    return Slot.of(DynamicCall.ofAnonymous(symbol, captures, place), null);
  }

  private void fill(Tree alternative, Place first, Action.Default meaning) {
    Production production = first.production;
    List<Slot> slots = new ArrayList<>();
    addAll(alternative.trees(0), first, slots);
    if (alternative.has(1)) {
      slots.add(Slot.silent(new CodeStep(production, slots.size(), alternative.tree(1), true)));
    }
    production.slots = slots.toArray(new Slot[0]);
    if (alternative.has(2)) {
      production.action =
          declaration.isBuiltIn()
              ? Action.direct(alternative.tree(2), production.slots, reading.language())
              : new Action.Code(alternative.tree(2));
    } else {
      production.action =
          declaration.isBuiltIn() && slots.size() == 1 && meaning != Action.Default.LIST
              ? new Action.Pick(0)
              : meaning;
    }
  }

  /** Adds the slots for some elements, and gives the place after them. */
  private Place addAll(List<Tree> elements, Place first, List<Slot> slots) {
    Place place = first;
    for (Tree element : elements) {
      boolean bound = element.kind() == MetaKind.BIND && !element.has(2);
      Tree inner = bound ? element.tree(1) : element;
      PegBracket bracket =
          place.isPeg() && peg.atom(inner, place) == null ? peg.bracket(inner, place) : null;
      Slot slot;
      if (bracket == null) {
        slot = element(element, place);
      } else {
        int opening = slots.size();
        slots.add(Slot.silent(bracket));
        place = addAll(PegCompiler.contents(inner), place.after(List.of()), slots);
        slots.subList(opening, slots.size()).replaceAll(Slot::silenced);
        slot = new Slot(new Element.Close(), null, true, null, bound ? element.tree(0) : null);
      }
      slots.add(slot);
      Tree name = slot.name();
      place =
          place.after(
              name != null
                  ? List.of(name.text(0))
                  : element.kind() == MetaKind.INLINE
                      ? CodeChecker.assignedIn(element)
                      : List.of());
    }
    return place;
  }

  private Slot repeat(Tree repeat, Place place) {
    Tree inner = repeat.tree(0);
    String operator = repeat.text(1);
    if (inner.kind() == MetaKind.BIND) {
      // <x:p>* can only mean <x:p*>.
      Tree repeated = Tree.made(MetaKind.REPEAT, repeat.span(), inner.part(1), repeat.part(1));
      return element(
          Tree.made(MetaKind.BIND, repeat.span(), inner.part(0), repeated, inner.part(2)), place);
    }
    if (operator.equals("?")) {
      return (inner.kind() == MetaKind.GROUP
              ? group(inner, place, occurrence(inner))
              : single(inner, place))
          .optional(Value.Bool.FALSE);
    }
    Slot list = repetitions.of(inner, null, place);
    return operator.equals("*") ? list.optional(ListValue.NIL) : list;
  }

  /** An occurrence of a sequence is a list; one of a choice is not. */
  static Action.Default occurrence(Tree group) {
    return group.trees(0).size() == 1 ? Action.Default.LIST : Action.Default.ONLY_OR_LIST;
  }

  static Tree groupOf(Tree element) {
    Tree alternative =
        Tree.made(
            MetaKind.ALTERNATIVE,
            element.span(),
            ListValue.of(element),
            Value.Bool.FALSE,
            Value.Bool.FALSE);
    return Tree.made(MetaKind.GROUP, element.span(), ListValue.of(alternative));
  }
}
