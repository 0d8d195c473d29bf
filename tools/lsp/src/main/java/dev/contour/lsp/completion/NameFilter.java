package dev.contour.lsp.completion;

import java.util.function.Predicate;

/**
 * Says whether what has been typed may be meant for a name: its start in any case, or the starts of
 * its words, as {@code AL} is for {@code ArrayList}.
 */
public record NameFilter(String typed) implements Predicate<String> {
  @Override
  public boolean test(String name) {
    return name.regionMatches(true, 0, typed, 0, typed.length()) || matchesHumps(name);
  }

  private boolean matchesHumps(String name) {
    int at = 0;
    for (int i = 0; i < typed.length(); i++) {
      char wanted = typed.charAt(i);
      if (at >= name.length() || name.charAt(at) != wanted) {
        at = i > 0 && Character.isUpperCase(wanted) ? name.indexOf(wanted, at) : -1;
      }
      if (at++ < 0) {
        return false;
      }
    }
    return true;
  }
}
