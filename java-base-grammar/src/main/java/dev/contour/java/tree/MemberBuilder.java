package dev.contour.java.tree;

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
import com.github.javaparser.ast.stmt.BlockStmt;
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
    for (Value variable : (ListValue) declaration.part(2)) {
      Type type = builder.one(declaration.part(1), builder.types.type);
      variables.add(builder.one(variable, tree -> declarator(tree, type)));
    }
    if (variables.isEmpty()) {
      throw builder.misfit(declaration, "at least one variable");
    }
    return variables;
  }

  VariableDeclarator declarator(Tree tree, Type type) {
    if (tree.kind() != JavaKind.DECLARATOR) {
      return new VariableDeclarator(null, type, builder.one(tree, builder.types.simpleName), null);
    }
    return new VariableDeclarator(
        null,
        builder.types.withDimensions(type, tree.part(1)),
        name(tree, 0),
        builder.expressions.optional(tree, 2));
  }

  private BodyDeclaration<?> member(Tree tree) {
    JavaKind kind = builder.kindOf(tree, "a member");
    if (kind == JavaKind.INITIALIZER || tree.kind().sorts().contains("block")) {
      boolean whole = kind == JavaKind.INITIALIZER;
      return new InitializerDeclaration(
          null, whole && tree.has(0), builder.statements.block(whole ? tree.part(1) : tree));
    }
    if (!kind.sorts().isEmpty()
        && !kind.sorts().get(0).endsWith("_decl")
        && kind != JavaKind.COMPACT_CONSTRUCTOR) {
      throw builder.misfit(tree, "a member");
    }
    Modifiers modifiers = builder.types.modifiers(tree.part(0));
    NodeList<Modifier> keywords = modifiers.keywords();
    NodeList<AnnotationExpr> annotations = modifiers.annotations();
    return switch (kind) {
      case FIELD -> new FieldDeclaration(null, keywords, annotations, declarators(tree));
      case METHOD -> tree.has(7) ? annotationMember(tree, modifiers) : method(tree, modifiers);
      case CONSTRUCTOR ->
          new ConstructorDeclaration(
              null,
              keywords,
              annotations,
              typeParameters(tree, 1),
              name(tree, 2),
              parameters(tree, 3),
              thrown(tree, 4),
              builder.statements.block(tree.part(5)),
              receiver(tree, 3));
      case COMPACT_CONSTRUCTOR ->
          new CompactConstructorDeclaration(
              null,
              keywords,
              annotations,
              new NodeList<>(),
              name(tree, 1),
              new NodeList<>(),
              builder.statements.block(tree.part(2)));
      case CLASS ->
          new ClassOrInterfaceDeclaration(
              null,
              keywords,
              annotations,
              tree.text(1).equals("interface"),
              name(tree, 2),
              typeParameters(tree, 3),
              supertypes(tree, 4),
              supertypes(tree, 5),
              supertypes(tree, 6),
              builder.bracketed(tree.part(7), member));
      case ENUM ->
          new EnumDeclaration(
              null,
              keywords,
              annotations,
              name(tree, 1),
              supertypes(tree, 2),
              builder.list(tree.part(3), constant),
              builder.sequence(tree.part(4), member));
      case RECORD ->
          new RecordDeclaration(
              null,
              keywords,
              annotations,
              name(tree, 1),
              parameters(tree, 3),
              typeParameters(tree, 2),
              supertypes(tree, 4),
              builder.sequence(tree.part(5), member),
              null);
      case ANNOTATION_TYPE ->
          new AnnotationDeclaration(
              null,
              keywords,
              annotations,
              name(tree, 1),
              builder.bracketed(tree.part(2), this::memberOfAnnotation));
      default -> throw builder.misfit(tree, "a member");
    };
  }

  private BodyDeclaration<?> memberOfAnnotation(Tree tree) {
    boolean element =
        tree.kind() == JavaKind.METHOD
            && !tree.has(1)
            && tree.trees(4).isEmpty()
            && !tree.has(6)
            && !tree.has(8);
    return element ? annotationMember(tree, builder.types.modifiers(tree.part(0))) : member(tree);
  }

  private BodyDeclaration<?> annotationMember(Tree tree, Modifiers modifiers) {
    if (tree.has(1) || !tree.trees(4).isEmpty() || tree.has(6) || tree.has(8)) {
      throw new ProblemException(
          tree.tree(7).span(), "only an annotation's element can have a default value");
    }
    return new AnnotationMemberDeclaration(
        null,
        modifiers.keywords(),
        modifiers.annotations(),
        resultType(tree),
        name(tree, 3),
        builder.expressions.optional(tree, 7));
  }

  private BodyDeclaration<?> method(Tree tree, Modifiers modifiers) {
    BlockStmt body = tree.has(8) ? builder.statements.block(tree.part(8)) : null;
    return new MethodDeclaration(
        null,
        modifiers.keywords(),
        modifiers.annotations(),
        typeParameters(tree, 1),
        resultType(tree),
        name(tree, 3),
        parameters(tree, 4),
        thrown(tree, 6),
        body,
        receiver(tree, 4));
  }

  private Type resultType(Tree method) {
    return builder.types.withDimensions(
        builder.one(method.part(2), builder.types.type), method.part(5));
  }

  private NodeList<Parameter> parameters(Tree tree, int index) {
    Value all = tree.part(index);
    return builder.list(hasReceiver(all) ? ((ListValue) all).rest() : all, parameter);
  }

  private static boolean hasReceiver(Value parameters) {
    return parameters instanceof ListValue list
        && !list.isEmpty()
        && list.get(0) instanceof Tree first
        && first.kind() == JavaKind.RECEIVER;
  }

  private @Nullable ReceiverParameter receiver(Tree tree, int index) {
    return hasReceiver(tree.part(index))
        ? builder.one(((ListValue) tree.part(index)).get(0), this::receiver)
        : null;
  }

  private ReceiverParameter receiver(Tree tree) {
    Name name = new Name(null, builder.optional(tree.part(2), builder.types.name), "this");
    return new ReceiverParameter(
        null,
        builder.types.modifiers(tree.part(0)).annotations(),
        builder.one(tree.part(1), builder.types.type),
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
      throw builder.misfit(tree, "a parameter with a name");
    }
    Modifiers modifiers = types.modifiers(tree.part(0));
    Type type = types.withDimensions(builder.one(tree.part(1), types.type), tree.part(4));
    NodeList<AnnotationExpr> beforeDots =
        tree.has(2) ? types.annotations(tree.tree(2).part(0)) : new NodeList<>();
    return new Parameter(
        null,
        modifiers.keywords(),
        modifiers.annotations(),
        type,
        tree.has(2),
        beforeDots,
        name(tree, 3));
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
            builder.types.annotations(tree.part(0)),
            name(tree, 1),
            builder.expressions.list(tree, 2),
            builder.bracketed(tree.part(3), member));
    if (tree.has(3)) {
      made.setData(TreeBuilder.HAS_BODY, true);
    }
    return made;
  }

  private SimpleName name(Tree tree, int index) {
    return builder.one(tree.part(index), builder.types.simpleName);
  }

  private NodeList<TypeParameter> typeParameters(Tree tree, int index) {
    return builder.list(tree.part(index), builder.types.typeParameter);
  }

  private NodeList<ClassOrInterfaceType> supertypes(Tree tree, int index) {
    return builder.list(tree.part(index), builder.types.classType);
  }

  private NodeList<ReferenceType> thrown(Tree tree, int index) {
    return builder.list(tree.part(index), builder.types.referenceType);
  }
}
