package dev.contour.meta.evaluate;

import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.StepReport;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.InspectedCode;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemSink;
import java.util.ArrayList;
import java.util.List;

/**
 * The side effects of evaluating meanings, in order: problems, compiled declarations, and what
 * becomes of marks. Those of a parse that may yet be dropped are taken back, and put in again if it
 * survives.
 */
final class Journal {
  /** A length of the journal. */
  record Position(int problems, int helpers, int uses, int declarations) {}

  /** What was added after some {@link Position}. */
  record Entries(
      List<Problem> problems,
      List<ExpansionMark> helpers,
      List<RuleUse> uses,
      List<Declaration> declarations) {}

  /**
   * What a finished action changes in marks. Rival parses share matches, and so marks, so this must
   * wait until the parse is known to survive.
   *
   * @param end where the rule's text ends
   */
  record RuleUse(ExpansionMark mark, int end, List<ExpansionMark> helpers) {
    void apply() {
      mark.extendTo(end);
      setCaller(helpers, mark);
    }
  }

  private final ProblemSink problems;
  private final List<Declaration> declarations = new ArrayList<>();

  /** The marks of actions that have run, until the action of the rule that used them runs. */
  private final List<ExpansionMark> helpers = new ArrayList<>();

  /** The uses that have not been applied. */
  private final List<RuleUse> uses = new ArrayList<>();

  Journal(ProblemSink problems) {
    this.problems = problems;
  }

  List<Declaration> declarations() {
    return declarations;
  }

  Position position() {
    return new Position(problems.size(), helpers.size(), uses.size(), declarations.size());
  }

  Entries since(Position position) {
    return new Entries(
        problems.since(position.problems),
        since(helpers, position.helpers),
        since(uses, position.uses),
        since(declarations, position.declarations));
  }

  void rollBack(Position position) {
    problems.truncate(position.problems);
    dropHelpers(position.helpers);
    uses.subList(position.uses, uses.size()).clear();
    declarations.subList(position.declarations, declarations.size()).clear();
  }

  /**
   * Puts entries in again.
   *
   * @param settled whether their parse is known to survive
   */
  void replay(Entries entries, boolean settled) {
    problems.reportAll(entries.problems);
    helpers.addAll(entries.helpers);
    entries.uses.forEach(use -> add(use, settled));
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
   * Notes that a rule's action has run. The helpers after the first {@code count} are its own, and
   * its mark takes their place.
   *
   * @param settled whether its parse is known to survive
   */
  void finishUse(ExpansionMark mark, int end, int count, boolean settled) {
    add(new RuleUse(mark, end, since(helpers, count)), settled);
    dropHelpers(count);
    helpers.add(mark);
  }

  /**
   * Gives the helpers after the first {@code count} a caller at once. No other parse may share
   * them.
   */
  void adoptHelpers(int count, ExpansionMark caller) {
    passInspected(count, caller);
    setCaller(since(helpers, count), caller);
    dropHelpers(count);
  }

  /**
   * Keeps for its caller what a helper with no action has taken apart.
   *
   * @param bearer a mark that no name carries, since such a helper's names get no caller
   */
  void addInspected(InspectedCode inspected, ExpansionMark bearer) {
    bearer.inspected().addHelper(inspected);
    helpers.add(bearer);
  }

  /** Tells a caller what the helpers after the first {@code count} have taken apart. */
  void passInspected(int count, ExpansionMark caller) {
    for (int i = count; i < helpers.size(); i++) {
      ExpansionMark helper = helpers.get(i);
      if (helper.hasInspected()) {
        caller.inspected().addHelper(helper.inspected());
      }
    }
  }

  /** Leaves the helpers after the first {@code count} without a caller. */
  void dropHelpers(int count) {
    while (helpers.size() > count) {
      helpers.removeLast();
    }
  }

  private void add(RuleUse use, boolean settled) {
    if (settled) {
      use.apply();
    } else {
      uses.add(use);
    }
  }

  private static void setCaller(List<ExpansionMark> helpers, ExpansionMark caller) {
    for (int i = 0; i < helpers.size(); i++) {
      helpers.get(i).setCaller(caller);
    }
  }

  private static <T> List<T> since(List<T> list, int index) {
    return list.size() == index ? List.of() : List.copyOf(list.subList(index, list.size()));
  }
}
