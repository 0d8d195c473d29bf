package dev.contour.meta.scan;

import dev.contour.earley.Environment;
import dev.contour.earley.Input;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Node;
import dev.contour.earley.Token;
import dev.contour.meta.model.Label;
import dev.contour.meta.model.Slot;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/** Matches a hole that holds a list, as any number of a repetition's items. */
public record ListSplice(Slot item) implements PatternTerminal {
  @Override
  public boolean mayStartWith(Lexeme lexeme, boolean reserved) {
    return lexeme.category() == Lexeme.Category.HOLE;
  }

  @Override
  public boolean isOneToken() {
    return false;
  }

  @Override
  public @Nullable Node match(Input input, int position, Token first, Environment environment) {
    return ((ParserInput) input).holes().at(first).fitsAsItems(item, environment.grammar())
        ? first
        : null;
  }

  @Override
  public Value meaning(Token token, ParserInput input) {
    return input.holes().at(token).asItems(item);
  }

  @Override
  public @Nullable Label label() {
    return null;
  }
}
