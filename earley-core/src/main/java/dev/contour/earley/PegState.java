package dev.contour.earley;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Subject.PegResult;
import org.jspecify.annotations.Nullable;

/**
 * The state of one alternative that a {@link PegMatcher} is matching. Nothing in it is shared, so a
 * failure needs no undoing.
 */
final class PegState implements State {
  private record OpenBracket(
      Element.Bracket bracket,
      int index,
      Subject outer,
      int position,
      @Nullable OpenBracket next) {}

  final @Nullable Node[] children;
  final int start;
  Subject subject;
  int position;
  Environment environment;
  @Nullable Attachment variables;
  private @Nullable OpenBracket opened;

  PegState(
      Subject subject,
      Rule rule,
      int start,
      Environment environment,
      @Nullable Attachment arguments) {
    this.children = new Node[rule.length];
    this.subject = subject;
    this.start = start;
    this.position = start;
    this.environment = environment;
    this.variables = arguments;
  }

  void take(int index, PegResult taken) {
    children[index] = taken.node();
    position = taken.end();
    environment = taken.environment();
  }

  boolean run(Element.Step code, int index) {
    Element.StepResult outcome = code.run(this);
    if (outcome != null) {
      Attachment report = outcome.report();
      take(
          index,
          new PegResult(
              report == null ? null : new Effect(report, position, position),
              position,
              outcome.environment()));
      variables = outcome.variables();
    }
    return outcome != null;
  }

  @SuppressWarnings("ReferenceEquality") // An equal subject is another subject.
  boolean open(Element.Bracket bracket, int index) {
    Subject inner = bracket.open(subject, position);
    if (inner != null) {
      opened = new OpenBracket(bracket, index, subject, position, opened);
      position = inner == subject ? position : 0;
      subject = inner;
    }
    return inner != null;
  }

  @Nullable PegResult close(Dot dot) {
    OpenBracket closing = requireNonNull(opened);
    for (int i = closing.index + 1; i < dot.index; i++) {
      children[i] = closing.bracket.needs(dot.rule, i, children[i]) ? children[i] : null;
    }
    Node node = closing.bracket.close(closing.outer, closing.position, subject, position);
    opened = closing.next;
    subject = closing.outer;
    return node == null ? null : new PegResult(node, node.end(), environment);
  }

  @Override
  public Input input() {
    return subject.input();
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return position;
  }

  @Override
  public Environment environment() {
    return environment;
  }

  @Override
  public @Nullable Attachment variables() {
    return variables;
  }

  @Override
  public @Nullable Node child(int index) {
    return children[index];
  }
}
