package dev.contour.meta;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Symbol;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Compares meanings by their shape. Parentheses are no nodes, and a wildcard takes whatever it
 * meets.
 */
final class TreeMatcher {
  /** What a pattern is read as: the first of these that the meaning can be. */
  private static final List<String> PATTERN_SORTS =
      List.of(
          "expr",
          "stmt",
          "class_body_decl",
          "type",
          "pattern",
          "formal_param",
          "switch_clause",
          "modifier",
          "import_decl",
          "name",
          "xc_expr",
          "xc_stmt");

  private final Interpreter interpreter;
  private final Map<String, Value> parts = new HashMap<>();

  TreeMatcher(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  /** The function {@code matches(meaning, template, :name…)}. */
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
    TreeMatcher matcher = new TreeMatcher(arguments.interpreter());
    if (!matcher.matches(pattern(template, meaning, wildcards, arguments), meaning)) {
      return Value.Bool.FALSE;
    }
    List<Value> found = new ArrayList<>();
    for (int i = 2; i < arguments.size(); i++) {
      found.add(matcher.parts.getOrDefault(arguments.text(i), Value.Bool.FALSE));
    }
    return ListValue.copyOf(found);
  }

  /**
   * The template read as what the meaning is; if it is not that, as whatever it is, which cannot
   * match.
   */
  private static Value pattern(
      Template template, Tree meaning, Variables wildcards, Arguments arguments) {
    Language language = arguments.reading().language();
    List<NonTerminal> sorts =
        new ArrayList<>(PATTERN_SORTS.stream().map(language::nonTerminal).toList());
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

  boolean matches(Value pattern, Value value) {
    interpreter.charge(1);
    Value wanted = Tree.bare(pattern);
    Value found = Tree.bare(value);
    if (wanted instanceof Tree wildcard && wildcard.kind() == CommonKind.WILDCARD) {
      Value earlier = parts.putIfAbsent(wildcard.spelling(), found);
      return earlier == null || matches(earlier, found);
    }
    if (wanted instanceof Tree one && found instanceof Tree other) {
      if (one.kind() != other.kind()) {
        return isNameOf(one, other)
            ? matches(one, other.parts().get(0))
            : isNameOf(other, one) && matches(one.parts().get(0), other);
      }
      return matchInOrder(one.parts(), other.parts());
    }
    if (wanted instanceof ListValue && found instanceof ListValue) {
      return matchInOrder(ListValue.flatten(wanted), ListValue.flatten(found));
    }
    return wanted.equals(found);
  }

  private boolean matchInOrder(List<Value> patterns, List<Value> values) {
    return patterns.size() == values.size()
        && IntStream.range(0, patterns.size())
            .allMatch(i -> matches(patterns.get(i), values.get(i)));
  }

  /** Whether one is a name and the other no more than a name, as a variable is. */
  private static boolean isNameOf(Tree name, Tree use) {
    return name.kind() == CommonKind.NAME && use.kind().isNameUse();
  }
}
