package dev.contour.meta.value;

import dev.contour.earley.Attachment;
import dev.contour.meta.text.Span;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An immutable value of the meta-language. */
public sealed interface Value extends Attachment
    permits Value.Int,
        Value.Num,
        Value.Str,
        Value.Sym,
        Value.Bool,
        Value.Opaque,
        ListValue,
        RecordValue,
        Tree {
  /** What kind of value this is, for messages: "a string". */
  String description();

  /** An integer of any size. */
  record Int(BigInteger value) implements Value {
    public static Int of(long value) {
      return new Int(BigInteger.valueOf(value));
    }

    /** Its size in 64-bit words beyond the first, by which arithmetic on it is charged. */
    public long words() {
      return value.bitLength() / 64;
    }

    @Override
    public String description() {
      return "an integer";
    }
  }

  /** A floating-point number. */
  record Num(double value) implements Value {
    @Override
    public String description() {
      return "a number";
    }
  }

  /** A string. */
  record Str(String value) implements Value {
    @Override
    public String description() {
      return "a string";
    }
  }

  /**
   * A symbol. Symbols with one name are equal.
   *
   * @param origin the word that an {@code id} matched, if any; in a template the symbol becomes a
   *     name written there, for hygiene
   * @param home the declaration in which {@code :name} was written, where it is looked up as a
   *     non-terminal
   */
  record Sym(String name, @Nullable Span origin, @Nullable Attachment home) implements Value {
    @Override
    public String description() {
      return "a symbol";
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Sym that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** The truth values. {@code FALSE} is the only false value. */
  enum Bool implements Value {
    TRUE,
    FALSE;

    public static Bool of(boolean value) {
      return value ? TRUE : FALSE;
    }

    @Override
    public String description() {
      return this == TRUE ? "true" : "false";
    }
  }

  /** A value that programs can only pass around: a function, a template, an environment. */
  non-sealed interface Opaque extends Value {}
}
