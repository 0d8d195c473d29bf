package dev.contour.meta.model;

import static java.util.Objects.requireNonNull;

import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.value.LazyValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variables in scope, as an immutable linked list with the latest first. Closures, templates
 * and parse states capture by value just by holding one.
 */
public final class Variables {
  public static final Variables NONE = new Variables("", null, Value.Bool.FALSE, false, null, null);

  private final String name;

  /**
   * Hygiene for meta-code: a variable that a template for {@code xc_stmt} declares differs from one
   * of the same name at its use.
   */
  private final @Nullable ExpansionMark mark;

  private final Value value;
  private final boolean pattern;
  private final @Nullable NonTerminal sort;
  private final @Nullable Variables older;

  /**
   * A bit for the hash of each name here and in the older ones. Most words that are looked up are
   * no variable.
   */
  private final long nameBits;

  private Variables(
      String name,
      @Nullable ExpansionMark mark,
      Value value,
      boolean pattern,
      @Nullable NonTerminal sort,
      @Nullable Variables older) {
    this.name = name;
    this.mark = mark;
    this.value = value;
    this.pattern = pattern;
    this.sort = sort;
    this.older = older;
    this.nameBits = older == null ? 0 : older.nameBits | bitOf(name);
  }

  /** These and a new variable. */
  public Variables with(Tree variable, Value initial) {
    return new Variables(variable.spelling(), variable.source().mark(), initial, false, null, this);
  }

  /** These and a new variable that is a hole in templates, whatever it holds. */
  public Variables withPattern(Tree variable, Value initial, @Nullable NonTerminal matched) {
    return new Variables(
        variable.spelling(), variable.source().mark(), initial, true, matched, this);
  }

  /** These with a variable given a new value, and declared if need be. */
  public Variables assign(Tree variable, Value newValue) {
    Variables found = find(variable);
    return found == null ? with(variable, newValue) : replacing(found, newValue);
  }

  /** These without the nearest variable of a name, which must be there. */
  public Variables without(Tree variable) {
    Variables rest = requireNonNull(older);
    return this == find(variable)
        ? rest
        : new Variables(name, mark, value, pattern, sort, rest.without(variable));
  }

  /** These in front of others. */
  public Variables over(Variables others) {
    return older == null
        ? others
        : new Variables(name, mark, value, pattern, sort, older.over(others));
  }

  /**
   * These with a variable that is no pattern variable. One of that name is replaced, so that a loop
   * does not pile them up.
   */
  public Variables declare(Tree variable, Value initial) {
    Variables found = find(variable);
    return found == null || found.pattern ? with(variable, initial) : replacing(found, initial);
  }

  public @Nullable Variables find(Tree variable) {
    return find(variable.spelling(), variable.source().mark());
  }

  public @Nullable Variables find(String wanted, @Nullable ExpansionMark wantedMark) {
    long bit = bitOf(wanted);
    for (Variables link = this;
        link.older != null && (link.nameBits & bit) != 0;
        link = link.older) {
      if (link.mark == wantedMark
          && link.name.hashCode() == wanted.hashCode()
          && link.name.equals(wanted)) {
        return link;
      }
    }
    return null;
  }

  /** The value of the first variable in the list, which is the one that {@link #find} found. */
  public Value value() {
    return value instanceof LazyValue lazy ? lazy.meaning().get() : value;
  }

  public boolean isPattern() {
    return pattern;
  }

  public @Nullable NonTerminal sort() {
    return sort;
  }

  public Set<String> names() {
    Set<String> names = new HashSet<>();
    for (Variables link = this; link.older != null; link = link.older) {
      names.add(link.name);
    }
    return names;
  }

  private static long bitOf(String name) {
    return 1L << (name.hashCode() & 63);
  }

  private Variables replacing(Variables link, Value newValue) {
    return link == this
        ? new Variables(name, mark, newValue, pattern, null, older)
        : new Variables(
            name, mark, value, pattern, sort, requireNonNull(older).replacing(link, newValue));
  }
}
