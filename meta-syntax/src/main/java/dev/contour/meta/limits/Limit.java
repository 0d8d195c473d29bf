package dev.contour.meta.limits;

import java.util.Locale;
import java.util.Map;

/** The bounds that turn runaway input into a quick error. */
public enum Limit {
  EXPANSION_DEPTH(256, "expansion depth exceeds %s"),
  STEPS(10_000_000, "meta-code takes more than %s steps for one construct"),
  CALL_DEPTH(2_000, "meta-calls go more than %s deep"),
  NODES(2_000_000, "one expansion has more than %s nodes"),
  NESTING(2_000, "nesting goes more than %s deep"),
  CHAIN(500_000, "a chain of operators, calls or rules has more than %s links"),
  TYPE_ROUNDS(64, "one use needs more than %s rounds of questions about types"),
  FILE_SIZE(64 << 20, "the file has more than %s bytes"),
  PARSER_WORK(
      1_000, "the grammar is too ambiguous here: the parser makes more than %s states a token");

  private final int defaultValue;
  private final String messageFormat;

  Limit(int defaultValue, String messageFormat) {
    this.defaultValue = defaultValue;
    this.messageFormat = messageFormat;
  }

  /** The name by which users raise it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its value: the one that the user has set, or else its default. */
  public int in(Map<Limit, Integer> chosen) {
    return chosen.getOrDefault(this, defaultValue);
  }

  public String message(Map<Limit, Integer> chosen) {
    return messageFormat.replace("%s", String.format(Locale.ROOT, "%,d", in(chosen)))
        + "; raise the limit with --limit "
        + key()
        + "=N";
  }
}
