package dev.contour.meta.peg;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Attachment;
import dev.contour.earley.Effect;
import dev.contour.earley.Element;
import dev.contour.earley.Environment;
import dev.contour.earley.Goal;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.Parser;
import dev.contour.earley.Symbol;
import dev.contour.earley.SyntaxError;
import dev.contour.earley.Token;
import dev.contour.meta.scan.TokenClass;
import dev.contour.meta.value.LazyValue;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a file, template or string, as they are written. It remembers how far each
 * failed token got, for messages.
 */
public final class PegCharacters extends PegSubject {
  /**
   * How far a token got before it failed.
   *
   * @param inside the error of an ordinary non-terminal within it, if that got furthest
   */
  public record Failure(
      int start,
      int position,
      List<PegAtom> expected,
      @Nullable Supplier<SyntaxError> inside,
      Symbol rule,
      Environment environment,
      @Nullable Attachment arguments) {}

  private static final Value[] ASCII =
      IntStream.range(0, 128)
          .mapToObj(c -> new Value.Str(Character.toString(c)))
          .toArray(Value[]::new);

  private final String characters;
  private final int end;
  private final NavigableMap<Integer, Failure> failures = new TreeMap<>();
  private final List<Element> missed = new ArrayList<>();
  private @Nullable Supplier<SyntaxError> inside;
  private int furthest = -1;
  private int lastToken = -1;

  /** How many tokens are being matched: one may hold host code that holds another. */
  private int openTokens;

  PegCharacters(PegInput input) {
    super(input);
    this.characters = input.source().file().text();
    this.end = input.scanner().end();
  }

  /**
   * Matches a rule as one token.
   *
   * @param toTheEnd whether it must take all of the text, less a last line end
   */
  public @Nullable PegResult token(
      Symbol rule,
      int start,
      Environment environment,
      @Nullable Attachment arguments,
      boolean toTheEnd) {
    if (openTokens == 0 && start != lastToken) {
      matcher().clearMemo();
      lastToken = start;
      noteFailureAt(start, true);
    }
    openTokens++;
    try {
      PegResult taken = matcher().match(rule, start, environment, arguments);
      if (taken != null && toTheEnd && !isAllButALineEnd(taken.end())) {
        noteMiss(PegAtom.CharacterClass.END, taken.end());
        taken = null;
      }
      if (taken == null && (furthest > start || toTheEnd)) {
        List<PegAtom> expected = missed.stream().map(PegAtom.class::cast).toList();
        failures.put(
            start, new Failure(start, furthest, expected, inside, rule, environment, arguments));
      }
      return taken;
    } finally {
      openTokens--;
    }
  }

  /**
   * The failure of a token that began at or before an offset and got past it; null if there is
   * none.
   */
  public @Nullable Failure failureAround(int offset) {
    return failures.headMap(offset, true).descendingMap().values().stream()
        .limit(4)
        .filter(failure -> failure.position > offset)
        .max(Comparator.comparingInt(Failure::position))
        .orElse(null);
  }

  /** The failure of the token that began at an offset, unless it matched or failed at once. */
  public @Nullable Failure failureFrom(int start) {
    return failures.get(start);
  }

  /** The failure of the token that began at an offset. */
  public Failure failureAt(int start) {
    return requireNonNull(failures.get(start));
  }

  @Override
  public int end() {
    return end;
  }

  @Override
  Value item(int position) {
    int c = character(position);
    return c < ASCII.length ? ASCII[c] : new Value.Str(Character.toString(c));
  }

  @Override
  int next(int position) {
    return position + Character.charCount(character(position));
  }

  @Override
  public int character(int position) {
    input.scanner().readUpTo(position + 1);
    return position < end ? characters.codePointAt(position) : -1;
  }

  @Override
  int skip(AsciiSet set, int position) {
    int after = position;
    while (after < end && set.contains(characters.charAt(after))) {
      after++;
    }
    input.scanner().readUpTo(after);
    return after;
  }

  @Override
  int after(String wanted, int position) {
    if (!wanted.isEmpty() && character(position) == wanted.codePointAt(0)) {
      input.scanner().readUpTo(position + wanted.length());
    }
    return position + wanted.length() <= end && characters.startsWith(wanted, position)
        ? position + wanted.length()
        : -1;
  }

  @Override
  String text(int from, int to) {
    return characters.substring(from, to);
  }

  @Override
  @Nullable Node token(TokenClass kind, int position) {
    Token token = input.tokenAt(position);
    boolean matches =
        token.start() == position
            && kind.mayStartWith(
                new Lexeme(token.category(), "", token.spelling().standsFor()), false);
    return matches
        ? new Effect(new LazyValue(() -> kind.meaning(token, input)), position, token.end())
        : null;
  }

  @Override
  @Nullable PegSubject inside(int position) {
    return null;
  }

  @Override
  public @Nullable PegResult matchOrdinary(
      Goal goal, int position, Environment environment, @Nullable Attachment arguments) {
    Parser.Prefix prefix =
        input.parse(parser -> parser.longest(goal, environment, arguments, position));
    Node match = prefix.match();
    int after = match == null ? position : input.scanner().tokenAt(match.end()).start();
    if ((match == null || prefix.stop() > after) && noteFailureAt(prefix.stop(), false)) {
      inside = prefix.error();
    }
    if (match instanceof Token hole) {
      return new PegResult(
          new Effect(input.holes().at(hole).as(goal.symbol()), hole.start(), hole.end()),
          after,
          environment);
    }
    return match instanceof Match parsed
        ? new PegResult(parsed, after, parsed.environment())
        : null;
  }

  @Override
  public void noteMiss(Element element, int position) {
    if (noteFailureAt(position, false) && missed.size() < 64) {
      missed.add(element);
    }
  }

  /** Moves the furthest failure up to the position, and says whether it is now there. */
  private boolean noteFailureAt(int position, boolean afresh) {
    if (afresh || position > furthest) {
      furthest = position;
      missed.clear();
      inside = null;
    }
    return position == furthest;
  }

  private boolean isAllButALineEnd(int position) {
    return List.of("", "\n", "\r\n", "\r")
        .contains(characters.substring(position, Math.min(end, position + 3)));
  }
}
