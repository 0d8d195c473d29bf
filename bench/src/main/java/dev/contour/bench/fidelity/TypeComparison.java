package dev.contour.bench.fidelity;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LineMap;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Compares the answer for each expression with the type that javac gives it.
 *
 * <p>Where javac's type can be written, the two texts must be equal. A capture, an intersection, or
 * an anonymous or inaccessible class cannot, and then the answer must name the same class or a
 * supertype. The type of a poly expression depends on its context, while the answer is for no
 * context, so where those differ it is only counted.
 */
final class TypeComparison extends TreePathScanner<@Nullable Void, @Nullable Void> {
  /**
   * The counts of expressions.
   *
   * @param skipped those in members in which javac finds an error
   */
  record Result(int equal, int projected, int poly, int skipped, List<String> differences) {}

  private static final Set<Tree.Kind> NO_VALUES =
      Set.of(
          Tree.Kind.PARENTHESIZED,
          Tree.Kind.PRIMITIVE_TYPE,
          Tree.Kind.ARRAY_TYPE,
          Tree.Kind.PARAMETERIZED_TYPE,
          Tree.Kind.UNION_TYPE,
          Tree.Kind.INTERSECTION_TYPE,
          Tree.Kind.EXTENDS_WILDCARD,
          Tree.Kind.SUPER_WILDCARD,
          Tree.Kind.UNBOUNDED_WILDCARD,
          Tree.Kind.ANNOTATED_TYPE,
          Tree.Kind.ANNOTATION,
          Tree.Kind.TYPE_ANNOTATION);

  private final Trees trees;
  private final Types types;
  private final Map<String, String> answers;
  private final List<javax.tools.Diagnostic<? extends JavaFileObject>> errors;
  private final List<String> differences = new ArrayList<>();
  private Path file = Path.of("");
  private int equal;
  private int projected;
  private int poly;
  private int skipped;
  private boolean inBrokenMember;

  TypeComparison(
      JavacTask task,
      Map<String, String> answers,
      List<javax.tools.Diagnostic<? extends JavaFileObject>> errors) {
    this.trees = Trees.instance(task);
    this.types = task.getTypes();
    this.answers = answers;
    this.errors = errors;
  }

  /**
   * Compares the answers with the types in some attributed files.
   *
   * @param root the folder that the {@link #place}s are relative to
   */
  Result compareAll(Iterable<? extends CompilationUnitTree> units, Path root) {
    for (CompilationUnitTree unit : units) {
      file = root.relativize(Path.of(unit.getSourceFile().getName()));
      scan(new TreePath(unit), null);
    }
    return new Result(equal, projected, poly, skipped, differences);
  }

