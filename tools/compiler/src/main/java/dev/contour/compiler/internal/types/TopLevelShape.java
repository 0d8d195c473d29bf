package dev.contour.compiler.internal.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Picks out the files that are worth parsing for types that an extension makes: those with
 * something at the top level that does not have the shape of a declaration.
 */
final class TopLevelShape {
  static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");

  private static final Set<String> HEADERS = Set.of("package", "import", "syntax");
  private static final Set<String> MODIFIERS =
      Set.of("public", "abstract", "final", "strictfp", "sealed", "non", "-", "@", ".");
  private static final Set<String> AFTER_NAME = Set.of("<", "extends", "implements", "permits");

  private TopLevelShape() {}

  /** Whether a file with these tokens has a construct outside its classes. */
  static boolean hasConstruct(List<String> tokens) {
    List<String> outside = new ArrayList<>();
    int depth = 0;
    for (String token : tokens) {
      if (token.equals("{") || token.equals("(")) {
        depth++;
      } else if (token.equals("}") || token.equals(")")) {
        depth--;
      } else if (depth == 0 && !token.equals(";")) {
        outside.add(token);
      }
      if (depth == 0 && (token.equals(";") || token.equals("}"))) {
        if (!outside.isEmpty()
            && !HEADERS.contains(outside.get(0))
            && !(token.equals("}") && isTypeHeader(outside))) {
          return true;
        }
        outside.clear();
      }
    }
    return depth != 0 || !outside.isEmpty();
  }

  private static boolean isTypeHeader(List<String> words) {
    String previous = "";
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (TYPE_KEYWORDS.contains(word)) {
        return i + 2 == words.size()
            || (i + 2 < words.size() && AFTER_NAME.contains(words.get(i + 2)));
      }
      if (!MODIFIERS.contains(word) && !previous.equals("@") && !previous.equals(".")) {
        return false;
      }
      previous = word;
    }
    return false;
  }
}
