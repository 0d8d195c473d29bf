package dev.contour.java.print;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.CompilationUnit;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Token;
import dev.contour.java.tree.Origin;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.Literals;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Spellings;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The {@code lines} layout: the user's text as it stands, with each construct's translation on
 * exactly the lines that the construct took, so that javac's line numbers are the user's.
 */
public final class LinesLayout {
  private final SourceFile file;
  private final Source source;
  private final SourceMap map;
  private final StringBuilder out;
  private boolean needsSpace;

  private LinesLayout(Source source, List<Edit> edits, SourceMap map) {
    this.file = OrphanedDocs.demoted(source.file(), edits, removal -> List.of());
    this.source = source;
    this.map = map;
    this.out = new StringBuilder(file.text().length());
  }

  /** Prints a file, and fills in the map. */
  public static String print(CompilationUnit unit, Source source, SourceMap map) {
    List<Edit> edits =
        requireNonNull(Origin.of(unit)).isUsersText()
            ? Edit.within(unit)
            : List.of(new Edit(0, source.file().text().length(), List.of(unit), ""));
    return new LinesLayout(source, edits, map).edited(edits);
  }

  /**
   * Prints a file that uses no construct, by copying it without its top-level syntax declarations.
   */
  public static String without(List<Tree> declarations, Source source, SourceMap map) {
    if (declarations.isEmpty()) {
      map.addCopied(0, new Span(source, 0, source.file().text().length()));
      return source.file().text();
    }
    List<Edit> edits = new ArrayList<>();
    for (Tree declaration : declarations) {
      edits.add(new Edit(declaration.start(), declaration.end(), List.of(), ""));
    }
    return new LinesLayout(source, edits, map).edited(edits);
  }

  /** A text block as a string on one line. */
  static String asString(String textBlock) {
    String plain = new SourceFile("", textBlock).unescapedText(0, textBlock.length());
    try {
      return '"' + Literals.escape(Literals.string(plain), '"') + '"';
    } catch (IllegalArgumentException e) {
      // It holds an escape that Java lacks, which javac will point out in this form too.
      return '"' + plain.substring(3, plain.length() - 3).replaceAll("[\r\n\"]", " ") + '"';
    }
  }

  private String edited(List<Edit> edits) {
    int position = 0;
    for (Edit edit : edits) {
      copy(position, edit.start());
      if (edit.nodes().isEmpty() && edit.text().isEmpty()) {
        keepLineEnds(edit.start(), edit.end());
      } else {
        place(edit);
      }
      position = edit.end();
    }
    copy(position, file.text().length());
    map.trim();
    return out.toString();
  }

  private void place(Edit edit) {
    List<Fragment> fragments = FragmentPage.of(edit, source);
    BitSet staying = LineChoice.of(fragments, file, edit.start(), edit.end());
    int line = file.lineOf(edit.start());
    for (int i = 0; i < fragments.size(); i++) {
      if (fragments.get(i) instanceof Fragment.Copied piece) {
        if (staying.get(i)) {
          advanceToLineOf(line, piece.start(), true);
          copy(piece.start(), piece.end());
          line = file.lineOf(piece.end());
        } else {
          copyOnOneLine(piece);
        }
      } else if (fragments.get(i) instanceof Fragment.Generated generated) {
        write(generated.text(), generated.origin());
      } else {
        needsSpace = true;
      }
    }
    advanceToLineOf(line, edit.end(), false);
    needsSpace = false;
  }

  /**
   * Copies the user's line ends from the line {@code from} to the line of the offset and, if asked,
   * that line's indentation.
   */
  private void advanceToLineOf(int from, int offset, boolean indented) {
    int line = file.lineOf(offset);
    if (from < line) {
      keepLineEnds(file.lineEnd(from), file.lineStart(line));
    }
    for (int i = file.lineStart(line);
        indented && from < line && i < offset && " \t".indexOf(file.text().charAt(i)) >= 0;
        i++) {
      out.append(file.text().charAt(i));
    }
  }

  private void keepLineEnds(int start, int end) {
    String text = file.text();
    for (int i = start; i < end; i++) {
      if (SourceFile.isLineBreak(text.charAt(i))) {
        needsSpace = false;
        // With nothing between them, a CR and an LF would be one line end.
        boolean joins =
            text.charAt(i) == '\n'
                && text.charAt(i - 1) != '\r'
                && !out.isEmpty()
                && out.charAt(out.length() - 1) == '\r';
        out.append(joins ? " " : "").append(text.charAt(i));
      }
    }
  }

  private void copy(int start, int end) {
    if (start < end) {
      separate(file.text().charAt(start));
      map.addCopied(out.length(), new Span(source, start, end));
      out.append(file.text(), start, end);
    }
  }

  private void write(String text, Span origin) {
    separate(text.charAt(0));
    map.addGenerated(out.length(), origin);
    out.append(text);
  }

  private void separate(char first) {
    char last = out.isEmpty() ? ' ' : out.charAt(out.length() - 1);
    // A backslash begins a Unicode escape, which may stand for a letter.
    if ((last > ' ' && (needsSpace || Page.wouldFuse(last, first == '\\' ? 'u' : first)))
        || (last == '\r' && first == '\n')) {
      out.append(' ');
    }
    needsSpace = false;
  }

  /**
   * Copies a piece of the user's text that cannot keep its lines onto one line: line comments are
   * dropped, and text blocks become strings.
   */
  private void copyOnOneLine(Fragment.Copied piece) {
    if (file.lineOf(piece.start()) == file.lineOf(piece.end())) {
      copy(piece.start(), piece.end());
      return;
    }
    Lexer lexer = new Lexer(file, piece.end(), new Spellings(64));
    for (int position = piece.start(); position < piece.end(); ) {
      Token token = lexer.tokenAt(position);
      copyBlockComments(lexer, position, token.start());
      needsSpace |= token.start() > position;
      if (file.lineOf(token.start()) == file.lineOf(token.end())) {
        copy(token.start(), token.end());
      } else {
        write(
            asString(file.text().substring(token.start(), token.end())),
            new Span(source, token.start(), token.end()));
      }
      position = token.category() == Lexeme.Category.END ? piece.end() : token.end();
    }
  }

  private void copyBlockComments(Lexer lexer, int start, int end) {
    List<Integer> offsets = new ArrayList<>();
    lexer.comments(start, end, offsets::add);
    for (int i = 0; i < offsets.size(); i += 2) {
      Span comment = new Span(source, offsets.get(i), offsets.get(i + 1));
      if (comment.text().startsWith("/*")) {
        needsSpace = true;
        write(comment.text().replaceAll("\\s*[\r\n]\\s*", " "), comment);
      }
    }
  }
}
