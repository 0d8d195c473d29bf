package dev.contour.java.tree;

import static dev.contour.java.tree.JavaPart.ARGUMENTS;
import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.CATCHES;
import static dev.contour.java.tree.JavaPart.CLAUSES;
import static dev.contour.java.tree.JavaPart.CONDITION;
import static dev.contour.java.tree.JavaPart.DIMENSIONS;
import static dev.contour.java.tree.JavaPart.ELLIPSIS;
import static dev.contour.java.tree.JavaPart.ELSE;
import static dev.contour.java.tree.JavaPart.EXPRESSION;
import static dev.contour.java.tree.JavaPart.FINALLY;
import static dev.contour.java.tree.JavaPart.GUARD;
import static dev.contour.java.tree.JavaPart.INIT;
import static dev.contour.java.tree.JavaPart.KEYWORD;
import static dev.contour.java.tree.JavaPart.LABEL;
import static dev.contour.java.tree.JavaPart.MESSAGE;
import static dev.contour.java.tree.JavaPart.MODIFIERS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.QUALIFIER;
import static dev.contour.java.tree.JavaPart.RESOURCES;
import static dev.contour.java.tree.JavaPart.SELECTOR;
import static dev.contour.java.tree.JavaPart.STATEMENTS;
import static dev.contour.java.tree.JavaPart.THEN;
import static dev.contour.java.tree.JavaPart.TYPE;
import static dev.contour.java.tree.JavaPart.UPDATE;
import static dev.contour.java.tree.JavaPart.VALUES;
import static dev.contour.java.tree.JavaPart.VARIABLE;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.EmptyStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.LocalClassDeclarationStmt;
import com.github.javaparser.ast.stmt.LocalRecordDeclarationStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import com.github.javaparser.ast.type.ReferenceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.UnionType;
import dev.contour.java.tree.TreeBuilder.Role;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds statements. It adds braces where Java takes one statement and a template gave none or
 * several.
 */
final class StatementBuilder {
  final Role<Statement> statement = this::statement;
  final Role<SwitchEntry> clause = this::clause;
  final Role<CatchClause> catchClause = this::catchClause;
  private final TreeBuilder builder;

  StatementBuilder(TreeBuilder builder) {
    this.builder = builder;
  }

  static boolean isStatement(Tree tree) {
    return Category.of(tree) == Category.STATEMENT
        || Category.of(tree) == Category.TYPE_DECLARATION;
  }

  BlockStmt block(Value value) {
    return Tree.expanded(value) instanceof Tree tree && tree.kind() == JavaKind.BLOCK
        ? (BlockStmt) builder.one(value, statement)
        : braced(value);
  }

  private BlockStmt braced(Value value) {
    return builder.wrapping(
        value, content -> new BlockStmt(null, builder.sequence(content, statement)));
  }

  /** The statement that is the body of another. */
  private Statement body(Value value) {
    return only(value) instanceof Tree tree && !isDeclaration(tree)
        ? builder.one(value, statement)
        : braced(value);
  }

  private static Value only(Value value) {
    Value content = Tree.expanded(value);
    List<Value> items = content instanceof ListValue ? ListValue.flatten(content) : List.of();
    return items.size() == 1 ? items.get(0) : content;
  }

  private static boolean isDeclaration(Tree tree) {
    return tree.kind() == JavaKind.EXPRESSION_STATEMENT
        ? tree.tree(EXPRESSION).kind() == JavaKind.LOCAL_VARIABLES
        : Category.of(tree) == Category.TYPE_DECLARATION;
  }

  private Statement statement(Tree tree) {
    Tree valid =
        tree.kind() == JavaKind.FOR
            ? Loops.withValidStart(tree)
            : tree.kind() == JavaKind.LABELED ? Loops.withLabelOnLoop(tree) : tree;
    return valid == tree ? validStatement(tree) : builder.one(valid, statement);
  }

