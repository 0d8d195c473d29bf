package dev.contour.meta.text;

import dev.contour.earley.Attachment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The meanings that the guards and actions of one use of a rule have taken apart. Its result may
 * declare their locals anew, and so may that of the rule which it is a helper of.
 */
public final class InspectedCode {
  private final Set<Attachment> meanings = new LinkedHashSet<>(4);
  private final List<InspectedCode> ofHelpers = new ArrayList<>(0);

  InspectedCode() {}

  public void add(Attachment meaning) {
    meanings.add(meaning);
  }

  public void addHelper(InspectedCode helpers) {
    ofHelpers.add(helpers);
  }

  /** The meanings, in the order in which they were first taken apart. */
  public Set<Attachment> own() {
    return meanings;
  }

  /** The same, and then those of all the helpers below. */
  public Set<Attachment> withHelpers() {
    if (ofHelpers.isEmpty()) {
      return meanings;
    }
    Set<Attachment> all = new LinkedHashSet<>();
    thisAndBelow().forEach(one -> all.addAll(one.meanings));
    return all;
  }

  /** Forgets all of them, since a source map keeps marks for much longer than meanings. */
  void clear() {
    if (ofHelpers.isEmpty()) {
      meanings.clear();
    } else {
      thisAndBelow().forEach(one -> one.meanings.clear());
    }
  }

  private Set<InspectedCode> thisAndBelow() {
    Set<InspectedCode> seen = new LinkedHashSet<>();
    for (Deque<InspectedCode> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
      InspectedCode next = open.poll();
      if (seen.add(next)) {
        open.addAll(next.ofHelpers);
      }
    }
    return seen;
  }
}
