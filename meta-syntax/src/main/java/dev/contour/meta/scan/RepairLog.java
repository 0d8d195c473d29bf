package dev.contour.meta.scan;

import dev.contour.earley.Node;
import dev.contour.earley.Token;
import dev.contour.meta.text.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What went wrong in one parse: the tokens that recovery made up, and errors in code that ran in
 * mid-parse.
 */
public final class RepairLog {
  private static final Token[] NO_TOKENS = {};

  private Map<Integer, List<Problem>> codeErrors = Map.of();
  private Token[] repairs = NO_TOKENS;

  /** Notes errors in a rule's code, which may be why the parse gets no further than the offset. */
  public void noteCodeErrors(int offset, List<Problem> problems) {
    if (!problems.isEmpty()) {
      codeErrors = codeErrors.isEmpty() ? new HashMap<>() : codeErrors;
      codeErrors.putIfAbsent(offset, problems);
    }
  }

  public List<Problem> codeErrorsAt(int offset) {
    return codeErrors.getOrDefault(offset, List.of());
  }

  public void setRepairs(List<Token> tokens) {
    repairs = tokens.toArray(NO_TOKENS);
  }

  /** Whether recovery from a syntax error changed any of the node's text. */
  public boolean isRepaired(Node node) {
    for (Token repair : repairs) {
      if (repair.end() >= node.start() && repair.start() <= node.end()) {
        return true;
      }
    }
    return false;
  }
}
