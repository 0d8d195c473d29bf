package dev.contour.compiler.internal.answers;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.contour.compiler.internal.attribution.AttributedSource;
import dev.contour.java.typing.Draft;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads the types of an attributed draft's trees, and knows from where each is seen. */
final class TypeReader {
  /** A piece of code. Its type is null if it has none by itself. */
  record Operand(TreePath path, @Nullable TypeMirror type, boolean namesType) {}

  private static final Set<Tree.Kind> TYPE_TREES =
      EnumSet.of(
          Tree.Kind.PRIMITIVE_TYPE,
          Tree.Kind.ARRAY_TYPE,
          Tree.Kind.PARAMETERIZED_TYPE,
          Tree.Kind.ANNOTATED_TYPE);
  private static final Set<TypeKind> NO_TYPES =
      EnumSet.of(
          TypeKind.NULL,
          TypeKind.PACKAGE,
          TypeKind.ERROR,
          TypeKind.NONE,
          TypeKind.OTHER,
          TypeKind.EXECUTABLE);

  private final AttributedSource source;
  private final Draft draft;
  private final Trees trees;
  private final Types types;
  private final DraftScanner scanner;
  private final Map<Tree, Viewpoint> viewpoints = new HashMap<>();

  TypeReader(AttributedSource source, Draft draft, DraftScanner scanner) {
    this.source = source;
    this.draft = draft;
    this.trees = source.trees();
    this.types = source.task().getTypes();
    this.scanner = scanner;
  }

  static boolean isFunction(Tree tree) {
    return tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree;
  }

  static boolean isName(Tree tree) {
    return tree instanceof IdentifierTree || tree instanceof MemberSelectTree;
  }

  Operand operand(TreePath path) {
    Tree tree = path.getLeaf();
    TypeMirror type =
        isFunction(tree) || tree instanceof StatementTree ? null : trees.getTypeMirror(path);
    boolean isName = isName(tree);
    Element element = isName ? trees.getElement(path) : null;
    boolean namesType =
        isName ? !(element instanceof VariableElement) : TYPE_TREES.contains(tree.getKind());
    boolean hasType = type != null && !NO_TYPES.contains(type.getKind());
    return new Operand(path, hasType ? type : null, namesType);
  }

  Viewpoint viewpointAt(TreePath path) {
    TreePath type = Viewpoint.classAround(path);
    return viewpoints
        .computeIfAbsent(
            type == null ? source.unit() : type.getLeaf(),
            key -> new Viewpoint(trees, type, new TreePath(source.unit())))
        .at(path, scanner.localScopes);
  }

  TypeWriter writerFor(Viewpoint viewpoint) {
    return new TypeWriter(types, viewpoint, scanner.declared, this::isImplicit);
  }

  private boolean isImplicit(TypeElement type) {
    return draft.typeNames().isEmpty()
        && type.getNestingKind() == NestingKind.TOP_LEVEL
        && type.getQualifiedName().contentEquals(source.source().name());
  }
}
