package dev.contour.meta.errors;

import dev.contour.earley.Lexeme;
import dev.contour.earley.SyntaxError;
import dev.contour.earley.Token;
import dev.contour.meta.peg.PegCharacters;
import dev.contour.meta.peg.PegInput;
import dev.contour.meta.scan.TokenScanner;
import dev.contour.meta.text.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * Tells the syntax errors that are worth reporting from those that only follow from an earlier one.
 */
final class FollowOnErrors {
  /**
   * A syntax error within this many characters of the last, on its line, probably follows from it.
   */
  private static final int DISTANCE = 20;

  private final PegInput input;
  private int quietUntil = -1;

  /** Where the statement that holds the last broken token ends, at the earliest. */
  private int nextStatement = Integer.MAX_VALUE;

  FollowOnErrors(PegInput input) {
    this.input = input;
  }

  /** Whether to report an error. A broken token of a later statement is new, however near it is. */
  boolean isNew(SyntaxError error, PegCharacters.@Nullable Failure inToken) {
    return error.found().start() > quietUntil
        || (inToken != null && inToken.start() >= nextStatement);
  }

  /** Notes an error, whether or not it was reported. */
  void note(SyntaxError error, PegCharacters.@Nullable Failure inToken) {
    if (inToken == null) {
      SourceFile file = input.source().file();
      int here = error.found().start();
      ignoreUpTo(Math.min(here + DISTANCE, file.lineEnd(file.lineOf(here))));
    } else {
      ignoreRestOfToken(inToken);
    }
  }

  void ignoreUpTo(int offset) {
    quietUntil = Math.max(quietUntil, offset);
    input.scanner().readUpTo(quietUntil);
  }

  /**
   * Recovery reads the rest of a broken {@code peg} token as host code, which it is not. Nothing
   * can tell where it was meant to end, so this takes the first semicolon that ends a line or a
   * block, or the first opening brace that ends a line.
   */
  private void ignoreRestOfToken(PegCharacters.Failure failure) {
    SourceFile file = input.source().file();
    nextStatement = Integer.MAX_VALUE;
    Token token = input.scanner().tokenAt(failure.start());
    while (token.category() != Lexeme.Category.END) {
      // A lone quote may be part of the broken token.
      Token next =
          input
              .scanner()
              .tokenAt(
                  token.category() == Lexeme.Category.INVALID ? token.start() + 1 : token.end());
      boolean endsLine = file.lineOf(next.start()) > file.lineOf(token.start());
      if (token.start() >= failure.position() && TokenScanner.isPunctuation(token, ";")) {
        nextStatement = Math.min(nextStatement, token.end());
        if (TokenScanner.isPunctuation(next, "}") || endsLine) {
          break;
        }
      }
      if (token.start() >= failure.position()
          && TokenScanner.isPunctuation(token, "{")
          && endsLine) {
        break;
      }
      token = next;
    }
    ignoreUpTo(token.end());
  }
}
