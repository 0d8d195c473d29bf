package dev.contour.meta.scan;

import dev.contour.earley.Environment;
import dev.contour.earley.Input;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Lexeme.Category;
import dev.contour.earley.Node;
import dev.contour.earley.Spelling;
import dev.contour.earley.Symbol;
import dev.contour.earley.Token;
import dev.contour.meta.model.Label;
import dev.contour.meta.text.Literals;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ErrorValue;
import dev.contour.meta.value.Value;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The built-in elements that match a kind of token. Only the first four are offered to users. */
@SuppressWarnings("ImmutableEnumChecker") // A marker never gets a rule.
public enum TokenClass implements PatternTerminal {
  ID(Category.WORD, "a word"),
  INT(Category.INTEGER, "an integer"),
  NUM(Category.NUMBER, "a floating-point number"),
  STRING(Category.STRING, "a string"),
  CHARACTER(Category.CHARACTER, "a character"),
  /** Any word, as a name. */
  WORD(Category.WORD, "a name"),
  /** A word that is not reserved, as a name. */
  UNRESERVED(Category.WORD, "a name"),
  // Literals whose meaning is their text as written, and not their value.
  INT_TEXT(Category.INTEGER, "an integer"),
  NUM_TEXT(Category.NUMBER, "a floating-point number"),
  STRING_TEXT(Category.STRING, "a string"),
  CHARACTER_TEXT(Category.CHARACTER, "a character"),
  /** A {@code (} with no blank before it. */
  TIGHT_PARENTHESIS(Category.PUNCTUATION, "a parenthesis"),
  /** A {@code [} with a blank or comment before it. */
  SPACED_BRACKET(Category.PUNCTUATION, "a bracket"),
  /** A {@code [} that opens no template. */
  LONE_BRACKET(Category.PUNCTUATION, "a bracket"),
  /**
   * The first token of an argument that holds a {@link #LONE_BRACKET}. It is only for looking
   * ahead.
   */
  BRACKET_IN_ARGUMENT(Category.PUNCTUATION, "an argument"),
  /** A hole that holds nothing, unless it is for a clause whose empty brackets the user wrote. */
  ABSENT_HOLE(Category.HOLE, "an empty hole"),
  TEMPLATE(Category.PUNCTUATION, "a template");

  /** The text of the {@link #example} for a word: one that no rule can mention. */
  public static final String ANY_WORD = "?";

  private static final Map<String, TokenClass> BY_NAME = new HashMap<>();

  static {
    for (TokenClass token : values()) {
      BY_NAME.put(token.name().toLowerCase(Locale.ROOT), token);
    }
  }

  private final Category category;
  private final String noun;
  private final Symbol marker;

  TokenClass(Category category, String noun) {
    this.category = category;
    this.noun = noun;
    this.marker = new Symbol(noun, Symbol.Form.PLAIN);
  }

  public static @Nullable TokenClass named(String name, boolean builtIn) {
    TokenClass token = BY_NAME.get(name);
    return token != null && (builtIn || token.compareTo(STRING) <= 0) ? token : null;
  }

  /** The {@link #marker} of each class that is offered to users, by its name. */
  public static Map<String, Symbol> sorts() {
    return Map.of("id", ID.marker, "int", INT.marker, "num", NUM.marker, "string", STRING.marker);
  }

  /** The symbol that a hole must stand for, to be matched as this kind of token. */
  Symbol marker() {
    return this == WORD ? ID.marker : marker;
  }

  @Override
  public boolean mayStartWith(Lexeme lexeme, boolean reserved) {
    if (this == BRACKET_IN_ARGUMENT) {
      return true;
    }
    if (lexeme.category() != category) {
      return lexeme.standsFor().contains(marker());
    }
    return switch (this) {
      case UNRESERVED -> !reserved;
      case TIGHT_PARENTHESIS -> lexeme.text().equals("(");
      case TEMPLATE, SPACED_BRACKET, LONE_BRACKET -> lexeme.text().equals("[");
      default -> true;
    };
  }

  @Override
  public boolean isOneToken() {
    return category != Category.PUNCTUATION && category != Category.HOLE;
  }

  @Override
  public @Nullable Node match(Input input, int position, Token first, Environment environment) {
    return switch (this) {
      case TEMPLATE -> TemplateScanner.scan((ParserInput) input, first);
      case LONE_BRACKET ->
          TemplateScanner.opensAt(first.start(), ((ParserInput) input).source().file())
              ? null
              : first;
      case BRACKET_IN_ARGUMENT ->
          TemplateScanner.hasLoneBracket((ParserInput) input, first) ? first : null;
      case TIGHT_PARENTHESIS -> first.start() == position ? first : null;
      case SPACED_BRACKET ->
          first.start() > position && !((ParserInput) input).isTightBracket(first.start())
              ? first
              : null;
      case ABSENT_HOLE -> ((ParserInput) input).holes().at(first).isAbsent() ? first : null;
      default -> first;
    };
  }

  @Override
  public @Nullable Spelling example() {
    return category == Category.WORD ? new Spelling(category, ANY_WORD) : null;
  }

  @Override
  public Value meaning(Token token, ParserInput input) {
    if (token.category() == Category.HOLE) {
      return input.holes().at(token).asToken(this);
    }
    if (this == WORD || this == UNRESERVED) {
      Value[] spelling = {new Value.Str(token.spelling().text())};
      return input.tree(CommonKind.NAME, spelling, token);
    }
    try {
      return switch (this) {
        case ID -> new Value.Sym(token.spelling().text(), input.span(token), null);
        case INT -> new Value.Int(Literals.integer(input.textOf(token)));
        case NUM -> new Value.Num(Literals.number(input.textOf(token)));
        case STRING, CHARACTER -> new Value.Str(Literals.string(input.textOf(token)));
        case TEMPLATE ->
            new Value.Sym(
                "",
                TemplateScanner.content(new Span(input.source(), token.start(), token.end())),
                null);
        case STRING_TEXT, CHARACTER_TEXT -> new Value.Str(asWritten(token, input));
        default -> new Value.Str(input.textOf(token));
      };
    } catch (IllegalArgumentException e) {
      input
          .problems()
          .report(Problem.error(input.span(token), "this is not " + noun + " that Java accepts"));
      return ErrorValue.FAILED;
    }
  }

  /** Whether a token's meaning is just its text. No hole stands for such a token. */
  boolean meansItsText() {
    return this == INT_TEXT || this == NUM_TEXT || this == STRING_TEXT || this == CHARACTER_TEXT;
  }

  @Override
  public @Nullable Label label() {
    if (this == ABSENT_HOLE || this == BRACKET_IN_ARGUMENT) {
      return null;
    }
    if (this == LONE_BRACKET) {
      return Label.token("[");
    }
    return this == TIGHT_PARENTHESIS ? Label.token("(") : Label.noun(noun);
  }

  /**
   * A literal's text with its Unicode escapes kept, unless its own quotes are written as escapes.
   */
  private static String asWritten(Token token, ParserInput input) {
    String written = input.source().file().text().substring(token.start(), token.end());
    if (!written.contains("\\u")) {
      return written;
    }
    String plain = input.textOf(token);
    int opening = plain.startsWith("\"\"\"") ? plain.replace('\r', '\n').indexOf('\n') + 1 : 1;
    boolean delimited =
        written.startsWith(plain.substring(0, opening))
            && written.endsWith(plain.substring(plain.length() - Math.min(opening, 3)));
    return delimited ? written : plain;
  }
}
