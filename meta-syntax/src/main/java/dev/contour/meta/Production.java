package dev.contour.meta;

import static dev.contour.meta.MetaPart.NAME;

import dev.contour.earley.Attachment;
import dev.contour.earley.Rule;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The part of a rule that the parser does not look at: its variables and its action. */
final class Production implements Attachment {
  /** What a call gives to a rule with parameters. Equal arguments share their parse. */
  record Given(List<Value> values) implements Attachment {}

  /**
   * The variables of a rule under way, or those that a group or repetition takes from around it.
   *
   * @param bound how many of the pattern's elements are accounted for
   */
  record Locals(Variables variables, int bound, @Nullable ExpansionMark run)
      implements Attachment {}

  private final Declaration declaration;
  private final NonTerminal target;
  private final Tree tree;
  private final List<Tree> parameters;
  private final boolean anonymous;
  private final boolean captures;

  private @Nullable String label;

  // Set while the declaration is compiled.
  Slot[] slots = {};
  Action action = Action.Default.ONLY_OR_LIST;

  /** Whether its second element is left out of a list of what was expected. */
  boolean continuation;

  /**
   * Starts a production.
   *
   * @param anonymous whether it is for a group or repetition inside a rule for the target
   */
  Production(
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
  }

  static Production of(Rule rule) {
    return (Production) rule.action();
  }

  Declaration declaration() {
    return declaration;
  }

  NonTerminal target() {
    return target;
  }

  Tree tree() {
    return tree;
  }

  boolean isAnonymous() {
    return anonymous;
  }

  /** Whether it gives a built-in non-terminal a new form. */
  boolean isConstruct() {
    return !anonymous && target.isBuiltIn() && !declaration.isBuiltIn();
  }

  /** What messages call it: {@code 'unless'}. */
  String label() {
    String known = label;
    if (known == null) {
      known = findLabel();
      label = known;
    }
    return known;
  }

  private String findLabel() {
    Optional<String> text =
        tree.kind() == MetaKind.ALTERNATIVE && isConstruct()
            ? Patterns.firstText(tree)
            : Optional.empty();
    return "'" + text.orElse(target.name()) + "'";
  }

  List<Rule.Part> parts() {
    List<Rule.Part> parts = new ArrayList<>(slots.length);
    for (Slot slot : slots) {
      parts.add(slot.part());
    }
    return parts;
  }

  /**
   * The variables that code at an index can see, given what the state carries and each element's
   * meaning.
   */
  Variables variables(@Nullable Attachment carried, int index, IntFunction<Value> meanings) {
    Variables variables = declaration.captured();
    int from = 0;
    if (carried instanceof Locals locals && (captures || locals.bound > 0)) {
      variables = locals.variables;
      from = locals.bound;
    } else if (carried instanceof Given given) {
      for (int i = 0; i < parameters.size(); i++) {
        variables = variables.withPattern(parameters.get(i).tree(NAME), given.values.get(i), null);
      }
    }
    for (int i = from; i < index; i++) {
      Tree name = slots[i].name();
      if (name != null) {
        variables = variables.withPattern(name, meanings.apply(i), slots[i].sort());
      }
    }
    return variables;
  }

  /** The run that an earlier step began, or else a new one. */
  ExpansionMark run(@Nullable Attachment carried, Span use) {
    if (carried instanceof Locals locals && locals.run != null) {
      locals.run.extendTo(use.end());
      return locals.run;
    }
    ExpansionMark run = new ExpansionMark(label(), tree.span(), use);
    Declaration.Enclosure enclosure = declaration.enclosure();
    if (enclosure != null) {
      run.setCaller(enclosure.creator());
    }
    return run;
  }
}
