package dev.contour.compiler.internal.answers;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/**
 * Finds the methods of one name that code can call. It chooses no overload: that is javac's work.
 */
final class MethodFinder {
  /** A method, and the type as whose member it is called. */
  record Method(ExecutableElement element, DeclaredType owner) {}

  private final Trees trees;
  private final Types types;
  private final Elements elements;
  private final Viewpoint viewpoint;
  private final String name;

  MethodFinder(JavacTask task, Viewpoint viewpoint, String name) {
    this.trees = Trees.instance(task);
    this.types = task.getTypes();
    this.elements = task.getElements();
    this.viewpoint = viewpoint;
    this.name = name;
  }

  /**
   * A type and all its supertypes, the nearest first, and classes before interfaces.
   *
   * @throws MissingTypeException if javac could not load one
   */
  static List<DeclaredType> withSupertypes(TypeMirror type, Types types) {
    Map<Element, DeclaredType> all = new LinkedHashMap<>();
    Deque<TypeMirror> open =
        new ArrayDeque<>(
            type.getKind().isPrimitive()
                    || type.getKind() == TypeKind.VOID
                    || type.getKind() == TypeKind.NULL
                ? List.of()
                : List.of(type));
    while (!open.isEmpty()) {
      TypeMirror next = open.remove();
      if (next.getKind() == TypeKind.ERROR) {
        throw new MissingTypeException(next);
      }
      if (next.getKind() == TypeKind.TYPEVAR) {
        open.add(((TypeVariable) next).getUpperBound());
      } else if (next.getKind() == TypeKind.ARRAY) {
        open.addAll(
            types.directSupertypes(types.getArrayType(types.getPrimitiveType(TypeKind.INT))));
      } else if (next instanceof DeclaredType named
          && all.putIfAbsent(named.asElement(), named) == null) {
        open.addAll(types.directSupertypes(next));
      }
    }
    return all.values().stream()
        .filter(named -> named.getKind() != TypeKind.INTERSECTION)
        .sorted(
            Comparator.comparingInt(named ->
                named.asElement().getKind().isInterface() ? 1 : TypeWriter.isObject(named) ? 2 : 0))
        .toList();
  }

  /** What stands before the dot of a call. */
  enum Receiver {
    VALUE,
    /** A protected method can be called through it. */
    SUPER,
    /** The name of a type, in an expression. */
    TYPE_NAME,
    /** A type, which stands both for its name and for its values. */
    TYPE
  }

  /** The methods of a receiver. */
  List<Method> on(TypeMirror receiver, Receiver kind) {
    return membersOf(types.capture(receiver)).stream()
        .filter(method ->
            kind == Receiver.TYPE_NAME
                ? isStatic(method.element)
                : kind == Receiver.TYPE || !isStaticInInterface(method.element))
        .filter(method ->
            (kind == Receiver.SUPER && method.element.getModifiers().contains(Modifier.PROTECTED))
                || viewpoint.canUse(
                    method.element, receiver instanceof DeclaredType named ? named : method.owner))
        .toList();
  }

