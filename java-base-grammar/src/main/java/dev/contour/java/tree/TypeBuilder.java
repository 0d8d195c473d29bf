package dev.contour.java.tree;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.MarkerAnnotationExpr;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.NormalAnnotationExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.ReferenceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import com.github.javaparser.ast.type.VarType;
import com.github.javaparser.ast.type.VoidType;
import com.github.javaparser.ast.type.WildcardType;
import dev.contour.java.tree.TreeBuilder.Role;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds names, types, modifiers and annotations. */
final class TypeBuilder {
  /** A declaration's modifiers, parted as JavaParser keeps them. */
  record Modifiers(NodeList<Modifier> keywords, NodeList<AnnotationExpr> annotations) {}

  private static final Map<String, Modifier.Keyword> KEYWORDS = new HashMap<>();
  private static final Map<String, PrimitiveType.Primitive> PRIMITIVES = new HashMap<>();

  static {
    for (Modifier.Keyword keyword : Modifier.Keyword.values()) {
      KEYWORDS.put(keyword.asString(), keyword);
    }
    for (PrimitiveType.Primitive primitive : PrimitiveType.Primitive.values()) {
      PRIMITIVES.put(primitive.asString(), primitive);
    }
  }

  final Role<SimpleName> simpleName = this::simpleName;
  final Role<Name> name = this::name;
  final Role<Type> type = this::type;
  final Role<ClassOrInterfaceType> classType = this::classType;
  final Role<ReferenceType> referenceType = this::referenceType;
  final Role<TypeParameter> typeParameter = this::typeParameter;
  final Role<AnnotationExpr> annotation = this::annotation;
  final Role<Node> modifier = this::modifier;

  /** A name after a dot, where a template may put a dotted one. */
  final Role<SimpleName> selector = tree -> new SimpleName(null, dotted(tree));

  private final TreeBuilder builder;

  TypeBuilder(TreeBuilder builder) {
    this.builder = builder;
  }

  Modifiers modifiers(Value value) {
    Modifiers modifiers = new Modifiers(new NodeList<>(), new NodeList<>());
    if (value != ListValue.NIL) {
      List<Node> all = new ArrayList<>();
      builder.add(value, modifier, all, true);
      for (Node node : all) {
        if (node instanceof Modifier keyword) {
          modifiers.keywords.add(keyword);
        } else {
          modifiers.annotations.add((AnnotationExpr) node);
        }
      }
    }
    return modifiers;
  }

  NodeList<AnnotationExpr> annotations(Value value) {
    return builder.sequence(value, annotation);
  }

  /** A type with the brackets that follow a name, which are its outermost. */
  Type withDimensions(Type element, Value dimensions) {
    Type result = element;
    List<Value> all = dimensions == ListValue.NIL ? List.of() : ListValue.flatten(dimensions);
    for (int i = all.size() - 1; i >= 0; i--) {
      result =
          new ArrayType(
              null, result, ArrayType.Origin.NAME, annotations(((Tree) all.get(i)).part(0)));
    }
    return result;
  }

  /** Takes the brackets off a type, into a list from left to right. */
  Value elementType(Value type, List<Tree> dimensions) {
    Value element = type;
    while (element instanceof Tree array && array.kind() == JavaKind.ARRAY_TYPE) {
      dimensions.add(array.tree(1));
      element = array.part(0);
    }
    Collections.reverse(dimensions);
    return element;
  }

  /** The text of a name, or of a type that is only a name. */
  String dotted(Value value) {
    Tree tree = builder.plain(value);
    if (tree.kind() == JavaKind.QUALIFIED_NAME) {
      return dotted(tree.part(0)) + "." + dotted(tree.part(1));
    }
    if (tree.kind() == JavaKind.CLASS_TYPE && !tree.has(3)) {
      return (tree.has(0) ? dotted(tree.part(0)) + "." : "") + dotted(tree.part(2));
    }
    if (tree.kind() != CommonKind.NAME) {
      throw builder.misfit(tree, "a name");
    }
    return tree.text(0);
  }

  private SimpleName simpleName(Tree tree) {
    if (tree.kind() != CommonKind.NAME) {
      throw builder.misfit(tree, "a name without dots");
    }
    return new SimpleName(null, tree.text(0));
  }

  private Name name(Tree tree) {
    if (tree.kind() == JavaKind.QUALIFIED_NAME) {
      return new Name(null, builder.one(tree.part(0), name), dotted(tree.part(1)));
    }
    if (tree.kind() == JavaKind.CLASS_TYPE && tree.has(0)) {
      return new Name(null, builder.one(tree.part(0), name), dotted(tree.part(2)));
    }
    return tree.kind() == JavaKind.CLASS_TYPE
        ? builder.one(tree.part(2), name)
        : new Name(null, null, dotted(tree));
  }

