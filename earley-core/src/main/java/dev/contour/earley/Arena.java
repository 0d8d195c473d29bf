package dev.contour.earley;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * The lifetime of some grammar changes, such as one file's. {@link Tables} cache references to the
 * rules that they have met. So a changed grammar uses a copy that is dropped with the arena, and
 * long-lived tables never keep a file's rules from being collected.
 */
public final class Arena {
  private static final int WARM_TABLES = 64;

  private final Deque<Tables> recent = new ArrayDeque<>();
  private final Map<Tables, Tables> copies = new HashMap<>();

  /** The tables themselves if they belong to this arena; otherwise its one copy of them. */
  synchronized Tables localCopyOf(Tables tables) {
    return tables.arena == this
        ? tables
        : copies.computeIfAbsent(tables, longerLived -> longerLived.copyFor(this));
  }

  /**
   * Registers new tables, and empties the caches of the oldest. A derivation keeps every grammar of
   * its file alive, but most are never used again.
   */
  synchronized Tables track(Tables made) {
    recent.add(made);
    if (recent.size() > WARM_TABLES) {
      recent.remove().forget();
    }
    return made;
  }
}
