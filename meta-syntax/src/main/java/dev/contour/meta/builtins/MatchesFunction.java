package dev.contour.meta.builtins;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Symbol;
import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.CodePatterns;
import dev.contour.meta.expand.Template;
import dev.contour.meta.match.PatternMatcher;
import dev.contour.meta.match.TreeMatcher;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.VariableName;
import dev.contour.meta.model.Variables;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.typing.QuestionLog;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.RecordValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The function {@code matches}, which takes code apart by a pattern: one with binders, or one whose
 * variables are listed after it.
 */
final class MatchesFunction {

  private MatchesFunction() {}

  static Value matches(Arguments arguments) {
    Template template = arguments.template(1);
    arguments.context().questions().noteSeen(arguments.get(0));
    if (QuestionLog.isPlaceholder(arguments.get(0))) {
      return Value.Bool.FALSE;
    }
    if (arguments.size() == 2) {
      arguments.interpreter().noteInspected(arguments.get(0));
      return byBinders(template, arguments);
    }
    if (!(Tree.bare(arguments.get(0)) instanceof Tree meaning)) {
      return Value.Bool.FALSE;
    }
    Variables wildcards = Variables.NONE;
    for (int i = 2; i < arguments.size(); i++) {
      Tree name = Tree.name(arguments.text(i), arguments.site().span().inUsersText());
      wildcards =
          wildcards.withPattern(
              VariableName.of(name), Tree.made(CommonKind.WILDCARD, arguments.here(), name), null);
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

  private static Value byBinders(Template template, Arguments arguments) {
    Value code = arguments.get(0);
    arguments.context().budget().checkSize(code, arguments.interpreter().mark().use());
    List<Value> items = ListValue.flatten(code);
    boolean several = Tree.expanded(code) instanceof ListValue;
    if (code == Value.Bool.FALSE || several || !(Tree.bare(code) instanceof Tree)) {
      if (code == Value.Bool.FALSE
          || arguments.context().holeCode().in(template.content()).isEmpty()) {
        return Value.Bool.FALSE;
      }
      if (!items.stream().allMatch(Tree.class::isInstance)) {
        throw arguments.wrong(0, "a meaning");
      }
    }
    Tree first = items.isEmpty() ? null : (Tree) Tree.bare(items.get(0));
    CodePatterns.CodePattern pattern =
        arguments
            .context()
            .patterns()
            .read(
                template, readings(first, arguments.language()), several, arguments.interpreter());
    if (!pattern.binds()) {
      return new TreeMatcher(arguments.interpreter()::charge).matches(pattern.tree(), code)
          ? ListValue.NIL
          : Value.Bool.FALSE;
    }
    List<PatternMatcher.Binding> bindings =
        PatternMatcher.match(
            pattern.tree(), code, arguments.language(), arguments.interpreter()::charge);
    if (bindings == null) {
      return Value.Bool.FALSE;
    }
    RecordValue record = RecordValue.EMPTY;
    for (PatternMatcher.Binding binding : bindings) {
      record = record.with(new Value.Sym(binding.name().spelling(), null, null), binding.value());
    }
    return record;
  }

  private static Value pattern(
      Template template, Tree meaning, Variables wildcards, Arguments arguments) {
    ProblemException first = null;
    for (NonTerminal sort : readings(meaning, arguments.language())) {
      try {
        return template.compile(
            sort, template.home().inside().withoutOnRules(), wildcards, arguments.interpreter());
      } catch (ProblemException e) {
        first = first == null ? e : first;
      }
    }
    throw requireNonNull(first);
  }

  private static List<NonTerminal> readings(@Nullable Tree meaning, Language language) {
    List<Symbol> own =
        meaning == null
            ? List.of(language.nonTerminal(language.roles().core().statement()).symbol())
            : language.sortsOf(meaning);
    return language.patternReadings(own);
  }
}