  private Type type(Tree tree) {
    return switch (builder.kindOf(tree, "a type")) {
      case PRIMITIVE_TYPE -> primitive(tree);
      case ARRAY_TYPE -> arrayType(tree);
      case WILDCARD_TYPE -> wildcard(tree);
      default -> isVar(tree) ? new VarType(null) : classType(tree);
    };
  }

  private static boolean isVar(Tree tree) {
    return tree.kind() == JavaKind.CLASS_TYPE
        && !tree.has(0)
        && tree.part(1) == ListValue.NIL
        && !tree.has(3)
        && tree.part(2) instanceof Tree name
        && name.kind() == CommonKind.NAME
        && name.text(0).equals("var");
  }

  private Type primitive(Tree tree) {
    PrimitiveType.Primitive primitive = PRIMITIVES.get(tree.text(1));
    return primitive == null
        ? new VoidType(null).setAnnotations(annotations(tree.part(0)))
        : new PrimitiveType(null, primitive, annotations(tree.part(0)));
  }

  private Type arrayType(Tree tree) {
    List<Tree> dimensions = new ArrayList<>();
    Type result = builder.one(elementType(tree, dimensions), type);
    for (int i = dimensions.size() - 1; i >= 0; i--) {
      result =
          new ArrayType(
              null, result, ArrayType.Origin.TYPE, annotations(dimensions.get(i).part(0)));
    }
    return result;
  }

  private Type wildcard(Tree tree) {
    ReferenceType bound = builder.optional(tree.part(2), referenceType);
    boolean upper = tree.has(1) && tree.text(1).equals("extends");
    return new WildcardType(
        null, upper ? bound : null, upper ? null : bound, annotations(tree.part(0)));
  }

  private ReferenceType referenceType(Tree tree) {
    if (tree.kind() == JavaKind.PRIMITIVE_TYPE) {
      // JavaParser has no place for `instanceof int`; whether it is allowed is for javac to say.
      return new ClassOrInterfaceType(
          null, null, new SimpleName(tree.text(1)), null, annotations(tree.part(0)));
    }
    return tree.kind() == JavaKind.ARRAY_TYPE ? (ReferenceType) arrayType(tree) : classType(tree);
  }

  private ClassOrInterfaceType classType(Tree tree) {
    if (tree.kind() == JavaKind.CLASS_TYPE) {
      return new ClassOrInterfaceType(
          null,
          builder.optional(tree.part(0), classType),
          builder.one(tree.part(2), selector),
          builder.optionalList(tree.part(3), type),
          annotations(tree.part(1)));
    }
    if (tree.kind() != CommonKind.NAME && tree.kind() != JavaKind.QUALIFIED_NAME) {
      throw builder.misfit(tree, "a class or interface type");
    }
    return new ClassOrInterfaceType(
        null, null, builder.one(tree, selector), null, new NodeList<>());
  }

  private TypeParameter typeParameter(Tree tree) {
    if (tree.kind() == CommonKind.NAME) {
      return new TypeParameter(
          null, builder.one(tree, simpleName), new NodeList<>(), new NodeList<>());
    }
    return new TypeParameter(
        null,
        builder.one(tree.part(1), simpleName),
        builder.list(tree.part(2), classType),
        annotations(tree.part(0)));
  }

  private Node modifier(Tree tree) {
    return tree.kind() == JavaKind.MODIFIER
        ? new Modifier(null, requireNonNull(KEYWORDS.get(tree.text(0))))
        : annotation(tree);
  }

  private AnnotationExpr annotation(Tree tree) {
    return switch (builder.kindOf(tree, "an annotation")) {
      case MARKER_ANNOTATION -> new MarkerAnnotationExpr(null, builder.one(tree.part(0), name));
      case SINGLE_ANNOTATION ->
          new SingleMemberAnnotationExpr(
              null, builder.one(tree.part(0), name), builder.expressions.of(tree, 1));
      case NORMAL_ANNOTATION ->
          new NormalAnnotationExpr(
              null, builder.one(tree.part(0), name), builder.list(tree.part(1), this::pair));
      default -> throw builder.misfit(tree, "an annotation");
    };
  }

  private MemberValuePair pair(Tree tree) {
    if (tree.kind() != JavaKind.ELEMENT_PAIR) {
      throw builder.misfit(tree, "a name and a value");
    }
    return new MemberValuePair(
        null, builder.one(tree.part(0), simpleName), builder.expressions.of(tree, 1));
  }
}
