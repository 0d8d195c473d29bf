package dev.contour.java.tree;

import static dev.contour.java.tree.JavaPart.ANNOTATIONS;
import static dev.contour.java.tree.JavaPart.ARGUMENTS;
import static dev.contour.java.tree.JavaPart.ARRAY;
import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.CLAUSES;
import static dev.contour.java.tree.JavaPart.COMPONENTS;
import static dev.contour.java.tree.JavaPart.CONDITION;
import static dev.contour.java.tree.JavaPart.DIMENSIONS;
import static dev.contour.java.tree.JavaPart.ELSE;
import static dev.contour.java.tree.JavaPart.EXPRESSION;
import static dev.contour.java.tree.JavaPart.INDEX;
import static dev.contour.java.tree.JavaPart.INITIALIZER;
import static dev.contour.java.tree.JavaPart.LEFT;
import static dev.contour.java.tree.JavaPart.MEMBERS;
import static dev.contour.java.tree.JavaPart.MODIFIERS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.OPERAND;
import static dev.contour.java.tree.JavaPart.OPERATOR;
import static dev.contour.java.tree.JavaPart.PARAMS;
import static dev.contour.java.tree.JavaPart.PATTERN;
import static dev.contour.java.tree.JavaPart.QUALIFIER;
import static dev.contour.java.tree.JavaPart.RECEIVER;
import static dev.contour.java.tree.JavaPart.RIGHT;
import static dev.contour.java.tree.JavaPart.SELECTOR;
import static dev.contour.java.tree.JavaPart.SIZES;
import static dev.contour.java.tree.JavaPart.TEXT;
import static dev.contour.java.tree.JavaPart.THEN;
import static dev.contour.java.tree.JavaPart.TYPE;
import static dev.contour.java.tree.JavaPart.VALUES;
import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.ComponentPatternExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.DoubleLiteralExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.MatchAllPatternExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.PatternExpr;
import com.github.javaparser.ast.expr.RecordPatternExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.IntersectionType;
import com.github.javaparser.ast.type.ReferenceType;
import com.github.javaparser.ast.type.Type;
import dev.contour.java.tree.TreeBuilder.Role;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds expressions and patterns. */
@SuppressWarnings("ReferenceEquality") // Node.equals compares structure; identity is meant here.
final class ExpressionBuilder {
  private static final Map<String, BinaryExpr.Operator> BINARY = new HashMap<>();
  private static final Map<String, AssignExpr.Operator> ASSIGNING = new HashMap<>();
  private static final Map<String, UnaryExpr.Operator> PREFIX = new HashMap<>();
  private static final Map<String, UnaryExpr.Operator> POSTFIX = new HashMap<>();

  static {
    for (BinaryExpr.Operator operator : BinaryExpr.Operator.values()) {
      BINARY.put(operator.asString(), operator);
    }
    for (AssignExpr.Operator operator : AssignExpr.Operator.values()) {
      ASSIGNING.put(operator.asString(), operator);
    }
    for (UnaryExpr.Operator operator : UnaryExpr.Operator.values()) {
      (operator.isPrefix() ? PREFIX : POSTFIX).put(operator.asString(), operator);
    }
  }

  final Role<Expression> expression = this::expression;
  private final Role<ComponentPatternExpr> pattern = this::pattern;
  private final TreeBuilder builder;

  ExpressionBuilder(TreeBuilder builder) {
    this.builder = builder;
  }

  Expression of(Tree parent, JavaPart part) {
    return builder.one(parent.part(part), expression);
  }

  @Nullable Expression optional(Tree parent, JavaPart part) {
    return builder.optional(parent.part(part), expression);
  }

  NodeList<Expression> list(Tree parent, JavaPart part) {
    return builder.list(parent.part(part), expression);
  }

