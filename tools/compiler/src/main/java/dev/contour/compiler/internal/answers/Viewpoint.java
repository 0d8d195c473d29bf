package dev.contour.compiler.internal.answers;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Scope;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.contour.java.typing.Probes;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** The class in which a question is asked, and what code there may use. */
final class Viewpoint {
  private final Trees trees;

  /** That class; null at the top level of a file. */
  private final @Nullable TreePath type;

  private final TreePath unit;
  private final Viewpoint ofClass;
  private final Predicate<TypeElement> isInScope;
  private @Nullable Scope scope;

  Viewpoint(Trees trees, @Nullable TreePath type, TreePath unit) {
    this.trees = trees;
    this.type = type;
    this.unit = unit;
    this.ofClass = this;
    this.isInScope = local -> false;
  }

  private Viewpoint(Viewpoint ofClass, Predicate<TypeElement> isInScope) {
    this.trees = ofClass.trees;
    this.type = ofClass.type;
    this.unit = ofClass.unit;
    this.ofClass = ofClass;
    this.isInScope = isInScope;
  }

  /**
   * The view from one place in the class, given the tree that each local class is declared in. In a
   * file with none, all places share one view, and so whatever is cached for it.
   */
  Viewpoint at(TreePath place, Map<Element, Tree> localScopes) {
    if (localScopes.isEmpty()) {
      return this;
    }
    return new Viewpoint(
        this,
        local -> {
          for (TreePath outer = place; outer != null; outer = outer.getParentPath()) {
            if (outer.getLeaf() == localScopes.get(local)) {
              return true;
            }
          }
          return false;
        });
  }

  /** The innermost class around a tree; null if there is none but one that holds probes. */
  static @Nullable TreePath classAround(TreePath path) {
    for (TreePath outer = path.getParentPath(); outer != null; outer = outer.getParentPath()) {
      if (outer.getLeaf() instanceof ClassTree type) {
        return type.getSimpleName().toString().startsWith(Probes.PREFIX) ? null : outer;
      }
    }
    return null;
  }

  @Nullable TypeElement enclosingClass() {
    return type == null ? null : (TypeElement) trees.getElement(type);
  }

  boolean canName(TypeElement named) {
    return named.getNestingKind() == NestingKind.LOCAL
        ? isInScope.test(named)
        : named.getModifiers().contains(Modifier.PUBLIC)
            || trees.isAccessible(ofClass.scope(), named);
  }

  boolean canUse(Element member, DeclaredType receiver) {
    return member.getModifiers().contains(Modifier.PUBLIC)
        || trees.isAccessible(ofClass.scope(), member, receiver);
  }

  private Scope scope() {
    if (scope == null) {
      scope = trees.getScope(requireNonNullElse(type, unit));
    }
    return scope;
  }
}
