package dev.contour.meta.builtins;

import dev.contour.meta.expand.Arguments;
import dev.contour.meta.host.Host;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The methods of strings, which symbols and names answer by their spelling. None depends on the
 * locale.
 */
final class TextMethods {
  static final MethodTable<String> TABLE = new MethodTable<>();

  static {
    TABLE.add("length", 0, 0, (text, a) -> Value.Int.of(text.length()));
    TABLE.add("isEmpty", 0, 0, (text, a) -> Value.Bool.of(text.isEmpty()));
    TABLE.add("charAt", 1, 1, TextMethods::charAt);
    TABLE.add(
        "substring",
        1,
        2,
        (text, a) ->
            TextFunctions.substring(
                text, a.integer(0), a.size() == 2 ? a.integer(1) : text.length(), a));
    TABLE.add(
        "indexOf",
        1,
        2,
        (text, a) ->
            Value.Int.of(searched(text, a).indexOf(a.text(0), a.size() == 2 ? a.integer(1) : 0)));
    TABLE.add("contains", 1, 1, (text, a) -> Value.Bool.of(searched(text, a).contains(a.text(0))));
    TABLE.add("startsWith", 1, 1, (text, a) -> Value.Bool.of(text.startsWith(a.text(0))));
    TABLE.add("endsWith", 1, 1, (text, a) -> Value.Bool.of(text.endsWith(a.text(0))));
    TABLE.add("replace", 2, 2, TextMethods::replace);
    TABLE.add("strip", 0, 0, (text, a) -> new Value.Str(read(text, a).strip()));
    TABLE.add(
        "toUpperCase", 0, 0, (text, a) -> new Value.Str(read(text, a).toUpperCase(Locale.ROOT)));
    TABLE.add(
        "toLowerCase", 0, 0, (text, a) -> new Value.Str(read(text, a).toLowerCase(Locale.ROOT)));
    TABLE.add("split", 1, 1, TextMethods::split);
  }

  private TextMethods() {}

  /** The text of a string, a symbol or a name; otherwise null. */
  static @Nullable String textOf(Value value, Host host) {
    if (value instanceof Value.Str || value instanceof Value.Sym) {
      return ValuePrinter.simple(value);
    }
    return Tree.bare(value) instanceof Tree tree ? host.parts().nameText(tree) : null;
  }

  private static String read(String text, Arguments arguments) {
    arguments.interpreter().charge(text.length());
    return text;
  }

  private static String searched(String text, Arguments arguments) {
    arguments.interpreter().charge((long) text.length() * (1 + arguments.text(0).length()) / 16);
    return text;
  }

  private static Value charAt(String text, Arguments arguments) {
    int index = arguments.integer(0);
    if (index < 0 || index >= text.length()) {
      throw arguments.failure(
          "finds no character " + index + " in a string of length " + text.length());
    }
    return new Value.Str(text.substring(index, index + 1));
  }

  private static Value replace(String text, Arguments arguments) {
    String target = arguments.text(0);
    String replacement = arguments.text(1);
    long uses =
        target.isEmpty() ? text.length() + 1 : pieces(searched(text, arguments), target).size() - 1;
    arguments.interpreter().charge(text.length() + uses * replacement.length());
    return new Value.Str(text.replace(target, replacement));
  }

  /**
   * As in Java, empty pieces at the end are dropped, and an empty separator gives the characters.
   */
  private static Value split(String text, Arguments arguments) {
    String separator = arguments.text(0);
    List<String> pieces = pieces(read(searched(text, arguments), arguments), separator);
    while (!text.isEmpty() && !pieces.isEmpty() && pieces.getLast().isEmpty()) {
      pieces.removeLast();
    }
    return ListValue.copyOf(pieces.stream().map(Value.Str::new).toList());
  }

  private static List<String> pieces(String text, String separator) {
    return new ArrayList<>(List.of(text.split(Pattern.quote(separator), -1)));
  }
}
