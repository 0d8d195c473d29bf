package dev.contour.meta.trace;

import static dev.contour.meta.ast.MetaPart.ALTERNATIVES;
import static dev.contour.meta.ast.MetaPart.NAME;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.Token;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Spellings;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Finds the doc comment that describes a rule. */
public final class DocComments {
  private DocComments() {}

  /**
   * Notes where the comments before each of a file's modules begin, which only its parse can tell.
   */
  public static void locate(Node derivation, Collection<SyntaxModule> modules) {
    for (SyntaxModule module : modules) {
      Declaration own = module.declarations().getLast();
      if (own.span().source().mark() == null) {
        own.setCommentsStart(endOfTokenBefore(own.span().start(), derivation));
      }
    }
  }

  /**
   * The comment before the alternative or {@code on} rule, or else before its rule, or else before
   * its module; empty if there is none.
   */
  static String of(Declaration declaration, Tree alternative) {
    String comment = "";
    Span previous =
        new Span(
            declaration.span().source(), declaration.span().start(), declaration.span().start());
    for (Tree item : declaration.items()) {
      if (item.kind() == MetaKind.RULE && item.trees(ALTERNATIVES).contains(alternative)) {
        List<Tree> alternatives = item.trees(ALTERNATIVES);
        int index = alternatives.indexOf(alternative);
        comment =
            between(
                index == 0 ? item.tree(NAME).span() : alternatives.get(index - 1).span(),
                alternative.span());
        comment = comment.isEmpty() ? between(previous, item.span()) : comment;
      }
      comment = item == alternative ? between(previous, item.span()) : comment;
      previous = item.span();
    }
    Span module = declaration.span();
    return comment.isEmpty() && declaration.isModule()
        ? between(
            new Span(module.source(), declaration.commentsStart(), declaration.commentsStart()),
            module)
        : comment;
  }

  /** The last doc comment between two places, unless a token other than {@code |} follows it. */
  private static String between(Span earlier, Span place) {
    SourceFile file = place.source().file();
    if (earlier.source().file() != file || earlier.end() > place.start()) {
      return ""; // Holes have brought them together.
    }
    Lexer lexer = new Lexer(file, place.start(), new Spellings(8));
    int from = earlier.end();
    for (Token token = lexer.tokenAt(from);
        token.category() != Lexeme.Category.END;
        token = lexer.tokenAt(token.end())) {
      from = token.spelling().text().equals("|") ? from : token.end();
    }
    List<Integer> offsets = new ArrayList<>();
    lexer.comments(from, place.start(), offsets::add);
    for (int i = offsets.size() - 2; i >= 0; i -= 2) {
      String comment = file.unescapedText(offsets.get(i), offsets.get(i + 1));
      if (comment.startsWith("/**") && !comment.equals("/**/")) {
        return comment.substring(3, comment.length() - 2).replaceAll("(?m)^\\h*\\*? ?", "").strip();
      }
    }
    return "";
  }

  private static int endOfTokenBefore(int offset, Node derivation) {
    int end = 0;
    for (Node node = derivation; node instanceof Match match; ) {
      node = null;
      for (int i = 0; i < match.size() && node == null; i++) {
        Node child = match.child(i);
        if (child != null && child.end() > offset) {
          node = child;
        } else if (child != null && child.start() < child.end()) {
          end = child.end();
        }
      }
    }
    return end;
  }
}
