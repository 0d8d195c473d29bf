package dev.contour.meta.driver;

import static dev.contour.meta.ast.MetaPart.ARGUMENTS;
import static dev.contour.meta.ast.MetaPart.ELEMENTS;
import static dev.contour.meta.ast.MetaPart.NAME;

import dev.contour.earley.Rule;
import dev.contour.earley.Token;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import dev.contour.meta.value.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The text of {@code contour grammar}: each non-terminal with its patterns, the preferred first.
 */
final class GrammarListing {
  private GrammarListing() {}

  static String of(Workspace workspace, @Nullable String moduleName) {
    SyntaxEnvironment environment =
        moduleName == null
            ? workspace.language().initial()
            : ModuleParser.environmentOf(workspace, moduleName);
    StringBuilder out = new StringBuilder();
    for (NonTerminal nonTerminal : new TreeMap<>(environment.names().nonTerminals()).values()) {
      out.append(out.isEmpty() ? "" : "\n").append(nonTerminal.name()).append('\n');
      String lead = "  = ";
      for (Rule rule : environment.grammar().alternatives(nonTerminal.symbol())) {
        Production production = Production.of(rule);
        out.append(lead).append(pattern(production));
        out.append(
                production.declaration().isBuiltIn()
                    ? ""
                    : "  // " + production.declaration().name())
            .append('\n');
        lead = "  | ";
      }
    }
    return out.toString();
  }

  private static String pattern(Production production) {
    StringJoiner pattern = new StringJoiner(" ");
    for (Tree element : production.tree().trees(ELEMENTS)) {
      Tree shown = Patterns.unbound(element);
      if (shown.kind() != MetaKind.INLINE) {
        // The rank in the built-in expr(7) is nothing that users can write.
        boolean ranked =
            production.declaration().isBuiltIn()
                && shown.kind() == MetaKind.APPLY
                && isRank(shown.trees(ARGUMENTS));
        pattern.add(ranked ? shown.text(NAME) : onOneLine(shown));
      }
    }
    return pattern.toString();
  }

  private static boolean isRank(List<Tree> arguments) {
    return arguments.size() == 1 && arguments.get(0).kind() == MetaKind.CONSTANT;
  }

  /**
   * An element's tokens, with one blank wherever it has blanks or comments. A template stays as it
   * is.
   */
  private static String onOneLine(Tree element) {
    SourceFile file = element.source().file();
    Lexer lexer = new Lexer(file, element.end(), new Spellings(8));
    Map<Integer, Integer> templateEnds = new HashMap<>();
    findTemplates(element, templateEnds);
    StringBuilder line = new StringBuilder();
    for (int offset = element.start(); offset < element.end(); ) {
      Token token = lexer.tokenAt(offset);
      int end = templateEnds.getOrDefault(token.start(), token.end());
      line.append(token.start() > offset ? " " : "").append(file.text(), token.start(), end);
      offset = end;
    }
    return line.toString();
  }

  private static void findTemplates(Tree tree, Map<Integer, Integer> ends) {
    if (tree.kind() == MetaKind.TEMPLATE && tree.isVerbatim()) {
      ends.put(tree.start(), tree.end());
    }
    tree.subtrees().forEach(part -> findTemplates(part, ends));
  }
}
