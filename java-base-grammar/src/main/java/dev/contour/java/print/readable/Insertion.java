package dev.contour.java.print.readable;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.stmt.Statement;
import dev.contour.earley.Token;
import dev.contour.java.print.Edit;
import dev.contour.java.print.OrphanedDocs;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import java.util.function.IntFunction;

/**
 * Lays out statements or members that a rule has put between the user's own: on lines of their own,
 * at the margin of their neighbours.
 */
record Insertion(
    ReadableLayout layout, Edit edit, IntFunction<String> marginOf, Indentation indentation) {
  /** Prints the nodes, and returns the offset from which to go on copying. */
  int print(Runnable nodes) {
    SourceFile file = layout.file;
    IndentedText out = layout.out;
    Token next = new Lexer(file, file.text().length(), new Spellings(2)).tokenAt(edit.start());
    boolean endsLine = file.lineOf(next.start()) > file.lineOf(edit.start());
    int position = endsLine ? endOfTrailingComments() : edit.start();
    layout.copier.copy(edit.start(), position, marginOf);
    Node owner = edit.nodes().get(0).getParentNode().orElseThrow();
    boolean first = edit.start() > 0 && file.text().charAt(edit.start() - 1) == '{';
    boolean last = next.spelling().text().equals("}");
    out.trimLine();
    if (!first && standsApart(edit.nodes().get(0))) {
      out.newLine(file.lineSeparator(), "");
    }
    out.newLine(file.lineSeparator(), innerMargin(owner));
    nodes.run();
    if (!last
        && standsApart(edit.nodes().getLast())
        && !(endsLine && isFollowedByEmptyLine(position))) {
      out.newLine(file.lineSeparator(), "");
    }
    if (endsLine) {
      return position;
    }
    out.newLine(
        file.lineSeparator(),
        last ? marginAt(requireNonNull(UsersRange.of(owner)).start()) : innerMargin(owner));
    return Indentation.skipBlanks(file.text(), position);
  }

  private static boolean standsApart(Node node) {
    return node instanceof BodyDeclaration<?> && !(node instanceof FieldDeclaration);
  }

  /**
   * The end of the line, or of a later one if a comment runs on to it. A doc comment belongs to
   * what follows.
   */
  private int endOfTrailingComments() {
    SourceFile file = layout.file;
    Comments comments = layout.comments;
    int position = edit.start();
    for (int i = comments.firstFrom(position);
        i < comments.size()
            && comments.gapStart(i) == edit.start()
            && !OrphanedDocs.isDoc(file, comments.start(i))
            && file.lineOf(comments.start(i)) == file.lineOf(position);
        i++) {
      position = comments.end(i);
    }
    int end = Indentation.skipBlanks(file.text(), position);
    return end == file.lineEnd(file.lineOf(position)) ? end : position;
  }

  private boolean isFollowedByEmptyLine(int position) {
    int line = layout.file.lineOf(position) + 1;
    return Indentation.skipBlanks(layout.file.text(), layout.file.lineStart(line))
        == layout.file.lineEnd(line);
  }

  private String innerMargin(Node owner) {
    UsersRange whole = requireNonNull(UsersRange.of(owner));
    return owner.getChildNodes().stream()
        .filter(child ->
            (child instanceof BodyDeclaration<?> || child instanceof Statement)
                && UsersRange.isUsersText(child))
        .map(UsersRange::of)
        .filter(place ->
            place != null
                && whole.holds(place)
                && Indentation.beginsLine(layout.file, place.start()))
        .findFirst()
        .map(place -> marginOf.apply(place.start()))
        .orElseGet(() -> indentation.deeper(marginAt(whole.end() - 1), 1));
  }

  /** The margin that the line with an offset gets. */
  private String marginAt(int offset) {
    return marginOf.apply(
        Indentation.skipBlanks(
            layout.file.text(), layout.file.lineStart(layout.file.lineOf(offset))));
  }
}
