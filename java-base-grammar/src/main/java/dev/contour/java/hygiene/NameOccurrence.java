package dev.contour.java.hygiene;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.nodeTypes.NodeWithIdentifier;
import dev.contour.java.tree.Origin;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * One occurrence of a name in the tree, as a use or as a declaration. It may also wrap the node of
 * a scope, to ask who wrote that.
 *
 * @param span where it was written; null if the node has no {@link Origin}
 */
record NameOccurrence(Node name, @Nullable Span span) {
  static NameOccurrence of(Node name) {
    Origin origin = Origin.of(name);
    return new NameOccurrence(name, origin == null ? null : origin.tree().span());
  }

  static @Nullable ExpansionMark markOf(Node name) {
    Origin origin = Origin.of(name);
    return origin == null ? null : origin.tree().source().mark();
  }

  String spelling() {
    return ((NodeWithIdentifier<?>) name).getIdentifier();
  }

  void respell(String spelling) {
    ((NodeWithIdentifier<?>) name).setIdentifier(spelling);
  }

  /** The mark of the expansion whose template wrote it; null if the user did. */
  @Nullable ExpansionMark mark() {
    return span == null ? null : span.source().mark();
  }

  /**
   * Whether both are the user's, or both carry the same expansion mark, or the declaration's
   * expansion is a caller of this name's.
   */
  boolean sharesMarkWith(NameOccurrence declaration) {
    ExpansionMark mine = mark();
    ExpansionMark theirs = declaration.mark();
    return mine == theirs || (mine != null && theirs != null && mine.isHelperOf(theirs));
  }

  /**
   * Whether this name's template and the declaration are in the same text: both in the user's file,
   * or both in one expansion of an outer template.
   */
  boolean isInTemplateBeside(NameOccurrence declaration) {
    for (Source around = span == null ? null : span.source().writtenIn();
        around != null;
        around = around.writtenIn()) {
      if (declaration.span != null
          && declaration.mark() == around.mark()
          && declaration.span.source().file() == around.file()) {
        return true;
      }
    }
    return false;
  }

  /** Whether this is {@link #isInTemplateBeside} the declaration, and comes after it. */
  boolean isInTemplateAfter(NameOccurrence declaration) {
    return isInTemplateBeside(declaration)
        && requireNonNull(declaration.span).start() < requireNonNull(span).start();
  }
}
