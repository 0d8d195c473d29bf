package dev.contour.meta.peg;

import dev.contour.earley.Input;
import dev.contour.earley.Node;
import dev.contour.earley.PegMatcher;
import dev.contour.earley.Subject;
import dev.contour.meta.scan.TokenClass;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/** The characters or items that {@code peg} rules read. */
public abstract sealed class PegSubject implements Subject permits PegCharacters, PegItems {
  final PegInput input;
  private final PegMatcher matcher = new PegMatcher(this);

  PegSubject(PegInput input) {
    this.input = input;
  }

  /** The position after the last item. */
  public abstract int end();

  /** The item at a position before the end; a character is a string of one. */
  abstract Value item(int position);

  /** The position after the item at a position. */
  abstract int next(int position);

  /** The character at a position; -1 if the item there is none, or it is the end. */
  abstract int character(int position);

  /** A position up to which all the items from this one are characters of a set. */
  int skip(AsciiSet set, int position) {
    return position;
  }

  /** Where the text ends if it comes at the position; otherwise -1. */
  abstract int after(String wanted, int position);

  abstract String text(int from, int to);

  /** Matches {@code id}, {@code int}, {@code num} or {@code string}. */
  abstract @Nullable Node token(TokenClass kind, int position);

  /** The items of the list or string at a position; null if it is neither. */
  abstract @Nullable PegSubject inside(int position);

  @Override
  public PegMatcher matcher() {
    return matcher;
  }

  @Override
  public Input input() {
    return input;
  }

  @Override
  public void countCall(int by, int position) {
    input.pegBudget().count(by, input, position);
  }
}
