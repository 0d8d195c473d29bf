package dev.contour.earley;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * The lifetime of some grammar changes, such as one file's. Tables remember the rules that they
 * have met, so changes use copies that end with the arena, and leave nothing in tables that live
 * longer.
 */
public final class Arena {
  private static final int WARM_TABLES = 64;

  private final Deque<Tables> recent = new ArrayDeque<>();
  private final Map<Tables, Tables> copies = new HashMap<>();

  synchronized Tables localCopyOf(Tables tables) {
    return tables.arena == this
        ? tables
        : copies.computeIfAbsent(tables, longerLived -> longerLived.copyFor(this));
  }

  /** A derivation keeps every grammar of its file alive, but most are never used again. */
  synchronized Tables track(Tables made) {
    recent.add(made);
    if (recent.size() > WARM_TABLES) {
      recent.remove().forget();
    }
    return made;
  }
}
