package dev.contour.meta.errors;

import dev.contour.meta.model.Label;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The things that could have come next at a syntax error, each once, for its message. */
final class ExpectedList {
  private static final int MOST_SHOWN = 6;

  private final Map<String, Label> byText = new TreeMap<>();

  void add(Label label) {
    byText.putIfAbsent(label.text(), label);
  }

  boolean isEmpty() {
    return byText.isEmpty();
  }

  boolean has(Label.Category category) {
    return byText.values().stream().anyMatch(label -> label.category() == category);
  }

  /**
   * The list as words, "')', ',' or an operator". A long one is cut short, and loses its tokens
   * first.
   */
  String inWords() {
    List<Label> labels = new ArrayList<>(byText.values());
    if (labels.size() > 1) {
      labels.removeIf(label -> label.category() == Label.Category.ANY_TEXT);
    }
    labels.sort(Comparator.comparing(label -> label.category() == Label.Category.OPERATOR));
    boolean cut = labels.size() > MOST_SHOWN;
    if (cut) {
      labels.sort(Comparator.comparing(label -> label.category() == Label.Category.TOKEN));
    }
    List<String> shown =
        labels.stream().map(Label::text).limit(cut ? MOST_SHOWN - 1 : labels.size() - 1).toList();
    String last =
        cut
            ? "one of " + (labels.size() - shown.size()) + " other things"
            : labels.get(shown.size()).text();
    return shown.isEmpty() ? last : String.join(", ", shown) + " or " + last;
  }
}
