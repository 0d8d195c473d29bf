package dev.contour.bench.fidelity;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.RequiresTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import dev.contour.bench.harness.JavacParser;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Asks javac whether two texts are the same program: their trees are equal, and no word of a
 * comment is missing.
 */
public final class TreeComparison {
  private record Detail<T extends Tree>(Class<T> type, Function<T, ?> getter) {
    String of(Tree node) {
      return type.isInstance(node) ? String.valueOf(getter.apply(type.cast(node))) : "";
    }
  }

  /** What a node holds besides its kind and its children. */
  private static final List<Detail<?>> DETAILS =
      List.of(
          new Detail<>(IdentifierTree.class, IdentifierTree::getName),
          new Detail<>(MemberSelectTree.class, MemberSelectTree::getIdentifier),
          new Detail<>(MemberReferenceTree.class, MemberReferenceTree::getName),
          new Detail<>(LiteralTree.class, LiteralTree::getValue),
          new Detail<>(PrimitiveTypeTree.class, PrimitiveTypeTree::getPrimitiveTypeKind),
          new Detail<>(ModifiersTree.class, ModifiersTree::getFlags),
          new Detail<>(ClassTree.class, ClassTree::getSimpleName),
          new Detail<>(
              MethodTree.class,
              method -> method.getName() + " " + method.getParameters().toString().contains("...")),
          new Detail<>(VariableTree.class, VariableTree::getName),
          new Detail<>(TypeParameterTree.class, TypeParameterTree::getName),
          new Detail<>(LabeledStatementTree.class, LabeledStatementTree::getLabel),
          new Detail<>(BreakTree.class, BreakTree::getLabel),
          new Detail<>(ContinueTree.class, ContinueTree::getLabel),
          new Detail<>(BlockTree.class, BlockTree::isStatic),
          new Detail<>(CaseTree.class, CaseTree::getCaseKind),
          new Detail<>(ImportTree.class, ImportTree::toString),
          new Detail<>(ModuleTree.class, ModuleTree::getModuleType),
          new Detail<>(
              RequiresTree.class, requires -> requires.isStatic() + " " + requires.isTransitive()));

  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:\\\\|u+(\\p{XDigit}{4}))");
  private static final Pattern WORD = Pattern.compile("\\b[A-Za-z]{3,}\\b");

  private TreeComparison() {}

  /** How the translation differs from the original; null if it does not. */
  public static @Nullable String difference(String original, String translated) {
    JavacParser.Parsed after = JavacParser.parse(translated);
    if (!after.errorLines().isEmpty()) {
      return "not Java";
    }
    if (!shape(after.tree()).equals(shape(JavacParser.parse(original).tree()))) {
      return "another tree";
    }
    Map<String, Long> kept = commentWords(translated);
    return commentWords(original).entrySet().stream()
            .anyMatch(word -> kept.getOrDefault(word.getKey(), 0L) < word.getValue())
        ? "a comment is lost"
        : null;
  }

  private static String shape(Tree unit) {
    StringBuilder out = new StringBuilder();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree node, @Nullable Void unused) {
        if (node == null) {
          out.append('-');
        } else if (!(node instanceof EmptyStatementTree)) { // A stray semicolon means nothing.
          out.append('(').append(node.getKind()).append(' ');
          DETAILS.forEach(detail -> out.append(detail.of(node)));
          super.scan(node, null);
          out.append(')');
        }
        return null;
      }
    }.scan(unit, null);
    return out.toString();
  }

  /**
   * Counts the words in comments. It does not use Contour's scanner, so that a fault there cannot
   * hide a lost comment.
   */
  private static Map<String, Long> commentWords(String written) {
    String source =
        ESCAPE
            .matcher(written)
            .replaceAll(escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group()
                        : String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
    StringBuilder comments = new StringBuilder();
    for (int at = 0; at < source.length(); ) {
      int end = at + 1;
      if (source.startsWith("//", at)) {
        while (end < source.length() && source.charAt(end) != '\n' && source.charAt(end) != '\r') {
          end++;
        }
        comments.append(source, at, end).append('\n');
      } else if (source.startsWith("/*", at)) {
        end = source.indexOf("*/", at + 2) + 2;
        comments.append(source, at, end).append('\n');
      } else if (source.charAt(at) == '"' || source.charAt(at) == '\'') {
        String quote = source.startsWith("\"\"\"", at) ? "\"\"\"" : source.substring(at, at + 1);
        end = at + quote.length();
        while (end < source.length() && !source.startsWith(quote, end)) {
          end += source.charAt(end) == '\\' ? 2 : 1;
        }
        end += quote.length();
      }
      at = end;
    }
    return WORD.matcher(comments)
        .results()
        .collect(Collectors.groupingBy(MatchResult::group, Collectors.counting()));
  }
}
