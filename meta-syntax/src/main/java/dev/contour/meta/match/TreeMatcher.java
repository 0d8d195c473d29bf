package dev.contour.meta.match;

import dev.contour.meta.text.Referent;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Compares trees by their structure, ignoring parentheses. A wildcard matches anything, but the
 * same thing each time.
 */
public final class TreeMatcher {

  private final LongConsumer cost;
  private final Map<String, Value> bindings = new HashMap<>();

  /** Makes a matcher that tells its work, in steps, to {@code cost}. */
  public TreeMatcher(LongConsumer cost) {
    this.cost = cost;
  }

  /** What the wildcard of a name took; {@code false} if it was not met. */
  public Value taken(String wildcard) {
    return bindings.getOrDefault(wildcard, Value.Bool.FALSE);
  }

  @SuppressWarnings("ReferenceEquality") // Kinds are constants.
  public boolean matches(Value pattern, Value value) {
    cost.accept(1);
    Value wanted = Tree.bare(pattern);
    Value found = Tree.bare(value);
    if (wanted instanceof Tree wildcard && wildcard.kind() == CommonKind.WILDCARD) {
      Value earlier = bindings.putIfAbsent(wildcard.spelling(), found);
      return earlier == null || matches(earlier, found);
    }
    if (wanted instanceof Tree one && found instanceof Tree other) {
      if (one.kind() != other.kind()) {
        return isNameOf(one, other)
            ? matches(one, other.parts().get(0))
            : isNameOf(other, one) && matches(one.parts().get(0), other);
      }
      return one.kind() != CommonKind.WAITING
          && referToTheSame(one, other)
          && matchInOrder(one.parts(), other.parts());
    }
    if (wanted instanceof ListValue && found instanceof ListValue) {
      return matchInOrder(ListValue.flatten(wanted), ListValue.flatten(found));
    }
    return wanted.equals(found);
  }

  /**
   * Names in answers about types know what they mean, which may differ though they are spelled
   * alike.
   */
  private static boolean referToTheSame(Tree one, Tree other) {
    return !(one.source().home() instanceof Referent mine
            && other.source().home() instanceof Referent theirs)
        || mine.equals(theirs);
  }

  private boolean matchInOrder(List<Value> patterns, List<Value> values) {
    return patterns.size() == values.size()
        && IntStream.range(0, patterns.size())
            .allMatch(i -> matches(patterns.get(i), values.get(i)));
  }

  /** Whether the first is a bare name and the second only refers to a name, as a variable does. */
  static boolean isNameOf(Tree name, Tree use) {
    return name.kind() == CommonKind.NAME && use.kind().isNameUse();
  }
}
