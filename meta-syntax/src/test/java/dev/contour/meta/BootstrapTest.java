package dev.contour.meta;

import static dev.contour.meta.MetaPart.ACTION;
import static dev.contour.meta.MetaPart.ALTERNATIVES;
import static dev.contour.meta.MetaPart.ELEMENTS;
import static dev.contour.meta.MetaPart.NAME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Meta-syntax needs no host, and reads its own description as the seed does. */
class BootstrapTest {
  /** A host language of one rule. */
  private static final class Tiny implements Host {
    @Override
    public List<SourceFile> grammar() {
      return List.of(
          new SourceFile(
              "tiny", "syntax tiny { public pair = <a:word> \":\" <b:word> == List(b, a); }"));
    }

    @Override
    public List<Kind> kinds() {
      return List.of();
    }

    @Override
    public Tree literal(Value value, Span at) {
      return null;
    }

    @Override
    public Value constant(Tree tree) {
      return null;
    }

    @Override
    public boolean isPure(Tree tree) {
      return true;
    }

    @Override
    public String print(Tree tree) {
      return tree.span().text();
    }
  }

  private final Language language = Language.of(new Tiny(), Language.parseGrammar(new Tiny()));

  @Test
  void aHostsGrammarIsReadByMetaSyntax() {
    Value pair =
        new FileDriver(new Workspace(language), new SourceFile("", "left : right"))
            .read(language.nonTerminal("pair"), language.initial());
    assertThat(ValuePrinter.of(pair, language.host(), cost -> {})).isEqualTo("(right left)");
  }

  @Test
  void metaSyntaxFindsInItsOwnFilesTheRulesThatTheSeedFound() {
    Map<String, List<String>> read = new TreeMap<>();
    for (Tree rule : language.read(Language.metaSyntaxFiles())) {
      rule.trees(ALTERNATIVES)
          .forEach(
              alternative ->
                  read.computeIfAbsent(rule.text(NAME), name -> new ArrayList<>())
                      .add(shape(alternative)));
    }
    assertThat(read).hasSizeGreaterThan(25);
    read.forEach(
        (name, alternatives) ->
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
