package dev.contour.lsp.analysis;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.contour.java.declarations.TypeName;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Names a type or a member in a way that outlives javac's task, and can be matched with a source
 * that is only parsed.
 *
 * @param module the JDK's module that has it; empty for any other
 * @param names those of the member types on the way from the top-level type, and then its own
 * @param parameters the types of a method's or constructor's parameters, qualified and without
 *     arguments; null for anything else
 */
public record MemberPath(
    String module,
    TypeName topLevel,
    List<String> names,
    boolean isType,
    @Nullable List<String> parameters) {
  /** The path of an element; null if it is local, or in something that is. */
  public static @Nullable MemberPath of(Element element, Elements elements) {
    Deque<String> names = new ArrayDeque<>();
    Element outermost = element;
    for (; outermost.getEnclosingElement() instanceof TypeElement around; outermost = around) {
      names.push(ElementText.nameOf(outermost));
    }
    if (element instanceof TypeParameterElement
        || names.contains("")
        || !(outermost instanceof TypeElement type)
        || type.getNestingKind() != NestingKind.TOP_LEVEL) {
      return null;
    }
    ModuleElement module = elements.getModuleOf(type);
    return new MemberPath(
        module == null
                || java.lang.module.ModuleFinder.ofSystem()
                    .find(module.getQualifiedName().toString())
                    .isEmpty()
            ? ""
            : module.getQualifiedName().toString(),
        TypeName.topLevel(type.getQualifiedName().toString()),
        List.copyOf(names),
        element instanceof TypeElement,
        element instanceof ExecutableElement method
            ? method.getParameters().stream()
                .map(parameter -> withoutArguments(parameter.asType()))
                .toList()
            : null);
  }

  /**
   * Its declaration in a file; for a member that javac adds by itself, the component or class that
   * it comes from. Null if the file lacks its type.
   */
  @Nullable TreePath findIn(CompilationUnitTree unit) {
    TreePath path =
        child(new TreePath(unit), unit.getTypeDecls(), tree -> isType(tree, topLevel.path()));
    for (int i = 0; path != null && i < names.size(); i++) {
      String name = names.get(i);
      List<? extends Tree> members = ((ClassTree) path.getLeaf()).getMembers();
      if (isType || i < names.size() - 1) {
        path = child(path, members, tree -> isType(tree, name));
      } else {
        String owner = ((ClassTree) path.getLeaf()).getSimpleName().toString();
        TreePath member =
            parameters == null
                ? null
                : child(
                    path,
                    members,
                    tree ->
                        tree instanceof MethodTree method
                            && (method.getReturnType() == null
                                    ? owner
                                    : method.getName().toString())
                                .equals(name)
                            && takes(method));
        member =
            member != null
                ? member
                : child(
                    path,
                    members,
                    tree ->
                        tree instanceof VariableTree field && field.getName().contentEquals(name));
        return member != null ? member : path;
      }
    }
    return path;
  }

  private boolean takes(MethodTree method) {
    List<String> wanted = requireNonNull(parameters);
    return method.getParameters().size() == wanted.size()
        && IntStream.range(0, wanted.size())
            .allMatch(i ->
                ("." + wanted.get(i))
                    .endsWith("." + withoutArguments(method.getParameters().get(i).getType())));
  }

  private static boolean isType(Tree tree, String name) {
    return tree instanceof ClassTree type && type.getSimpleName().contentEquals(name);
  }

  private static @Nullable TreePath child(
      TreePath parent, List<? extends Tree> children, Predicate<Tree> test) {
    return children.stream()
        .filter(test)
        .findFirst()
        .map(tree -> new TreePath(parent, tree))
        .orElse(null);
  }

  private static String withoutArguments(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> withoutArguments(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED, ERROR ->
          ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString();
      default -> ElementText.of(type);
    };
  }

  private static String withoutArguments(Tree type) {
    if (type instanceof ArrayTypeTree array) {
      return withoutArguments(array.getType()) + "[]";
    }
    if (type instanceof MemberSelectTree select) {
      return withoutArguments(select.getExpression()) + "." + select.getIdentifier();
    }
    if (type instanceof AnnotatedTypeTree annotated) {
      return withoutArguments(annotated.getUnderlyingType());
    }
    return type instanceof ParameterizedTypeTree generic
        ? withoutArguments(generic.getType())
        : String.valueOf(type);
  }
}
