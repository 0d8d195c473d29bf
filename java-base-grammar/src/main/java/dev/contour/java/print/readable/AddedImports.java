package dev.contour.java.print.readable;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import dev.contour.earley.Token;
import dev.contour.java.print.Edit;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Puts the imports that hygiene added on lines of their own, beside those that are most alike. */
final class AddedImports {
  private final SourceFile file;
  private final Comments comments;

  private AddedImports(SourceFile file, Comments comments) {
    this.file = file;
    this.comments = comments;
  }

  /** The edits of a file, in order, with the added imports as text in which lines end in LF. */
  static List<Edit> placed(CompilationUnit unit, SourceFile file, Comments comments) {
    List<Edit> edits = new ArrayList<>();
    List<ImportDeclaration> added = new ArrayList<>();
    for (Edit edit : Edit.within(unit)) {
      if (edit.start() == edit.end()
          && !edit.nodes().isEmpty()
          && edit.nodes().stream().allMatch(node -> node instanceof ImportDeclaration)) {
        edit.nodes().forEach(node -> added.add((ImportDeclaration) node));
      } else {
        edits.add(edit);
      }
    }
    if (added.isEmpty()) {
      return edits;
    }
    added.sort(
        Comparator.comparing((ImportDeclaration one) -> !one.isStatic())
            .thenComparing(ImportDeclaration::getNameAsString));
    List<ImportDeclaration> own =
        unit.getImports().stream()
            .filter(one -> UsersRange.isUsersText(one) && !isInEdit(one, edits))
            .toList();
    AddedImports placer = new AddedImports(file, comments);
    if (own.isEmpty()) {
      edits.add(0, placer.first(unit, added, edits));
    } else {
      edits.addAll(0, joined(added.stream().map(one -> placer.among(own, one)).toList()));
    }
    edits.sort(Comparator.comparingInt(Edit::start));
    return edits;
  }

  /** Edits must not overlap, so those that split a line at the same place become one. */
  private static Collection<Edit> joined(List<Edit> edits) {
    Map<UsersRange, Edit> byPlace = new LinkedHashMap<>();
    for (Edit edit : edits) {
      byPlace.merge(new UsersRange(edit.start(), edit.end()), edit, AddedImports::followedBy);
    }
    return byPlace.values();
  }

  private static Edit followedBy(Edit first, Edit second) {
    boolean sharesBreak = first.text().endsWith("\n") && second.text().startsWith("\n");
    String text = first.text() + second.text().substring(sharesBreak ? 1 : 0);
    return new Edit(first.start(), first.end(), List.of(), text);
  }

  private static boolean isInEdit(Node node, List<Edit> edits) {
    return edits.stream()
        .anyMatch(edit -> new UsersRange(edit.start(), edit.end()).holds(range(node)));
  }

  private Edit among(List<ImportDeclaration> own, ImportDeclaration added) {
    int best = own.stream().mapToInt(one -> likeness(one, added)).max().orElseThrow();
    List<ImportDeclaration> alike =
        own.stream().filter(one -> likeness(one, added) == best).toList();
    String line = ReadableLayout.print(added);
    return alike.stream()
        .filter(one -> one.getNameAsString().compareTo(added.getNameAsString()) < 0)
        .reduce((earlier, later) -> later)
        .map(one -> below(range(one).end(), "\n" + line))
        .orElseGet(() -> above(range(alike.get(0)).start(), line));
  }

  /** How many leading names two imports share; -1 if only one of them is static. */
  private static int likeness(ImportDeclaration one, ImportDeclaration other) {
    String[] names = one.getNameAsString().split("\\.", -1);
    int shared = Arrays.mismatch(names, other.getNameAsString().split("\\.", -1));
    return one.isStatic() != other.isStatic() ? -1 : shared < 0 ? names.length : shared;
  }

  /** Places the imports of a file that has none: where its syntax was imported, or at the top. */
  private Edit first(CompilationUnit unit, List<ImportDeclaration> added, List<Edit> edits) {
    String lines = added.stream().map(ReadableLayout::print).collect(Collectors.joining("\n"));
    int header = unit.getPackageDeclaration().map(one -> range(one).end()).orElse(0);
    for (Edit edit : edits) {
      if (edit.start() >= header && isNextToken(header, edit.start())) {
        if (isImport(edit)) {
          return above(edit.start(), lines);
        }
        break;
      }
    }
    if (header > 0) {
      return below(header, "\n\n" + lines);
    }
    // A file's heading is the comments at its top, up to an empty line.
    for (int i = 0; i < comments.size() && comments.gapStart(i) == 0; i++) {
      if (comments.breaksAfter(comments.end(i)) > 1) {
        return below(comments.end(i), "\n\n" + lines);
      }
    }
    return new Edit(0, 0, List.of(), lines + "\n\n");
  }

  /** Whether a construct became imports, or is an {@code import syntax}, which leaves no node. */
  private boolean isImport(Edit edit) {
    if (!edit.nodes().isEmpty()) {
      return edit.nodes().get(0) instanceof ImportDeclaration;
    }
    Token first = new Lexer(file, edit.end(), new Spellings(64)).tokenAt(edit.start());
    return file.unescapedText(first.start(), first.end()).equals("import");
  }

  private boolean isNextToken(int from, int offset) {
    int last = comments.firstFrom(offset) - 1;
    return file.text().substring(from, offset).isBlank()
        || (last >= 0 && comments.gapStart(last) == from && comments.gapEnd(last) == offset);
  }

  private Edit above(int offset, String lines) {
    if (Indentation.beginsLine(file, offset)) {
      return new Edit(offset, offset, List.of(), lines + "\n");
    }
    int start = offset;
    while (Indentation.isBlank(file.text().charAt(start - 1))) {
      start--;
    }
    return new Edit(start, offset, List.of(), "\n" + lines + "\n");
  }

  /** Inserts lines after an offset, and after the comments that follow it on its line. */
  private Edit below(int offset, String lines) {
    String text = file.text();
    int end = offset;
    for (int i = comments.firstFrom(end);
        i < comments.size() && comments.start(i) == Indentation.skipBlanks(text, end);
        i++) {
      end = comments.end(i);
    }
    int next = Indentation.skipBlanks(text, end);
    return next == text.length() || SourceFile.isLineBreak(text.charAt(next))
        ? new Edit(next, next, List.of(), lines)
        : new Edit(offset, Indentation.skipBlanks(text, offset), List.of(), lines + "\n");
  }

  private static UsersRange range(Node node) {
    return requireNonNull(UsersRange.of(node));
  }
}