  private Statement validStatement(Tree tree) {
    ExpressionBuilder expressions = builder.expressions;
    return switch (builder.kindOf(tree, "a statement")) {
      case EXPRESSION_STATEMENT ->
          new ExpressionStmt(null, builder.one(tree.part(EXPRESSION), this::unparenthesized));
      case BLOCK -> new BlockStmt(null, builder.sequence(tree.part(STATEMENTS), statement));
      case IF ->
          new IfStmt(
              null,
              expressions.of(tree, CONDITION),
              body(tree.part(THEN)),
              tree.has(ELSE) ? body(tree.part(ELSE)) : null);
      case RETURN -> new ReturnStmt(null, expressions.optional(tree, EXPRESSION));
      case THROW -> new ThrowStmt(null, expressions.of(tree, EXPRESSION));
      case WHILE -> new WhileStmt(null, expressions.of(tree, CONDITION), body(tree.part(BODY)));
      case DO -> new DoStmt(null, body(tree.part(BODY)), expressions.of(tree, CONDITION));
      case FOR ->
          new ForStmt(
              null,
              expressions.list(tree, INIT),
              expressions.optional(tree, CONDITION),
              expressions.list(tree, UPDATE),
              body(tree.part(BODY)));
      case FOR_EACH ->
          new ForEachStmt(
              null,
              builder.one(tree.part(VARIABLE), this::loopVariable),
              expressions.of(tree, EXPRESSION),
              body(tree.part(BODY)));
      case SWITCH ->
          new SwitchStmt(
              null, expressions.of(tree, SELECTOR), builder.sequence(tree.part(CLAUSES), clause));
      case YIELD -> new YieldStmt(null, expressions.of(tree, EXPRESSION));
      case BREAK ->
          new BreakStmt(null, builder.optional(tree.part(LABEL), builder.types.simpleName));
      case CONTINUE ->
          new ContinueStmt(null, builder.optional(tree.part(LABEL), builder.types.simpleName));
      case LABELED ->
          new LabeledStmt(
              null, builder.one(tree.part(LABEL), builder.types.simpleName), body(tree.part(BODY)));
      case EMPTY -> new EmptyStmt(null);
      case ASSERT ->
          new AssertStmt(
              null, expressions.of(tree, CONDITION), expressions.optional(tree, MESSAGE));
      case SYNCHRONIZED ->
          new SynchronizedStmt(null, expressions.of(tree, EXPRESSION), block(tree.part(BODY)));
      case TRY ->
          new TryStmt(
              null,
              expressions.list(tree, RESOURCES),
              block(tree.part(BODY)),
              builder.sequence(tree.part(CATCHES), catchClause),
              tree.has(FINALLY) ? block(tree.part(FINALLY)) : null);
      case CONSTRUCTOR_CALL ->
          new ExplicitConstructorInvocationStmt(
              null,
              builder.types.arguments(tree),
              tree.text(KEYWORD).equals("this"),
              expressions.optional(tree, QUALIFIER),
              expressions.list(tree, ARGUMENTS));
      case CLASS, ENUM, RECORD, ANNOTATION_TYPE ->
          localType(builder.one(tree, builder.members.member));
      default -> throw builder.unexpected(tree, "a statement");
    };
  }

  /**
   * Builds a statement's expression without any parentheses that a template put around it, because
   * Java rejects {@code (f());}.
   */
  private Expression unparenthesized(Tree tree) {
    boolean needless = tree.kind() == JavaKind.PARENTHESIZED && tree.source().mark() != null;
    return needless
        ? builder.one(tree.part(EXPRESSION), this::unparenthesized)
        : builder.expressions.expression.build(tree);
  }

  private static Statement localType(BodyDeclaration<?> declaration) {
    if (declaration instanceof ClassOrInterfaceDeclaration local) {
      return new LocalClassDeclarationStmt(null, local);
    }
    return declaration instanceof RecordDeclaration local
        ? new LocalRecordDeclarationStmt(null, local)
        : new LocalTypeStmt((TypeDeclaration<?>) declaration);
  }

