package dev.contour.earley;

import org.jspecify.annotations.Nullable;

/**
 * What code in a rule can see of the parse: everything to the left of the dot, with its ambiguities
 * settled.
 */
public interface State {
  Input input();

  /** Where the rule's text starts. */
  int start();

  /** Where the text read so far ends. */
  int end();

  Environment environment();

  /** The variables as the last step left them, or else the rule's arguments. */
  @Nullable Attachment variables();

  /** What the element at that index matched; null if it matched nothing. */
  @Nullable Node child(int index);
}
