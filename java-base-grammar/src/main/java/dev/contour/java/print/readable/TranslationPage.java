package dev.contour.java.print.readable;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.contour.java.print.Printer;
import dev.contour.meta.text.SourceFile;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Lays out the translation of one construct. A template's code is printed from its nodes, and the
 * user's code in it is copied. The comments, empty lines and line breaks that lay between the
 * pieces of the user's code go along with those pieces.
 */
final class TranslationPage extends IndentedPage {
  /** A template's code is broken at the first chance beyond this column. */
  private static final int WIDTH = 90;

  private final ReadableLayout layout;
  private final SourceFile file;
  private final Comments comments;
  private final UsersRange construct;
  private final List<Node> nodes;
  private final Pieces pieces;
  private final LooseComments loose;

  /** For a statement that is copied, the text since the one before, if that is copied too. */
  private final IdentityHashMap<Node, UsersRange> gaps = new IdentityHashMap<>();

  /**
   * The comments that followed an expression's own statement, and wait for the end of its new one.
   */
  private final List<Integer> afterStatement = new ArrayList<>();

  /** The margin of the line on which the last copy began. */
  private String marginOfCopy = "";

  TranslationPage(ReadableLayout layout, UsersRange construct, List<Node> nodes) {
    super(layout.out, layout.copier);
    this.layout = layout;
    this.file = layout.file;
    this.comments = layout.comments;
    this.construct = construct;
    this.nodes = nodes;
    this.pieces = new Pieces(construct, nodes, this::isCopied);
    if (file.lineOf(construct.start()) < file.lineOf(construct.end())) {
      nodes.forEach(this::findGaps);
    }
    this.loose = new LooseComments(comments, construct, pieces, gaps.values());
  }

  /** Finds the user's statements that follow each other in a template's block as in the text. */
  private void findGaps(Node node) {
    if (isCopied(node)) {
      return;
    }
    if (node instanceof BlockStmt block && !UsersRange.isUsersText(block)) {
      UsersRange last = null;
      for (Statement statement : block.getStatements()) {
        UsersRange next = isCopied(statement) ? pieces.of(statement) : null;
        if (last != null
            && next != null
            && comments.isGap(/* start= */ last.end(), /* end= */ next.start())) {
          gaps.put(statement, new UsersRange(/* start= */ last.end(), /* end= */ next.start()));
        }
        last = next;
      }
    }
    node.getChildNodes().forEach(this::findGaps);
  }

  void print() {
    // The comments at the start of a block go inside it.
    if (nodes.isEmpty() || !(nodes.get(0) instanceof BlockStmt) || isCopied(nodes.get(0))) {
      for (int comment : loose.takeAtStart()) {
        printComment(comment, false);
      }
    }
    new Printer(this).lines(nodes);
    afterStatement.forEach(comment -> printComment(comment, true));
    loose.rest().forEach(comment -> printComment(comment, true));
  }

  @Override
  public boolean enter(Node node) {
    UsersRange piece = pieces.of(node);
    if (piece != null) {
      loose.takeBefore(piece).forEach(comment -> printComment(comment, true));
      if (node instanceof BlockStmt
          && isBodyOfStatement(node)
          && (out.isLineEnded() || comments.breaksBefore(piece.start()) > 0)) {
        out.end(1);
      }
    }
    if (!isCopied(node)) {
      return true;
    }
    marginOfCopy = out.margin();
    layout.copyMoved(node);
    leave(node);
    return false;
  }

  @Override
  public void leave(Node node) {
    UsersRange piece = pieces.of(node);
    List<Integer> following = new ArrayList<>();
    if (Pieces.takesOwnLines(node)) {
      following.addAll(afterStatement);
      afterStatement.clear();
    }
    following.addAll(piece == null ? List.of() : loose.takeAfter(piece));
    for (int comment : following) {
      boolean ownLine = comments.breaksBefore(comments.start(comment)) > 0;
      if (ownLine
          && !Pieces.takesOwnLines(node)
          && comments.gapStart(comment) > requireNonNull(piece).end()) {
        afterStatement.add(comment);
        continue;
      }
      if (ownLine && Pieces.takesOwnLines(node)) {
        out.end(1);
      }
      printComment(comment, true);
    }
  }