  private Expression expression(Tree tree) {
    TypeBuilder types = builder.types;
    return switch (builder.kindOf(tree, "an expression")) {
      case VARIABLE ->
          tree.part(NAME) instanceof Tree name && name.kind() == CommonKind.NAME
              ? variable(name)
              : of(tree, NAME);
      case QUALIFIED_NAME -> variable(tree);
      case FIELD_ACCESS ->
          new FieldAccessExpr(
              null, of(tree, RECEIVER), null, builder.one(tree.part(NAME), types.selector));
      case CALL -> call(tree);
      case INTEGER_LITERAL, FLOAT_LITERAL, STRING_LITERAL, CHARACTER_LITERAL -> literal(tree);
      case BOOLEAN_LITERAL -> new BooleanLiteralExpr(null, tree.text(TEXT).equals("true"));
      case NULL_LITERAL -> new NullLiteralExpr(null);
      case PARENTHESIZED -> new EnclosedExpr(null, of(tree, EXPRESSION));
      case THIS -> new ThisExpr(null, builder.optional(tree.part(QUALIFIER), types.name));
      case SUPER -> new SuperExpr(null, builder.optional(tree.part(QUALIFIER), types.name));
      case BINARY ->
          new BinaryExpr(
              null,
              of(tree, LEFT),
              of(tree, RIGHT),
              requireNonNull(BINARY.get(tree.text(OPERATOR))));
      case ASSIGNMENT ->
          new AssignExpr(
              null,
              of(tree, LEFT),
              of(tree, RIGHT),
              requireNonNull(ASSIGNING.get(tree.text(OPERATOR))));
      case PREFIX ->
          new UnaryExpr(null, of(tree, OPERAND), requireNonNull(PREFIX.get(tree.text(OPERATOR))));
      case POSTFIX ->
          new UnaryExpr(null, of(tree, OPERAND), requireNonNull(POSTFIX.get(tree.text(OPERATOR))));
      case CONDITIONAL ->
          new ConditionalExpr(null, of(tree, CONDITION), of(tree, THEN), of(tree, ELSE));
      case CAST -> new CastExpr(null, castType(tree), of(tree, OPERAND));
      case INSTANCE_OF ->
          new InstanceOfExpr(
              null, of(tree, OPERAND), builder.one(tree.part(TYPE), types.referenceType), null);
      case INSTANCE_OF_PATTERN -> instanceOfPattern(tree);
      case ARRAY_ACCESS -> new ArrayAccessExpr(null, of(tree, ARRAY), of(tree, INDEX));
      case NEW -> creation(tree);
      case NEW_ARRAY -> arrayCreation(tree);
      case ARRAY_INITIALIZER -> new ArrayInitializerExpr(null, list(tree, VALUES));
      case METHOD_REFERENCE ->
          new MethodReferenceExpr(
              null,
              of(tree, RECEIVER),
              types.arguments(tree),
              tree.has(NAME) ? types.dotted(tree.part(NAME)) : "new");
      case CLASS_LITERAL -> new ClassExpr(null, builder.one(tree.part(TYPE), types.type));
      case CLASS_TYPE, ARRAY_TYPE, PRIMITIVE_TYPE ->
          new TypeExpr(null, builder.one(tree, types.type));
      case LAMBDA -> lambda(tree);
      case SWITCH_EXPRESSION ->
          new SwitchExpr(
              null,
              of(tree, SELECTOR),
              builder.sequence(tree.part(CLAUSES), builder.statements.clause));
      case LOCAL_VARIABLES -> localVariables(tree);
      case TYPE_PATTERN, RECORD_PATTERN, ANY_PATTERN -> pattern(tree);
      case MARKER_ANNOTATION, SINGLE_ANNOTATION, NORMAL_ANNOTATION -> types.annotation.build(tree);
      default -> throw builder.unexpected(tree, "an expression");
    };
  }

  private Expression variable(Tree name) {
    if (name.kind() == CommonKind.NAME) {
      return new NameExpr(null, builder.one(name, builder.types.simpleName));
    }
    return new FieldAccessExpr(
        null, of(name, QUALIFIER), null, builder.one(name.part(NAME), builder.types.selector));
  }

  private Expression call(Tree tree) {
    Expression scope = optional(tree, RECEIVER);
    Value name = tree.part(NAME);
    if (scope == null && name instanceof Tree dotted && dotted.kind() == JavaKind.QUALIFIED_NAME) {
      scope = of(dotted, QUALIFIER);
      name = dotted.part(NAME);
    }
    return new MethodCallExpr(
        null,
        scope,
        builder.types.arguments(tree),
        builder.one(name, builder.types.selector),
        list(tree, ARGUMENTS));
  }

  private static Expression literal(Tree tree) {
    String text = tree.text(TEXT);
    if (tree.kind() == JavaKind.INTEGER_LITERAL) {
      return text.endsWith("L") || text.endsWith("l")
          ? new LongLiteralExpr(null, text)
          : new IntegerLiteralExpr(null, text);
    }
    if (tree.kind() == JavaKind.FLOAT_LITERAL) {
      return new DoubleLiteralExpr(null, text);
    }
    if (text.startsWith("\"\"\"")) {
      int content = 3;
      while (!SourceFile.endsLine(text, content)) {
        content++;
      }
      return new TextBlockLiteralExpr(null, text.substring(content + 1, text.length() - 3));
    }
    String content = text.substring(1, text.length() - 1);
    return tree.kind() == JavaKind.STRING_LITERAL
        ? new StringLiteralExpr(null, content)
        : new CharLiteralExpr(null, content);
  }

