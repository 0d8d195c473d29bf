package dev.contour.java.print;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import dev.contour.java.tree.Origin;
import dev.contour.meta.text.SourceFile;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The {@code pretty} layout: the whole tree indented afresh. It keeps every comment, the user's
 * empty lines, and the user's choice of where to break a long statement.
 */
@SuppressWarnings("ReferenceEquality") // Node.equals compares structure; identity is meant here.
public final class PrettyLayout implements Page {
  /** Generated code is broken at the first chance beyond this column. */
  private static final int WIDTH = 90;

  private final @Nullable SourceFile file;
  private final Comments comments;
  private final IndentedText out;

  /**
   * A subtree that is either the user's text or a template's code, and the index of its first
   * comment.
   */
  private record Region(@Nullable Node root, int firstComment, boolean isUsersText) {}

  private final Deque<Region> outerRegions = new ArrayDeque<>();
  private Region region = new Region(null, 0, true);
  private int nextComment;

  private PrettyLayout(@Nullable SourceFile file, Comments comments) {
    this.file = file;
    this.comments = comments;
    this.out =
        file == null
            ? new IndentedText("\n", 64)
            : new IndentedText(file.lineSeparator(), file.text().length());
  }

  /** A whole file. */
  public static String print(CompilationUnit unit, SourceFile file, Comments comments) {
    PrettyLayout page = new PrettyLayout(file, comments);
    new Printer(page).node(unit);
    page.out.end(1);
    page.nextComment = comments.nextUnprinted(0);
    page.printCommentsUpTo(Integer.MAX_VALUE);
    String text = page.out.toString();
    return text.isEmpty() ? text : text + file.lineSeparator();
  }

  /** Any tree, with no comments. */
  public static String print(Node node) {
    PrettyLayout page = new PrettyLayout(null, Comments.none());
    new Printer(page).node(node);
    return page.out.toString();
  }

  @Override
  public boolean enter(Node node) {
    Origin origin = Origin.of(node);
    if (origin == null || comments.size() == 0) {
      return true;
    }
    int start =
        origin.isUsersText() ? origin.tree().start() : origin.tree().span().inUsersText().start();
    if (region.isUsersText) {
      printCommentsUpTo(origin.constructStart() >= 0 ? origin.constructStart() : start);
    }
    if (origin.isUsersText() != region.isUsersText || origin.constructStart() >= 0) {
      beginRegion(node, origin.isUsersText(), start);
    }
    return true;
  }

  @Override
  public void leave(Node node) {
    Origin origin = nextComment < comments.size() && region.isUsersText ? Origin.of(node) : null;
    if (origin != null
        && origin.isUsersText()
        && comments.gapStart(nextComment) <= origin.tree().end()) {
      int end = origin.tree().end();
      printCommentsUpTo(
          comments.gapStart(nextComment) == end && comments.isBeforeCloser(nextComment)
              ? comments.gapEnd(nextComment)
              : end);
    }
    if (region.root == node) {
      int end = requireNonNull(Origin.of(node)).tree().end();
      if (region.isUsersText) {
        printTrailingComments(end);
      }
      region = outerRegions.pop();
      nextComment = comments.nextUnprinted(region.firstComment);
    }
  }

  @Override
  public void text(String text) {
    out.text(text);
  }

  @Override
  public void textBlock(String content) {
    out.text("\"\"\"");
    String[] lines = content.split("\r\n|\r|\n", -1);
    int common = Integer.MAX_VALUE;
    for (int i = 0; i < lines.length; i++) {
      boolean counts = !lines[i].isBlank() || i == lines.length - 1;
      common =
          counts ? Math.min(common, lines[i].length() - lines[i].stripLeading().length()) : common;
    }
    // A Unicode escape could be a space or a line end, which the count above would miss; then the
    // indentation is left alone.
    boolean movable = !content.contains("\\u");
    for (int i = 0; i < lines.length; i++) {
      boolean last = i == lines.length - 1;
      boolean empty = lines[i].isBlank() && !last;
      String line = !movable ? lines[i] : empty ? "" : lines[i].substring(common);
      out.continueVerbatim(last ? line + "\"\"\"" : line, movable && !empty, 8);
    }
  }

  @Override
  public void space() {
    out.space();
  }

  @Override
  public void line() {
    out.end(1);
  }

  @Override
  public void between(Node before, Node after, boolean apart) {
    Origin origin = Origin.of(after);
    int start = origin == null || file == null ? -1 : origin.tree().span().inUsersText().start();
    Origin previous = Origin.of(before);
    boolean follows =
        start > 0 && previous != null && previous.tree().span().inUsersText().end() <= start;
    out.end(apart || (follows && comments.breaksBefore(firstOnItsLine(start)) > 1) ? 2 : 1);
  }

  @Override
  public void mayBreak(Node before, Node after) {
    int breaks = usersBreaks(before, after);
    if (breaks > 0) {
      printCommentsUpTo(requireNonNull(Origin.of(after)).tree().start());
    }
    if (breaks > 0 || (breaks < 0 && file != null && out.column() > WIDTH)) {
      out.continueOnNextLine();
    }
  }

