package dev.contour.meta.errors;

import dev.contour.earley.SyntaxError;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.peg.PegCharacters;
import dev.contour.meta.peg.PegInput;
import dev.contour.meta.text.Literals;
import dev.contour.meta.text.Problem;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Puts into words an error inside a {@code peg} token. */
public final class TokenErrors {
  private TokenErrors() {}

  public static List<Problem> explain(
      PegCharacters.Failure failure, PegInput input, @Nullable NonTerminal template) {
    Supplier<SyntaxError> inside = failure.inside();
    if (inside != null) {
      return new SyntaxErrors(input).explainOutsideTokens(inside.get(), template);
    }
    int at = failure.position();
    int c = input.characters().character(at);
    String found =
        c < 0
            ? "the end of the text"
            : c == '\n' || c == '\r'
                ? "the end of the line"
                : "'" + Literals.escape(Character.toString(c), '\'') + "'";
    ExpectedList expected = new ExpectedList();
    failure.expected().forEach(atom -> expected.add(atom.label()));
    String message =
        expected.isEmpty()
            ? "'" + failure.rule().name() + "' cannot go on at " + found
            : "expected "
                + expected.inWords()
                + " in '"
                + failure.rule().name()
                + "', found "
                + found;
    return List.of(SyntaxErrors.problem(input.span(at, at), message, template));
  }
}