  private Type castType(Tree cast) {
    builder.requireSome(cast, TYPE, "type to cast to");
    Value types = cast.part(TYPE);
    if (types instanceof ListValue several && several.size() != 1) {
      return new IntersectionType(null, builder.list(several, builder.types.referenceType));
    }
    return builder.one(types instanceof ListValue only ? only.get(0) : types, builder.types.type);
  }

  private Expression instanceOfPattern(Tree tree) {
    Expression operand = of(tree, OPERAND);
    PatternExpr matched = (PatternExpr) builder.one(tree.part(PATTERN), pattern);
    // JavaParser wants the pattern's type a second time. It is neither walked nor printed.
    ReferenceType type =
        matched.getType() instanceof ReferenceType same
            ? same
            : new ClassOrInterfaceType(null, "Object");
    InstanceOfExpr test = new InstanceOfExpr(null, operand, type, matched);
    type.setParentNode(type == matched.getType() ? matched : null);
    return test;
  }

  private ComponentPatternExpr pattern(Tree tree) {
    return switch (builder.kindOf(tree, "a pattern")) {
      case TYPE_PATTERN -> typePattern(tree);
      case RECORD_PATTERN ->
          new RecordPatternExpr(
              null,
              new NodeList<>(),
              builder.one(tree.part(TYPE), builder.types.type),
              builder.list(tree.part(COMPONENTS), pattern));
      case ANY_PATTERN -> new MatchAllPatternExpr(null, new NodeList<>());
      default -> throw builder.unexpected(tree, "a pattern");
    };
  }

  private TypePatternExpr typePattern(Tree tree) {
    TypeBuilder.Modifiers modifiers = builder.types.modifiers(tree.part(MODIFIERS));
    TypePatternExpr made =
        new TypePatternExpr(
            null,
            modifiers.keywords(),
            builder.one(tree.part(TYPE), builder.types.type),
            builder.one(tree.part(NAME), builder.types.simpleName));
    if (modifiers.annotations().isNonEmpty()) {
      made.setData(TreeBuilder.PATTERN_ANNOTATIONS, modifiers.annotations().setParentNode(made));
    }
    return made;
  }

  private Expression creation(Tree tree) {
    NodeList<BodyDeclaration<?>> body =
        tree.has(MEMBERS) ? builder.bracketed(tree.part(MEMBERS), builder.members.member) : null;
    return new ObjectCreationExpr(
        null,
        optional(tree, QUALIFIER),
        builder.types.instantiated(tree.part(TYPE)),
        builder.types.arguments(tree),
        list(tree, ARGUMENTS),
        body);
  }

  private Expression arrayCreation(Tree tree) {
    List<Tree> inType = new ArrayList<>();
    Value element = builder.types.elementType(tree.part(TYPE), inType);
    if (Tree.expanded(element) instanceof Tree made && made.kind() == JavaKind.ARRAY_TYPE) {
      element = builder.types.elementType(builder.withoutNode(element), inType);
    }
    NodeList<ArrayCreationLevel> levels =
        builder.list(
            tree.part(SIZES),
            size ->
                new ArrayCreationLevel(
                    null, of(size, EXPRESSION), builder.types.annotations(size.part(ANNOTATIONS))));
    inType.addAll(0, tree.trees(DIMENSIONS));
    for (Tree dimension : inType) {
      levels.add(
          new ArrayCreationLevel(
              null, null, builder.types.annotations(dimension.part(ANNOTATIONS))));
    }
    return new ArrayCreationExpr(
        null,
        builder.one(element, builder.types.type),
        levels,
        (ArrayInitializerExpr) optional(tree, INITIALIZER));
  }

  private Expression lambda(Tree tree) {
    NodeList<Parameter> parameters = builder.list(tree.part(PARAMS), builder.members.parameter);
    boolean isExpression =
        Tree.expanded(tree.part(BODY)) instanceof Tree body && !StatementBuilder.isStatement(body);
    Statement body =
        isExpression
            ? new ExpressionStmt(null, of(tree, BODY))
            : builder.statements.block(tree.part(BODY));
    return new LambdaExpr(null, parameters, body, tree.part(PARAMS) instanceof ListValue);
  }

  private Expression localVariables(Tree tree) {
    TypeBuilder.Modifiers modifiers = builder.types.modifiers(tree.part(MODIFIERS));
    return new VariableDeclarationExpr(
        null, modifiers.keywords(), modifiers.annotations(), builder.members.declarators(tree));
  }
}