  /** The constructors of a class. A protected one counts, since a subclass can call it. */
  List<Method> constructorsOf(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return List.of();
    }
    DeclaredType named = (DeclaredType) types.capture(type);
    return ElementFilter.constructorsIn(named.asElement().getEnclosedElements()).stream()
        .filter(constructor ->
            constructor.getModifiers().contains(Modifier.PROTECTED)
                || viewpoint.canUse(constructor, named))
        .map(constructor -> new Method(constructor, named))
        .toList();
  }

  /** Those of the innermost class that has any, or else those that are imported (JLS 15.12.1). */
  List<Method> withoutReceiver(TreePath place) {
    boolean inStatic = false;
    boolean beforeSuper = false;
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      Element element =
          tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree
              ? trees.getElement(path)
              : null;
      if (element instanceof TypeElement type) {
        DeclaredType own = (DeclaredType) type.asType();
        List<Method> found =
            membersOf(own).stream()
                .filter(method -> viewpoint.canUse(method.element, own))
                .toList();
        boolean onlyStatic = inStatic || beforeSuper;
        beforeSuper = false;
        if (!found.isEmpty()) {
          return found.stream().filter(method -> !onlyStatic || isStatic(method.element)).toList();
        }
      }
      beforeSuper |=
          tree instanceof MethodInvocationTree call
              && trees.getElement(new TreePath(path, call.getMethodSelect()))
                  instanceof ExecutableElement called
              && called.getKind() == ElementKind.CONSTRUCTOR;
      inStatic |=
          (element != null && isStatic(element))
              || (tree instanceof BlockTree block && block.isStatic());
    }
    return imported(place.getCompilationUnit());
  }

  private List<Method> imported(CompilationUnitTree unit) {
    Map<ExecutableElement, Method> found = new LinkedHashMap<>();
    for (String wanted : List.of(name, "*")) {
      for (ImportTree one : unit.getImports()) {
        if (one.isStatic()
            && one.getQualifiedIdentifier() instanceof MemberSelectTree member
            && member.getIdentifier().contentEquals(wanted)) {
          TypeMirror owner =
              trees.getTypeMirror(new TreePath(new TreePath(unit), member.getExpression()));
          (owner == null ? List.<Method>of() : on(owner, Receiver.TYPE_NAME))
              .forEach(method -> found.putIfAbsent(method.element, method));
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** The methods that a type declares or inherits, less those that it overrides or hides. */
  private List<Method> membersOf(TypeMirror type) {
    List<Method> members = new ArrayList<>();
    List<DeclaredType> owners = withSupertypes(type, types);
    for (DeclaredType owner : owners) {
      boolean declares =
          type instanceof DeclaredType own && own.asElement().equals(owner.asElement());
      for (ExecutableElement element :
          ElementFilter.methodsIn(owner.asElement().getEnclosedElements())) {
        Method method = new Method(element, owner);
        if (element.getSimpleName().contentEquals(name)
            && (declares || isInherited(element, owners.get(0)))) {
          add(method, members);
        }
      }
    }
    return members;
  }

  private boolean isInherited(ExecutableElement method, DeclaredType heir) {
    Set<Modifier> modifiers = method.getModifiers();
    boolean ofInterface = requireNonNull(method.getEnclosingElement()).getKind().isInterface();
    boolean hiddenFromInterface =
        heir.asElement().getKind().isInterface()
            && !ofInterface
            && !modifiers.contains(Modifier.PUBLIC);
    return !modifiers.contains(Modifier.PRIVATE)
        && !isStaticInInterface(method)
        && !hiddenFromInterface;
  }

  private void add(Method method, List<Method> members) {
    for (int i = 0; i < members.size(); i++) {
      Method earlier = members.get(i);
      if (types.isSubsignature(typeOf(earlier), typeOf(method))
          || types.isSubsignature(typeOf(method), typeOf(earlier))) {
        // Among interfaces, one that comes later may still be the nearer, or have the narrower
        // result.
        TypeMirror result = types.erasure(typeOf(method).getReturnType());
        TypeMirror earlierResult = types.erasure(typeOf(earlier).getReturnType());
        if (elements.overrides(
                method.element, earlier.element, (TypeElement) method.owner.asElement())
            || (result.getKind() == TypeKind.DECLARED
                && types.isSubtype(result, earlierResult)
                && !types.isSameType(result, earlierResult))) {
          members.set(i, method);
        }
        return;
      }
    }
    members.add(method);
  }

  private ExecutableType typeOf(Method method) {
    return (ExecutableType) types.asMemberOf(method.owner, method.element);
  }

  private static boolean isStaticInInterface(ExecutableElement method) {
    return isStatic(method) && requireNonNull(method.getEnclosingElement()).getKind().isInterface();
  }

  private static boolean isStatic(Element element) {
    return element.getModifiers().contains(Modifier.STATIC);
  }
}
