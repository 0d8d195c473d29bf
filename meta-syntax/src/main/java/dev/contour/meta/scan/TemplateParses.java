package dev.contour.meta.scan;

import static java.util.Objects.requireNonNullElse;

import dev.contour.earley.Attachment;
import dev.contour.earley.Goal;
import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.meta.model.Action;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The parses of templates under one environment, so that a template is parsed once for each shape
 * of its holes. Threads share it.
 *
 * <p>A parse that runs no code depends only on the answers to its questions "is this word a hole,
 * and of what shape?", and each question only on the answers before it. So the parses of one
 * template form a decision tree. A later use asks the same questions in the same order, with the
 * same side effects, and arrives at a derivation whose tokens name the holes by their offsets. A
 * reading of <code>${</code> as text only answers "no hole" there, and so is one more branch.
 */
public final class TemplateParses implements Attachment {
  /** The meaning of a match of a kept parse that has no {@link TemplatePlan}. */
  private enum Mark implements Attachment {
    SHARED_BY_USES
  }

  /** Bounds the branches of one decision, as a rule may be given holes of any number of sorts. */
  private static final int MOST_BRANCHES = 64;

  private record Key(SourceFile file, int start, List<Goal> goals) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && file == that.file
          && start == that.start
          && goals.equals(that.goals);
    }

    @Override
    public int hashCode() {
      return (start * 31 + goals.size()) * 31 + goals.get(0).hashCode();
    }
  }

  /**
   * A question and what follows each answer; or, with no question, the end of the parses, with the
   * tree of each; null for one that failed.
   */
  private static final class Decision {
    final HoleTable.@Nullable Question question;
    final List<@Nullable Node> trees;
    volatile @Nullable Branch branches;

    Decision(HoleTable.@Nullable Question question, List<@Nullable Node> trees) {
      this.question = question;
      this.trees = trees;
    }

    @Nullable Decision after(@Nullable HoleShape answer) {
      for (Branch branch = branches; branch != null; branch = branch.next) {
        if (HoleShape.areSame(branch.answer, answer)) {
          return branch.decision;
        }
      }
      return null;
    }
  }

  private record Branch(
      @Nullable HoleShape answer, Decision decision, @Nullable Branch next, int count) {}

  private final Map<Key, Decision> byTemplate = new ConcurrentHashMap<>();

  /** The templates that have run code as they were parsed for several goals at once. */
  private final Set<Key> runningCode = ConcurrentHashMap.newKeySet();

  private TemplateParses() {}

  /** Whether a match is part of a kept parse, and so belongs to no one use. */
  public static boolean isShared(Match match) {
    return match.meaning() == Mark.SHARED_BY_USES || match.meaning() instanceof TemplatePlan;
  }

  /**
   * The parses of a template's text, which begins at an offset of the input, for each of some
   * goals; null where it is no match.
   */
  public static List<@Nullable Node> parse(
      ParserInput input, int start, List<Goal> goals, SyntaxEnvironment environment) {
    TemplateParses known = (TemplateParses) environment.templateParses(TemplateParses::new);
    Key key = new Key(input.source().file(), start, goals);
    HoleTable holes = input.holes();
    Decision decision = known.byTemplate.get(key);
    while (decision != null && decision.question != null) {
      decision = decision.after(holes.answer(decision.question, input));
    }
    return decision != null ? decision.trees : known.parseAfresh(key, input, environment);
  }

  private List<@Nullable Node> parseAfresh(
      Key key, ParserInput input, SyntaxEnvironment environment) {
    List<@Nullable Node> trees = new ArrayList<>();
    if (runningCode.contains(key)) {
      // The goals that run none can still be kept, each by itself.
      key.goals.forEach(goal -> trees.addAll(parse(input, key.start, List.of(goal), environment)));
      return trees;
    }
    List<HoleTable.Question> asked = input.holes().recordQuestions();
    for (Goal goal : key.goals) {
      trees.add(input.parse(parser -> parser.tryParse(goal, environment, key.start)));
    }
    if (input.holes().stopRecording()) {
      keep(key, asked, trees, input);
    } else if (key.goals.size() > 1) {
      runningCode.add(key);
    }
    return trees;
  }

  private void keep(
      Key key, List<HoleTable.Question> asked, List<@Nullable Node> trees, ParserInput input) {
    trees.forEach(tree -> share(tree, input));
    IntFunction<Decision> made =
        i -> i < asked.size() ? new Decision(asked.get(i), List.of()) : new Decision(null, trees);
    List<@Nullable HoleShape> answers = new ArrayList<>();
    asked.forEach(question -> answers.add(input.holes().answer(question, input)));
    synchronized (this) {
      Decision decision = byTemplate.computeIfAbsent(key, absent -> made.apply(0));
      for (int i = 0; i < asked.size(); i++) {
        Decision next = decision.after(answers.get(i));
        Branch others = decision.branches;
        if (next == null && others != null && others.count >= MOST_BRANCHES) {
          return;
        }
        if (next == null) {
          next = made.apply(i + 1);
          decision.branches =
              new Branch(answers.get(i), next, others, others == null ? 1 : others.count + 1);
        }
        decision = next;
      }
    }
  }

  /**
   * Gives each match its plan, or else its mark. That also works out its children, which threads
   * must not do at once.
   */
  private static void share(@Nullable Node node, ParserInput input) {
    if (!(node instanceof Match match) || match.meaning() != null) {
      return;
    }
    // A repetition is left-recursive, and only the whole of it has a meaning.
    boolean repeats = Production.of(match.rule()).action() instanceof Action.Repetition;
    Match[] steps = repeats ? match.repetitionSteps() : new Match[] {match};
    for (Match step : steps) {
      step.setMeaning(Mark.SHARED_BY_USES);
      for (int i = 0; i < step.size(); i++) {
        share(step.child(i), input);
      }
    }
    match.setMeaning(requireNonNullElse(TemplatePlan.of(match, input), Mark.SHARED_BY_USES));
  }
}
