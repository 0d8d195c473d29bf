package dev.contour.earley;

import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /** Whether any derivation of this input can have {@link #demerits}. */
  default boolean hasDemerits() {
    return false;
  }

  /**
   * How unlikely a derivation is to be what was meant. Of two for the same text, the one with fewer
   * wins, whatever their rules. The demerits of the children count too.
   *
   * @param children what the rule's elements have matched so far
   */
  default int demerits(Rule rule, List<@Nullable Node> children) {
    return 0;
  }

  /**
   * Whether the token opens or closes a block. Checkpoints are saved after such tokens, and
   * recovery needs strong evidence to add or remove one.
   */
  default boolean delimitsBlock(Token token) {
    return false;
  }
}
