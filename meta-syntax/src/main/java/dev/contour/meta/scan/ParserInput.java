package dev.contour.meta.scan;

import dev.contour.earley.Element;
import dev.contour.earley.Input;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Node;
import dev.contour.earley.Parser;
import dev.contour.earley.Rule;
import dev.contour.earley.Spelling;
import dev.contour.earley.Symbol;
import dev.contour.earley.Token;
import dev.contour.earley.WorkLimitException;
import dev.contour.meta.limits.Budget;
import dev.contour.meta.limits.Limit;
import dev.contour.meta.model.Language;
import dev.contour.meta.text.ProblemSink;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Spellings;
import dev.contour.meta.value.ErrorValue;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the parser reads: the tokens of a file, a string or a template, with a template's holes put
 * in.
 *
 * <p>Rules are shared by all files and threads, so an element of a rule can reach what belongs to
 * one file only through the parser's input. This class has what terminals need. Subclasses add what
 * {@code peg} rules need, and then what guards and actions need.
 */
public abstract class ParserInput implements Input {
  private final Source source;
  private final @Nullable Span place;
  private final int end;
  private final Spellings spellings;
  private final HoleTable holes;
  private final RepairLog repairs = new RepairLog();
  private final Budget budget;

  // Made on first use, which a template whose parse is kept never comes to.
  private @Nullable TokenScanner scanner;
  private @Nullable Selectors selectors;

  protected ParserInput(InputText text, HoleTable holes, Spellings spellings, Budget budget) {
    this.source = text.source();
    this.place = text.place();
    this.end = text.end();
    this.spellings = spellings;
    this.holes = holes;
    this.budget = budget;
  }

  public abstract Language language();

  public abstract ProblemSink problems();

  /** Whether the bracket at an offset counts as having no blank before it, even if it has. */
  protected abstract boolean isTightBracket(int offset);

  /** Runs a new parser over this input, within the limit on its work. */
  public <T> T parse(Function<Parser, T> how) {
    Parser parser = new Parser(this, budget.limit(Limit.PARSER_WORK));
    try {
      return how.apply(parser);
    } catch (WorkLimitException e) {
      throw budget.exceeded(Limit.PARSER_WORK, span(e.offset(), e.offset()));
    } finally {
      budget.countParserStates(parser.states());
    }
  }

  @Override
  public Token tokenAt(int offset) {
    Token token = scanner().tokenAt(offset);
    budget.tick();
    if (selectors == null || token.category() != Lexeme.Category.WORD) {
      return token;
    }
    return TemplateScanner.opensHole(token, source.file())
        ? holes.tokenForBraced(token, this)
        : holes.tokenFor(token, selectors.endAt(offset), this);
  }

  @Override
  public boolean hasDemerits() {
    return holes.anyEmpty();
  }

  @Override
  public int demerits(Rule rule, List<@Nullable Node> children) {
    return EmptyHoleDemerits.count(rule, children, holes);
  }

  @Override
  public int skip(Token token) {
    return scanner().endOfGroup(token);
  }

  @Override
  public boolean delimitsBlock(Token token) {
    return TokenScanner.isPunctuation(token, "{") || TokenScanner.isPunctuation(token, "}");
  }

  @Override
  public int furthestRead() {
    return scanner().furthestRead();
  }

  /**
   * Notes that a {@code peg} rule has read the characters up to an offset, so they are no tokens.
   */
  public void notePegTokenEnd(int offset) {
    scanner().notePegTokenEnd(offset);
  }

  public TokenScanner scanner() {
    if (scanner == null) {
      selectors = holes == HoleTable.NONE ? null : new Selectors();
      scanner = new TokenScanner(source.file(), end, spellings, selectors);
    }
    return scanner;
  }

  /** A token's text, with Unicode escapes translated. */
  public String textOf(Token token) {
    boolean interned =
        token.category() == Lexeme.Category.WORD || token.category() == Lexeme.Category.PUNCTUATION;
    return interned
        ? token.spelling().text()
        : source.file().unescapedText(token.start(), token.end());
  }

  /** The meaning of a token that an element has matched. */
  public Value meaningOf(Token token, Element element) {
    if (element instanceof PatternTerminal terminal) {
      return terminal.meaning(token, this);
    }
    if (token.spelling() == Spelling.SKIPPED) {
      return ErrorValue.FAILED;
    }
    // Any other token that matched a non-terminal is a hole.
    Symbol symbol =
        element instanceof Element.Call call
            ? call.goal().symbol()
            : ((Element.Computed) element).expectedSymbol();
    return holes.at(token).as(symbol);
  }

  public HoleTable holes() {
    return holes;
  }

  public RepairLog repairs() {
    return repairs;
  }

  public Budget budget() {
    return budget;
  }

  public Source source() {
    return source;
  }

  /** For a string, where it counts as written; otherwise null. */
  public @Nullable Span place() {
    return place;
  }

  /** Whether this is the file itself, rather than a template or a string. */
  public boolean isUsersText() {
    return place == null && source.mark() == null;
  }

  public Span span(Node node) {
    return span(node.start(), node.end());
  }

  public Span span(int from, int to) {
    return place == null ? new Span(source, from, to) : place;
  }

  /** The tree that a node's text was read as. The array is not copied. */
  public Tree tree(Kind kind, Value[] parts, Node node) {
    return place == null
        ? new Tree(kind, parts, source, node.start(), node.end())
        : Tree.made(kind, place, parts);
  }
}
