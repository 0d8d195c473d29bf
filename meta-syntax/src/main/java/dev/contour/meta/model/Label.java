package dev.contour.meta.model;

/**
 * What a message calls something that the parser expected. Whatever is decided about it is decided
 * by its category, and never by its words.
 */
public record Label(String text, Category category) {
  /** What sort of thing is expected. */
  public enum Category {
    /** Particular text, shown in quotes. */
    TOKEN,
    /** A kind of token, or a small piece of syntax: "a name". */
    NOUN,
    /**
     * A whole phrase: "an expression". Where one is missing, the error is at the token that cannot
     * begin it, and not after the token before.
     */
    PHRASE,
    /** Any operator. It comes last in a list. */
    OPERATOR,
    /** Any character. It is left out of a list that has something more helpful. */
    ANY_TEXT
  }

  public static final Label OPERATOR = new Label("an operator", Category.OPERATOR);
  public static final Label ANY_TEXT = new Label("more text", Category.ANY_TEXT);

  public static Label token(String spelling) {
    return new Label("'" + spelling + "'", Category.TOKEN);
  }

  public static Label noun(String text) {
    return new Label(text, Category.NOUN);
  }

  public static Label phrase(String text) {
    return new Label(text, Category.PHRASE);
  }

  /** The words after the article: "statement" for "a statement". */
  public String withoutArticle() {
    return text.substring(text.indexOf(' ') + 1);
  }
}
