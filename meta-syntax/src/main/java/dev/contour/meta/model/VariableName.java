package dev.contour.meta.model;

import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.value.Tree;
import org.jspecify.annotations.Nullable;

/** The name of a variable of meta-code. Compiled code makes it once, for all its runs. */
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
    return 1L << (hash & 63);
  }

  boolean isSameAs(VariableName other) {
    return hash == other.hash && mark == other.mark && text.equals(other.text);
  }
}
