package dev.contour.meta.typing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.ProblemSink;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ErrorValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Records the {@link Site}s of one evaluation of a file, inner ones first.
 *
 * <p>Actions are pure, so one that lacks an answer just stops. Its construct then means a {@link
 * CommonKind#WAITING} placeholder, and the code of an {@code on} rule stays as it was written, so
 * that the rest of the file still gets a meaning. An error in or around such a site may be due to
 * an answer that is yet to change. So it is kept with the site, and not reported.
 *
 * <p>The parse must not depend on answers. So in mid-parse every question waits, and the meanings
 * that this leads to are computed again when the parse is over.
 */
public final class QuestionLog {
  /** A site whose evaluation is under way. */
  public static final class Frame {
    private final @Nullable Frame outer;
    private final int problemsBefore;
    private final int sitesBefore;
    private final int deferralsBefore;
    private List<TypeQuestion> questions = List.of();

    /** Whether code stopped for lack of an answer. */
    private boolean stopped;

    /** Whether code went on as if a test without an answer had failed. */
    private boolean assumed;

    private boolean sawPlaceholder;
    private @Nullable TypeQuestion unanswered;

    private Frame(QuestionLog log) {
      this.outer = log.current;
      this.problemsBefore = log.problems.size();
      this.sitesBefore = log.sites.size();
      this.deferralsBefore = log.deferrals;
    }
  }

  private final ProblemSink problems;
  private final List<Site> sites = new ArrayList<>();

  /** The placeholders that were made in mid-parse. Code may have kept one in a variable. */
  private final Set<Tree> deferred = new HashSet<>();

  private TypeOracle oracle = TypeOracle.NONE;
  private @Nullable Frame current;
  private int speculations;
  private int deferrals;

  public QuestionLog(ProblemSink problems) {
    this.problems = problems;
  }

  public static boolean isPlaceholder(Value value) {
    return Tree.bare(value) instanceof Tree tree && tree.kind() == CommonKind.WAITING;
  }

  public void answerBy(TypeOracle newOracle) {
    oracle = newOracle;
  }

  /** The sites so far; none if nothing has asked. */
  public List<Site> sites() {
    return sites;
  }

  /** Begins a site. */
  public Frame open() {
    current = new Frame(this);
    return current;
  }

  /** Whether a site is open, to which a question would belong. */
  public boolean canAsk() {
    return current != null;
  }

  /**
   * The answer to a question of the open site.
   *
   * @throws NoAnswerException if there is none
   */
  public Value ask(TypeQuestion question) {
    Frame frame = requireNonNull(current);
    TypeOracle.Reply reply =
        speculations > 0 ? TypeOracle.NoAnswer.NOT_YET : oracle.reply(question);
    frame.questions = frame.questions.isEmpty() ? new ArrayList<>(2) : frame.questions;
    frame.questions.add(question);
    if (reply instanceof TypeOracle.Known known) {
      return known.value();
    }
    if (reply == TypeOracle.NoAnswer.NEVER) {
      frame.unanswered = question;
    } else if (question.function().isTest() && speculations == 0) {
      // Going on brings up the further questions, and so saves rounds.
      frame.assumed = true;
      return Value.Bool.FALSE;
    } else {
      frame.stopped = true;
    }
    throw new NoAnswerException();
  }

  /**
   * Whether the open site lacks an answer that may yet come, so that its result will be dropped.
   */
  public boolean isWaiting() {
    return current != null && current.stopped;
  }

  /**
   * Lets code go on to the next item of a list, so that all the items ask in the same round.
   *
   * @throws NoAnswerException the one given, unless the answer may yet come
   */
  public void skipItem(NoAnswerException lack) {
    if (!isWaiting() || speculations > 0) {
      throw lack;
    }
  }

  /** Notes that a guard has taken the lack of an answer as a no. */
  public void forgetUnanswered() {
    requireNonNull(current).unanswered = null;
  }

  /** Notes that code looks at a value. */
  public void noteSeen(Value value) {
    if (current != null && isPlaceholder(value)) {
      current.sawPlaceholder = true;
    }
  }

  /**
   * Ends the site of a construct.
   *
   * @param result {@link ErrorValue#FAILED} if its action did not finish
   * @return the result, or a placeholder
   */
  public Value closeConstruct(
      Frame frame, Span use, NonTerminal sort, Value[] operands, Value result) {
    current = frame.outer;
    if (isPlain(frame)) {
      return result;
    }
    Site.State state =
        frame.stopped || frame.assumed ? Site.State.WAITING : stateOf(frame, use, result);
    if (state == null) {
      return result;
    }
    Value shown = state == Site.State.DONE ? result : placeholder(use, sort);
    return record(frame, use, List.of(operands), shown, state);
  }

  /**
   * Ends the site at which some code is offered to the {@code on} rules.
   *
   * @param sort what the code is; null if it is not offered in mid-parse
   * @param result what a rule gave; null if none applied
   * @return the same; null also if the code must stay as it is for now
   */
  public @Nullable Value closeOffer(
      Frame frame, Tree subject, @Nullable NonTerminal sort, @Nullable Value result) {
    current = frame.outer;
    if (isPlain(frame) || (result == null && frame.questions.isEmpty())) {
      return result;
    }
    // If no rule applies and the tests do fail, this is the final result already.
    Site.State state =
        frame.stopped || (frame.assumed && result != null)
            ? Site.State.WAITING
            : stateOf(frame, subject.span(), requireNonNullElse(result, subject));
    if (state == null) {
      return result;
    }
    if (speculations > 0 && state != Site.State.DONE) {
      return record(
          frame,
          subject.span(),
          List.of(),
          placeholder(subject.span(), requireNonNull(sort)),
          state);
    }
    Value kept = state == Site.State.DONE ? result : null;
    record(frame, subject.span(), List.of(subject), requireNonNullElse(kept, subject), state);
    return kept;
  }

  /**
   * Notes that the parser runs code, which belongs to no site.
   *
   * @return what to give to {@link #leaveParser}
   */
  public @Nullable Frame enterParser() {
    Frame outer = current;
    current = null;
    speculations++;
    return outer;
  }

  public void leaveParser(@Nullable Frame outer) {
    current = outer;
    speculations--;
  }

  /** A count that grows whenever a meaning in mid-parse depends on a placeholder. */
  public int deferrals() {
    return deferrals;
  }

  public void countDeferral() {
    deferrals++;
  }

  /**
   * Code with each placeholder from mid-parse replaced by what its site has since become.
   *
   * @throws ProblemException if one has no site, because it was evaluated only in mid-parse
   */
  public Value withoutDeferred(Value code) {
    if (deferred.isEmpty() || speculations > 0) {
      return code;
    }
    return TreeEdits.map(
        code,
        tree ->
            deferred.contains(tree)
                ? withoutDeferred(resultAt(tree.span()))
                : TreeEdits.mapParts(tree, (part, child) -> withoutDeferred(child)));
  }

  private Value resultAt(Span place) {
    return sites.stream()
        .filter(site -> site.place().equals(place))
        .map(Site::result)
        .reduce((inner, outer) -> outer)
        .orElseThrow(() ->
            new ProblemException(
                place,
                "this asks for types, but only a guard or inline action reads it, and those run"
                    + " before types are known; read it in the rule's action"));
  }

  /** Whether nothing about a site has to do with types, as is so in most files. */
  private boolean isPlain(Frame frame) {
    return frame.questions.isEmpty()
        && (speculations > 0 ? deferrals == frame.deferralsBefore : sites.isEmpty());
  }

  /** The state of a site that does not wait; null if it has an error that no answer can change. */
  private Site.@Nullable State stateOf(Frame frame, Span place, Value result) {
    if (result != ErrorValue.FAILED) {
      return Site.State.DONE;
    }
    Span written = place.inUsersText();
    boolean mayChange =
        speculations > 0
            || !frame.questions.isEmpty()
            || frame.sawPlaceholder
            || sites.stream()
                .map(site -> site.place().inUsersText())
                .anyMatch(
                    inner -> written.start() <= inner.start() && inner.end() <= written.end());
    return mayChange ? Site.State.FAILED : null;
  }

  private Tree placeholder(Span place, NonTerminal sort) {
    Tree placeholder = Tree.made(CommonKind.WAITING, place, sort);
    if (speculations > 0) {
      deferred.add(placeholder);
      deferrals++;
    }
    return placeholder;
  }

  private Value record(
      Frame frame, Span place, List<Value> operands, Value result, Site.State state) {
    Site.Failure failure =
        state == Site.State.FAILED
            ? new Site.Failure(
                problems.since(frame.problemsBefore), frame.unanswered, frame.sawPlaceholder)
            : null;
    if (state != Site.State.DONE) {
      problems.truncate(frame.problemsBefore);
    }
    if (speculations == 0) {
      sites.add(
          new Site(place, operands, result, frame.questions, state, frame.sitesBefore, failure));
      oracle.noteSite(sites.getLast());
    }
    return result;
  }
}
