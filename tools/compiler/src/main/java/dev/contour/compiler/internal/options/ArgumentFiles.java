package dev.contour.compiler.internal.options;

import dev.contour.meta.text.SourceFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads javac's {@code @file} arguments, in the syntax of the JDK's manual page for {@code java}.
 */
public final class ArgumentFiles {
  private final String text;
  private int at;

  private ArgumentFiles(String text) {
    this.text = text;
  }

  /**
   * The words, with each {@code @file} replaced by the words in that file.
   *
   * @throws IllegalArgumentException if a file cannot be read
   */
  public static List<String> expand(List<String> words) {
    List<String> all = new ArrayList<>();
    for (String word : words) {
      if (word.startsWith("@@")) {
        all.add(word.substring(1));
      } else if (word.startsWith("@") && word.length() > 1) {
        all.addAll(new ArgumentFiles(read(word.substring(1))).words());
      } else {
        all.add(word);
      }
    }
    return all;
  }

  private static String read(String name) {
    try {
      return new String(Files.readAllBytes(Path.of(name)), Charset.defaultCharset());
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot read the argument file " + name, e);
    }
  }

  private List<String> words() {
    List<String> words = new ArrayList<>();
    while (at < text.length()) {
      if (isBlank(text.charAt(at))) {
        at++;
      } else if (text.charAt(at) == '#') {
        while (at < text.length() && !SourceFile.isLineBreak(text.charAt(at))) {
          at++;
        }
      } else {
        words.add(word());
      }
    }
    return words;
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    char quote = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (SourceFile.isLineBreak(c) || (quote == 0 && isBlank(c))) {
        break;
      } else if (quote == 0 && (c == '"' || c == '\'')) {
        quote = c;
      } else if (c == quote) {
        quote = 0;
      } else if (c == '\\' && quote != 0 && at < text.length()) {
        escape(word);
      } else {
        word.append(c);
      }
    }
    return word.toString();
  }

  /** Reads what follows a backslash. At the end of a line, it joins the next line on. */
  private void escape(StringBuilder word) {
    char c = text.charAt(at++);
    if (SourceFile.isLineBreak(c)) {
      while (at < text.length() && isBlank(text.charAt(at))) {
        at++;
      }
    } else {
      int index = "nrtf".indexOf(c);
      word.append(index < 0 ? c : "\n\r\t\f".charAt(index));
    }
  }

  private static boolean isBlank(char c) {
    return " \t\f\r\n".indexOf(c) >= 0;
  }
}