  /** The key of an expression's answer. */
  static String place(Path file, long line, long column, Object length) {
    return file.toString().replaceFirst("\\.x?java$", "")
        + ":"
        + line
        + ":"
        + column
        + "+"
        + length;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null
        || tree instanceof ImportTree
        || tree instanceof PackageTree
        || tree instanceof ModifiersTree) {
      return null;
    }
    TreePath path = new TreePath(getCurrentPath(), tree);
    boolean outer = inBrokenMember;
    if (getCurrentPath().getLeaf() instanceof ClassTree && !(tree instanceof ClassTree)) {
      inBrokenMember |= isBroken(path);
    }
    if (isValue(path)) {
      compare(path);
    }
    super.scan(tree, null);
    inBrokenMember = outer;
    return null;
  }

  /** Whether a member has an error, or uses a type that javac could not find. */
  private boolean isBroken(TreePath member) {
    return errors.stream()
            .anyMatch(error ->
                member.getCompilationUnit().getSourceFile().equals(error.getSource())
                    && start(member) <= error.getPosition()
                    && error.getPosition() < end(member))
        || Boolean.TRUE.equals(
            new TreePathScanner<Boolean, @Nullable Void>() {
              @Override
              public Boolean scan(@Nullable Tree tree, @Nullable Void unused) {
                TypeMirror type =
                    tree instanceof ExpressionTree
                        ? trees.getTypeMirror(new TreePath(getCurrentPath(), tree))
                        : null;
                return (type != null && mentions(type, part -> part.getKind() == TypeKind.ERROR))
                    || Boolean.TRUE.equals(super.scan(tree, null));
              }

              @Override
              public Boolean reduce(@Nullable Boolean one, @Nullable Boolean other) {
                return Boolean.TRUE.equals(one) || Boolean.TRUE.equals(other);
              }
            }.scan(member, null));
  }

  /** Whether a tree is an expression that an {@code on} rule is offered. */
  private boolean isValue(TreePath path) {
    Tree tree = path.getLeaf();
    TreePath above = path.getParentPath();
    Tree child = tree;
    for (; above.getLeaf() instanceof ParenthesizedTree; above = above.getParentPath()) {
      child = above.getLeaf();
    }
    Tree parent = above.getLeaf();
    boolean isName = tree instanceof IdentifierTree || tree instanceof MemberSelectTree;
    boolean isTarget =
        (parent instanceof AssignmentTree plain && plain.getVariable() == child)
            || (parent instanceof CompoundAssignmentTree compound
                && compound.getVariable() == child)
            || parent.getKind().name().endsWith("CREMENT");
    boolean isMadeUp =
        end(path) <= start(path)
            || (parent instanceof VariableTree
                && trees.getElement(above).getKind() == ElementKind.ENUM_CONSTANT);
    boolean isConstructorCall =
        tree instanceof MethodInvocationTree call && namesConstructor(call.getMethodSelect());
    return tree instanceof ExpressionTree
        && !NO_VALUES.contains(tree.getKind())
        && !isTarget
        && !isMadeUp
        && !isConstructorCall
        && !(tree instanceof NewArrayTree array && array.getType() == null)
        && !(parent instanceof MemberReferenceTree)
        && (!isName
            || (trees.getElement(path) instanceof VariableElement variable
                && !variable.getSimpleName().contentEquals("super")
                && !(variable.getKind() == ElementKind.ENUM_CONSTANT
                    && parent.getKind().name().contains("CASE"))));
  }

  /** By the syntax, since javac may not have resolved the call. */
  private static boolean namesConstructor(Tree callee) {
    Name name =
        callee instanceof MemberSelectTree member
            ? member.getIdentifier()
            : ((IdentifierTree) callee).getName();
    return name.contentEquals("super") || name.contentEquals("this");
  }

  private void compare(TreePath path) {
    if (inBrokenMember) {
      skipped++;
      return;
    }
    LineMap lines = path.getCompilationUnit().getLineMap();
    long line = lines.getLineNumber(start(path));
    String place =
        place(file, line, start(path) - lines.getStartPosition(line) + 1, end(path) - start(path));
    String answer = answers.get(place);
    TypeMirror type = trees.getTypeMirror(path);
    boolean hasNone =
        type.getKind() == TypeKind.NULL
            || path.getLeaf() instanceof LambdaExpressionTree
            || path.getLeaf() instanceof MemberReferenceTree;
    String expected =
        hasNone
            ? "false"
            : type.toString().replaceAll("@[\\w.]+(\\([^)]*\\))? ", "").replace("...", "[]");
    if (expected.equals(answer)) {
      equal++;
    } else if (isPoly(path)) {
      poly++;
    } else if (answer != null
        && !hasNone
        && mentions(type, this::mayBeUnwritable)
        && classesOf(type).anyMatch(withoutArguments(answer)::equals)) {
      projected++;
    } else {
      differences.add(place + ": javac says " + expected + ", and the answer is " + answer);
    }
  }

  private boolean isPoly(TreePath path) {
    Tree tree = path.getLeaf();
    return tree instanceof ConditionalExpressionTree
        || tree instanceof SwitchExpressionTree
        || (tree instanceof NewClassTree creation
            && creation.getIdentifier() instanceof ParameterizedTypeTree type
            && type.getTypeArguments().isEmpty())
        || (tree instanceof MethodInvocationTree call
            && call.getTypeArguments().isEmpty()
            && trees.getElement(path) instanceof ExecutableElement method
            && (!method.getTypeParameters().isEmpty()
                || (method.isVarArgs() && method.getModifiers().contains(Modifier.NATIVE))));
  }

  private boolean mayBeUnwritable(TypeMirror type) {
    return type.getKind() == TypeKind.INTERSECTION
        || type.getKind() == TypeKind.UNION
        || type.toString().startsWith("capture#")
        || (type instanceof DeclaredType named
            && !named.asElement().getModifiers().contains(Modifier.PUBLIC));
  }

  private static boolean mentions(TypeMirror type, Predicate<TypeMirror> test) {
    Stream<? extends TypeMirror> parts =
        type instanceof DeclaredType named
            ? named.getTypeArguments().stream()
            : type instanceof ArrayType array
                ? Stream.of(array.getComponentType())
                : type instanceof WildcardType wildcard
                    ? Stream.concat(
                        Stream.ofNullable(wildcard.getExtendsBound()),
                        Stream.ofNullable(wildcard.getSuperBound()))
                    : Stream.empty();
    return test.test(type) || parts.anyMatch(part -> mentions(part, test));
  }

  /** The names of a type and its supertypes. */
  private Stream<String> classesOf(TypeMirror type) {
    Stream<String> above =
        type instanceof ArrayType array
            ? classesOf(array.getComponentType()).map(name -> name + "[]")
            : types.directSupertypes(type).stream().flatMap(this::classesOf);
    return Stream.concat(Stream.of(withoutArguments(type.toString())), above);
  }

  private static String withoutArguments(String type) {
    String shorter = type.replaceAll("<[^<>]*>", "");
    return shorter.equals(type) ? type : withoutArguments(shorter);
  }

  private long start(TreePath path) {
    return trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), path.getLeaf());
  }

  private long end(TreePath path) {
    return trees.getSourcePositions().getEndPosition(path.getCompilationUnit(), path.getLeaf());
  }
}