  private VariableDeclarationExpr loopVariable(Tree parameter) {
    if (parameter.kind() != JavaKind.PARAMETER || parameter.has(ELLIPSIS)) {
      throw builder.unexpected(parameter, "a variable");
    }
    TypeBuilder types = builder.types;
    TypeBuilder.Modifiers modifiers = types.modifiers(parameter.part(MODIFIERS));
    Type type =
        types.withDimensions(
            builder.one(parameter.part(TYPE), types.type), parameter.part(DIMENSIONS));
    VariableDeclarator variable =
        new VariableDeclarator(
            null, type, builder.one(parameter.part(NAME), types.simpleName), null);
    return new VariableDeclarationExpr(
        null, modifiers.keywords(), modifiers.annotations(), new NodeList<>(variable));
  }

  private CatchClause catchClause(Tree tree) {
    if (tree.kind() != JavaKind.CATCH) {
      throw builder.unexpected(tree, "a catch clause");
    }
    TypeBuilder types = builder.types;
    TypeBuilder.Modifiers modifiers = types.modifiers(tree.part(MODIFIERS));
    builder.requireSome(tree, TYPE, "type to catch");
    NodeList<ReferenceType> caught = builder.list(tree.part(TYPE), types.referenceType);
    Type type = caught.size() == 1 ? caught.get(0) : new UnionType(null, caught);
    Parameter parameter =
        new Parameter(
            null,
            modifiers.keywords(),
            modifiers.annotations(),
            type,
            false,
            new NodeList<>(),
            builder.one(tree.part(NAME), types.simpleName));
    return new CatchClause(null, parameter, block(tree.part(BODY)));
  }

  private SwitchEntry clause(Tree tree) {
    if (tree.kind() != JavaKind.CASE_GROUP && tree.kind() != JavaKind.CASE_RULE) {
      throw builder.unexpected(tree, "a switch clause");
    }
    Tree head = tree.tree(LABEL);
    builder.requireSome(head, VALUES, "case label");
    List<Value> written = head.has(VALUES) ? (ListValue) head.part(VALUES) : List.of();
    List<Value> values = new ArrayList<>(written);
    values.removeIf(label -> label instanceof Tree word && word.kind() == JavaKind.DEFAULT_LABEL);
    NodeList<Expression> labels =
        builder.list(ListValue.copyOf(values), builder.expressions.expression);
    boolean isDefault = labels.isEmpty() || values.size() < written.size();
    Expression guard = builder.expressions.optional(head, GUARD);
    if (tree.kind() == JavaKind.CASE_GROUP) {
      return new SwitchEntry(
          null,
          labels,
          SwitchEntry.Type.STATEMENT_GROUP,
          builder.sequence(tree.part(STATEMENTS), statement),
          isDefault,
          guard);
    }
    Statement body = ruleBody(tree);
    SwitchEntry.Type type =
        body instanceof BlockStmt
            ? SwitchEntry.Type.BLOCK
            : body instanceof ThrowStmt
                ? SwitchEntry.Type.THROWS_STATEMENT
                : SwitchEntry.Type.EXPRESSION;
    return new SwitchEntry(null, labels, type, new NodeList<>(body), isDefault, guard);
  }

  private Statement ruleBody(Tree rule) {
    if (!(only(rule.part(BODY)) instanceof Tree body)) {
      return braced(rule.part(BODY));
    }
    if (!isStatement(body)) {
      return new ExpressionStmt(null, builder.expressions.of(rule, BODY));
    }
    boolean fits = body.kind() == JavaKind.THROW || body.kind() == JavaKind.EXPRESSION_STATEMENT;
    return fits ? body(rule.part(BODY)) : block(rule.part(BODY));
  }
}
