package dev.contour.earley;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The shortest tokens that rules can match, assuming that their guards succeed. */
final class ShortestTexts {
  /**
   * Tokens, and a measure of them by which a name is a little shorter than others, and a brace a
   * little longer.
   */
  record Text(List<Spelling> tokens, int cost) {}

  private final Input input;

  /** Null for a symbol that needs a token for which there is no example. */
  private final Map<Tables, Map<Symbol, @Nullable Text>> known = new HashMap<>();

  ShortestTexts(Input input) {
    this.input = input;
  }

  /**
   * For the rest of a rule, with the element at the dot even if it is optional; null if there is
   * none.
   */
  @Nullable Text from(Dot dot, Tables tables) {
    Map<Symbol, @Nullable Text> texts = known.computeIfAbsent(tables, _ -> new HashMap<>());
    List<Symbol> involved = new ArrayList<>();
    Function<Symbol, @Nullable Text> textOf =
        symbol -> {
          if (!texts.containsKey(symbol)) {
            texts.put(symbol, null);
            involved.add(symbol);
          }
          return texts.get(symbol);
        };
    join(dot, true, textOf);
    for (boolean shrank = true; shrank; ) {
      shrank = false;
      for (int i = 0; i < involved.size(); i++) {
        Symbol symbol = involved.get(i);
        for (Rule rule : symbol.peg ? List.<Rule>of() : tables.rules(symbol)) {
          Text text = join(rule.first, false, textOf);
          Text old = texts.get(symbol);
          if (text != null && (old == null || text.cost < old.cost)) {
            texts.put(symbol, text);
            shrank = true;
          }
        }
      }
    }
    return join(dot, true, textOf);
  }

  private @Nullable Text join(
      Dot from, boolean needsFirst, Function<Symbol, @Nullable Text> textOf) {
    List<Spelling> tokens = new ArrayList<>();
    int cost = 0;
    boolean complete = true;
    for (Dot dot = from; !dot.atEnd(); dot = dot.next()) {
      if (!dot.optional || (needsFirst && dot == from)) {
        Text text = of(requireNonNull(dot.element), textOf);
        complete &= text != null;
        tokens.addAll(text == null ? List.of() : text.tokens);
        cost += text == null ? 0 : text.cost;
      }
    }
    return complete ? new Text(tokens, cost) : null;
  }

  private @Nullable Text of(Element element, Function<Symbol, @Nullable Text> textOf) {
    if (element instanceof Terminal terminal) {
      Spelling example = terminal.example();
      return example == null
          ? null
          : new Text(
              List.of(example),
              terminal.firstText() == null
                  ? 9
                  : input.delimitsBlock(new Token(example, 0, 0)) ? 11 : 10);
    }
    if (element instanceof Element.Computed computed) {
      Symbol expected = computed.expectedSymbol();
      return expected == null ? null : textOf.apply(expected);
    }
    return element instanceof Element.Call call
        ? textOf.apply(call.goal().symbol)
        : new Text(List.of(), 0);
  }
}
