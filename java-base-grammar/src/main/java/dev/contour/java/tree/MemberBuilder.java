package dev.contour.java.tree;

import static dev.contour.java.tree.JavaPart.ANNOTATIONS;
import static dev.contour.java.tree.JavaPart.ARGUMENTS;
import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.CONSTANTS;
import static dev.contour.java.tree.JavaPart.DECLARATORS;
import static dev.contour.java.tree.JavaPart.DEFAULT_VALUE;
import static dev.contour.java.tree.JavaPart.DIMENSIONS;
import static dev.contour.java.tree.JavaPart.ELLIPSIS;
import static dev.contour.java.tree.JavaPart.EXTENDS;
import static dev.contour.java.tree.JavaPart.IMPLEMENTS;
import static dev.contour.java.tree.JavaPart.INITIALIZER;
import static dev.contour.java.tree.JavaPart.KEYWORD;
import static dev.contour.java.tree.JavaPart.MEMBERS;
import static dev.contour.java.tree.JavaPart.MODIFIERS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.PARAMS;
import static dev.contour.java.tree.JavaPart.PERMITS;
import static dev.contour.java.tree.JavaPart.QUALIFIER;
import static dev.contour.java.tree.JavaPart.STATIC;
import static dev.contour.java.tree.JavaPart.THROWN;
import static dev.contour.java.tree.JavaPart.TYPE;
import static dev.contour.java.tree.JavaPart.TYPE_PARAMS;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.AnnotationDeclaration;
import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.ReceiverParameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.ReferenceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import com.github.javaparser.ast.type.UnknownType;
import dev.contour.java.tree.TreeBuilder.Role;
import dev.contour.java.tree.TypeBuilder.Modifiers;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/** Builds type declarations and their members. */
final class MemberBuilder {
  final Role<BodyDeclaration<?>> member = this::member;
  final Role<Parameter> parameter = this::parameter;
  final Role<EnumConstantDeclaration> constant = this::constant;
  private final TreeBuilder builder;

  MemberBuilder(TreeBuilder builder) {
    this.builder = builder;
  }

  /**
   * The variables of a field or local declaration. JavaParser gives each its own copy of the type.
   */
  NodeList<VariableDeclarator> declarators(Tree declaration) {
    NodeList<VariableDeclarator> variables = new NodeList<>();
    for (Value variable : (ListValue) declaration.part(DECLARATORS)) {
      Type type = builder.one(declaration.part(TYPE), builder.types.type);
      VariableDeclarator node = builder.one(variable, tree -> declarator(tree, type));
      variables.add(node);
      // By itself, a variable cannot tell which of its brackets the type's text has.
      Origin origin = Origin.of(node);
      if (node.getType().getArrayLevel() > 0 && (origin == null || !origin.isUsersText())) {
        builder.printParentAfresh();
      }
    }
    if (variables.isEmpty()) {
      throw builder.unexpected(declaration, "at least one variable");
    }
    return variables;
  }

  VariableDeclarator declarator(Tree tree, Type type) {
    if (tree.kind() != JavaKind.DECLARATOR) {
      return new VariableDeclarator(null, type, builder.one(tree, builder.types.simpleName), null);
    }
    return new VariableDeclarator(
        null,
        builder.types.withDimensions(type, tree.part(DIMENSIONS)),
        name(tree),
        builder.expressions.optional(tree, INITIALIZER));
  }

  private BodyDeclaration<?> member(Tree tree) {
    JavaKind kind = builder.kindOf(tree, "a member");
    if (kind == JavaKind.INITIALIZER || kind.category() == Category.STATEMENT) {
      return initializer(tree);
    }
    if (kind.category() != Category.MEMBER && kind.category() != Category.TYPE_DECLARATION) {
      throw builder.unexpected(tree, "a member");
    }
    Modifiers modifiers = builder.types.modifiers(tree.part(MODIFIERS));
    NodeList<Modifier> keywords = modifiers.keywords();
    NodeList<AnnotationExpr> annotations = modifiers.annotations();
    return switch (kind) {
      case FIELD -> new FieldDeclaration(null, keywords, annotations, declarators(tree));
      case METHOD ->
          tree.has(DEFAULT_VALUE) ? annotationMember(tree, modifiers) : method(tree, modifiers);
      case CONSTRUCTOR ->
          new ConstructorDeclaration(
              null,
              keywords,
              annotations,
              typeParameters(tree),
              name(tree),
              parameters(tree),
              thrown(tree),
              builder.body(tree.part(BODY)),
              receiverOf(tree));
      case COMPACT_CONSTRUCTOR ->
          new CompactConstructorDeclaration(
              null,
              keywords,
              annotations,
              new NodeList<>(),
              name(tree),
              new NodeList<>(),
              builder.statements.block(tree.part(BODY)));
      case CLASS ->
          new ClassOrInterfaceDeclaration(
              null,
              keywords,
              annotations,
              tree.text(KEYWORD).equals("interface"),
              name(tree),
              typeParameters(tree),
              supertypes(tree, EXTENDS),
              supertypes(tree, IMPLEMENTS),
              supertypes(tree, PERMITS),
              builder.bracketed(tree.part(MEMBERS), member));
      case ENUM ->
          new EnumDeclaration(
              null,
              keywords,
              annotations,
              name(tree),
              supertypes(tree, IMPLEMENTS),
              builder.list(tree.part(CONSTANTS), constant),
              builder.sequence(tree.part(MEMBERS), member));
      case RECORD ->
          new RecordDeclaration(
              null,
              keywords,
              annotations,
              name(tree),
              parameters(tree),
              typeParameters(tree),
              supertypes(tree, IMPLEMENTS),
              builder.sequence(tree.part(MEMBERS), member),
              null);
      case ANNOTATION_TYPE ->
          new AnnotationDeclaration(
              null,
              keywords,
              annotations,
              name(tree),
              builder.bracketed(tree.part(MEMBERS), this::memberOfAnnotation));
      default -> throw builder.unexpected(tree, "a member");
    };
  }

