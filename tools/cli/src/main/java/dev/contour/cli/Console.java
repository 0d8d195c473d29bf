package dev.contour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Map;

/** Where a command writes. Text is UTF-8, whatever the locale. */
final class Console {
  private final OutputStream bytes;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private final Map<String, String> environment;
  private boolean programStarted;

  /**
   * Makes a console.
   *
   * @param terminal whether standard error is a terminal
   */
  Console(OutputStream out, OutputStream err, boolean terminal, Map<String, String> environment) {
    this.bytes = out;
    this.out = new PrintWriter(new OutputStreamWriter(out, UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.terminal = terminal;
    this.environment = environment;
  }

  /**
   * The process's own streams. Java cannot tell whether standard error is a terminal, so the
   * launcher script passes that as a property.
   */
  static Console system() {
    return new Console(
        System.out, System.err, Boolean.getBoolean("contour.terminal"), System.getenv());
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  void write(byte[] content) throws IOException {
    bytes.write(content);
    bytes.flush();
  }

  boolean isTerminal() {
    return terminal && !"dumb".equals(environment.get("TERM"));
  }

  boolean wantsColor() {
    return isTerminal() && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** Notes that a user's program has started in this process. */
  void markProgramStarted() {
    programStarted = true;
  }

  boolean hasProgramStarted() {
    return programStarted;
  }
}
