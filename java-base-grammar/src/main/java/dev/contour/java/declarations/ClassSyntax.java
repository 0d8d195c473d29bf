package dev.contour.java.declarations;

import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.AnnotationDeclaration;
import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithExtends;
import com.github.javaparser.ast.nodeTypes.NodeWithImplements;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.contour.java.declarations.Member.Trait;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads members and supertypes from the node of a class: a type declaration, or a {@code new} or an
 * enum constant with a body.
 */
public final class ClassSyntax {
  /**
   * A member and its declaration.
   *
   * @param name the name there; that of the class, for a method that every enum has
   */
  public record Declared(SimpleName name, Member member) {}

  private final Node type;
  private final Map<String, List<Declared>> members = new LinkedHashMap<>();

  private ClassSyntax(Node type) {
    this.type = type;
  }

  /** What a class declares, explicitly or not, by name. */
  public static Map<String, List<Declared>> members(Node type) {
    ClassSyntax syntax = new ClassSyntax(type);
    type.getChildNodes().forEach(syntax::add);
    if (type instanceof EnumDeclaration enumeration) {
      syntax.addEnumMethod(enumeration, "values", 0);
      syntax.addEnumMethod(enumeration, "valueOf", 1);
    }
    return syntax.members;
  }

  /** The supertypes that are written out. */
  public static List<ClassOrInterfaceType> supertypes(Node type) {
    List<ClassOrInterfaceType> all = new ArrayList<>();
    if (type instanceof NodeWithExtends<?> extending) {
      all.addAll(extending.getExtendedTypes());
    }
    if (type instanceof NodeWithImplements<?> implementing) {
      all.addAll(implementing.getImplementedTypes());
    }
    if (type instanceof ObjectCreationExpr creation) {
      all.add(creation.getType());
    }
    return all;
  }

  /** The supertype that a class has without saying so. */
  public static TypeName implicitSupertype(Node type) {
    if (type instanceof AnnotationDeclaration) {
      return new TypeName("java.lang.annotation", "Annotation");
    }
    return new TypeName(
        "java.lang",
        type instanceof EnumDeclaration
            ? "Enum"
            : type instanceof RecordDeclaration ? "Record" : "Object");
  }

  /** Whether a member of a class is static, explicitly or not. */
  public static boolean isStatic(Node member) {
    if (member instanceof InitializerDeclaration initializer) {
      return initializer.isStatic();
    }
    boolean inInterface = member.getParentNode().filter(ClassSyntax::isInterface).isPresent();
    return has(member, Keyword.STATIC)
        || member instanceof EnumConstantDeclaration
        || member instanceof EnumDeclaration
        || member instanceof RecordDeclaration
        || isInterface(member)
        || (inInterface
            && (member instanceof FieldDeclaration || member instanceof TypeDeclaration<?>));
  }

  static Access access(Node declaration) {
    if (has(declaration, Keyword.PRIVATE)) {
      return Access.PRIVATE;
    }
    if (has(declaration, Keyword.PUBLIC)
        || declaration instanceof EnumConstantDeclaration
        || declaration.getParentNode().filter(ClassSyntax::isInterface).isPresent()) {
      return Access.PUBLIC;
    }
    return has(declaration, Keyword.PROTECTED) ? Access.PROTECTED : Access.PACKAGE;
  }

  private void add(Node child) {
    if (child instanceof FieldDeclaration field) {
      field
          .getVariables()
          .forEach(variable -> add(variable.getName(), member(Namespace.FIELD, field, List.of())));
    } else if (child instanceof EnumConstantDeclaration constant) {
      add(constant.getName(), member(Namespace.FIELD, constant, List.of()));
    } else if (child instanceof MethodDeclaration method) {
      add(method.getName(), member(Namespace.METHOD, method, method.getParameters()));
    } else if (child instanceof AnnotationMemberDeclaration element) {
      add(element.getName(), member(Namespace.METHOD, element, List.of()));
    } else if (child instanceof TypeDeclaration<?> nested) {
      add(nested.getName(), member(Namespace.TYPE, nested, List.of()));
    } else if (child instanceof Parameter component) {
      add(component.getName(), new Member(Namespace.FIELD, Access.PRIVATE, Set.of(), 0));
      add(component.getName(), new Member(Namespace.METHOD, Access.PUBLIC, Set.of(), 0));
    }
  }

  private void add(SimpleName name, Member member) {
    named(name.getIdentifier()).add(new Declared(name, member));
  }

  private void addEnumMethod(EnumDeclaration enumeration, String name, int parameters) {
    Member method = new Member(Namespace.METHOD, Access.PUBLIC, Set.of(Trait.STATIC), parameters);
    named(name).add(new Declared(enumeration.getName(), method));
  }

  private List<Declared> named(String name) {
    return members.computeIfAbsent(name, _ -> new ArrayList<>(1));
  }

  private Member member(Namespace namespace, Node declaration, List<Parameter> parameters) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (isStatic(declaration)) {
      traits.add(Trait.STATIC);
    }
    if (declaration instanceof EnumConstantDeclaration) {
      traits.add(Trait.ENUM_CONSTANT);
    }
    if (parameters.stream().anyMatch(Parameter::isVarArgs)) {
      traits.add(Trait.VARIABLE_ARITY);
    }
    if (isInterface(type)) {
      traits.add(Trait.IN_INTERFACE);
    }
    return new Member(namespace, access(declaration), traits, parameters.size());
  }

  private static boolean isInterface(Node node) {
    return node instanceof AnnotationDeclaration
        || (node instanceof ClassOrInterfaceDeclaration declared && declared.isInterface());
  }

  private static boolean has(Node declaration, Keyword keyword) {
    return declaration instanceof NodeWithModifiers<?> modified && modified.hasModifier(keyword);
  }
}
