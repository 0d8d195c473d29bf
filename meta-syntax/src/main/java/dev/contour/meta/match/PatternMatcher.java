package dev.contour.meta.match;

import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.CommonPart;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes code apart by a pattern with {@link Binder}s. It backtracks, so each step is given what
 * remains to be matched.
 *
 * <pre>
 * pattern   f(${a...}, ${x}, ${x}, ${_...})
 * code      f(1, 2, 2)
 *
 * a takes nothing   x takes 1, but the next is 2
 * a takes 1         x takes 2, the next is 2, and _ takes nothing: a match
 * </pre>
 */
public final class PatternMatcher {
  private final Language language;
  private final LongConsumer cost;

  /** The binders that have taken something, in the order of the pattern. */
  private final List<Binding> bindings = new ArrayList<>();

  /** What a named binder took. */
  public record Binding(Tree name, Value value) {}

  private PatternMatcher(Language language, LongConsumer cost) {
    this.language = language;
    this.cost = cost;
  }

  /**
   * What the binders take; null if the code does not match.
   *
   * @param cost is told the work, in steps
   */
  public static @Nullable List<Binding> match(
      Value pattern, Value code, Language language, LongConsumer cost) {
    PatternMatcher matcher = new PatternMatcher(language, cost);
    return matcher.match(pattern, code, () -> true) ? matcher.bindings : null;
  }

  /**
   * A quick test that spares most code the full match: whether operators or names directly in the
   * two trees differ.
   */
  @SuppressWarnings("ReferenceEquality") // Kinds are constants.
  public static boolean plainlyDiffers(Tree pattern, Tree code) {
    List<Value> wanted = pattern.kind() == code.kind() ? pattern.parts() : List.of();
    List<Value> found = code.parts();
    for (int i = 0; i < wanted.size(); i++) {
      boolean differs =
          (wanted.get(i) instanceof Tree name && name.kind() == CommonKind.NAME)
              ? (found.get(i) instanceof Tree other
                  && other.kind() == CommonKind.NAME
                  && !name.spelling().equals(other.spelling()))
              : (wanted.get(i) instanceof Value.Str token
                  && found.get(i) instanceof Value.Str
                  && !token.equals(found.get(i)));
      if (differs) {
        return true;
      }
    }
    return false;
  }

  @SuppressWarnings("ReferenceEquality") // Kinds are constants.
  private boolean match(Value pattern, Value code, BooleanSupplier rest) {
    cost.accept(1);
    Value wanted = Tree.bare(pattern);
    Value found = Tree.bare(code);
    if (wanted instanceof ListValue || Binder.isSequence(wanted)) {
      // An absent clause is like an empty one, but `new C<>()` is not `new C()`.
      boolean absentOrEmpty = wanted.equals(ListValue.NIL) && found == Value.Bool.FALSE;
      return !absentOrEmpty && matchAll(ListValue.flatten(wanted), itemsOf(code), rest);
    }
    if (!(wanted instanceof Tree one)) {
      return wanted.equals(found) && rest.getAsBoolean();
    }
    if (found instanceof ListValue list) {
      List<Value> items = itemsOf(list);
      if (items.size() == 1) {
        return match(one, items.get(0), rest);
      }
      // A construct that is the body of a statement may have become several.
      return one.kind() == CommonKind.BINDER
          && code instanceof Tree
          && !one.has(CommonPart.SORT)
          && bind(one, code, rest);
    }
    if (!(found instanceof Tree other)) {
      return false;
    }
    if (one.kind() == CommonKind.BINDER) {
      return takes(one, other) && bind(one, code, rest);
    }
    if (one.kind() != other.kind()) {
      return TreeMatcher.isNameOf(one, other)
          ? match(one, other.parts().get(0), rest)
          : TreeMatcher.isNameOf(other, one) && match(one.parts().get(0), other, rest);
    }
    return !takesDeclarationAsExpression(one, other)
        && matchParts(one.parts(), other.parts(), 0, rest);
  }

