package dev.contour.earley;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The FIRST set of a symbol: the tokens with which a match of it can begin. */
final class FirstSet {
  /** The symbol and its left corners: every symbol with which a match of it can begin. */
  final Set<Symbol> symbols = new HashSet<>();

  private final Set<String> texts = new HashSet<>();
  private final Set<Terminal> others = new HashSet<>();

  /** Whether a match can begin with an element that look-ahead cannot predict. */
  private final boolean admitsAnyToken;

  FirstSet(Symbol root, Tables tables) {
    boolean unknown = false;
    symbols.add(root);
    Deque<Symbol> open = new ArrayDeque<>(symbols);
    while (!open.isEmpty()) {
      for (Rule rule : tables.rules(open.pop())) {
        for (Dot dot = rule.first; !dot.atEnd(); dot = dot.next()) {
          unknown |= dot.hidesWhatFollows();
          add(dot.element, open);
          if (!tables.mayPass(dot)) {
            break;
          }
        }
      }
    }
    this.admitsAnyToken = unknown;
  }

  boolean admits(Lexeme lexeme, boolean reserved) {
    if (admitsAnyToken || texts.contains(lexeme.text())) {
      return true;
    }
    for (Terminal terminal : others) {
      if (terminal.mayStartWith(lexeme, reserved)) {
        return true;
      }
    }
    return !Collections.disjoint(symbols, lexeme.standsFor());
  }

  private void add(@Nullable Element element, Deque<Symbol> open) {
    if (element instanceof Terminal terminal) {
      String text = terminal.firstText();
      if (text == null) {
        others.add(terminal);
      } else {
        texts.add(text);
      }
    } else if (element instanceof Element.Call call && symbols.add(call.goal().symbol)) {
      open.push(call.goal().symbol);
    }
  }
}
