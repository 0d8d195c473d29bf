package dev.contour.java.print.readable;

import com.github.javaparser.ast.Node;
import dev.contour.java.tree.Origin;
import dev.contour.meta.text.Span;
import org.jspecify.annotations.Nullable;

/** The user's text that a node came from: its own, or that of the construct that made it. */
record UsersRange(int start, int end) {
  /** A node's place; null if it has no origin in the text. */
  static @Nullable UsersRange of(Node node) {
    Origin origin = Origin.of(node);
    if (origin == null) {
      return null;
    }
    Span span = origin.span().inUsersText();
    return span.end() < span.start() ? null : new UsersRange(span.start(), span.end());
  }

  /** Whether a node can be printed by copying the text at its place. */
  static boolean isUsersText(Node node) {
    Origin origin = Origin.of(node);
    return origin != null && origin.isUsersText();
  }

  boolean holds(UsersRange other) {
    return start <= other.start && other.end <= end;
  }
}
