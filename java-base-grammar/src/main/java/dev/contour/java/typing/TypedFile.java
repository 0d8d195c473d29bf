package dev.contour.java.typing;

import static java.util.Objects.requireNonNull;

import dev.contour.java.declarations.TypeIndex;
import dev.contour.meta.driver.ReadResult;
import dev.contour.meta.driver.TracedResult;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.limits.Limit;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.typing.Site;
import dev.contour.meta.typing.TypeOracle;
import dev.contour.meta.typing.TypeQuestion;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A file that asks for types, from round to round. One round is:
 *
 * <ol>
 *   <li>{@link #evaluate}: read the file, answering from what is known or by a guess, and make a
 *       {@link Draft} of the result.
 *   <li>javac attributes the draft, with those of the other files.
 *   <li>{@link #check}: compare each answer that was used with what javac says of that code, in
 *       that result.
 * </ol>
 *
 * <p>When all agree, that evaluation is the translation. So an answer is never wrong, however it
 * was arrived at. But there may be none, if the draft has an error that the real compilation will
 * not have; see {@link Unanswered}. One thread at a time may use this.
 */
public final class TypedFile {
  /**
   * What a changed answer counts for against {@link Limit#TYPE_ROUNDS}. A new question counts for
   * one.
   */
  private static final int COST_OF_A_CHANGE = 8;

  /** What is kept of a failed site until javac has said why. */
  private record Failed(StuckSite site, @Nullable Query unanswered) {}

  private final SourceFile file;
  private final Workspace workspace;
  private final TypeIndex types;
  private final boolean keepsTokens;
  private final Knowledge known = new Knowledge();
  private AnswerSheet sheet = new AnswerSheet(known);

  /** For each use, by its offset, how much of the limit it has taken. */
  private final IntIntHashMap rounds = new IntIntHashMap();

  /** The latest evaluation, while it may be the last. */
  private @Nullable ReadResult latest;

  private @Nullable Draft draft;
  private List<Query> queries = List.of();
  private List<Failed> failed = List.of();
  private boolean waits;
  private boolean asksInSignatures;
  private boolean confirmed;
  private List<StuckSite> stuck = List.of();
  private List<Query> changed = List.of();
  private @Nullable Query overLimit;

  /** The offsets of the uses that have gone without an answer because javac refused a lambda. */
  private final Set<Integer> inRefusedLambdas = new HashSet<>();

  private List<Problem> errors = List.of();

  private Unanswered unanswered = Unanswered.NONE;

  /**
   * Makes a file that has not been evaluated.
   *
   * @param keepsTokens whether its {@link #result} needs a derivation, as the layouts that keep
   *     comments do
   */
  public TypedFile(SourceFile file, Workspace workspace, TypeIndex types, boolean keepsTokens) {
    this.keepsTokens = keepsTokens;
    this.file = file;
    this.workspace = workspace;
    this.types = types;
  }

  public SourceFile file() {
    return file;
  }

  /** What answers the next evaluation. */
  public TypeOracle oracle() {
    return sheet;
  }

  /** The latest draft; null if the file has errors that leave it none. */
  public @Nullable Draft draft() {
    return draft;
  }

  /** Whether what other files can see of it depends on answers. */
  public boolean asksInSignatures() {
    return asksInSignatures;
  }

  /** Whether every answer of the latest evaluation held in the latest round. */
  public boolean isConfirmed() {
    return confirmed;
  }

  /** Whether no further round can help. */
  public boolean hasErrors() {
    return !errors.isEmpty();
  }

  /** The sites that have failed, if the file {@link #isConfirmed}. */
  public List<StuckSite> stuck() {
    return stuck;
  }

  public void evaluate() {
    accept(workspace.read(file, sheet));
  }

  /** Takes an evaluation that the {@link #oracle} has answered. */
  public void accept(ReadResult read) {
    Map<TypeQuestion, Query> asked = sheet.queries();
    sheet = new AnswerSheet(known);
    latest = null;
    if (read.meaning() == null) {
      errors = read.problems();
      return;
    }
    Tree meaning = (Tree) Tree.expanded(read.meaning());
    Probes probes = new Probes(meaning.span().inUsersText());
    Drafter drafter =
        new Drafter(probes, owner -> new SiteDisplay(read.sites(), asked, known, probes, owner));
    SiteDisplay display = drafter.display();
    try {
      draft =
          new Draft(
              drafter.unit(meaning),
              true,
              display.watches(),
              probes,
              workspace,
              types,
              read.sites().stream().anyMatch(site -> site.failure() != null));
    } catch (ProblemException e) {
      errors = List.of(e.problem());
    }
    known.initializers = drafter.initializers();
    asksInSignatures |= display.asksInSignatures();
    queries = asked.values().stream().filter(Query::isShown).toList();
    waits = read.sites().stream().anyMatch(site -> site.state() == Site.State.WAITING);
    latest = waits ? null : read.forPrinting(keepsTokens);
    failed =
        IntStream.range(0, read.sites().size())
            .filter(i -> read.sites().get(i).failure() != null)
            .mapToObj(i -> failed(i, read.sites().get(i), asked))
            .toList();
  }

  /** Compares the answers that were used with javac's, and learns from those that differ. */
  public void check(AttributedDraft javac) {
    Map<Query, Finding> findings = new LinkedHashMap<>();
    queries.forEach(query -> findings.put(query, javac.find(query)));
    boolean lambdasFitted = learnVoidBodies(javac);
    confirmed =
        lambdasFitted
            && !waits
            && queries.stream()
                .allMatch(query -> agrees(query, requireNonNull(findings.get(query))));
    if (confirmed && known.refusedLambdas.planNextDraft(findings)) {
      confirmed = false;
    }
    stuck =
        !confirmed ? List.of() : failed.stream().map(site -> withFinding(site, findings)).toList();
    unanswered = confirmed ? Unanswered.among(findings, javac) : Unanswered.NONE;
    learn(findings, javac, lambdasFitted);
    if (!confirmed) {
      latest = null;
    }
  }

  /**
   * Ends the rounds of a file that {@link #isConfirmed}, given the stuck sites of all files.
   *
   * @param brokenSource an error in another source that javac has read, which may be why a name is
   *     missing; null if there is none
   */
  public void settle(List<StuckSite> all, @Nullable Problem brokenSource) {
    errors = stuck.isEmpty() ? requireNonNull(draft).problems() : StuckSite.explain(stuck, all);
    if (brokenSource != null && stuck.stream().anyMatch(site -> site.finding() != null)) {
      errors = List.of(brokenSource);
    }
    known.hints.clear();
    known.otherHints.clear();
    known.byShape.clear();
    known.initializers = Map.of();
    known.guesses = false;
    queries = List.of();
    failed = List.of();
    draft = asksInSignatures || hasErrors() ? draft : null;
  }

  /** Makes it an error that a use has gone without an answer that a later run might get. */
  public void refuseUnanswered() {
    if (unanswered.cannotLeave() != null && errors.isEmpty()) {
      fail(unanswered.cannotLeave());
    }
  }

  /** Whether one use has taken more rounds than the limit allows. */
  public boolean isOverLimit() {
    return overLimit != null;
  }

  /** The uses whose answers changed in the latest round. */
  public List<ExpansionMark> changing() {
    return changed.stream().map(query -> query.asker).toList();
  }

  /**
   * Ends the rounds of a file that {@link #isOverLimit}, given all the uses whose answers are still
   * changing.
   */
  public void giveUp(List<ExpansionMark> changing) {
    Query query = requireNonNull(overLimit);
    Span use = query.asker.use().inUsersText();
    // If javac refuses a lambda's translated result, its parameters lose their types again.
    if (changed.contains(query) && inRefusedLambdas.contains(query.key.start())) {
      fail(
          Problem.error(
              query.asker.use(),
              "once this is translated, javac refuses the lambda around it; check the type of that"
                  + " lambda's result"));
      return;
    }
    List<Problem.Note> notes =
        changing.stream()
            .map(other ->
                new Problem.Note(
                    other.use().inUsersText(),
                    "the answers to " + other.ruleLabel() + " change too"))
            .filter(note -> !note.span().equals(use))
            .distinct()
            .toList();
    fail(
        changed.contains(query)
            ? Problem.error(
                    query.asker.use(),
                    "the answer to "
                        + query.function().spelling()
                        + " in "
                        + query.asker.ruleLabel()
                        + " never settles: each translation that it leads to gives another; ask"
                        + " about code that the translation does not change")
                .withNotes(Problem.abridged(notes))
            : Problem.error(query.asker.use(), Limit.TYPE_ROUNDS.message(workspace.limits())));
  }

  /**
   * Takes the place of {@link #check} if javac cannot be asked. That is an error, unless every rule
   * is prepared to get no answer.
   */
  public void checkWithoutJavac(String reason) {
    if (queries.isEmpty() || !queries.stream().allMatch(query -> query.function().isOptional())) {
      fail("this needs types from javac, but " + reason);
      return;
    }
    check(new NoJavac());
    unanswered = Unanswered.forLackOfJavac(queries.get(0).asker.use(), reason);
  }

  /** Ends the rounds, because the questions cannot be put at all. */
  public void fail(String reason) {
    fail(
        Problem.error(
            queries.isEmpty() ? new Span(Source.of(file), 0, 0) : queries.get(0).asker.use(),
            reason));
  }

  private void fail(Problem problem) {
    errors = List.of(problem);
  }

  /** The file's meaning or errors, once its rounds have ended. */
  public ReadResult result() {
    ReadResult read = latest;
    latest = null;
    return withErrors(read != null ? read : workspace.read(file, new AnswerSheet(known)));
  }

  /** The same, with a record of its expansions. */
  public TracedResult traced() {
    TracedResult traced = workspace.readTraced(file, new AnswerSheet(known));
    return new TracedResult(withErrors(traced.result()), traced.expansions());
  }

  private ReadResult withErrors(ReadResult read) {
    return read.meaning() == null
        ? read
        : errors.isEmpty() ? read.withWarnings(unanswered.warnings()) : read.failing(errors);
  }

  /**
   * Says whether each lambda that holds probes had the right form for its body. If not, the next
   * draft will have.
   */
  private boolean learnVoidBodies(AttributedDraft javac) {
    boolean wrong = false;
    for (Watch watch : requireNonNull(draft).watches()) {
      Boolean isVoid = watch.position() == Watch.Position.LAMBDA_BODY ? javac.isVoid(watch) : null;
      wrong |=
          isVoid != null
              && (isVoid ? known.voidBodies.add(watch.key) : known.voidBodies.remove(watch.key));
    }
    return !wrong;
  }

  private static boolean agrees(Query query, Finding finding) {
    if (finding instanceof Finding.NeedsProbe) {
      return false;
    }
    Answer found = finding instanceof Finding.Found it ? it.answer() : null;
    if (query.waited) {
      return query.function().isTest() && (Answer.NO.equals(found) || found == null);
    }
    return Objects.equals(
        query.used, found == null && query.function().isOptional() ? Answer.NO : found);
  }

  private void learn(Map<Query, Finding> findings, AttributedDraft javac, boolean lambdasFitted) {
    Map<Watch, Optional<Hint>> hints = new HashMap<>();
    for (Watch watch : confirmed ? List.<Watch>of() : requireNonNull(draft).watches()) {
      if (watch.role() == TypeQuestion.Role.EXPRESSION
          && watch.position() != Watch.Position.LAMBDA_BODY) {
        Hint hint = javac.hint(watch);
        hints.put(watch, Optional.ofNullable(hint));
        known.hints.compute(watch.key, (key, old) -> hint);
        if (javac.needsInference(watch)) {
          known.needInference.add(watch.key);
        }
      }
    }
    if (known.guesses && hints.containsValue(Optional.<Hint>empty())) {
      known.otherHints.putAll(javac.otherHints());
    }
    List<Query> different = new ArrayList<>();
    Query first = null;
    for (Map.Entry<Query, Finding> item : findings.entrySet()) {
      Query query = item.getKey();
      if (item.getValue() instanceof Finding.NeedsProbe needs) {
        known.needProbes.add(needs.watch().key);
        first = first == null ? query : first;
        continue;
      }
      if (RefusedLambdas.mayExplain(query, item.getValue())) {
        inRefusedLambdas.add(query.key.start());
      }
      Answer answer = item.getValue() instanceof Finding.Found found ? found.answer() : null;
      Knowledge.TypedShape shape =
          Knowledge.typedShape(
              query.shape,
              query.operands,
              watch -> hints.getOrDefault(watch, Optional.empty()).orElse(null));
      Knowledge.Entry old = known.entries.put(query.key, new Knowledge.Entry(answer, shape));
      if (answer != null && shape != null) {
        known.byShape.put(shape, answer);
      }
      if (old == null || !Objects.equals(old.answer(), answer)) {
        first = first == null ? query : first;
        if (old != null) {
          different.add(query);
        }
      }
    }
    changed = different;
    count(first, lambdasFitted);
  }

  /**
   * Counts a round against the first use that learnt something from it, since those after it may
   * only be following.
   */
  private void count(@Nullable Query first, boolean lambdasFitted) {
    if (confirmed) {
      return;
    }
    if (first == null && known.guesses && lambdasFitted) {
      known.guesses = false;
      return;
    }
    Query blamed = first != null ? first : queries.get(0);
    int taken =
        rounds.addToValue(
            blamed.asker.use().inUsersText().start(),
            changed.contains(blamed) ? COST_OF_A_CHANGE : 1);
    overLimit = taken > Limit.TYPE_ROUNDS.in(workspace.limits()) ? blamed : null;
  }

  private static Failed failed(int index, Site site, Map<TypeQuestion, Query> asked) {
    Site.Failure failure = requireNonNull(site.failure());
    Set<String> names =
        site.operands().stream()
            .flatMap(operand -> OperandFinder.treesIn(operand).stream())
            .filter(tree -> tree.kind() == CommonKind.NAME)
            .map(Tree::spelling)
            .collect(Collectors.toSet());
    return new Failed(
        new StuckSite(
            index, site.place(), names, failure.problems(), failure.sawPlaceholder(), null, null),
        asked.get(failure.unanswered()));
  }

  private static StuckSite withFinding(Failed failed, Map<Query, Finding> findings) {
    StuckSite site = failed.site;
    return failed.unanswered == null
        ? site
        : new StuckSite(
            site.index(),
            site.place(),
            site.names(),
            site.problems(),
            site.sawPlaceholder(),
            failed.unanswered.asker,
            findings.get(failed.unanswered));
  }
}