  @Override
  public void beforeKeyword(Node before) {
    Origin origin = Origin.of(before);
    if (origin != null
        && origin.isUsersText()
        && region.isUsersText
        && nextComment < comments.size()
        && comments.gapStart(nextComment) == origin.tree().end()) {
      out.end(1);
      printCommentsUpTo(comments.gapEnd(nextComment));
    }
  }

  @Override
  public boolean sharesLine(Statement body) {
    boolean simple =
        !(body instanceof NodeWithBody<?>
            || body instanceof IfStmt
            || body instanceof TryStmt
            || body instanceof SwitchStmt
            || body instanceof LabeledStmt);
    Origin origin = Origin.of(body);
    return simple
        && (origin == null
            || !origin.isUsersText()
            || comments.breaksBefore(origin.tree().start()) == 0);
  }

  @Override
  public void open(Node owner) {
    // A statement's body is indented from the statement's first line; a body inside an expression,
    // from the line of its opening brace.
    out.open(
        !(owner instanceof Expression || owner.getParentNode().orElse(null) instanceof LambdaExpr));
  }

  @Override
  public void close(Node owner) {
    Origin origin = Origin.of(owner);
    if (origin != null && origin.isUsersText() && region.isUsersText) {
      out.end(1);
      printCommentsUpTo(origin.tree().end());
    }
    out.close();
  }

  /**
   * Enters a template's code, or a piece of the user's text inside it. Such a piece takes the
   * comments just before it along.
   */
  private void beginRegion(Node root, boolean isUsersText, int start) {
    int first = comments.firstFrom(start);
    while (isUsersText
        && first > 0
        && comments.gapEnd(first - 1) == start
        && !isTrailing(first - 1)) {
      first--;
    }
    outerRegions.push(region);
    region = new Region(root, first, isUsersText);
    nextComment = comments.nextUnprinted(first);
    if (isUsersText) {
      printCommentsUpTo(start);
    }
  }

  private boolean isTrailing(int comment) {
    return comments.breaksBefore(comments.start(comment)) == 0
        && comments.breaksAfter(comments.end(comment)) > 0
        && comments.start(comment) > 0;
  }

  private void printTrailingComments(int end) {
    while (nextComment < comments.size()
        && comments.gapStart(nextComment) == end
        && isTrailing(nextComment)) {
      printComment(nextComment);
      nextComment = comments.nextUnprinted(nextComment);
    }
  }

  private void printCommentsUpTo(int offset) {
    while (nextComment < comments.size() && comments.start(nextComment) < offset) {
      printComment(nextComment);
      nextComment = comments.nextUnprinted(nextComment);
    }
  }

  private void printComment(int index) {
    String[] lines = comments.take(index).lines().toArray(String[]::new);
    int before = comments.breaksBefore(comments.start(index));
    int after = comments.breaksAfter(comments.end(index));
    boolean lineComment = lines.length == 1 && !lines[0].startsWith("/*");
    if (isTrailing(index) && lines.length == 1 && out.hasRoomAtLineEnd()) {
      out.trailing(lines[0].stripTrailing());
    } else {
      if (before > 0 && !out.atLineStart()) {
        out.continueOnNextLine();
      } else if (before > 1 && index > 0 && comments.gapEnd(index - 1) == comments.gapEnd(index)) {
        out.endAfterComment(2);
      }
      boolean ownLine = out.atLineStart();
      if (comments.gapStart(index) < comments.start(index)) {
        out.space();
      }
      out.text(lines.length == 1 ? lines[0].stripTrailing() : lines[0]);
      boolean starred =
          Arrays.stream(lines).skip(1).allMatch(line -> line.stripLeading().startsWith("*"));
      for (int i = 1; i < lines.length; i++) {
        out.continueVerbatim(starred ? lines[i].stripLeading() : lines[i], starred, 1);
      }
      if (ownLine && after > 0) {
        out.endAfterComment(after);
      }
      if (!comments.isBeforeCloser(index)) {
        out.space();
      }
    }
    if (lineComment) {
      out.lineIsFull();
    }
  }

  /** Where a statement begins, counting the comments on the lines above it. */
  private int firstOnItsLine(int start) {
    int first = comments.firstFrom(start);
    int earliest = start;
    while (first > 0 && comments.gapEnd(first - 1) == start && !isTrailing(first - 1)) {
      earliest = comments.start(--first);
    }
    return earliest;
  }

  /**
   * 1 if the user broke the line between two nodes, 0 if not, and -1 if they are not both the
   * user's.
   */
  private int usersBreaks(Node before, Node after) {
    Origin one = Origin.of(before);
    Origin other = Origin.of(after);
    if (file == null
        || one == null
        || other == null
        || !one.isUsersText()
        || !other.isUsersText()
        || !region.isUsersText) {
      return -1;
    }
    int end = other.tree().start();
    for (int i = one.tree().end() > end ? one.tree().start() : one.tree().end(); i < end; i++) {
      if (SourceFile.isLineBreak(file.text().charAt(i))) {
        return 1;
      }
    }
    return 0;
  }
}
