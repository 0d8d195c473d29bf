package dev.contour.meta.builtins;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Symbol;
import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.Template;
import dev.contour.meta.host.MetaGrammar;
import dev.contour.meta.match.TreeMatcher;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Variables;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The function {@code matches(meaning, template, :name…)}, which takes code apart by a pattern. */
final class MatchesFunction {

  private MatchesFunction() {}

  static Value matches(Arguments arguments) {
    Template template = arguments.template(1);
    if (!(Tree.bare(arguments.get(0)) instanceof Tree meaning)) {
      return Value.Bool.FALSE;
    }
    Variables wildcards = Variables.NONE;
    for (int i = 2; i < arguments.size(); i++) {
      Tree name = Tree.name(arguments.text(i), arguments.site().span().inUsersText());
      wildcards =
          wildcards.withPattern(name, Tree.made(CommonKind.WILDCARD, arguments.here(), name), null);
    }
    TreeMatcher matcher = new TreeMatcher(arguments.interpreter()::charge);
    if (!matcher.matches(pattern(template, meaning, wildcards, arguments), meaning)) {
      return Value.Bool.FALSE;
    }
    List<Value> found = new ArrayList<>();
    for (int i = 2; i < arguments.size(); i++) {
      found.add(matcher.taken(arguments.text(i)));
    }
    return ListValue.copyOf(found);
  }

  /**
   * Parses the template, first as the non-terminals that the meaning is. The others are tried too,
   * so that a sound pattern for another kind of code fails to match, and is no error.
   */
  private static Value pattern(
      Template template, Tree meaning, Variables wildcards, Arguments arguments) {
    Language language = arguments.language();
    List<NonTerminal> sorts =
        new ArrayList<>(language.roles().patterns().stream().map(language::nonTerminal).toList());
    sorts.add(language.nonTerminal(MetaGrammar.CORE.expression()));
    sorts.add(language.nonTerminal(MetaGrammar.CORE.statement()));
    List<Symbol> own = language.sortsOf(meaning);
    sorts.sort(
        Comparator.comparing(
            sort ->
                own.isEmpty()
                    || !language.initial().grammar().includes(sort.symbol(), own.get(0))));
    ProblemException first = null;
    for (NonTerminal sort : sorts) {
      try {
        return template.compile(sort, template.home().inside(), wildcards, arguments.interpreter());
      } catch (ProblemException e) {
        first = first == null ? e : first;
      }
    }
    throw requireNonNull(first);
  }
}
