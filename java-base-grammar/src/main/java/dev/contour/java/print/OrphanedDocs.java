package dev.contour.java.print;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Token;
import dev.contour.java.tree.Origin;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Makes plain comments of the doc comments before and in a construct that becomes nothing, such as
 * a {@code syntax} declaration, and of those at the end of a class that gains members. Otherwise
 * javac would give them, with any {@code @deprecated}, to the next declaration. The third character
 * becomes a hyphen, so no offset changes.
 */
public final class OrphanedDocs {
  private final SourceFile file;
  private final Function<Edit, List<Integer>> commentsIn;
  private final List<Integer> orphans = new ArrayList<>();

  private OrphanedDocs(SourceFile file, Function<Edit, List<Integer>> commentsIn) {
    this.file = file;
    this.commentsIn = commentsIn;
  }

  /**
   * The file to copy from.
   *
   * @param commentsIn gives the starts of the comments in an edit that the layout keeps
   */
  public static SourceFile demoted(
      SourceFile file, List<Edit> edits, Function<Edit, List<Integer>> commentsIn) {
    OrphanedDocs docs = new OrphanedDocs(file, commentsIn);
    docs.find(0, edits);
    if (docs.orphans.isEmpty()) {
      return file;
    }
    StringBuilder text = new StringBuilder(file.text());
    docs.orphans.forEach(start -> text.setCharAt(start + 2, '-'));
    return new SourceFile(file.name(), text.toString());
  }

  /** Whether the comment at an offset is a doc comment. */
  public static boolean isDoc(SourceFile file, int start) {
    String text = file.text();
    return text.startsWith("///", start)
        || (text.startsWith("/**", start) && !text.startsWith("/**/", start));
  }

  private void find(int start, List<Edit> edits) {
    int position = start;
    for (int i = 0; i < edits.size(); i++) {
      Edit edit = edits.get(i);
      if (edit.isInsertion() && edit.nodes().get(0) instanceof BodyDeclaration<?>) {
        findBeforeClosingBrace(edit.start());
      }
      if (!isRemoval(edit)) {
        if (mayHoldDoc(edit.start(), edit.end())) {
          edit.nodes().forEach(this::findInUsersCode);
        }
      } else if (mayHoldDoc(position, edit.end()) && mayBeAdopted(edits.subList(i, edits.size()))) {
        commentsBefore(position, edit.start()).forEach(this::addIfDoc);
        commentsIn.apply(edit).forEach(this::addIfDoc);
      }
      // What is only inserted does not part a comment from the construct after it.
      position = edit.start() == edit.end() ? position : edit.end();
    }
  }

  private void findBeforeClosingBrace(int offset) {
    Token next = new Lexer(file, file.text().length(), new Spellings(2)).tokenAt(offset);
    if (next.spelling().text().equals("}") && mayHoldDoc(offset, next.start())) {
      commentsBefore(offset, next.start()).forEach(this::addIfDoc);
    }
  }

  private void findInUsersCode(Node node) {
    Origin origin = Origin.of(node);
    if (origin != null && origin.isUsersText()) {
      find(origin.tree().start(), Edit.within(node));
    } else {
      node.getChildNodes().forEach(this::findInUsersCode);
    }
  }

  /** Whether what follows the first edit, and any removals after it, could take a doc comment. */
  private boolean mayBeAdopted(List<Edit> edits) {
    Lexer lexer = new Lexer(file, file.text().length(), new Spellings(64));
    Token next = lexer.tokenAt(edits.get(0).end());
    for (Edit edit : edits.subList(1, edits.size())) {
      if (edit.start() > next.start()) {
        break;
      }
      next = isRemoval(edit) ? lexer.tokenAt(edit.end()) : next;
    }
    return next.category() != Lexeme.Category.END
        && !List.of("import", "}").contains(file.unescapedText(next.start(), next.end()));
  }

  /** The starts of the comments after the last token of some plain Java. */
  private List<Integer> commentsBefore(int start, int end) {
    Lexer lexer = new Lexer(file, end, new Spellings(64));
    int gap = start;
    for (Token token = lexer.tokenAt(gap);
        token.category() != Lexeme.Category.END;
        token = lexer.tokenAt(gap)) {
      gap = token.end();
    }
    List<Integer> offsets = new ArrayList<>();
    lexer.comments(gap, end, offsets::add);
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < offsets.size(); i += 2) {
      starts.add(offsets.get(i));
    }
    return starts;
  }

  private void addIfDoc(int start) {
    if (isDoc(file, start)) {
      orphans.add(start);
    }
  }

  /** A quick test, which spares most text from being scanned again. */
  private boolean mayHoldDoc(int start, int end) {
    String text = file.text().substring(start, end);
    return text.contains("/**") || text.contains("///");
  }

  private static boolean isRemoval(Edit edit) {
    return !edit.amongModifiers() && edit.nodes().isEmpty() && edit.text().isEmpty();
  }
}
