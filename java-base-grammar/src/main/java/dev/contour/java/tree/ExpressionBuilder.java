package dev.contour.java.tree;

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
@SuppressWarnings(
    "ReferenceEquality") // Nodes that look alike are equal, but it is the very node that counts.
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

  Expression of(Tree parent, int index) {
    return builder.one(parent.part(index), expression);
  }

  @Nullable Expression optional(Tree parent, int index) {
    return builder.optional(parent.part(index), expression);
  }

  NodeList<Expression> list(Tree parent, int index) {
    return builder.list(parent.part(index), expression);
  }

  private Expression expression(Tree tree) {
    TypeBuilder types = builder.types;
    return switch (builder.kindOf(tree, "an expression")) {
      case VARIABLE ->
          tree.part(0) instanceof Tree name && name.kind() == CommonKind.NAME
              ? variable(name)
              : of(tree, 0);
      case QUALIFIED_NAME -> variable(tree);
      case FIELD_ACCESS ->
          new FieldAccessExpr(null, of(tree, 0), null, builder.one(tree.part(1), types.selector));
      case CALL -> call(tree);
      case INTEGER_LITERAL, FLOAT_LITERAL, STRING_LITERAL, CHARACTER_LITERAL -> literal(tree);
      case BOOLEAN_LITERAL -> new BooleanLiteralExpr(null, tree.text(0).equals("true"));
      case NULL_LITERAL -> new NullLiteralExpr(null);
      case PARENTHESIZED -> new EnclosedExpr(null, of(tree, 0));
      case THIS -> new ThisExpr(null, builder.optional(tree.part(0), types.name));
      case SUPER -> new SuperExpr(null, builder.optional(tree.part(0), types.name));
      case BINARY ->
          new BinaryExpr(null, of(tree, 0), of(tree, 2), requireNonNull(BINARY.get(tree.text(1))));
      case ASSIGNMENT ->
          new AssignExpr(
              null, of(tree, 0), of(tree, 2), requireNonNull(ASSIGNING.get(tree.text(1))));
      case PREFIX -> new UnaryExpr(null, of(tree, 1), requireNonNull(PREFIX.get(tree.text(0))));
      case POSTFIX -> new UnaryExpr(null, of(tree, 0), requireNonNull(POSTFIX.get(tree.text(1))));
      case CONDITIONAL -> new ConditionalExpr(null, of(tree, 0), of(tree, 1), of(tree, 2));
      case CAST -> new CastExpr(null, castType(tree.part(0)), of(tree, 1));
      case INSTANCE_OF ->
          new InstanceOfExpr(
              null, of(tree, 0), builder.one(tree.part(1), types.referenceType), null);
      case INSTANCE_OF_PATTERN -> instanceOfPattern(tree);
      case ARRAY_ACCESS -> new ArrayAccessExpr(null, of(tree, 0), of(tree, 1));
      case NEW -> creation(tree);
      case NEW_ARRAY -> arrayCreation(tree);
      case ARRAY_INITIALIZER -> new ArrayInitializerExpr(null, list(tree, 0));
      case METHOD_REFERENCE ->
          new MethodReferenceExpr(
              null,
              of(tree, 0),
              builder.optionalList(tree.part(1), types.type),
              tree.has(2) ? types.dotted(tree.part(2)) : "new");
      case CLASS_LITERAL -> new ClassExpr(null, builder.one(tree.part(0), types.type));
      case CLASS_TYPE, ARRAY_TYPE, PRIMITIVE_TYPE ->
          new TypeExpr(null, builder.one(tree, types.type));
      case LAMBDA -> lambda(tree);
      case SWITCH_EXPRESSION ->
          new SwitchExpr(
              null, of(tree, 0), builder.sequence(tree.part(1), builder.statements.clause));
      case LOCAL_VARIABLES -> localVariables(tree);
      case TYPE_PATTERN, RECORD_PATTERN, ANY_PATTERN -> pattern(tree);
      case MARKER_ANNOTATION, SINGLE_ANNOTATION, NORMAL_ANNOTATION -> types.annotation.build(tree);
      default -> throw builder.misfit(tree, "an expression");
    };
  }

  private Expression variable(Tree name) {
    if (name.kind() == CommonKind.NAME) {
      return new NameExpr(null, builder.one(name, builder.types.simpleName));
    }
    return new FieldAccessExpr(
        null, of(name, 0), null, builder.one(name.part(1), builder.types.selector));
  }

  private Expression call(Tree tree) {
    Expression scope = optional(tree, 0);
    Value name = tree.part(2);
    if (scope == null && name instanceof Tree dotted && dotted.kind() == JavaKind.QUALIFIED_NAME) {
      scope = of(dotted, 0);
      name = dotted.part(1);
    }
    return new MethodCallExpr(
        null,
        scope,
        builder.optionalList(tree.part(1), builder.types.type),
        builder.one(name, builder.types.selector),
        list(tree, 3));
  }

  private static Expression literal(Tree tree) {
    String text = tree.text(0);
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

  private Type castType(Value types) {
    if (types instanceof ListValue several && several.size() != 1) {
      return new IntersectionType(null, builder.list(several, builder.types.referenceType));
    }
    return builder.one(types instanceof ListValue only ? only.get(0) : types, builder.types.type);
  }

  private Expression instanceOfPattern(Tree tree) {
    Expression operand = of(tree, 0);
    PatternExpr matched = (PatternExpr) builder.one(tree.part(1), pattern);
    // JavaParser wants the pattern's type a second time. It is neither walked nor printed.
    ReferenceType type =
        matched.getType() instanceof ReferenceType same
            ? same
            : new ClassOrInterfaceType(null, matched.getType().asString());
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
              builder.one(tree.part(0), builder.types.type),
              builder.list(tree.part(1), pattern));
      case ANY_PATTERN -> new MatchAllPatternExpr(null, new NodeList<>());
      default -> throw builder.misfit(tree, "a pattern");
    };
  }

  private TypePatternExpr typePattern(Tree tree) {
    TypeBuilder.Modifiers modifiers = builder.types.modifiers(tree.part(0));
    TypePatternExpr made =
        new TypePatternExpr(
            null,
            modifiers.keywords(),
            builder.one(tree.part(1), builder.types.type),
            builder.one(tree.part(2), builder.types.simpleName));
    if (modifiers.annotations().isNonEmpty()) {
      made.setData(TreeBuilder.PATTERN_ANNOTATIONS, modifiers.annotations().setParentNode(made));
    }
    return made;
  }

  private Expression creation(Tree tree) {
    NodeList<BodyDeclaration<?>> body =
        tree.has(4) ? builder.bracketed(tree.part(4), builder.members.member) : null;
    return new ObjectCreationExpr(
        null,
        optional(tree, 0),
        builder.one(tree.part(2), builder.types.classType),
        builder.optionalList(tree.part(1), builder.types.type),
        list(tree, 3),
        body);
  }

  private Expression arrayCreation(Tree tree) {
    List<Tree> inType = new ArrayList<>();
    Value element = builder.types.elementType(tree.part(0), inType);
    if (Tree.expanded(element) instanceof Tree made && made.kind() == JavaKind.ARRAY_TYPE) {
      element = builder.types.elementType(builder.plain(element), inType);
    }
    NodeList<ArrayCreationLevel> levels =
        builder.list(
            tree.part(1),
            size ->
                new ArrayCreationLevel(null, of(size, 1), builder.types.annotations(size.part(0))));
    inType.addAll(0, tree.trees(2));
    for (Tree dimension : inType) {
      levels.add(new ArrayCreationLevel(null, null, builder.types.annotations(dimension.part(0))));
    }
    return new ArrayCreationExpr(
        null,
        builder.one(element, builder.types.type),
        levels,
        (ArrayInitializerExpr) optional(tree, 3));
  }

  private Expression lambda(Tree tree) {
    NodeList<Parameter> parameters = builder.list(tree.part(0), builder.members.parameter);
    boolean isExpression =
        Tree.expanded(tree.part(1)) instanceof Tree body && !StatementBuilder.isStatement(body);
    Statement body =
        isExpression
            ? new ExpressionStmt(null, of(tree, 1))
            : builder.statements.block(tree.part(1));
    return new LambdaExpr(null, parameters, body, tree.part(0) instanceof ListValue);
  }

  private Expression localVariables(Tree tree) {
    TypeBuilder.Modifiers modifiers = builder.types.modifiers(tree.part(0));
    return new VariableDeclarationExpr(
        null, modifiers.keywords(), modifiers.annotations(), builder.members.declarators(tree));
  }
}
