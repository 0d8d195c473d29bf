package dev.contour.meta.model;

import static java.util.Objects.requireNonNull;

import dev.contour.meta.value.LazyValue;
import dev.contour.meta.value.Value;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variables in scope, as an immutable linked list with the latest first. Closures, templates
 * and parse states capture by value just by holding one.
 */
public final class Variables {
  public static final Variables NONE =
      new Variables(new VariableName("", null), Value.Bool.FALSE, false, null, null);

  private final VariableName name;
  private final Value value;
  private final boolean pattern;
  private final @Nullable NonTerminal sort;
  private final @Nullable Variables older;

  /** The bits of the names here and in the older ones. Most words looked up are no variable. */
  private final long nameBits;

  private Variables(
      VariableName name,
      Value value,
      boolean pattern,
      @Nullable NonTerminal sort,
      @Nullable Variables older) {
    this.name = name;
    this.value = value;
    this.pattern = pattern;
    this.sort = sort;
    this.older = older;
    this.nameBits = older == null ? 0 : older.nameBits | name.bit();
  }

  /** These and a new variable. */
  public Variables with(VariableName variable, Value initial) {
    return new Variables(variable, initial, false, null, this);
  }

  /** These and a new variable that is a hole in templates, whatever it holds. */
  public Variables withPattern(
      VariableName variable, Value initial, @Nullable NonTerminal matched) {
    return new Variables(variable, initial, true, matched, this);
  }

  /** These with a variable given a new value, and declared if need be. */
  public Variables assign(VariableName variable, Value newValue) {
    Variables found = find(variable);
    return found == null ? with(variable, newValue) : replacing(found, newValue);
  }

  /** These without the nearest variable of a name, which must be there. */
  public Variables without(VariableName variable) {
    Variables rest = requireNonNull(older);
    return name.equals(variable)
        ? rest
        : new Variables(name, value, pattern, sort, rest.without(variable));
  }

  /** These in front of others. */
  public Variables over(Variables others) {
    return older == null ? others : new Variables(name, value, pattern, sort, older.over(others));
  }

  /**
   * These with a variable that is no pattern variable. One of that name is replaced, so that a loop
   * does not pile them up.
   */
  public Variables declare(VariableName variable, Value initial) {
    Variables found = find(variable);
    return found == null || found.pattern ? with(variable, initial) : replacing(found, initial);
  }

  /** A quick test: false if no variable has this text for its name. */
  public boolean mayHave(String text) {
    return (nameBits & VariableName.bitOf(text.hashCode())) != 0;
  }

  public @Nullable Variables find(VariableName wanted) {
    long bit = wanted.bit();
    for (Variables link = this;
        link.older != null && (link.nameBits & bit) != 0;
        link = link.older) {
      if (link.name.equals(wanted)) {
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
      names.add(link.name.text());
    }
    return names;
  }

  private Variables replacing(Variables link, Value newValue) {
    return link == this
        ? new Variables(name, newValue, pattern, null, older)
        : new Variables(
            name, value, pattern, sort, requireNonNull(older).replacing(link, newValue));
  }
}
