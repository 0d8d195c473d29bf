package dev.contour.meta.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * Collects the errors and warnings of one file. Code that runs for a parse that may yet be dropped
 * takes its problems back with {@link #truncate}.
 */
public final class ProblemSink {
  private final List<Problem> problems = new ArrayList<>();

  public void report(Problem problem) {
    problems.add(problem);
  }

  public void reportAll(List<Problem> more) {
    problems.addAll(more);
  }

  /** How many have been reported, repeats included. */
  public int size() {
    return problems.size();
  }

  /** Those reported since there were {@code size} of them. */
  public List<Problem> since(int size) {
    return problems.size() == size
        ? List.of()
        : List.copyOf(problems.subList(size, problems.size()));
  }

  /** Forgets those reported since there were {@code size} of them. */
  public void truncate(int size) {
    problems.subList(size, problems.size()).clear();
  }

  /** Each problem once, in the order found, in a new list. */
  public List<Problem> distinct() {
    return new ArrayList<>(new LinkedHashSet<>(problems));
  }
}
