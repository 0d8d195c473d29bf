package dev.contour.java.print;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeArguments;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.IntersectionType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import com.github.javaparser.ast.type.UnionType;
import com.github.javaparser.ast.type.UnknownType;
import com.github.javaparser.ast.type.VarType;
import com.github.javaparser.ast.type.VoidType;
import com.github.javaparser.ast.type.WildcardType;
import dev.contour.java.tree.Primitives;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints types, names and modifiers. */
final class TypePrinter extends AreaPrinter {
  TypePrinter(Printer out) {
    super(out);
  }

  /**
   * The part of a type that a declaration writes before its name: {@code int[]} in {@code int[]
   * a[]}.
   */
  static Type beforeName(Type type) {
    Type element = type;
    while (element instanceof ArrayType array && array.getOrigin() == ArrayType.Origin.NAME) {
      element = array.getComponentType();
    }
    return element;
  }

  /** Prints the brackets that a declaration writes after its name. */
  void afterName(Type type) {
    for (Type rest = type;
        rest instanceof ArrayType array && array.getOrigin() == ArrayType.Origin.NAME;
        rest = array.getComponentType()) {
      brackets(array.getAnnotations(), "[]");
    }
  }

  void brackets(List<AnnotationExpr> annotations, String brackets) {
    (annotations.isEmpty() ? out : out.space()).types.prefixes(annotations).text(brackets);
  }

  /** Annotations or modifiers, each with a blank after it. */
  Printer prefixes(List<? extends Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      out.node(nodes.get(i)).space();
    }
    return out;
  }

  Printer arguments(NodeWithTypeArguments<?> owner) {
    owner.getTypeArguments().ifPresent(types -> out.text("<").list(types, ",").text(">"));
    return out;
  }

  Printer parameters(List<TypeParameter> parameters) {
    return parameters.isEmpty() ? out : out.text("<").list(parameters, ",").text(">");
  }

  @Override
  public void visit(Name name, @Nullable Void unused) {
    name.getQualifier().ifPresent(qualifier -> out.node(qualifier).text("."));
    out.text(name.getIdentifier());
  }

  @Override
  public void visit(Modifier modifier, @Nullable Void unused) {
    out.text(modifier.getKeyword().asString());
  }

  @Override
  public void visit(ClassOrInterfaceType type, @Nullable Void unused) {
    type.getScope().ifPresent(scope -> out.node(scope).text("."));
    prefixes(type.getAnnotations()).node(type.getName());
    arguments(type);
  }

  @Override
  public void visit(PrimitiveType type, @Nullable Void unused) {
    prefixes(type.getAnnotations()).text(Primitives.keywordOf(type.getType()));
  }

  @Override
  public void visit(VoidType type, @Nullable Void unused) {
    prefixes(type.getAnnotations()).text("void");
  }

  @Override
  public void visit(VarType type, @Nullable Void unused) {
    out.text("var");
  }

  @Override
  public void visit(UnknownType type, @Nullable Void unused) {
    // An implicitly typed lambda parameter has no type to print.
  }

  @Override
  public void visit(ArrayType type, @Nullable Void unused) {
    out.node(type.getElementType());
    for (Type rest = type; rest instanceof ArrayType array; rest = array.getComponentType()) {
      brackets(array.getAnnotations(), "[]");
    }
  }

  @Override
  public void visit(WildcardType type, @Nullable Void unused) {
    prefixes(type.getAnnotations()).text("?");
    type.getExtendedType().ifPresent(bound -> out.spaced("extends").node(bound));
    type.getSuperType().ifPresent(bound -> out.spaced("super").node(bound));
  }

  @Override
  public void visit(TypeParameter parameter, @Nullable Void unused) {
    prefixes(parameter.getAnnotations()).node(parameter.getName());
    if (parameter.getTypeBound().isNonEmpty()) {
      out.spaced("extends").list(parameter.getTypeBound(), "&");
    }
  }

  @Override
  public void visit(UnionType type, @Nullable Void unused) {
    out.list(type.getElements(), "|");
  }

  @Override
  public void visit(IntersectionType type, @Nullable Void unused) {
    out.list(type.getElements(), "&");
  }
}
