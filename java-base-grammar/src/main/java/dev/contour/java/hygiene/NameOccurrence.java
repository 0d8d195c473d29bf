package dev.contour.java.hygiene;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.nodeTypes.NodeWithIdentifier;
import dev.contour.java.tree.Origin;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.Span;
import org.jspecify.annotations.Nullable;

/** A name in the tree, and where it was written. */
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

  /** The run whose template wrote it; null if the user did. */
  @Nullable ExpansionMark mark() {
    return span == null ? null : span.source().mark();
  }

  /**
   * Whether both were written by the same hand: the user, one run, or a run and one that it serves.
   */
  boolean sharesMarkWith(NameOccurrence declaration) {
    ExpansionMark mine = mark();
    ExpansionMark theirs = declaration.mark();
    return mine == theirs || (mine != null && theirs != null && mine.isHelperOf(theirs));
  }

  /** Whether this is in a template that was written in the same text as the declaration. */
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

  /** Whether this is in a template that was written after the declaration, in the same text. */
  boolean isInTemplateAfter(NameOccurrence declaration) {
    return isInTemplateBeside(declaration)
        && requireNonNull(declaration.span).start() < requireNonNull(span).start();
  }
}
