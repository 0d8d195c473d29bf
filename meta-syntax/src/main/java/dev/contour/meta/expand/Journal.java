package dev.contour.meta.expand;

import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.StepReport;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemSink;
import java.util.ArrayList;
import java.util.List;

/**
 * The side effects of evaluating meanings, in order: problems, compiled declarations, and the marks
 * of helper rules. Those of a parse that may yet be dropped are taken back, and put in again if it
 * survives.
 */
final class Journal {
  /** A length of the journal. */
  record Position(int problems, int helpers, int declarations) {}

  /** What was added after some {@link Position}. */
  record Entries(
      List<Problem> problems, List<ExpansionMark> helpers, List<Declaration> declarations) {}

  private final ProblemSink problems;
  private final List<Declaration> declarations = new ArrayList<>();

  /** The marks of actions that have run, until the action of the rule that used them runs. */
  private final List<ExpansionMark> helpers = new ArrayList<>();

  Journal(ProblemSink problems) {
    this.problems = problems;
  }

  List<Declaration> declarations() {
    return declarations;
  }

  Position position() {
    return new Position(problems.size(), helpers.size(), declarations.size());
  }

  Entries since(Position position) {
    return new Entries(
        problems.since(position.problems),
        since(helpers, position.helpers),
        since(declarations, position.declarations));
  }

  void rollBack(Position position) {
    problems.truncate(position.problems);
    dropHelpers(position.helpers);
    declarations.subList(position.declarations, declarations.size()).clear();
  }

  void replay(Entries entries) {
    problems.reportAll(entries.problems);
    helpers.addAll(entries.helpers);
    declarations.addAll(entries.declarations);
  }

  void replay(StepReport report) {
    problems.reportAll(report.problems());
    declarations.addAll(report.declarations());
  }

  /** How many helpers wait for their caller. */
  int helperCount() {
    return helpers.size();
  }

  /**
   * Sets the caller of the helpers after the first {@code count}, and replaces them with the
   * caller's mark.
   */
  void adoptHelpers(int count, ExpansionMark caller) {
    helpers.subList(count, helpers.size()).forEach(helper -> helper.setCaller(caller));
    dropHelpers(count);
    helpers.add(caller);
  }

  /** Leaves the helpers after the first {@code count} without a caller. */
  void dropHelpers(int count) {
    helpers.subList(count, helpers.size()).clear();
  }

  private static <T> List<T> since(List<T> list, int index) {
    return list.size() == index ? List.of() : List.copyOf(list.subList(index, list.size()));
  }
}