  /** A statement that a template puts among members becomes an instance initializer. */
  private BodyDeclaration<?> initializer(Tree tree) {
    Value body = tree.kind() == JavaKind.INITIALIZER ? tree.part(BODY) : tree;
    return new InitializerDeclaration(null, tree.has(STATIC), builder.statements.block(body));
  }

  private BodyDeclaration<?> memberOfAnnotation(Tree tree) {
    boolean element =
        tree.kind() == JavaKind.METHOD
            && !tree.has(TYPE_PARAMS)
            && tree.trees(PARAMS).isEmpty()
            && !tree.has(THROWN)
            && !tree.has(BODY);
    return element
        ? annotationMember(tree, builder.types.modifiers(tree.part(MODIFIERS)))
        : member(tree);
  }

  private BodyDeclaration<?> annotationMember(Tree tree, Modifiers modifiers) {
    if (tree.has(TYPE_PARAMS)
        || !tree.trees(PARAMS).isEmpty()
        || tree.has(THROWN)
        || tree.has(BODY)) {
      throw new ProblemException(
          tree.tree(DEFAULT_VALUE).span(), "only an annotation's element can have a default value");
    }
    return new AnnotationMemberDeclaration(
        null,
        modifiers.keywords(),
        modifiers.annotations(),
        resultType(tree),
        name(tree),
        builder.expressions.optional(tree, DEFAULT_VALUE));
  }

  private BodyDeclaration<?> method(Tree tree, Modifiers modifiers) {
    return new MethodDeclaration(
        null,
        modifiers.keywords(),
        modifiers.annotations(),
        typeParameters(tree),
        resultType(tree),
        name(tree),
        parameters(tree),
        thrown(tree),
        tree.has(BODY) ? builder.body(tree.part(BODY)) : null,
        receiverOf(tree));
  }

  private Type resultType(Tree method) {
    return builder.types.withDimensions(
        builder.one(method.part(TYPE), builder.types.type), method.part(DIMENSIONS));
  }

  private NodeList<Parameter> parameters(Tree tree) {
    Value all = tree.part(PARAMS);
    return builder.list(hasReceiver(all) ? ((ListValue) all).rest() : all, parameter);
  }

  private static boolean hasReceiver(Value parameters) {
    return parameters instanceof ListValue list
        && !list.isEmpty()
        && list.get(0) instanceof Tree first
        && first.kind() == JavaKind.RECEIVER_PARAMETER;
  }

  private @Nullable ReceiverParameter receiverOf(Tree tree) {
    return hasReceiver(tree.part(PARAMS))
        ? builder.one(((ListValue) tree.part(PARAMS)).get(0), this::receiver)
        : null;
  }

  private ReceiverParameter receiver(Tree tree) {
    Name name = new Name(null, builder.optional(tree.part(QUALIFIER), builder.types.name), "this");
    return new ReceiverParameter(
        null,
        builder.types.modifiers(tree.part(MODIFIERS)).annotations(),
        builder.one(tree.part(TYPE), builder.types.type),
        name);
  }

  private Parameter parameter(Tree tree) {
    TypeBuilder types = builder.types;
    if (tree.kind() == CommonKind.NAME) {
      return new Parameter(
          null,
          new NodeList<>(),
          new NodeList<>(),
          new UnknownType(null),
          false,
          new NodeList<>(),
          builder.one(tree, types.simpleName));
    }
    if (tree.kind() != JavaKind.PARAMETER) {
      throw builder.unexpected(tree, "a parameter with a name");
    }
    Modifiers modifiers = types.modifiers(tree.part(MODIFIERS));
    Type type =
        types.withDimensions(builder.one(tree.part(TYPE), types.type), tree.part(DIMENSIONS));
    NodeList<AnnotationExpr> beforeDots =
        tree.has(ELLIPSIS)
            ? types.annotations(tree.tree(ELLIPSIS).part(ANNOTATIONS))
            : new NodeList<>();
    return new Parameter(
        null,
        modifiers.keywords(),
        modifiers.annotations(),
        type,
        tree.has(ELLIPSIS),
        beforeDots,
        name(tree));
  }

  private EnumConstantDeclaration constant(Tree tree) {
    if (tree.kind() != JavaKind.ENUM_CONSTANT) {
      return new EnumConstantDeclaration(
          null,
          new NodeList<>(),
          builder.one(tree, builder.types.simpleName),
          new NodeList<>(),
          new NodeList<>());
    }
    EnumConstantDeclaration made =
        new EnumConstantDeclaration(
            null,
            builder.types.annotations(tree.part(ANNOTATIONS)),
            name(tree),
            builder.expressions.list(tree, ARGUMENTS),
            builder.bracketed(tree.part(MEMBERS), member));
    if (tree.has(MEMBERS)) {
      made.setData(TreeBuilder.HAS_BODY, true);
    }
    return made;
  }

  private SimpleName name(Tree tree) {
    return builder.one(tree.part(NAME), builder.types.simpleName);
  }

  private NodeList<TypeParameter> typeParameters(Tree tree) {
    return builder.list(tree.part(TYPE_PARAMS), builder.types.typeParameter);
  }

  private NodeList<ClassOrInterfaceType> supertypes(Tree tree, JavaPart part) {
    return builder.list(tree.part(part), builder.types.classType);
  }

  private NodeList<ReferenceType> thrown(Tree tree) {
    return builder.list(tree.part(THROWN), builder.types.referenceType);
  }
}
