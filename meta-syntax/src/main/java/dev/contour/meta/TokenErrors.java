package dev.contour.meta;

import dev.contour.earley.SyntaxError;
import dev.contour.meta.text.Literals;
import dev.contour.meta.text.Problem;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Puts into words an error inside a {@code peg} token. */
final class TokenErrors {
  private TokenErrors() {}

  static List<Problem> explain(
      PegCharacters.Failure failure, PegInput text, @Nullable NonTerminal template) {
    Supplier<SyntaxError> inside = failure.inside();
    if (inside != null) {
      return new SyntaxErrors(text).explainPlainly(inside.get(), template);
    }
    int at = failure.position();
    int c = text.characters().character(at);
    String found =
        c < 0
            ? "the end of the text"
            : c == '\n' || c == '\r'
                ? "the end of the line"
                : "'" + Literals.escape(Character.toString(c), '\'') + "'";
    Set<String> expected = new TreeSet<>(failure.expected());
    if (expected.size() > 1) {
      expected.remove(PegAtom.CharacterClass.ANY.label());
    }
    String message =
        expected.isEmpty()
            ? "'" + failure.rule() + "' cannot go on at " + found
            : "expected "
                + SyntaxErrors.enumerate(expected)
                + " in '"
                + failure.rule()
                + "', found "
                + found;
    return List.of(SyntaxErrors.problem(text.span(at, at), message, template));
  }
}
