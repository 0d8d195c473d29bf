package dev.contour.meta.trace;

import dev.contour.meta.text.Span;
import java.util.function.Supplier;

/**
 * One use of a construct, in a file or in a template.
 *
 * @param label what messages call the rule
 * @param comment the doc comment of the rule, or else of its module; empty if there is none
 * @param result the code that it became, before hygiene has chosen any spelling
 */
public record Expansion(
    String label, Span use, Span rule, String comment, Supplier<String> result) {
  public boolean isUsersText() {
    return use.source().mark() == null;
  }
}
