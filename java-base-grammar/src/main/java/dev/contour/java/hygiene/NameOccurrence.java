package dev.contour.java.hygiene;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithIdentifier;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.contour.java.tree.Origin;
import dev.contour.java.tree.Resolution;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;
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
    return new NameOccurrence(name, origin == null ? null : origin.span());
  }

  static @Nullable ExpansionMark markOf(Node name) {
    Origin origin = Origin.of(name);
    return origin == null ? null : origin.span().source().mark();
  }

  String spelling() {
    // A cast to a class is much quicker than one to an interface.
    return name instanceof SimpleName simple
        ? simple.getIdentifier()
        : ((NodeWithIdentifier<?>) name).getIdentifier();
  }

  void respell(String spelling) {
    Origin origin = Origin.of(name);
    // The layouts compare only a simple name of one token with the text that it came from.
    if (origin != null
        && !spelling.equals(spelling())
        && !(name instanceof SimpleName && origin.tree().kind() == CommonKind.NAME)) {
      origin.printAfresh();
    }
    ((NodeWithIdentifier<?>) name).setIdentifier(spelling);
  }

  /** What it means, if it is from an answer about types; otherwise null. */
  @Nullable Resolution resolution() {
    return span != null && span.source().home() instanceof Resolution known ? known : null;
  }

  /** The mark of the expansion whose template wrote it; null if the user did. */
  @Nullable ExpansionMark mark() {
    return span == null ? null : span.source().mark();
  }

  /**
   * Whether both are the user's, or both carry the same expansion mark, or the declaration's
   * expansion is a caller of this name's. False if this {@link #isCarriedPast} the declaration.
   */
  boolean sharesMarkWith(NameOccurrence declaration) {
    ExpansionMark mine = mark();
    ExpansionMark theirs = declaration.mark();
    return mine == theirs
        ? !isCarriedPast(declaration)
        : mine != null && theirs != null && mine.isHelperOf(theirs);
  }

  /**
   * Whether this is the user's, and a later construct has brought it here from where it was
   * written.
   */
  boolean isCarried() {
    return !carriersOf(name).isEmpty();
  }

  /**
   * Whether a declaration of the user's was not in scope where this name was written, and is now
   * only because one of them {@link #isCarried}.
   */
  boolean isCarriedPast(NameOccurrence declaration) {
    List<Tree> mine = carriersOf(name);
    List<Tree> theirs = carriersOf(declaration.name);
    if (span == null || declaration.span == null || mine.equals(theirs)) {
      return false;
    }
    for (Tree carrier : theirs) {
      if (!mine.contains(carrier)) {
        // It was put in by that construct, and is there only for the code that follows.
        return mark() == null && span.start() < carrier.end();
      }
    }
    // A template may give a variable a scope that begins before its name.
    Span declared =
        declaration.name instanceof SimpleName
            ? declaration.name.getParentNode().map(parent -> of(parent).span).orElse(null)
            : null;
    return requireNonNullElse(declared, declaration.span).inUsersText().start() > span.start();
  }

  /** Whether both were carried here by the same constructs. */
  boolean isCarriedWith(NameOccurrence other) {
    return isCarried()
        && other.isCarried()
        && carriersOf(name).get(0) == carriersOf(other.name).get(0);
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

  /** Whether this name is in a template that was written inside the node. */
  boolean isInTemplateInside(Node scope) {
    if (span == null || mark() == null) {
      return false;
    }
    NameOccurrence around = of(scope);
    Span outer = around.span;
    if (outer == null) {
      return scope instanceof ClassOrInterfaceDeclaration type
          && type.isCompact()
          && isInTemplateBeside(of(scope.getParentNode().orElseThrow()));
    }
    return isInTemplateBeside(around) && holds(outer, span);
  }

  /** Whether the user wrote this name inside the construct whose template wrote the declaration. */
  boolean isPassedTo(NameOccurrence declaration) {
    ExpansionMark mark = declaration.mark();
    while (mark != null && mark.use().source().mark() != null) {
      mark = mark.use().source().mark();
    }
    return span != null && mark != null && holds(mark.passed().inUsersText(), span);
  }

  /**
   * Whether a rule for an annotation has put a member into this class of the user's, which it was
   * given.
   */
  boolean wasAnnotatedFor(NameOccurrence member) {
    return span != null
        && mark() == null
        && member.span != null
        && isPassedTo(member)
        && !holds(member.span.inUsersText(), span);
  }

  /**
   * Whether a template declares this name of the user's, in a block or loop that is the template's
   * too. It may then shadow a local.
   */
  boolean isDeclaredInTemplatesScope() {
    Node declaration = name.getParentNode().flatMap(Node::getParentNode).orElse(name);
    Node scope = declaration;
    while (!(scope instanceof BlockStmt || scope instanceof ForEachStmt)
        && scope.getParentNode().isPresent()) {
      scope = scope.getParentNode().orElseThrow();
    }
    return declaration instanceof VariableDeclarationExpr
        && markOf(declaration) != null
        && markOf(declaration) == markOf(scope);
  }

  /** Whether this name is all of a label, as in {@code case NAME}. */
  @SuppressWarnings("ReferenceEquality") // Node.equals compares structure.
  boolean isCaseLabel() {
    return name.getParentNode().orElse(null) instanceof NameExpr expression
        && expression.getParentNode().orElse(null) instanceof SwitchEntry entry
        && entry.getLabels().stream().anyMatch(label -> label == expression);
  }

  /** The number of arguments, where this is the name of a call. */
  int arguments() {
    return ((MethodCallExpr) name.getParentNode().orElseThrow()).getArguments().size();
  }

  /** The identifiers of the dotted name that begins with this one. */
  @SuppressWarnings("ReferenceEquality") // Node.equals compares structure.
  List<String> dottedName() {
    List<String> names = new ArrayList<>(List.of(spelling().split("\\.", -1)));
    Node inner = name instanceof SimpleName ? name.getParentNode().orElseThrow() : name;
    while (true) {
      Node outer = inner.getParentNode().orElseThrow();
      if (outer instanceof Name longer) {
        names.add(longer.getIdentifier());
      } else if (outer instanceof FieldAccessExpr access) {
        names.add(access.getNameAsString());
      } else if (outer instanceof ClassOrInterfaceType type
          && type.getScope().orElse(null) == inner) {
        names.add(type.getNameAsString());
      } else {
        return names;
      }
      inner = outer;
    }
  }

  private static List<Tree> carriersOf(Node node) {
    Origin origin = Origin.of(node);
    return origin == null ? List.of() : origin.carriers();
  }

  private static boolean holds(Span outer, Span inner) {
    return outer.start() <= inner.start() && inner.end() <= outer.end();
  }
}
