package dev.contour.meta.expand;

import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.Production;
import dev.contour.meta.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Finds the doc comment that describes a rule. */
final class DocComments {
  private DocComments() {}

  /**
   * The comment before the alternative, or else before its rule, or else before its module; empty
   * if there is none.
   */
  static String of(Production production) {
    Span alternative = production.tree().span();
    List<Span> places = new ArrayList<>(List.of(alternative));
    Declaration declaration = production.declaration();
    declaration.items().stream()
        .filter(item -> item.start() <= alternative.start() && alternative.end() <= item.end())
        .forEach(places::add);
    if (declaration.isModule()) {
      places.add(declaration.span());
    }
    return places.stream()
        .map(DocComments::before)
        .filter(comment -> !comment.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static String before(Span place) {
    String text = place.source().file().text();
    int end = place.start();
    while (end > 0
        && (Character.isWhitespace(text.charAt(end - 1)) || text.charAt(end - 1) == '|')) {
      end--;
    }
    int start = text.startsWith("*/", end - 2) ? text.lastIndexOf("/*", end - 4) : -1;
    return start < 0 || !text.startsWith("/**", start) || start + 3 > end - 2
        ? ""
        : text.substring(start + 3, end - 2).replaceAll("(?m)^\\h*\\*? ?", "").strip();
  }
}
