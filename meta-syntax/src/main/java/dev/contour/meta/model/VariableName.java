package dev.contour.meta.model;

import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.value.Tree;
import org.jspecify.annotations.Nullable;

/** The name of a variable of meta-code. Compiled code can keep it, and so need not read a tree. */
public final class VariableName {
  private final String text;
  private final int hash;

  /**
   * Hygiene for meta-code: a variable that a template for {@code xc_stmt} declares differs from one
   * of the same name at its use.
   */
  private final @Nullable ExpansionMark mark;

  public VariableName(String text, @Nullable ExpansionMark mark) {
    this.text = text;
    this.hash = text.hashCode();
    this.mark = mark;
  }

  public static VariableName of(Tree name) {
    return new VariableName(name.spelling(), name.source().mark());
  }

  public String text() {
    return text;
  }

  /** One of 64 bits, chosen by the text. */
  long bit() {
    return bitOf(hash);
  }

  static long bitOf(int hashOfText) {
    return 1L << (hashOfText & 63);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VariableName that
        && hash == that.hash
        && mark == that.mark
        && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
