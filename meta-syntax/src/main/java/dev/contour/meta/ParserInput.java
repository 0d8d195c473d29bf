package dev.contour.meta;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Input;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.State;
import dev.contour.earley.Symbol;
import dev.contour.earley.Token;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The parser's input: a file, or a template with its holes. */
final class ParserInput implements Input {
  private final FileDriver reading;
  private final Source source;
  private final Lexer lexer;
  private final @Nullable Function<Tree, @Nullable Hole> holeFinder;
  private final Map<Integer, Hole> holes = new HashMap<>();
  private final Map<Integer, List<Problem>> suspects = new HashMap<>();
  private List<Token> repairs = List.of();
  private final int end;
  private @Nullable Span place;
  private @Nullable PegCharacters characters;
  private boolean trial;
  private int earliestRead = Integer.MAX_VALUE;
  private int furthestRead;

  /**
   * Makes the input that ends at an offset of the source.
   *
   * @param holeFinder for a template, gives the hole that a name is, if any
   */
  ParserInput(
      FileDriver reading,
      Source source,
      int end,
      @Nullable Function<Tree, @Nullable Hole> holeFinder) {
    this.reading = reading;
    this.source = source;
    this.end = end;
    this.lexer = new Lexer(source.file(), end, reading.spellings());
    this.holeFinder = holeFinder;
  }

  /** The text that a rule's code is looking at. */
  static ParserInput of(State state) {
    ParserInput text = (ParserInput) state.input();
    text.requireValues();
    return text;
  }

  /** A string for {@code match}. All that is read from it is as if written at the given place. */
  static ParserInput ofString(FileDriver reading, String string, Span place) {
    ParserInput text =
        new ParserInput(reading, Source.of(new SourceFile("", string)), string.length(), null);
    text.place = place;
    return text;
  }

  void requireValues() {
    if (trial) {
      throw new TemplateChecker.NeedsValues();
    }
  }

  /** For a string, where it counts as written; otherwise null. */
  @Nullable Span place() {
    return place;
  }

  /** Whether this is the file itself, rather than a template or a string. */
  boolean isUsersText() {
    return place == null && source.mark() == null;
  }

  PegCharacters characters() {
    if (characters == null) {
      characters = new PegCharacters(this, source.file().text(), end);
    }
    return characters;
  }

  /** The tree that a node's text reads as. It takes over the array. */
  Tree tree(Kind kind, Value[] parts, Node node) {
    return place == null
        ? new Tree(kind, parts, source, node.start(), node.end())
        : Tree.made(kind, place, parts);
  }

  Span span(int from, int to) {
    return place == null ? new Span(source, from, to) : place;
  }

  /** Marks this as a template whose holes have no values yet, so that no code can run on it. */
  ParserInput onTrial() {
    trial = true;
    return this;
  }

  @Override
  public Token tokenAt(int offset) {
    Token token = plainTokenAt(offset);
    reading.memory().tick();
    if (holeFinder == null || token.category() != Lexeme.Category.WORD) {
      return token;
    }
    Hole hole = holes.get(token.start());
    if (hole == null) {
      hole = holeFinder.apply(Tree.name(token.spelling().text(), span(token)));
      if (hole == null || (followsSelector(offset) && !hole.isName())) {
        return token;
      }
      holes.put(token.start(), hole);
    }
    return new Token(hole.spelling(), token.start(), token.end());
  }

  @Override
  public int skip(Token token) {
    int depth = 0;
    for (Token next = token;
        next.category() != Lexeme.Category.END;
        next = plainTokenAt(next.end())) {
      depth += isMark(next, "{") ? 1 : isMark(next, "}") ? -1 : 0;
      if (depth <= 0) {
        return next.end();
      }
    }
    return token.end();
  }

  @Override
  public boolean delimitsBlock(Token token) {
    return isMark(token, "{") || isMark(token, "}");
  }

  /** The token at an offset, even if it is the name of a hole. */
  Token plainTokenAt(int offset) {
    Token token = lexer.tokenAt(offset);
    earliestRead = Math.min(earliestRead, offset);
    readUpTo(token.end());
    return token;
  }

  void readUpTo(int offset) {
    furthestRead = Math.max(furthestRead, offset);
  }

  int earliestRead() {
    return earliestRead;
  }

  @Override
  public int furthestRead() {
    return furthestRead;
  }

  static boolean isMark(Token token, String mark) {
    return token.category() == Lexeme.Category.MARK && token.spelling().text().equals(mark);
  }

  FileDriver reading() {
    return reading;
  }

  Source source() {
    return source;
  }

  Hole hole(Token token) {
    return requireNonNull(holes.get(token.start()));
  }

  /**
   * The code in a hole that is the whole of a match and fits there as it is. It was translated
   * once; {@code expr = <n:amount> == [[ f(n) ]]} must not take it for an amount again.
   */
  @Nullable Value codeThatIs(Match match) {
    Hole hole = holeFinder == null ? null : holeBefore(match.end());
    Symbol symbol = match.rule().symbol();
    return hole != null
            && tokenAt(match.start()).end() == match.end()
            && hole.isHelpersCode(symbol, match.environment().grammar())
        ? hole.as(symbol)
        : null;
  }

  /** The hole that ends at the offset, if any. */
  @Nullable Hole holeBefore(int offset) {
    return holes.values().stream()
        .filter(hole -> hole.span().end() == offset)
        .findFirst()
        .orElse(null);
  }

  Span span(Node node) {
    return span(node.start(), node.end());
  }

  /** A token's text, with Unicode escapes translated. */
  String spelling(Token token) {
    boolean known =
        token.category() == Lexeme.Category.WORD || token.category() == Lexeme.Category.MARK;
    return known
        ? token.spelling().text()
        : source.file().unescapedText(token.start(), token.end());
  }

  /** Notes errors in code that may be why the parse gets no further than the offset. */
  void suspect(int offset, List<Problem> problems) {
    if (!problems.isEmpty()) {
      suspects.putIfAbsent(offset, problems);
    }
  }

  List<Problem> suspectsAt(int offset) {
    return suspects.getOrDefault(offset, List.of());
  }

  void repaired(List<Token> tokens) {
    repairs = tokens;
  }

  /** Whether recovery from a syntax error changed any of the node's text. */
  boolean isRepaired(Node node) {
    for (int i = 0; i < repairs.size(); i++) {
      if (repairs.get(i).end() >= node.start() && repairs.get(i).start() <= node.end()) {
        return true;
      }
    }
    return false;
  }

  private boolean followsSelector(int offset) {
    String text = source.file().text();
    return text.startsWith("::", offset - 2)
        || (text.startsWith(".", offset - 1) && !text.startsWith("..", offset - 2));
  }
}
