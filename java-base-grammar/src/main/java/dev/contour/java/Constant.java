package dev.contour.java;

import dev.contour.meta.value.Value;

/** The value of a constant expression, with its Java type. */
sealed interface Constant {
  Value asValue();

  /** As Java's {@code +} would join it to a string. */
  String asText();

  /** The numeric types, the narrowest first. */
  enum NumericType {
    BYTE,
    SHORT,
    CHAR,
    INT,
    LONG,
    FLOAT,
    DOUBLE
  }

  /** A value of an integral type. */
  record Integral(long value, NumericType numericType) implements Constant {
    @Override
    public Value asValue() {
      return numericType == NumericType.CHAR ? new Value.Str(asText()) : Value.Int.of(value);
    }

    @Override
    public String asText() {
      return numericType == NumericType.CHAR ? String.valueOf((char) value) : Long.toString(value);
    }
  }

  /** A {@code float} or {@code double}. */
  record Floating(double value, NumericType numericType) implements Constant {
    @Override
    public Value asValue() {
      return new Value.Num(value);
    }

    @Override
    public String asText() {
      return numericType == NumericType.FLOAT
          ? Float.toString((float) value)
          : Double.toString(value);
    }
  }

  /** A {@code String}. */
  record Text(String asText) implements Constant {
    @Override
    public Value asValue() {
      return new Value.Str(asText);
    }
  }

  /** A {@code boolean}. */
  record Truth(boolean value) implements Constant {
    @Override
    public Value asValue() {
      return Value.Bool.of(value);
    }

    @Override
    public String asText() {
      return String.valueOf(value);
    }
  }
}
