package dev.contour.meta.text;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Lexeme.Category;
import dev.contour.earley.Spelling;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Interns {@link Spelling}s, so that equal tokens share one and need no string each. It belongs to
 * one thread.
 */
public final class Spellings {
  private final Map<Category, Spelling> byCategory = new EnumMap<>(Category.class);
  private @Nullable Spelling[] table;
  private int size;

  /** Makes a table with an initial capacity, which must be a power of two. */
  public Spellings(int capacity) {
    table = new Spelling[capacity];
    for (Category category : Category.values()) {
      byCategory.put(category, new Spelling(category, ""));
    }
  }

  Spelling of(Category category) {
    return requireNonNull(byCategory.get(category));
  }

  Spelling of(Category category, char[] chars, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + chars[i];
    }
    int slot = slotOf(hash, table.length);
    for (Spelling known = table[slot]; known != null; known = table[slot]) {
      if (spells(known.text(), chars, start, end)) {
        return known;
      }
      slot = (slot + 1) & (table.length - 1);
    }
    Spelling made = new Spelling(category, new String(chars, start, end - start));
    table[slot] = made;
    if (2 * ++size > table.length) {
      grow();
    }
    return made;
  }

  private static int slotOf(int hash, int length) {
    return (hash * 0x61c88647) >>> (Integer.numberOfLeadingZeros(length) + 1);
  }

  private static boolean spells(String text, char[] chars, int start, int end) {
    if (text.length() != end - start) {
      return false;
    }
    for (int i = start; i < end; i++) {
      if (text.charAt(i - start) != chars[i]) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    @Nullable Spelling[] larger = new Spelling[4 * table.length];
    for (Spelling spelling : table) {
      if (spelling != null) {
        int slot = slotOf(spelling.text().hashCode(), larger.length);
        while (larger[slot] != null) {
          slot = (slot + 1) & (larger.length - 1);
        }
        larger[slot] = spelling;
      }
    }
    table = larger;
  }
}
