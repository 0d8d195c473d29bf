package dev.contour.meta.boot;

import static dev.contour.meta.ast.MetaPart.ACTION;
import static dev.contour.meta.ast.MetaPart.ALTERNATIVES;
import static dev.contour.meta.ast.MetaPart.ELEMENTS;
import static dev.contour.meta.ast.MetaPart.NAME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.meta.Calc;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.Production;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Meta-syntax reads its own description as the seed does. */
class BootstrapTest {
  private final Language language = Calc.LANGUAGE;

  @Test
  void metaSyntaxFindsInItsOwnFilesTheRulesThatTheSeedFound() {
    Map<String, List<String>> read = new TreeMap<>();
    for (Tree rule : Bootstrap.parse(Bootstrap.metaSyntaxFiles(), language)) {
      rule.trees(ALTERNATIVES)
          .forEach(alternative ->
              read.computeIfAbsent(rule.text(NAME), name -> new ArrayList<>())
                  .add(shape(alternative)));
    }
    assertThat(read).hasSizeGreaterThan(25);
    read.forEach((name, alternatives) ->
        assertThat(language.nonTerminal(name).symbol().ownRules())
            .extracting(rule -> shape(Production.of(rule).tree()))
            .as(name)
            .isEqualTo(alternatives));
  }

  private static String shape(Tree alternative) {
    return Stream.concat(alternative.trees(ELEMENTS).stream(), alternative.trees(ACTION).stream())
        .map(part -> part.kind() + " " + part.span().text())
        .toList()
        .toString();
  }
}
