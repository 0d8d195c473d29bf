package dev.contour.compiler.internal.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Prints a diagnostic: its place and message, the quoted line with a caret, and its notes. */
final class MessageFormatter {
  private static final String BOLD = "\u001b[1m";
  private static final String PLAIN = "\u001b[0m";

  /** The ranges of characters that take two columns on a terminal, as pairs of first and last. */
  private static final int[] WIDE = {
    0x1100, 0x115f, 0x231a, 0x231b, 0x2614, 0x2615, 0x2705, 0x2705, 0x274c, 0x274c, 0x2b50, 0x2b50,
    0x2e80, 0x303e, 0x3041, 0xa4cf, 0xa960, 0xa97f, 0xac00, 0xd7a3, 0xf900, 0xfaff, 0xfe10, 0xfe19,
    0xfe30, 0xfe6f, 0xff00, 0xff60, 0xffe0, 0xffe6, 0x1f300, 0x1f64f, 0x1f680, 0x1f6ff, 0x1f7e0,
    0x1f7eb, 0x1f900, 0x1faff, 0x20000, 0x3fffd
  };

  private MessageFormatter() {}

  static String format(CompilerMessage diagnostic, boolean color) {
    MessagePosition place = diagnostic.position();
    List<String> message = diagnostic.message().lines().toList();
    StringJoiner out = new StringJoiner("\n");
    out.add(heading(diagnostic, message.isEmpty() ? "" : message.get(0), color));
    if (place.line() > 0 && !(place.before() + place.after()).isBlank()) {
      out.add(visible(place.before() + place.after()));
      out.add(blanksUnder(visible(place.before())) + paint("^", "\u001b[1;32m", color));
    }
    message.stream().skip(1).forEach(line -> out.add(visible(line)));
    diagnostic.notes().forEach(note -> out.add(heading(note, note.message(), color)));
    return out.toString();
  }

  private static String heading(CompilerMessage diagnostic, String message, boolean color) {
    String position =
        diagnostic.line() > 0 ? ":" + diagnostic.line() + ":" + diagnostic.column() : "";
    String place =
        diagnostic.file().isEmpty()
            ? ""
            : paint(visible(diagnostic.file()) + position + ":", BOLD, color) + " ";
    String tint =
        switch (diagnostic.severity()) {
          case ERROR -> "\u001b[1;31m";
          case WARNING -> "\u001b[1;33m";
          case NOTE -> "\u001b[1;36m";
        };
    return place
        + paint(diagnostic.severity().name().toLowerCase(Locale.ROOT) + ":", tint, color)
        + " "
        + visible(message);
  }

  private static String paint(String text, String style, boolean color) {
    return color ? style + text + PLAIN : text;
  }

  /**
   * Replaces control characters and bidirectional overrides, so that quoted source text cannot
   * control the terminal.
   */
  private static String visible(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(c ->
            out.appendCodePoint(
                (Character.isISOControl(c) && c != '\t') || (c >= 0x202a && c <= 0x202e)
                    ? 0xfffd
                    : c));
    return out.toString();
  }

  private static String blanksUnder(String text) {
    StringBuilder blanks = new StringBuilder();
    text.codePoints().forEach(c -> blanks.append(c == '\t' ? "\t" : " ".repeat(width(c))));
    return blanks.toString();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    int found = Arrays.binarySearch(WIDE, c);
    return found >= 0 || (-found - 1) % 2 == 1 ? 2 : 1;
  }
}
