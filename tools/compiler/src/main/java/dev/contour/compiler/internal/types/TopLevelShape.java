package dev.contour.compiler.internal.types;

import dev.contour.earley.Token;
import dev.contour.meta.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Empties the bodies of what looks like a type declaration. Parsing what is left is quick, and
 * shows whether an extension is at work at the file's top level.
 */
final class TopLevelShape {
  static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");

  private static final Set<String> MODIFIERS =
      Set.of("public", "abstract", "final", "strictfp", "sealed", "non", "-", "@", ".");
  private static final Set<String> AFTER_NAME = Set.of("<", "extends", "implements", "permits");

  private TopLevelShape() {}

  /** The file with nothing in the bodies of its types. */
  static SourceFile skeleton(SourceFile file, List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    List<String> outside = new ArrayList<>();
    int copied = 0;
    int bodyStart = 0;
    int depth = 0;
    for (Token token : tokens) {
      String word = token.spelling().text();
      if (word.equals("{") || word.equals("(")) {
        bodyStart = depth++ == 0 ? token.end() : bodyStart;
      } else if (word.equals("}") || word.equals(")")) {
        depth--;
      } else if (depth == 0 && !word.equals(";")) {
        outside.add(word);
      }
      if (depth == 0 && word.equals("}") && isTypeHeader(outside)) {
        text.append(file.text(), copied, bodyStart);
        copied = token.start();
      }
      if (depth == 0 && (word.equals(";") || word.equals("}"))) {
        outside.clear();
      }
    }
    return new SourceFile(
        file.name(), text.append(file.text(), copied, file.text().length()).toString());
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
