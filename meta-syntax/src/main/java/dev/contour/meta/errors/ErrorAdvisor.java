package dev.contour.meta.errors;

import dev.contour.earley.SyntaxError;
import dev.contour.meta.host.Host;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.text.Problem;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Explains a syntax error in a file by what the file does not import. */
public interface ErrorAdvisor {
  /**
   * A better error.
   *
   * @param end where the text that it explains ends
   */
  record Advice(Problem problem, int end) {}

  /** The cause and the cure; null if they are not known. */
  @Nullable Advice advise(SyntaxError error);

  /** Notes for an error that no advice explains, and that is in no construct. */
  List<Problem.Note> notes();

  /** The message for syntax that these standard modules would allow. */
  static String notImported(List<SyntaxModule> missing, Host host) {
    String which = missing.size() == 1 ? "a standard module that is" : "standard modules that are";
    return "this syntax is from " + which + " not imported here; add " + importsOf(missing, host);
  }

  /** The lines that import the modules, for a message. */
  static String importsOf(List<SyntaxModule> modules, Host host) {
    return modules.stream()
        .map(module -> "'" + host.importOf(module.name()) + "'")
        .collect(Collectors.joining(" and "));
  }
}
