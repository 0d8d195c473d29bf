package dev.contour.earley;

import org.jspecify.annotations.Nullable;

/** The winning derivation of a non-terminal over some text. */
public final class Match implements Node {
  final Rule rule;
  private final int start;
  private final int end;
  private final Environment environment;
  private final @Nullable Attachment variables;
  private final @Nullable Rule rival;
  private @Nullable Node[] children;
  private ReductionPath.@Nullable Shortcut shortcut;
  private @Nullable Attachment meaning;

  Match(
      Item completed,
      int end,
      @Nullable Node[] children,
      ReductionPath.@Nullable Shortcut shortcut) {
    this.rule = completed.dot.rule;
    this.start = Math.min(completed.origin.start, end);
    this.end = end;
    this.environment = completed.environment;
    this.variables = completed.variables;
    this.rival = completed.rival;
    this.children = children;
    this.shortcut = shortcut;
  }

  Match(
      Rule rule,
      int start,
      int end,
      Environment environment,
      @Nullable Attachment variables,
      @Nullable Node[] children) {
    this.rule = rule;
    this.start = start;
    this.end = end;
    this.environment = environment;
    this.variables = variables;
    this.rival = null;
    this.children = children;
  }

  public Rule rule() {
    return rule;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return end;
  }

  /** The environment after the match. */
  public Environment environment() {
    return environment;
  }

  /** The variables as the last step left them, or else the rule's arguments. */
  public @Nullable Attachment variables() {
    return variables;
  }

  /** A rule that matched the same text and lost only by the order of two imports. */
  public @Nullable Rule rival() {
    return rival;
  }

  public int size() {
    return rule.length;
  }

  /** What the element at that index matched; null if it matched nothing. */
  public @Nullable Node child(int index) {
    ReductionPath.Shortcut taken = shortcut;
    if (taken != null) {
      children = taken.retrace();
      shortcut = null;
    }
    return children[index];
  }

  /**
   * The meaning that was given to {@link #setMeaning}, or null. It is cached here so that a shared
   * match runs its action only once.
   */
  public @Nullable Attachment meaning() {
    return meaning;
  }

  public void setMeaning(Attachment computed) {
    meaning = computed;
  }

  /** For a match of a repetition, the match that added each element, from the first on. */
  public Match[] repetitionSteps() {
    int count = 0;
    for (Match step = this; step != null; step = step.shorterRepetition()) {
      count++;
    }
    Match[] steps = new Match[count];
    for (Match step = this; step != null; step = step.shorterRepetition()) {
      steps[--count] = step;
    }
    return steps;
  }

  /** The repetition without its last element, if that leaves any. */
  @Nullable Match shorterRepetition() {
    return shorterRepetition(rule, child(0));
  }

  static @Nullable Match shorterRepetition(Rule rule, @Nullable Node first) {
    return rule.length > 1 && first instanceof Match list && list.rule.symbol == rule.symbol
        ? list
        : null;
  }
}
