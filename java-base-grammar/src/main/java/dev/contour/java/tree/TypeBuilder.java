package dev.contour.java.tree;

import static dev.contour.java.tree.JavaPart.ANNOTATIONS;
import static dev.contour.java.tree.JavaPart.ARGUMENTS;
import static dev.contour.java.tree.JavaPart.BOUND;
import static dev.contour.java.tree.JavaPart.ELEMENT;
import static dev.contour.java.tree.JavaPart.KEYWORD;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.QUALIFIER;
import static dev.contour.java.tree.JavaPart.TYPE_ARGUMENTS;
import static dev.contour.java.tree.JavaPart.VALUE;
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
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds names, types, modifiers and annotations. */
final class TypeBuilder {
  /** A declaration's modifiers, split into keywords and annotations as JavaParser keeps them. */
  record Modifiers(NodeList<Modifier> keywords, NodeList<AnnotationExpr> annotations) {}

  private static final Map<String, Modifier.Keyword> KEYWORDS = new HashMap<>();

  static {
    for (Modifier.Keyword keyword : Modifier.Keyword.values()) {
      KEYWORDS.put(keyword.asString(), keyword);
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

  @SuppressWarnings("ReferenceEquality") // NIL is a constant.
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

  /**
   * Adds to a type the brackets after a declared name, as in {@code int a[]}. They are its
   * outermost dimensions.
   */
  @SuppressWarnings("ReferenceEquality") // NIL is a constant.
  Type withDimensions(Type element, Value dimensions) {
    Type result = element;
    List<Value> all = dimensions == ListValue.NIL ? List.of() : ListValue.flatten(dimensions);
    for (int i = all.size() - 1; i >= 0; i--) {
      result =
          new ArrayType(
              null,
              result,
              ArrayType.Origin.NAME,
              annotations(((Tree) all.get(i)).part(ANNOTATIONS)));
    }
    return result;
  }

  /**
   * Returns an array type's element type, and puts its dimensions into the list from left to right.
   */
  Value elementType(Value type, List<Tree> dimensions) {
    Value element = type;
    while (element instanceof Tree array && array.kind() == JavaKind.ARRAY_TYPE) {
      dimensions.add(array.tree(JavaPart.DIMENSION));
      element = array.part(ELEMENT);
    }
    Collections.reverse(dimensions);
    return element;
  }

  /** The text of a name, or of a type that is only a name. */
  String dotted(Value value) {
    Tree tree = builder.withoutNode(value);
    if (tree.kind() == JavaKind.QUALIFIED_NAME) {
      return joinable(tree.part(QUALIFIER)) + "." + joinable(tree.part(NAME));
    }
    if (tree.kind() == JavaKind.CLASS_TYPE && !tree.has(TYPE_ARGUMENTS)) {
      return tree.has(QUALIFIER)
          ? joinable(tree.part(QUALIFIER)) + "." + joinable(tree.part(NAME))
          : dotted(tree.part(NAME));
    }
    if (tree.kind() != CommonKind.NAME) {
      throw builder.unexpected(tree, "a name");
    }
    return tree.spelling();
  }

  /** The text of a part of a dotted name that is one node, in which no part can be respelled. */
  private String joinable(Value part) {
    String text = dotted(part);
    Tree name = NodeIndex.lastNameIn((Tree) ListValue.flatten(part).get(0));
    if (isFromGensym(name)) {
      throw new ProblemException(
          name.span(),
          "a name from gensym cannot be part of a dotted name here; put it in the template by"
              + " itself");
    }
    return text;
  }

  private SimpleName simpleName(Tree tree) {
    if (tree.kind() != CommonKind.NAME) {
      throw builder.unexpected(tree, "a name without dots");
    }
    return new SimpleName(null, tree.spelling());
  }

  private Name name(Tree tree) {
    if (tree.kind() == JavaKind.QUALIFIED_NAME) {
      return new Name(null, builder.one(tree.part(QUALIFIER), name), dotted(tree.part(NAME)));
    }
    if (tree.kind() == JavaKind.CLASS_TYPE && tree.has(QUALIFIER)) {
      return new Name(null, builder.one(tree.part(QUALIFIER), name), dotted(tree.part(NAME)));
    }
    return tree.kind() == JavaKind.CLASS_TYPE
        ? builder.one(tree.part(NAME), name)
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

  @SuppressWarnings("ReferenceEquality") // NIL is a constant.
  private static boolean isVar(Tree tree) {
    return tree.kind() == JavaKind.CLASS_TYPE
        && !tree.has(QUALIFIER)
        && tree.part(ANNOTATIONS) == ListValue.NIL
        && !tree.has(TYPE_ARGUMENTS)
        && tree.part(NAME) instanceof Tree name
        && name.kind() == CommonKind.NAME
        && name.spelling().equals("var")
        && !isFromGensym(name);
  }

  private static boolean isFromGensym(Tree name) {
    ExpansionMark mark = name.source().mark();
    return mark != null && mark.isAnonymous();
  }

  private Type primitive(Tree tree) {
    String keyword = tree.text(KEYWORD);
    return keyword.equals("void")
        ? new VoidType(null).setAnnotations(annotations(tree.part(ANNOTATIONS)))
        : new PrimitiveType(null, Primitives.named(keyword), annotations(tree.part(ANNOTATIONS)));
  }

  private Type arrayType(Tree tree) {
    List<Tree> dimensions = new ArrayList<>();
    Type result = builder.one(elementType(tree, dimensions), type);
    for (int i = dimensions.size() - 1; i >= 0; i--) {
      result =
          new ArrayType(
              null,
              result,
              ArrayType.Origin.TYPE,
              annotations(dimensions.get(i).part(ANNOTATIONS)));
    }
    return result;
  }

  private Type wildcard(Tree tree) {
    ReferenceType bound = builder.optional(tree.part(BOUND), referenceType);
    boolean upper = tree.has(KEYWORD) && tree.text(KEYWORD).equals("extends");
    return new WildcardType(
        null, upper ? bound : null, upper ? null : bound, annotations(tree.part(ANNOTATIONS)));
  }

  private ReferenceType referenceType(Tree tree) {
    if (tree.kind() == JavaKind.PRIMITIVE_TYPE) {
      // JavaParser has no place for `instanceof int`; whether it is allowed is for javac to say.
      return new ClassOrInterfaceType(
          null,
          null,
          new SimpleName(tree.text(KEYWORD)),
          null,
          annotations(tree.part(ANNOTATIONS)));
    }
    return tree.kind() == JavaKind.ARRAY_TYPE ? (ReferenceType) arrayType(tree) : classType(tree);
  }

  /**
   * A tree's type arguments. If there are none, so that only their brackets would be left, null.
   */
  @Nullable NodeList<Type> arguments(Tree owner) {
    NodeList<Type> arguments = builder.optionalList(owner.part(TYPE_ARGUMENTS), type);
    return arguments == null || arguments.isEmpty() ? null : arguments;
  }

  /** The class after {@code new}, where empty brackets are a diamond. */
  ClassOrInterfaceType instantiated(Value value) {
    ClassOrInterfaceType built = builder.one(value, classType);
    if (built.getTypeArguments().isEmpty()
        && Tree.expanded(value) instanceof Tree tree
        && tree.kind() == JavaKind.CLASS_TYPE
        && tree.has(TYPE_ARGUMENTS)) {
      built.setDiamondOperator();
    }
    return built;
  }

  private ClassOrInterfaceType classType(Tree tree) {
    if (tree.kind() == JavaKind.CLASS_TYPE) {
      boolean bare =
          !builder.keepsPackages
              && tree.part(NAME) instanceof Tree name
              && Resolution.of(name) instanceof Resolution.TopLevel
              && Resolution.of(tree) != null;
      return new ClassOrInterfaceType(
          null,
          bare ? null : builder.optional(tree.part(QUALIFIER), classType),
          builder.one(tree.part(NAME), selector),
          tree.source().mark() == null
              ? builder.optionalList(tree.part(TYPE_ARGUMENTS), type)
              : arguments(tree),
          annotations(tree.part(ANNOTATIONS)));
    }
    if (tree.kind() != CommonKind.NAME && tree.kind() != JavaKind.QUALIFIED_NAME) {
      throw builder.unexpected(tree, "a class or interface type");
    }
    return new ClassOrInterfaceType(
        null, null, builder.one(tree, selector), null, new NodeList<>());
  }

  private TypeParameter typeParameter(Tree tree) {
    if (tree.kind() == CommonKind.NAME) {
      return new TypeParameter(
          null, builder.one(tree, simpleName), new NodeList<>(), new NodeList<>());
    }
    if (tree.kind() != JavaKind.TYPE_PARAMETER) {
      throw builder.unexpected(tree, "a type parameter");
    }
    return new TypeParameter(
        null,
        builder.one(tree.part(NAME), simpleName),
        builder.list(tree.part(BOUND), classType),
        annotations(tree.part(ANNOTATIONS)));
  }

  private Node modifier(Tree tree) {
    return tree.kind() == JavaKind.MODIFIER
        ? new Modifier(null, requireNonNull(KEYWORDS.get(tree.text(KEYWORD))))
        : annotation(tree);
  }

  private AnnotationExpr annotation(Tree tree) {
    return switch (builder.kindOf(tree, "an annotation")) {
      case MARKER_ANNOTATION -> new MarkerAnnotationExpr(null, builder.one(tree.part(NAME), name));
      case SINGLE_ANNOTATION ->
          new SingleMemberAnnotationExpr(
              null, builder.one(tree.part(NAME), name), builder.expressions.of(tree, VALUE));
      case NORMAL_ANNOTATION ->
          new NormalAnnotationExpr(
              null,
              builder.one(tree.part(NAME), name),
              builder.list(tree.part(ARGUMENTS), this::pair));
      default -> throw builder.unexpected(tree, "an annotation");
    };
  }

  private MemberValuePair pair(Tree tree) {
    if (tree.kind() != JavaKind.ELEMENT_PAIR) {
      throw builder.unexpected(tree, "a name and a value");
    }
    return new MemberValuePair(
        null, builder.one(tree.part(NAME), simpleName), builder.expressions.of(tree, VALUE));
  }
}