  @Override
  public void between(Node before, Node after, boolean apart) {
    UsersRange one = pieces.of(before);
    UsersRange other = pieces.of(after);
    UsersRange gap = gaps.get(after);
    if (one != null && gap != null) {
      layout.copyGap(gap, one.start(), marginOfCopy);
      return;
    }
    int breaks = apart ? 2 : 1;
    if (other != null && hasCommentAbove(other)) {
      breaks = 1; // The comment brings the empty lines above it.
    } else if (one != null && other != null && other.equals(pieces.after(one.end()))) {
      breaks = comments.breaksBefore(other.start());
    } else if (other != null && !other.equals(one) && (one == null || one.end() <= other.start())) {
      breaks = Math.max(breaks, comments.breaksBefore(other.start()));
    } else if (one != null && !one.equals(other) && !hasCommentAfter(one)) {
      breaks = Math.max(breaks, comments.breaksAfter(one.end()));
    }
    out.end(breaks > 0 ? breaks : apart ? 2 : 1);
  }

  @Override
  public void mayBreak(Node before, Node after) {
    UsersRange range = UsersRange.of(after);
    boolean isInner =
        range != null
            && construct.holds(range)
            && !range.equals(after.getParentNode().map(UsersRange::of).orElse(construct));
    if (range != null && isInner && followsLineBreak(range)) {
      // The comments come before the dot or operator that begins the new line.
      loose.takeBefore(range).forEach(comment -> printComment(comment, true));
      out.continueOnNextLine();
    } else if (out.column() > WIDTH) {
      out.continueOnNextLine();
    }
  }

  @Override
  public boolean sharesLine(Statement body) {
    UsersRange piece = pieces.of(body);
    return super.sharesLine(body)
        && !out.isLineEnded()
        && (piece == null || comments.breaksBefore(piece.start()) == 0);
  }

  @Override
  public void open(Node owner) {
    super.open(owner);
    loose.takeAtStart().forEach(comment -> printComment(comment, true));
  }

  /** Whether a node is printed as the user wrote it. A block on one line is unfolded instead. */
  private boolean isCopied(Node node) {
    return UsersRange.isUsersText(node)
        && !(node instanceof BlockStmt && layout.isOnOneLine(node))
        && !(node instanceof BodyDeclaration<?> && layout.needsUnfolding(node));
  }

  /** Whether the user began a line between some text and the piece before it. */
  private boolean followsLineBreak(UsersRange range) {
    UsersRange previous = pieces.before(range.start());
    int line = file.lineOf(range.start());
    return (previous == null || line > file.lineOf(previous.end()))
        && line > file.lineOf(pieces.around(range).start());
  }

  private boolean hasCommentAbove(UsersRange piece) {
    int last = comments.firstFrom(piece.start()) - 1;
    return last >= 0
        && comments.gapEnd(last) == piece.start()
        && comments.breaksBefore(comments.start(last)) > 0;
  }

  private boolean hasCommentAfter(UsersRange piece) {
    int next = comments.firstFrom(piece.end());
    return next < comments.size() && comments.gapStart(next) == piece.end();
  }

  /**
   * Prints a comment at the end of a line, on lines of its own or between tokens, as it stood.
   *
   * @param mayTrail whether it may go at the end of the last line
   */
  private void printComment(int index, boolean mayTrail) {
    int start = comments.start(index);
    int end = comments.end(index);
    int before = comments.breaksBefore(start);
    int after = comments.breaksAfter(end);
    if (mayTrail
        && comments.isTrailing(index)
        && file.lineOf(start) == file.lineOf(end)
        && out.hasRoomAtLineEnd()) {
      // After a statement that is copied, the blanks stay too, since they may line up comments.
      UsersRange previous = pieces.before(start);
      String blanks = file.text().substring(comments.gapStart(index), start);
      boolean keepsBlanks =
          previous != null
              && previous.end() == comments.gapStart(index)
              && pieces.isStatement(previous)
              && pieces.copied().contains(previous)
              && blanks.matches("[ \t]+");
      out.trailing(keepsBlanks ? blanks : " ", file.text().substring(start, end));
      out.lineIsFull();
      return;
    }
    if (before > 0 && mayTrail) {
      out.continueOnNextLine();
      if (out.isLineEnded()) {
        out.endAtSameMargin(before);
      }
    }
    boolean ownLine = out.atLineStart() || out.isLineEnded();
    out.space();
    copier.comment(start, end);
    if (ownLine && (after > 0 || !comments.isBlock(index))) {
      out.endAtSameMargin(Math.max(1, after));
    } else if (!comments.isBlock(index)) {
      out.lineIsFull();
    } else if (",;)]".indexOf(file.text().charAt(end)) < 0) {
      out.space();
    }
  }
}
