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
public record PegToken(Symbol rule, @Nullable Attachment arguments, PegFirstSet firstSet)
    implements PatternTerminal {
  /** How many calls deep to look for a first character that rules the token out. */
  private static final int LOOKAHEAD_DEPTH = 3;

  @Override
  public boolean mayStartWith(Lexeme lexeme, boolean reserved) {
    return lexeme.category() != Lexeme.Category.END && firstSet.mayStartWith(lexeme);
  }

  @Override
  public boolean isOneToken() {
    return false;
  }

  @Override
  public @Nullable Node match(
      Input parserInput, int position, Token first, Environment environment) {
    PegInput input = (PegInput) parserInput;
    if (first.spelling().standsFor().contains(rule)) {
      return first;
    }
    // A token that recovery made up has no characters.
    if (first.end() == first.start()
        || !input
            .characters()
            .matcher()
            .mayMatch(rule, first.start(), environment.grammar(), LOOKAHEAD_DEPTH)) {
      return null;
    }
    input.holes().requireValues();
    Subject.PegResult taken =
        input.characters().token(rule, first.start(), environment, arguments, false);
    if (taken == null || taken.end() == first.start()) {
      return null;
    }
    input.notePegTokenEnd(taken.end());
    return taken.node();
  }

  @Override
  public Value meaning(Token hole, ParserInput input) {
    return input.holes().at(hole).as(rule);
  }

  @Override
  public Label label() {
    return Label.noun(rule.name());
  }
}
