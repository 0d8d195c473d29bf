package dev.contour.meta.peg;

import dev.contour.meta.limits.Budget;
import dev.contour.meta.scan.HoleTable;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.scan.ParserInput;
import dev.contour.meta.text.Spellings;
import org.jspecify.annotations.Nullable;

/** The parser's input as {@code peg} rules need it: with its characters as well as its tokens. */
public abstract class PegInput extends ParserInput {
  private @Nullable PegCharacters characters;

  protected PegInput(InputText text, HoleTable holes, Spellings spellings, Budget budget) {
    super(text, holes, spellings, budget);
  }

  /** The input for a string that a rule looks into while it reads this one. */
  protected abstract PegInput nested(InputText string);

  protected abstract PegBudget pegBudget();

  public PegCharacters characters() {
    if (characters == null) {
      characters = new PegCharacters(this);
    }
    return characters;
  }
}
