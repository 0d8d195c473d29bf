package dev.contour.lsp.completion;

import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Scope;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.contour.lsp.analysis.AttributedFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The variables, methods and member types that code at a place in javac's tree can name. */
final class VisibleMembers {
  /**
   * An element that can be named.
   *
   * @param type its type there, with the receiver's type arguments put in
   * @param isInherited whether it is not declared by the receiver's own class
   */
  record Visible(Element element, TypeMirror type, boolean isInherited) {}

  private final AttributedFile file;
  private final TreePath path;
  private final Scope scope;

  VisibleMembers(AttributedFile file, TreePath path) {
    this.file = file;
    this.path = path;
    this.scope = file.trees().getScope(path);
  }

  /** What stands before the dot or {@code ::}; null for a simple name. */
  @Nullable TreePath qualifier() {
    Tree tree = path.getLeaf();
    return tree instanceof MemberSelectTree select
        ? new TreePath(path, select.getExpression())
        : tree instanceof MemberReferenceTree reference
            ? new TreePath(path, reference.getQualifierExpression())
            : null;
  }

  /** Whether the qualifier names a type, and is no value. */
  boolean followsType() {
    TreePath qualifier = qualifier();
    return qualifier != null
        && (qualifier.getLeaf() instanceof PrimitiveTypeTree
            || qualifier.getLeaf() instanceof ArrayTypeTree
            || ((qualifier.getLeaf() instanceof IdentifierTree
                    || qualifier.getLeaf() instanceof MemberSelectTree
                    || qualifier.getLeaf() instanceof ParameterizedTypeTree)
                && file.trees().getElement(qualifier) instanceof TypeElement));
  }

  List<Visible> all() {
    TreePath qualifier = qualifier();
    if (qualifier == null) {
      return inScope();
    }
    TypeMirror type = file.trees().getTypeMirror(qualifier);
    boolean isReference = path.getLeaf() instanceof MemberReferenceTree;
    boolean followsType = followsType();
    return (type == null ? Stream.<Visible>empty() : membersOf(type, !isSuper(qualifier.getLeaf())))
        .filter(member ->
            isReference
                ? member.element instanceof ExecutableElement
                : followsType
                    ? !needsInstance(member.element)
                    : !(member.element instanceof TypeElement))
        .toList();
  }

  List<Visible> constructorsOf(TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(made ->
            made.getModifiers().contains(Modifier.PROTECTED)
                || file.trees().isAccessible(scope, made, (DeclaredType) type.asType()))
        .map(made -> new Visible(made, made.asType(), false))
        .toList();
  }

  private List<Visible> inScope() {
    List<Visible> found = new ArrayList<>();
    for (Scope inner = scope;
        inner != null && inner.getEnclosingClass() != null;
        inner = inner.getEnclosingScope()) {
      for (Element local : inner.getLocalElements()) {
        if (!SourceVersion.isKeyword(local.getSimpleName())) {
          found.add(new Visible(local, local.asType(), false));
        }
      }
    }
    boolean isStatic = false;
    for (TreePath at = path; at.getParentPath() != null; at = at.getParentPath()) {
      if (at.getParentPath().getLeaf() instanceof ClassTree owner
          && file.trees().getElement(at.getParentPath()) instanceof TypeElement type) {
        isStatic |=
            at.getLeaf() instanceof BlockTree block
                ? block.isStatic()
                : owner.getMembers().contains(at.getLeaf())
                    && isStatic(file.trees().getElement(at));
        boolean hasNoInstance = isStatic;
        membersOf(type.asType(), false)
            .filter(member -> !hasNoInstance || !needsInstance(member.element))
            .forEach(found::add);
        type.getTypeParameters()
            .forEach(parameter -> found.add(new Visible(parameter, parameter.asType(), false)));
      } else if (at.getParentPath().getLeaf() instanceof MethodTree
          && file.trees().getElement(at.getParentPath()) instanceof ExecutableElement method) {
        method
            .getTypeParameters()
            .forEach(parameter -> found.add(new Visible(parameter, parameter.asType(), false)));
      }
    }
    file.source().unit().getImports().forEach(line -> found.addAll(importedBy(line)));
    return found;
  }

  /** The members that an import brings in, static or, with a star, types. */
  private List<Visible> importedBy(ImportTree line) {
    TreePath name =
        new TreePath(
            new TreePath(new TreePath(file.source().unit()), line), line.getQualifiedIdentifier());
    if (!(line.getQualifiedIdentifier() instanceof MemberSelectTree select
        && file.trees().getElement(new TreePath(name, select.getExpression()))
            instanceof TypeElement owner)) {
      return List.of();
    }
    return membersOf(owner.asType(), true)
        .filter(member ->
            line.isStatic()
                ? !needsInstance(member.element)
                : member.element instanceof TypeElement)
        .filter(member ->
            select.getIdentifier().contentEquals("*")
                || select.getIdentifier().equals(member.element.getSimpleName()))
        .toList();
  }

  /**
   * The members of a type, less those that are overridden.
   *
   * @param fromOutside false if the code is in the type, or in one that extends it
   */
  private Stream<Visible> membersOf(TypeMirror type, boolean fromOutside) {
    return switch (type.getKind()) {
      case TYPEVAR -> membersOf(((TypeVariable) type).getUpperBound(), fromOutside);
      case INTERSECTION ->
          ((IntersectionType) type)
              .getBounds().stream().flatMap(bound -> membersOf(bound, fromOutside));
      case ARRAY -> membersOf(file.elements().getTypeElement("java.lang.Object").asType(), true);
      case DECLARED, UNION -> {
        DeclaredType declared = (DeclaredType) type;
        TypeElement owner = (TypeElement) declared.asElement();
        Set<String> signatures = new HashSet<>();
        Set<Element> members = new HashSet<>(file.elements().getAllMembers(owner));
        yield Stream.of(
            Stream.of(owner),
            file.supertypesOf(owner).stream(),
            Stream.of(file.elements().getTypeElement("java.lang.Object")))
            .flatMap(types -> types)
            .distinct()
            .flatMap(declaring -> declaring.getEnclosedElements().stream())
            .filter(member ->
                members.contains(member)
                    && SourceVersion.isIdentifier(member.getSimpleName())
                    && member.getKind() != ElementKind.RECORD_COMPONENT)
            .filter(member -> !fromOutside || file.trees().isAccessible(scope, member, declared))
            .map(member ->
                new Visible(
                    member, typeIn(declared, member), !owner.equals(member.getEnclosingElement())))
            .filter(member ->
                signatures.add(
                    member.element.getSimpleName()
                        + (member.type instanceof ExecutableType method
                            ? method.getParameterTypes().stream()
                                .map(file.types()::erasure)
                                .toList()
                                .toString()
                            : member.element.getKind().name())))
            .toList()
            .stream();
      }
      default -> Stream.empty();
    };
  }

  private TypeMirror typeIn(DeclaredType receiver, Element member) {
    try {
      return member instanceof TypeElement
          ? member.asType()
          : file.types().asMemberOf(receiver, member);
    } catch (IllegalArgumentException supertypeIsMissing) {
      return member.asType();
    }
  }

  private static boolean isStatic(@Nullable Element member) {
    return member != null && member.getModifiers().contains(Modifier.STATIC);
  }

  private static boolean needsInstance(Element member) {
    return !(member instanceof TypeElement) && !isStatic(member);
  }

  private static boolean isSuper(Tree tree) {
    return tree instanceof IdentifierTree name && name.getName().contentEquals("super");
  }
}
