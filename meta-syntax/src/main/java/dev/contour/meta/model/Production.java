package dev.contour.meta.model;

import static dev.contour.meta.ast.MetaPart.NAME;

import dev.contour.earley.Attachment;
import dev.contour.earley.Element;
import dev.contour.earley.Rule;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.InspectedCode;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One alternative of a rule, as the evaluator sees it: its elements' variables and its action. The
 * parser carries it as the {@link Rule#action}, and does not look inside.
 */
public final class Production implements Attachment {
  /**
   * The arguments of a call of a rule with parameters. Calls with equal values share their parse.
   *
   * @param inspected what the code that gave them took apart; null if nothing
   */
  public record CallArguments(List<Value> values, @Nullable InspectedCode inspected)
      implements Attachment {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof CallArguments that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
      return values.hashCode();
    }
  }

  /**
   * The variables that a parse state carries: those that the rule's last guard or inline action
   * left, or those that a group or repetition captures from the rule around it.
   *
   * @param bound how many of the pattern's elements have had their variables added
   * @param mark the mark under which the rule's code has run so far, if any has
   */
  public record Locals(Variables variables, int bound, @Nullable ExpansionMark mark)
      implements Attachment {}

  private final Declaration declaration;
  private final NonTerminal target;
  private final Tree tree;
  private final List<Tree> parameters;
  private final boolean anonymous;
  private final boolean captures;
  private final boolean construct;
  private @Nullable String label;

  // Set while the declaration is compiled, since a pattern's code refers back to its production.
  private Slot[] slots = {};
  private @Nullable VariableName[] variableNames = {};
  private Action action = Action.Default.ONLY_OR_LIST;
  private boolean continuation;

  private Production(
      Declaration declaration,
      NonTerminal target,
      Tree tree,
      List<Tree> parameters,
      boolean anonymous,
      boolean captures) {
    this.declaration = declaration;
    this.target = target;
    this.tree = tree;
    this.parameters = parameters;
    this.anonymous = anonymous;
    this.captures = captures;
    this.construct = !anonymous && target.isBuiltIn() && !declaration.isBuiltIn();
  }

  /** Starts the production for an alternative of the target. */
  public static Production named(
      Declaration declaration, NonTerminal target, Tree alternative, List<Tree> parameters) {
    return new Production(declaration, target, alternative, parameters, false, false);
  }

  /**
   * Starts a production for a group or repetition inside a rule for the target.
   *
   * @param captures whether it uses the variables of that rule
   */
  public static Production anonymous(
      Declaration declaration, NonTerminal target, Tree tree, boolean captures) {
    return new Production(declaration, target, tree, List.of(), true, captures);
  }

  public static Production of(Rule rule) {
    return (Production) rule.action();
  }

  /**
   * The index of the first or last term that reads text, where an operand would be; -1 if none
   * does.
   */
  public static int operandIndex(List<Rule.Term> terms, boolean first) {
    for (int i = 0; i < terms.size(); i++) {
      int index = first ? i : terms.size() - 1 - i;
      Element element = terms.get(index).element();
      if (!(element instanceof Element.Step || element instanceof Element.Peek)) {
        return index;
      }
    }
    return -1;
  }

  /** Finishes the production. */
  public void complete(List<Slot> pattern, Action newAction) {
    slots = pattern.toArray(new Slot[0]);
    variableNames = new VariableName[slots.length];
    for (int i = 0; i < slots.length; i++) {
      Tree name = slots[i].name();
      variableNames[i] = name == null ? null : VariableName.of(name);
    }
    action = newAction;
  }

  public void markContinuation() {
    continuation = true;
  }

  /** Whether it is a {@code @continuation}: its second element is left out of what was expected. */
  public boolean isContinuation() {
    return continuation;
  }

  public Declaration declaration() {
    return declaration;
  }

  /** The non-terminal whose rule it is, or stands in. */
  public NonTerminal target() {
    return target;
  }

  /** The alternative or element that it was compiled from. */
  public Tree tree() {
    return tree;
  }

  /** How many elements it has, its guard included. */
  public int size() {
    return slots.length;
  }

  public Slot slot(int index) {
    return slots[index];
  }

  public Action action() {
    return action;
  }

  /** Whether it is for a group or repetition. */
  public boolean isAnonymous() {
    return anonymous;
  }

  /** Whether it is a user's rule for a built-in non-terminal. */
  public boolean isConstruct() {
    return construct;
  }

  /** What messages call it: {@code 'unless'}. */
  public String label() {
    String known = label;
    if (known == null) {
      Optional<String> text = isConstruct() ? Patterns.firstText(tree) : Optional.empty();
      known = "'" + text.orElse(target.name()) + "'";
      label = known;
    }
    return known;
  }

  /** Its pattern, for the parser. */
  public List<Rule.Term> terms() {
    List<Rule.Term> terms = new ArrayList<>(slots.length);
    for (Slot slot : slots) {
      terms.add(slot.term());
    }
    return terms;
  }

  /** The meaning if there is no action, given that of each element. */
  public Value defaultMeaning(Value[] values) {
    List<Value> meaningful = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (slots[i].meaningful()) {
        meaningful.add(values[i]);
      }
    }
    return meaningful.size() == 1 && action == Action.Default.ONLY_OR_LIST
        ? meaningful.get(0)
        : ListValue.copyOf(meaningful);
  }

  /**
   * The variables that code can see just before the element at an index.
   *
   * @param carried what the parse state carries
   * @param meanings gives the meaning of the element at an index
   */
  public Variables variables(@Nullable Attachment carried, int index, IntFunction<Value> meanings) {
    Variables variables = declaration.captured();
    int from = 0;
    if (carried instanceof Locals locals && (captures || locals.bound > 0)) {
      variables = locals.variables;
      from = locals.bound;
    } else if (carried instanceof CallArguments arguments) {
      for (int i = 0; i < parameters.size(); i++) {
        variables =
            variables.withPattern(
                VariableName.of(parameters.get(i).tree(NAME)), arguments.values.get(i), null);
      }
    }
    for (int i = from; i < index; i++) {
      VariableName name = variableNames[i];
      if (name != null) {
        variables = variables.withPattern(name, meanings.apply(i), slots[i].sort());
      }
    }
    return variables;
  }

  /**
   * The mark for this use's code: that of its earlier guards and inline actions, or else a new one.
   */
  public ExpansionMark mark(@Nullable Attachment carried, Span use) {
    if (carried instanceof Locals locals && locals.mark != null) {
      locals.mark.extendTo(use.end());
      return locals.mark;
    }
    Declaration.Enclosure enclosure = declaration.enclosure();
    ExpansionMark mark =
        new ExpansionMark(label(), use, enclosure == null ? null : enclosure.creator());
    InspectedCode inArguments = inspectedInMidParse(carried);
    if (inArguments != null) {
      mark.inspected().addHelper(inArguments);
    }
    return mark;
  }

  /** What a use's arguments, guards and inline actions have taken apart; null if nothing. */
  public static @Nullable InspectedCode inspectedInMidParse(@Nullable Attachment carried) {
    if (carried instanceof Locals locals && locals.mark != null && locals.mark.hasInspected()) {
      return locals.mark.inspected();
    }
    return carried instanceof CallArguments arguments ? arguments.inspected : null;
  }
}
