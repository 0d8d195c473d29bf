package dev.contour.meta.builtins;

import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.Library;
import dev.contour.meta.text.Literals;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Value;
import java.math.BigInteger;
import java.util.StringJoiner;

/** The meta-language's functions on text. */
final class TextFunctions {
  private TextFunctions() {}

  static void addTo(Library library) {
    library.add("tostring", 1, 1, a -> new Value.Str(a.interpreter().textOf(a.get(0))));
    library.add("join", 1, 2, a -> join(a.list(0), a.size() == 2 ? a.text(1) : "", a));
    library.add("substring", 2, 3, TextFunctions::substring);
    library.add("capitalize", 1, 1, TextFunctions::capitalize);
    library.add("to_int", 1, 2, TextFunctions::toInt);
  }

  static Value join(ListValue items, String separator, Arguments arguments) {
    StringJoiner joined = new StringJoiner(separator);
    for (Value item : items) {
      arguments.interpreter().charge(separator.length());
      joined.add(arguments.interpreter().textOf(item));
    }
    return new Value.Str(joined.toString());
  }

  private static Value substring(Arguments arguments) {
    String text = arguments.get(0) instanceof Value.Str string ? string.value() : arguments.text(0);
    return substring(
        text,
        arguments.integer(1),
        arguments.size() == 3 ? arguments.integer(2) : text.length(),
        arguments);
  }

  static Value substring(String text, int from, int to, Arguments arguments) {
    if (from < 0 || from > to || to > text.length()) {
      throw arguments.failure(
          "cannot take " + from + " to " + to + " from a string of length " + text.length());
    }
    arguments.interpreter().charge(to - from);
    return new Value.Str(text.substring(from, to));
  }

  private static Value capitalize(Arguments arguments) {
    String text = arguments.text(0);
    arguments.interpreter().charge(text.length());
    if (text.isEmpty()) {
      return new Value.Str(text);
    }
    return new Value.Str(
        Character.toString(Character.toUpperCase(text.codePointAt(0)))
            + text.substring(text.offsetByCodePoints(0, 1)));
  }

  private static Value toInt(Arguments arguments) {
    String text = arguments.text(0);
    int radix = arguments.size() == 2 ? arguments.integer(1) : 10;
    arguments.interpreter().charge((long) text.length() * (1 + text.length() / 256));
    try {
      return new Value.Int(new BigInteger(text, radix));
    } catch (NumberFormatException e) {
      throw arguments.failure(
          "cannot read \""
              + Literals.escape(text, '"')
              + "\" as an integer"
              + (radix == 10 ? "" : " in base " + radix));
    }
  }
}
