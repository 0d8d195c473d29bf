package dev.contour.meta.scan;

import dev.contour.earley.Attachment;
import dev.contour.earley.Element;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.Token;
import dev.contour.meta.model.Action;
import dev.contour.meta.model.OnRules;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.Slot;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ErrorValue;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How to build the meaning of one match in a kept parse of a template, without walking its
 * derivation again. A match has a plan if it holds only the built-in grammar's rules, and no {@code
 * on} rule is in force there.
 *
 * <p>The derivation of {@code it == x} has a dozen matches, most of which only pass a meaning on.
 * Its plan has a step for each tree:
 *
 * <pre>
 * Branch BINARY   Branch VARIABLE   Name it
 *                 Constant ==
 *                 Leaf, the hole x
 * </pre>
 */
public final class TemplatePlan implements Attachment {
  /** A plan is run by recursion that no limit counts, so a deeper match gets none. */
  private static final int MOST_LEVELS = 64;

  private static final TemplatePlan[] NO_PARTS = {};

  private sealed interface Step {}

  private record Constant(Value value) implements Step {}

  /** Every use shares the array, which holds the spelling. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Name(Value[] spelling, int start, int end) implements Step {}

  /** A hole, or a token whose meaning has a place in it. */
  private record Leaf(Token token, Element element) implements Step {}

  private record Branch(Kind kind, int start, int end) implements Step {}

  /** A list of the parts. */
  private enum Items implements Step {
    PLAIN,
    /** Some part is a {@link ListSplice}. */
    SPLICED
  }

  private final Step step;
  private final TemplatePlan[] parts;
  private final int levels;

  private TemplatePlan(Step step, TemplatePlan[] parts) {
    int deepest = 0;
    for (TemplatePlan part : parts) {
      deepest = Math.max(deepest, part.levels);
    }
    this.step = step;
    this.parts = parts;
    this.levels = deepest + 1;
  }

  /** A bound on how deep its text nests. Brackets may lie between one level and the next. */
  public int mostNesting() {
    return 2 * levels;
  }

  /**
   * The meaning for one use.
   *
   * @param finish gives what is to stand for each new tree that has parts
   */
  public Value meaning(ParserInput input, Function<Tree, Value> finish) {
    if (step instanceof Constant constant) {
      return constant.value;
    }
    if (step instanceof Name name) {
      return new Tree(CommonKind.NAME, name.spelling, input.source(), name.start, name.end);
    }
    if (step instanceof Leaf leaf) {
      return input.meaningOf(leaf.token, leaf.element);
    }
    Value[] values = new Value[parts.length];
    boolean failed = false;
    for (int i = 0; i < values.length; i++) {
      values[i] = parts[i].meaning(input, finish);
      failed |= values[i] == ErrorValue.FAILED;
    }
    if (failed) {
      return ErrorValue.FAILED;
    }
    if (step instanceof Branch branch) {
      return finish.apply(new Tree(branch.kind, values, input.source(), branch.start, branch.end));
    }
    return step == Items.PLAIN ? ListValue.of(values) : spliced(values);
  }

  /**
   * The plan for a match whose children have theirs as their {@link Match#meaning}; null if it can
   * have none.
   */
  static @Nullable TemplatePlan of(Match match, ParserInput input) {
    Action action = Production.of(match.rule()).action();
    if (match.rival() != null || match.variables() != null) {
      return null;
    }
    if (action instanceof Action.Repetition repetition) {
      return repetition.wrapped() ? null : ofRepetition(match, input);
    }
    boolean isObserved =
        action instanceof Action.Make
            && ((SyntaxEnvironment) match.environment()).onRules() != OnRules.NONE;
    return action instanceof Action.Direct direct && !isObserved
        ? ofAction(direct, match, input)
        : null;
  }

  private static @Nullable TemplatePlan ofAction(
      Action.Direct action, Match match, ParserInput input) {
    if (action instanceof Action.Pick pick) {
      return ofElement(match, pick.index(), input);
    }
    if (!(action instanceof Action.Make make)) {
      return constant(((Action.Fixed) action).value());
    }
    List<@Nullable TemplatePlan> parts = new ArrayList<>();
    make.parts().forEach(part -> parts.add(ofAction(part, match, input)));
    Kind kind = make.kind();
    return withParts(
        kind == null ? Items.PLAIN : new Branch(kind, match.start(), match.end()), parts);
  }

  private static @Nullable TemplatePlan ofRepetition(Match whole, ParserInput input) {
    List<@Nullable TemplatePlan> items = new ArrayList<>();
    for (Match step : whole.repetitionSteps()) {
      // A step is `item`, `list item` or `list separator item`.
      boolean hasOwnSeparator = step.size() == 3 && step.child(1) instanceof Match;
      items.add(hasOwnSeparator ? null : ofElement(step, step.size() - 1, input));
    }
    boolean spliced = items.stream().anyMatch(item -> item != null && item.isSplice());
    return withParts(spliced ? Items.SPLICED : Items.PLAIN, items);
  }

  private static @Nullable TemplatePlan ofElement(Match match, int index, ParserInput input) {
    Node node = match.child(index);
    Slot slot = Production.of(match.rule()).slot(index);
    if (node == null) {
      return constant(slot.meaningIfSkipped());
    }
    if (!(node instanceof Token token)) {
      return node instanceof Match inner && inner.meaning() instanceof TemplatePlan plan
          ? plan
          : null;
    }
    Element element = slot.element();
    if (element instanceof LiteralTerminal
        || (element instanceof TokenClass kind && kind.meansItsText())) {
      return constant(input.meaningOf(token, element));
    }
    boolean isName =
        (element == TokenClass.WORD || element == TokenClass.UNRESERVED)
            && token.category() != Lexeme.Category.HOLE;
    return new TemplatePlan(
        isName
            ? new Name(
                new Value[] {new Value.Str(token.spelling().text())}, token.start(), token.end())
            : new Leaf(token, element),
        NO_PARTS);
  }

  private static TemplatePlan constant(Value value) {
    return new TemplatePlan(new Constant(value), NO_PARTS);
  }

  private static @Nullable TemplatePlan withParts(Step step, List<@Nullable TemplatePlan> parts) {
    if (parts.contains(null)) {
      return null;
    }
    TemplatePlan plan = new TemplatePlan(step, parts.toArray(NO_PARTS));
    return plan.levels > MOST_LEVELS ? null : plan;
  }

  private boolean isSplice() {
    return step instanceof Leaf leaf && leaf.element instanceof ListSplice;
  }

  private ListValue spliced(Value[] values) {
    if (values.length == 1) {
      return (ListValue) values[0];
    }
    List<Value> items = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (parts[i].isSplice()) {
        items.addAll((ListValue) values[i]);
      } else {
        items.add(values[i]);
      }
    }
    return ListValue.copyOf(items);
  }
}