  /** <code>${e};</code> must not match a local declaration, though the host may store one so. */
  private boolean takesDeclarationAsExpression(Tree pattern, Tree code) {
    return pattern.parts().size() == 1
        && Tree.bare(pattern.parts().get(0)) instanceof Tree binder
        && binder.kind() == CommonKind.BINDER
        && !binder.has(CommonPart.SORT)
        && Tree.expanded(code.parts().get(0)) instanceof Tree child
        && language.host().parts().isSameCode(code, child);
  }

  private boolean matchParts(
      List<Value> patterns, List<Value> parts, int index, BooleanSupplier rest) {
    int earlierBindings = bindings.size();
    int next = index;
    boolean matches = true;
    // What can match in only one way is never tried again, so it need not be told what follows.
    while (matches && next < patterns.size() && isLeaf(patterns.get(next))) {
      matches = match(patterns.get(next), parts.get(next), () -> true);
      next++;
    }
    if (matches && matchBacktracking(patterns, parts, next, rest)) {
      return true;
    }
    bindings.subList(earlierBindings, bindings.size()).clear();
    return false;
  }

  private boolean matchBacktracking(
      List<Value> patterns, List<Value> parts, int index, BooleanSupplier rest) {
    return index == patterns.size()
        ? rest.getAsBoolean()
        : match(
            patterns.get(index),
            parts.get(index),
            () -> matchParts(patterns, parts, index + 1, rest));
  }

  private static boolean isLeaf(Value pattern) {
    return pattern instanceof Tree tree
        ? tree.kind() == CommonKind.BINDER || tree.kind() == CommonKind.NAME
        : !(pattern instanceof ListValue);
  }

  private boolean matchAll(List<Value> patterns, List<Value> items, BooleanSupplier rest) {
    if (patterns.isEmpty()) {
      return items.isEmpty() && rest.getAsBoolean();
    }
    List<Value> later = patterns.subList(1, patterns.size());
    if (!Binder.isSequence(patterns.get(0))) {
      return !items.isEmpty()
          && match(
              patterns.get(0),
              items.get(0),
              () -> matchAll(later, items.subList(1, items.size()), rest));
    }
    Tree binder = (Tree) patterns.get(0);
    for (int count = 0; count <= items.size(); count++) {
      if (count > 0
          && !(Tree.bare(items.get(count - 1)) instanceof Tree item && takes(binder, item))) {
        break;
      }
      List<Value> left = items.subList(count, items.size());
      if (!later.isEmpty() || left.isEmpty()) {
        cost.accept(count + 1L);
        boolean unnamed = binder.text(CommonPart.VARIABLE).equals(Binder.UNNAMED);
        if (unnamed
            ? matchAll(later, left, rest)
            : bind(
                binder,
                ListValue.copyOf(items.subList(0, count)),
                () -> matchAll(later, left, rest))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean takes(Tree binder, Tree code) {
    return !(binder.part(CommonPart.SORT) instanceof NonTerminal sort) || language.isA(code, sort);
  }

  private boolean bind(Tree binder, Value value, BooleanSupplier rest) {
    Tree name = binder.tree(CommonPart.VARIABLE);
    if (name.spelling().equals(Binder.UNNAMED)) {
      return rest.getAsBoolean();
    }
    for (Binding earlier : bindings) {
      if (earlier.name.spelling().equals(name.spelling())) {
        return new TreeMatcher(cost).matches(earlier.value, value) && rest.getAsBoolean();
      }
    }
    bindings.add(new Binding(name, value));
    if (rest.getAsBoolean()) {
      return true;
    }
    bindings.removeLast();
    return false;
  }

  /**
   * The items of a list. One that a construct became stays in its expansion, which has the user's
   * text.
   */
  private static List<Value> itemsOf(Value code) {
    if (Tree.expanded(code) instanceof ListValue list) {
      List<Value> items = new ArrayList<>(list.size());
      for (int i = 0; i < list.size(); i++) {
        if (list.get(i) instanceof Tree item && !(Tree.expanded(item) instanceof ListValue)) {
          items.add(item);
        } else {
          items.addAll(itemsOf(list.get(i)));
        }
      }
      return items;
    }
    return code == Value.Bool.FALSE ? List.of() : List.of(code);
  }
}
