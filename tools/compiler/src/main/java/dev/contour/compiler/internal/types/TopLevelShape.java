package dev.contour.compiler.internal.types;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Token;
import dev.contour.java.JavaUnit;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a file's tokens say about its top-level types, which is much quicker to learn than what its
 * parse does.
 */
public final class TopLevelShape {
  private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");

  private static final Set<String> MODIFIERS =
      Set.of("public", "abstract", "final", "strictfp", "sealed", "non", "-", "@", ".");
  private static final Set<String> AFTER_NAME = Set.of("<", "extends", "implements", "permits");

  private final SourceFile file;
  private final Set<String> atTopLevel = new LinkedHashSet<>();
  private final Set<String> anywhere = new HashSet<>();
  private boolean mentionsSyntax;

  /** The tokens that are in no braces or parentheses, and the outermost of those. */
  private final List<Token> outerTokens = new ArrayList<>();

  private TopLevelShape(SourceFile file) {
    this.file = file;
    Lexer lexer = new Lexer(file, file.text().length(), new Spellings(256));
    String previous = "";
    int braces = 0;
    int brackets = 0;
    for (Token token = lexer.tokenAt(0);
        token.category() != Lexeme.Category.END;
        token = lexer.tokenAt(Math.max(token.end(), token.start() + 1))) {
      String text = token.spelling().text();
      int bracketsBefore = brackets;
      if (token.category() == Lexeme.Category.WORD) {
        noteWord(text, previous, braces);
      } else if (text.length() == 1) {
        char c = text.charAt(0);
        braces += c == '{' ? 1 : c == '}' ? -1 : 0;
        brackets += c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0;
      }
      if (bracketsBefore == 0 || brackets == 0) {
        outerTokens.add(token);
      }
      previous = text;
    }
  }

  public static TopLevelShape of(SourceFile file) {
    return new TopLevelShape(file);
  }

  /** The words that follow {@code class} and the like, outside all braces. */
  public Set<String> apparentTypes() {
    return atTopLevel;
  }

  /** The same, inside braces too, since a user's token may hold a brace. */
  Set<String> possibleTypes() {
    return anywhere;
  }

  /**
   * Whether an extension is at work at the top level. To see that, the file is parsed with the
   * bodies of its types emptied.
   */
  public boolean mayMakeTypes(Workspace workspace) {
    return mentionsSyntax && JavaUnit.mayMakeTypes(skeleton(), workspace);
  }

  private void noteWord(String word, String previous, int braces) {
    mentionsSyntax |= word.equals("syntax");
    if (TYPE_KEYWORDS.contains(previous)) {
      anywhere.add(word);
      if (braces <= 0) {
        atTopLevel.add(word);
      }
    }
  }

  /** The file with nothing in the bodies of its types. */
  private SourceFile skeleton() {
    StringBuilder text = new StringBuilder();
    List<String> outside = new ArrayList<>();
    int copied = 0;
    int bodyStart = 0;
    int depth = 0;
    for (Token token : outerTokens) {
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
