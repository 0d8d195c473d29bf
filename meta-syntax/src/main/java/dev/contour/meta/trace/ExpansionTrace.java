package dev.contour.meta.trace;

import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.meta.host.Host;
import dev.contour.meta.model.OnRule;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.scan.ParserInput;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Records the expansions in one file, for tools that show them. */
public final class ExpansionTrace {
  /**
   * The steps of one construct in the user's text: the constructs in its templates, and then
   * itself.
   */
  private record Group(@Nullable Match match, List<Expansion> steps) {}

  private final Host host;
  private final List<Group> groups = new ArrayList<>();
  private List<Expansion> pending = new ArrayList<>();

  public ExpansionTrace(Host host) {
    this.host = host;
  }

  public void note(ParserInput input, Match match, Value value) {
    Production production = Production.of(match.rule());
    add(
        new Expansion(
            production.label(),
            input.span(match),
            production.tree().span(),
            DocComments.of(production.declaration(), production.tree()),
            () -> print(value)),
        input.isUsersText(),
        match);
  }

  /**
   * Notes that an {@code on} rule has applied.
   *
   * @param match null if the parse is over
   */
  public void note(OnRule rule, Span use, @Nullable Match match, Value value) {
    add(
        new Expansion(
            rule.label(),
            use,
            rule.tree().span(),
            DocComments.of(rule.declaration(), rule.tree()),
            () -> print(value)),
        use.source().mark() == null,
        match);
  }

  private void add(Expansion step, boolean inUsersText, @Nullable Match match) {
    pending.add(step);
    if (inUsersText) {
      groups.add(new Group(match, pending));
      pending = new ArrayList<>();
    }
  }

  /**
   * The expansions of the final parse. Others were recorded if a guard looked at a match that was
   * later dropped.
   */
  public List<Expansion> of(@Nullable Node derivation) {
    Set<Match> kept = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>(derivation == null ? List.of() : List.of(derivation));
    while (!open.isEmpty()) {
      if (open.pop() instanceof Match match && kept.add(match)) {
        for (int i = 0; i < match.size(); i++) {
          if (match.child(i) instanceof Match child) {
            open.push(child);
          }
        }
      }
    }
    return groups.stream()
        .filter(group -> group.match == null || kept.contains(group.match))
        .flatMap(group -> group.steps.stream())
        .toList();
  }

  private String print(Value value) {
    return ListValue.flatten(value).stream()
        .map(item -> ValuePrinter.of(item, host, cost -> {}))
        .collect(Collectors.joining("\n"));
  }
}
