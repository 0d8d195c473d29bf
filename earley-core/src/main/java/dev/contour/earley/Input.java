package dev.contour.earley;

/**
 * Text that is scanned on demand, by offset, because the grammar in force decides what a token is.
 */
public interface Input {
  /** The first token at or after the offset; at the end, one of category {@code END}. */
  Token tokenAt(int offset);

  /**
   * Where to look next when skipping a token after an error: past a whole group, if it opens one.
   */
  default int skip(Token token) {
    return token.end();
  }

  /** The offset after the last character that anything has looked at so far. */
  default int furthestRead() {
    return Integer.MAX_VALUE;
  }

  /**
   * Whether the token opens or closes a block. Checkpoints are saved after such tokens, and
   * recovery needs strong evidence to add or remove one.
   */
  default boolean delimitsBlock(Token token) {
    return false;
  }
}
