package dev.contour.meta.peg;

import dev.contour.earley.Attachment;
import dev.contour.earley.Environment;
import dev.contour.earley.Input;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Node;
import dev.contour.earley.Subject;
import dev.contour.earley.Symbol;
import dev.contour.earley.Token;
import dev.contour.meta.model.Label;
import dev.contour.meta.scan.ParserInput;
import dev.contour.meta.scan.PatternTerminal;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/** A {@code peg} rule as a token of an ordinary one. This is how the scanner is extended. */
public record PegToken(Symbol rule, @Nullable Attachment arguments, PegFirstSet beginnings)
    implements PatternTerminal {
  private static final int GLANCE = 3;

  @Override
  public boolean mayStartWith(Lexeme lexeme, boolean reserved) {
    return lexeme.category() != Lexeme.Category.END && beginnings.include(lexeme);
  }

  @Override
  public boolean isOneToken() {
    return false;
  }

  @Override
  public @Nullable Node match(Input input, int position, Token first, Environment environment) {
    PegInput text = (PegInput) input;
    if (first.spelling().standsFor().contains(rule)) {
      return first;
    }
    // A token that recovery made up has no characters.
    if (first.end() == first.start()
        || !text.characters()
            .matcher()
            .mayMatch(rule, first.start(), environment.grammar(), GLANCE)) {
      return null;
    }
    text.holes().requireValues();
    Subject.PegResult taken =
        text.characters().token(rule, first.start(), environment, arguments, false);
    return taken == null || taken.end() == first.start() ? null : taken.node();
  }

  @Override
  public Value meaning(Token hole, ParserInput text) {
    return text.holes().at(hole).as(rule);
  }

  @Override
  public Label label() {
    return Label.noun(rule.name());
  }
}
