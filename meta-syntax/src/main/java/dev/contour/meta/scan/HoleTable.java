package dev.contour.meta.scan;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Match;
import dev.contour.earley.Symbol;
import dev.contour.earley.Token;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The holes of one template. A template is parsed as text, and never substituted as text: a word
 * that names a meta-variable becomes a single token, which matches the non-terminals that the
 * variable's value can be.
 *
 * <p>Take {@code stmt = "unless" "(" <c:expr> ")" <s:stmt> == [[ if (!c) s ]]} in a Java host, and
 * the use {@code unless (a || b) f();}.
 *
 * <pre>
 * word  the Finder gives      the parser gets              its meaning
 * if    nothing               the word 'if'
 * c     the tree of a || b    a hole for a primary         that tree, with the user's positions
 * s     the tree of f();      a hole for a stmt or block   that tree
 * </pre>
 *
 * <p>So the parser reads {@code if (! ‹primary›) ‹stmt›}, and {@code a || b} stays one operand of
 * the {@code !}. The host's printer adds the parentheses. Had {@code s} been bound to {@code
 * stmt*}, its value would be a list: inside a repetition a {@link ListSplice} takes that as any
 * number of items, and where one statement is wanted it stands for a block. {@link Hole} decides
 * all that.
 *
 * <p>{@code SmallHostTest} tests holes apart from Java, and the {@code rules} cases of the command
 * line test them with it.
 */
public final class HoleTable {
  /** Looks a word of a template up among the variables. */
  public interface Finder {
    /** A quick test that spares most words {@link #find}. */
    default boolean mayBeHole(String word) {
      return true;
    }

    /**
     * The hole that a word is, or null if it is just a word.
     *
     * @param afterSelector whether the word stands where a member is named, as after a dot
     */
    @Nullable Hole find(Tree word, boolean afterSelector);

    /**
     * The hole that is written <code>${…}</code> at a place; null if that is ordinary text here.
     */
    default @Nullable Hole findBraced(Span place) {
      throw new ValuesNeededException();
    }
  }

  /**
   * Asks whether a place is a hole.
   *
   * @param word null for <code>${…}</code>
   */
  record Question(int start, int end, @Nullable String word, boolean afterSelector) {}

  /** For a file or string, which has no holes. */
  public static final HoleTable NONE = new HoleTable((word, afterSelector) -> null, true);

  private final Finder finder;
  private final boolean valuesKnown;

  /** In the order of their offsets. */
  private final List<Hole> holes = new ArrayList<>();

  private boolean anyEmpty;
  private boolean ranCode;
  private @Nullable List<Question> asked;

  private HoleTable(Finder finder, boolean valuesKnown) {
    this.finder = finder;
    this.valuesKnown = valuesKnown;
  }

  /** For a template that an action is compiling. */
  public static HoleTable of(Finder finder) {
    return new HoleTable(finder, true);
  }

  /** For a template that is checked where it is written, when no variable has a value yet. */
  public static HoleTable withoutValues(Finder finder) {
    return new HoleTable(finder, false);
  }

  /**
   * To be called before code looks at the text.
   *
   * @throws ValuesNeededException if the template is only being checked
   */
  public void requireValues() {
    if (!valuesKnown) {
      throw new ValuesNeededException();
    }
    if (this != NONE) {
      ranCode = true;
    }
  }

  /** The token that the parser gets for a word: a hole, or else the word. */
  Token tokenFor(Token word, boolean afterSelector, ParserInput input) {
    Hole hole =
        ask(new Question(word.start(), word.end(), word.spelling().text(), afterSelector), input);
    return hole == null ? word : new Token(hole.spelling(), word.start(), word.end());
  }

  /** The token that the parser gets for the {@code $} of <code>${</code>. */
  Token tokenForBraced(Token dollar, ParserInput input) {
    Hole known = startingAt(dollar.start());
    int end = (known != null ? known.span() : TemplateScanner.hole(input, dollar)).end();
    Hole hole = ask(new Question(dollar.start(), end, null, false), input);
    return hole == null ? dollar : new Token(hole.spelling(), dollar.start(), end);
  }

  /** Begins to note each place that the parser asks about, once, in the list that it returns. */
  List<Question> recordQuestions() {
    List<Question> questions = new ArrayList<>();
    asked = questions;
    ranCode = false;
    return questions;
  }

  /** Ends that, and says whether the parse can have depended on nothing else. */
  boolean stopRecording() {
    asked = null;
    return !ranCode;
  }

  /** The shape of the hole at a place; null if there is none. */
  @Nullable HoleShape answer(Question question, ParserInput input) {
    Hole hole = find(question, input);
    return hole == null ? null : hole.shape();
  }

  private @Nullable Hole ask(Question question, ParserInput input) {
    List<Question> questions = asked;
    if (questions != null && isNew(question, questions)) {
      questions.add(question);
    }
    return find(question, input);
  }

  private static boolean isNew(Question question, List<Question> earlier) {
    for (int i = earlier.size() - 1; i >= 0; i--) {
      if (earlier.get(i).start == question.start) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Hole find(Question question, ParserInput input) {
    if (question.word != null && !finder.mayBeHole(question.word)) {
      return null;
    }
    Hole hole = startingAt(question.start);
    if (hole == null) {
      Span place = input.span(question.start, question.end);
      hole =
          question.word == null
              ? finder.findBraced(place)
              : finder.find(Tree.name(question.word, place), question.afterSelector);
      // In `e.length()`, an expression that is called `length` is not meant.
      if (hole == null || (question.afterSelector && !hole.isName())) {
        return null;
      }
      holes.add(firstFrom(question.start), hole);
      anyEmpty |= hole.isEmpty();
    }
    return hole;
  }

  private @Nullable Hole startingAt(int offset) {
    int index = firstFrom(offset);
    return index < holes.size() && holes.get(index).start() == offset ? holes.get(index) : null;
  }

  /** The index of the first hole at or after an offset. */
  private int firstFrom(int offset) {
    int low = 0;
    for (int high = holes.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (holes.get(middle).start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether any hole so far holds nothing. */
  boolean anyEmpty() {
    return anyEmpty;
  }

  /** The hole that a token of category {@code HOLE} is. */
  public Hole at(Token token) {
    return requireNonNull(startingAt(token.start()));
  }

  public @Nullable Hole endingAt(int offset) {
    return holes.stream().filter(hole -> hole.span().end() == offset).findFirst().orElse(null);
  }

  /**
   * The code in a hole, if the hole is all of a match and its code can stand there as it is. The
   * match's action must then not run: in {@code expr = <n:amount> == [[ f(n) ]]}, the argument
   * {@code n} would match this very rule again, for ever.
   */
  public @Nullable Value codeIfWholeMatch(Match match) {
    Hole hole = startingAt(match.start());
    Symbol symbol = match.rule().symbol();
    return hole != null
            && hole.span().end() == match.end()
            && hole.isHelpersCode(symbol, match.environment().grammar())
        ? hole.as(symbol)
        : null;
  }
}
