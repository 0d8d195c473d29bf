package dev.contour.java.print;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.stmt.Statement;

/**
 * The output to which the {@link Printer} sends a tree's tokens. Each layout implements it, and
 * decides on line breaks, spaces and comments.
 */
public interface Page {
  /** Whether two pieces of text would be read as something else with nothing between them. */
  static boolean wouldFuse(char last, char first) {
    return (Character.isJavaIdentifierPart(last) && Character.isJavaIdentifierPart(first))
        || (last == first && (last == '+' || last == '-'));
  }

  /**
   * Begins a node; false if the page has output the whole node itself, so that the printer must
   * skip it.
   */
  boolean enter(Node node);

  void leave(Node node);

  void text(String text);

  /** A text block, given what lies between its first line and its closing quotes. */
  void textBlock(String content);

  void space();

  /** Ends a line. */
  void line();

  /** Ends a line between two statements or members; {@code apart} asks for an empty one too. */
  void between(Node before, Node after, boolean apart);

  /**
   * A place where a line may be broken. {@code before} may also be the node that holds {@code
   * after}.
   */
  void mayBreak(Node before, Node after);

  /** Called between a node and a keyword that continues its statement, such as {@code else}. */
  void beforeKeyword(Node before);

  /**
   * Whether a statement goes on the line of the head before it, as in {@code if (done) return;}.
   */
  boolean sharesLine(Statement body);

  /** Begins an indented body. */
  void open(Node owner);

  /** Ends the body of a node. */
  void close(Node owner);
}
