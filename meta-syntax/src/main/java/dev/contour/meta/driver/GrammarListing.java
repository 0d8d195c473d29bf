package dev.contour.meta.driver;

import static dev.contour.meta.ast.MetaPart.ELEMENTS;

import dev.contour.earley.Rule;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.value.Tree;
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
        String text = shown.span().text().replaceAll("\\s+", " ");
        pattern.add(
            production.declaration().isBuiltIn() ? text.replaceAll("\\(\\d+\\)", "") : text);
      }
    }
    return pattern.toString();
  }
}
