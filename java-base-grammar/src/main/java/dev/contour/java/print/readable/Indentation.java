package dev.contour.java.print.readable;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.contour.meta.text.SourceFile;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A style of indentation, and sums on margins. A margin is the blanks with which a line begins.
 *
 * @param step what one more level adds to a margin
 */
record Indentation(String step) {
  static final Indentation STANDARD = new Indentation("    ");

  private static final int TAB_WIDTH = 8;

  /** A margin grows no further, so that the output stays linear in the depth of the code. */
  private static final int DEEPEST = 200;

  /** The step by which most of a file's statements and members are indented from their owners. */
  static Indentation of(CompilationUnit unit, SourceFile file) {
    Map<String, Integer> votes = new LinkedHashMap<>();
    unit.walk(node -> {
      Node parent = node.getParentNode().orElse(node);
      if (node instanceof BodyDeclaration<?> || parent instanceof BlockStmt) {
        vote(file, parent, node, votes);
      }
    });
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(most -> new Indentation(most.getKey()))
        .orElse(STANDARD);
  }

  private static void vote(SourceFile file, Node owner, Node item, Map<String, Integer> votes) {
    UsersRange outer = UsersRange.of(owner);
    UsersRange inner = UsersRange.of(item);
    if (outer == null || inner == null || !outer.holds(inner)) {
      return;
    }
    String from = marginAt(file, outer.start());
    String to = marginAt(file, inner.start());
    if (width(to) > width(from)) {
      votes.merge(
          to.startsWith(from) && (to.endsWith(" ") || to.length() == from.length() + 1)
              ? to.substring(from.length())
              : " ".repeat(width(to) - width(from)),
          1,
          Integer::sum);
    }
  }

  /** The margin of the line that holds an offset. */
  static String marginAt(SourceFile file, int offset) {
    int start = file.lineStart(file.lineOf(offset));
    return file.text().substring(start, skipBlanks(file.text(), start));
  }

  /** Whether only a margin comes before an offset on its line. */
  static boolean beginsLine(SourceFile file, int offset) {
    return skipBlanks(file.text(), file.lineStart(file.lineOf(offset))) >= offset;
  }

  /** The first offset from this one that holds no space or tab. */
  static int skipBlanks(CharSequence text, int offset) {
    int end = offset;
    while (end < text.length() && isBlank(text.charAt(end))) {
      end++;
    }
    return end;
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  String deeper(String margin, int levels) {
    return levels == 0 || margin.length() >= DEEPEST ? margin : margin + step.repeat(levels);
  }

  /** What becomes of a margin in code that moves from one margin to another. */
  String moved(String margin, String from, String to) {
    if (from.equals(to)) {
      return margin;
    }
    if (margin.startsWith(from)) {
      return to + margin.substring(from.length());
    }
    int width = Math.max(0, width(margin) - width(from) + width(to));
    return step.equals("\t")
        ? step.repeat(width / TAB_WIDTH) + " ".repeat(width % TAB_WIDTH)
        : " ".repeat(width);
  }

  static int width(String margin) {
    int width = 0;
    for (int i = 0; i < margin.length(); i++) {
      width += margin.charAt(i) == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
    }
    return width;
  }
}
