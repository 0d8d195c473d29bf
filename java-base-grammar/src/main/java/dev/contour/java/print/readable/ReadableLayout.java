package dev.contour.java.print.readable;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.contour.java.print.Edit;
import dev.contour.java.print.OrphanedDocs;
import dev.contour.java.print.Printer;
import dev.contour.meta.text.SourceFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The layouts for people. They copy the user's text, and give each translation as many lines as it
 * needs. {@link #inPlace} changes nothing else, and {@link #pretty} also gives every line a new
 * margin.
 */
public final class ReadableLayout {
  final SourceFile file;
  final Comments comments;
  final IndentedText out;
  final TextCopier copier;
  private final String text;
  private final Indentation indentation;
  private final boolean afresh;

  private ReadableLayout(
      SourceFile file, Comments comments, Indentation indentation, boolean afresh) {
    this.file = file;
    this.text = file.text();
    this.comments = comments;
    this.indentation = indentation;
    this.afresh = afresh;
    this.out = new IndentedText(file.lineSeparator(), indentation, text.length());
    this.copier = new TextCopier(file, out, indentation, afresh);
  }

  /** A file with its translations in its own indentation, and all other text as it was. */
  public static String inPlace(CompilationUnit unit, SourceFile file, Comments comments) {
    return new ReadableLayout(
            demoted(unit, file, comments), comments, Indentation.of(unit, file), false)
        .whole(unit);
  }

  /** A file in the {@code pretty} layout. */
  public static String pretty(CompilationUnit unit, SourceFile file, Comments comments) {
    return new ReadableLayout(demoted(unit, file, comments), comments, Indentation.STANDARD, true)
        .whole(unit);
  }

  /** Any tree, from its nodes alone, and so with no comments. */
  public static String print(Node node) {
    Indentation indentation = Indentation.STANDARD;
    IndentedText out = new IndentedText("\n", indentation, 64);
    TextCopier copier = new TextCopier(new SourceFile("", ""), out, indentation, true);
    new Printer(new IndentedPage(out, copier)).node(node);
    return out.toString();
  }

  private static SourceFile demoted(CompilationUnit unit, SourceFile file, Comments comments) {
    return OrphanedDocs.demoted(
        file,
        Edit.within(unit),
        edit ->
            IntStream.range(comments.firstFrom(edit.start()), comments.firstFrom(edit.end()))
                .mapToObj(comments::start)
                .toList());
  }

  private String whole(CompilationUnit unit) {
    UsersRange all = new UsersRange(0, text.length());
    if (UsersRange.isUsersText(unit)) {
      int first = Indentation.skipBlanks(text, 0);
      out.newLine("", afresh ? "" : text.substring(0, first));
      copy(
          unit,
          new UsersRange(first, all.end()),
          AddedImports.placed(unit, file, comments),
          "",
          "");
    } else {
      new TranslationPage(this, all, List.of(unit)).print();
    }
    if (afresh || !UsersRange.isUsersText(unit)) {
      out.trimLine();
      out.append(out.isLineEmpty() ? "" : file.lineSeparator());
    }
    return out.toString();
  }

  /** Copies a piece of the user's code to where a translation has put it. */
  void copyMoved(Node node) {
    UsersRange range = requireNonNull(UsersRange.of(node));
    boolean block = node instanceof BlockStmt;
    // A block may open on a later line of its statement, but closes at the margin of the first.
    boolean closesLine = block && Indentation.beginsLine(file, range.end() - 1);
    copy(
        node,
        range,
        Edit.within(node),
        Indentation.marginAt(file, closesLine ? range.end() - 1 : range.start()),
        block && IndentedPage.isBodyOfStatement(node) ? out.statementMargin() : out.margin());
  }

  /**
   * Copies what lies between two of the user's statements.
   *
   * @param first where the first of them starts
   * @param margin the margin that its line has got
   */
  void copyGap(UsersRange gap, int first, String margin) {
    boolean beginsLine = Indentation.beginsLine(file, first);
    String from = Indentation.marginAt(file, beginsLine ? first : gap.end());
    String to = beginsLine && !afresh ? margin : out.statementMargin();
    copier.copy(
        gap.start(),
        gap.end(),
        offset -> afresh ? to : indentation.moved(Indentation.marginAt(file, offset), from, to));
  }

  boolean isOnOneLine(Node node) {
    UsersRange range = requireNonNull(UsersRange.of(node));
    return file.lineOf(range.start()) == file.lineOf(range.end());
  }

  /** Whether a node is a body on one line, which leaves no room for the translations in it. */
  boolean needsUnfolding(Node node) {
    return (node instanceof BlockStmt || node instanceof TypeDeclaration<?>)
        && UsersRange.isUsersText(node)
        && isOnOneLine(node)
        && Edit.within(node).stream().anyMatch(edit -> !edit.nodes().isEmpty());
  }

  /** Copies a node's text with its edits. The code moves from one margin to another. */
  private void copy(Node node, UsersRange range, List<Edit> edits, String from, String to) {
    FreshMargins fresh = afresh ? new FreshMargins(node, range, file, indentation, to) : null;
    IntFunction<String> marginOf =
        fresh != null
            ? fresh::of
            : offset -> indentation.moved(Indentation.marginAt(file, offset), from, to);
    int position = range.start();
    boolean mayUnfold = afresh || !(node instanceof CompilationUnit);
    for (Edit given : unfolded(edits, range, mayUnfold)) {
      Edit edit = afterOwnLine(given);
      copier.copy(position, edit.start(), marginOf);
      position = Math.max(position, edit.end());
      if (!edit.text().isEmpty()) {
        insert(edit.text());
      } else if (edit.nodes().isEmpty() && !hasComments(edit)) {
        // What follows a modifier that is gone begins where that did.
        String margin = out.margin();
        position =
            closeUp(position, range.end(), edit.amongModifiers() ? offset -> margin : marginOf);
      } else if (edit.isInsertion() && !edit.amongModifiers()) {
        position = new Insertion(this, edit, marginOf, indentation).print(() -> translate(edit));
      } else if (edit.amongModifiers() && !edit.nodes().isEmpty()) {
        modifiers(edit);
      } else {
        translate(edit);
      }
    }
    copier.copy(position, range.end(), marginOf);
  }

  /**
   * Moves keywords that are added after an annotation on a line of its own to the start of the next
   * line.
   */
  private Edit afterOwnLine(Edit edit) {
    if (!edit.isInsertion()
        || !edit.amongModifiers()
        || !edit.nodes().stream().allMatch(Modifier.class::isInstance)
        || Indentation.skipBlanks(text, edit.start()) < file.lineEnd(file.lineOf(edit.start()))) {
      return edit;
    }
    int next = Indentation.skipBlanks(text, file.lineStart(file.lineOf(edit.start()) + 1));
    return text.startsWith("@", next) || text.startsWith("/", next)
        ? edit
        : new Edit(next, next, edit.nodes(), "", true);
  }

  /** Prints modifiers on the line of their neighbours. */
  private void modifiers(Edit edit) {
    boolean follows =
        edit.start() > 0
            && !Character.isWhitespace(text.charAt(edit.start() - 1))
            && "(<,".indexOf(text.charAt(edit.start() - 1)) < 0;
    for (int i = 0; i < edit.nodes().size(); i++) {
      if (i > 0 || (follows && edit.isInsertion())) {
        out.space();
      }
      translate(
          new Edit(
              i == 0 ? edit.start() : edit.end(), edit.end(), edit.nodes().subList(i, i + 1), ""));
    }
    if (edit.isInsertion() && !Character.isWhitespace(text.charAt(edit.end()))) {
      out.append(" ");
    }
  }

  /**
   * Replaces the edits in each body on one line by one edit, which lays out that body.
   *
   * @param always false to do that only where something is inserted
   */
  private List<Edit> unfolded(List<Edit> edits, UsersRange within, boolean always) {
    List<Edit> all = new ArrayList<>(edits);
    for (Edit edit : edits) {
      Node outermost = null;
      Node node =
          edit.nodes().isEmpty() || !(always || (edit.isInsertion() && !edit.amongModifiers()))
              ? null
              : edit.nodes().get(0).getParentNode().orElse(null);
      for (; node != null; node = node.getParentNode().orElse(null)) {
        UsersRange range = UsersRange.of(node);
        if (range != null) {
          if (!UsersRange.isUsersText(node) || !within.holds(range) || !isOnOneLine(node)) {
            break;
          }
          outermost =
              node instanceof BlockStmt || node instanceof TypeDeclaration<?> ? node : outermost;
        }
      }
      if (outermost != null) {
        UsersRange body = requireNonNull(UsersRange.of(outermost));
        all.add(new Edit(body.start(), body.end(), List.of(outermost), ""));
      }
    }
    if (all.size() == edits.size()) {
      return edits;
    }
    // An insertion comes before what starts at its offset; otherwise the widest edit comes first.
    all.sort(
        Comparator.comparingInt(Edit::start)
            .thenComparingInt(
                edit -> edit.start() == edit.end() ? Integer.MIN_VALUE : -edit.end()));
    List<Edit> outer = new ArrayList<>();
    for (Edit edit : all) {
      if (outer.isEmpty() || edit.start() >= outer.getLast().end()) {
        outer.add(edit);
      }
    }
    return outer;
  }

  private boolean hasComments(Edit edit) {
    return comments.firstFrom(edit.start()) < comments.firstFrom(edit.end());
  }

  private void insert(String inserted) {
    String margin = out.margin();
    String[] lines = inserted.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      if (i > 0) {
        out.newLine(file.lineSeparator(), lines[i].isEmpty() && i < lines.length - 1 ? "" : margin);
      }
      if (!lines[i].isEmpty()) {
        out.text(lines[i]);
      }
    }
  }

  private void translate(Edit edit) {
    String outside = out.statementMargin();
    out.setStatementMargin(marginFor(edit));
    new TranslationPage(this, new UsersRange(edit.start(), edit.end()), edit.nodes()).print();
    out.setStatementMargin(outside);
  }

  /** The margin from which a translation's later lines are indented. */
  private String marginFor(Edit edit) {
    if (edit.nodes().isEmpty() || out.atLineStart()) {
      return out.margin();
    }
    Node first = edit.nodes().get(0);
    UsersRange owner = first.getParentNode().map(UsersRange::of).orElse(null);
    if (owner == null || first.getParentNode().orElse(null) instanceof CompilationUnit) {
      return out.margin();
    }
    boolean onOwnersLine = file.lineOf(owner.start()) == file.lineOf(edit.start());
    if (edit.nodes().size() > 1) {
      return indentation.deeper(out.margin(), onOwnersLine ? 1 : 0);
    }
    // As in copyMoved, a block that opens on a later line of its statement closes further left.
    return first instanceof BlockStmt && Indentation.beginsLine(file, edit.end() - 1)
        ? indentation.moved(
            Indentation.marginAt(file, afresh ? owner.start() : edit.end() - 1),
            Indentation.marginAt(file, edit.start()),
            out.margin())
        : out.margin();
  }

  /**
   * Closes the gap where a construct became nothing, so that it leaves neither blanks nor an empty
   * line. Returns the offset from which to go on copying.
   */
  private int closeUp(int end, int limit, IntFunction<String> marginOf) {
    int next = Indentation.skipBlanks(text, end);
    boolean endsLine = next == text.length() || SourceFile.isLineBreak(text.charAt(next));
    if (!out.isLineEmpty()) {
      if (endsLine || next > end) {
        out.trimLine();
      }
      return Math.min(
          endsLine || out.lastVisible() == '(' || out.lastVisible() == '<' ? next : end, limit);
    }
    if (!endsLine) {
      return Math.min(next, limit);
    }
    int line = file.lineOf(next) + 1;
    int code = line;
    while (file.lineStart(code) < text.length()
        && Indentation.skipBlanks(text, file.lineStart(code)) == file.lineEnd(code)) {
      code++;
    }
    int following = Indentation.skipBlanks(text, file.lineStart(code));
    if (following > limit) {
      return end;
    }
    // Of the empty lines above and below, the longer run stays; none does at the edge of a body.
    boolean first = out.lastVisible() == 0 || out.lastVisible() == '{';
    boolean last = following == text.length() || text.charAt(following) == '}';
    int above = out.lineEndsSinceVisible() - (out.lastVisible() == 0 ? 0 : 1);
    for (int i = 0; last && i < above; i++) {
      out.dropLine();
    }
    int resume = file.lineStart(first || (last && above > 0) ? code : Math.min(line + above, code));
    out.trimLine();
    if (resume < file.lineStart(code) || following == text.length()) {
      return resume;
    }
    out.newLine("", marginOf.apply(following));
    return following;
  }
}
