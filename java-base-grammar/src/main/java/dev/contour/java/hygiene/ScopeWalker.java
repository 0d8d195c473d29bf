package dev.contour.java.hygiene;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.nodeTypes.NodeWithOptionalLabel;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.TypeParameter;
import dev.contour.java.hygiene.BindingWalker.Bindings;
import dev.contour.java.hygiene.NormalCompletion.Answer;
import dev.contour.java.hygiene.VariableResolver.Variable;
import dev.contour.java.hygiene.VariableResolver.VariableKind;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks a tree with Java's scopes (JLS 6.3), and reports each declaration and use to the {@link
 * VariableResolver}, the {@link MemberResolver} and the {@link TypeNameResolver}.
 */
@SuppressWarnings("ReferenceEquality") // Node.equals compares structure; identity is meant here.
final class ScopeWalker {
  private final TypeLookup lookup;
  private final VariableResolver variables;
  private final TypeNameResolver types;
  private final MemberResolver members;
  private final BracketYields yields;
  private final BindingWalker patterns;
  private TypeScope scope = TypeScope.TOP_LEVEL;

  ScopeWalker(
      TypeLookup lookup,
      VariableResolver variables,
      TypeNameResolver types,
      MemberResolver members,
      BracketYields yields) {
    this.yields = yields;
    this.lookup = lookup;
    this.variables = variables;
    this.types = types;
    this.members = members;
    this.patterns = new BindingWalker(this, variables);
  }

  void walk(Node node) {
    if (node instanceof SimpleName) {
      return; // Its parent has said what it is.
    }
    switch (node) {
      case Expression expression -> patterns.condition(expression);
      case Statement statement -> statement(statement);
      case TypeDeclaration<?> type ->
          type(scope.body == null ? lookup.topLevel(type) : scope.body.memberClass(type));
      case EnumConstantDeclaration constant -> {
        walkAll(constant.getAnnotations());
        walkAll(constant.getArguments());
        anonymousClass(constant, constant.getClassBody());
      }
      case CallableDeclaration<?> _, CompactConstructorDeclaration _, CatchClause _ ->
          scoped(() -> callable(node));
      default -> {
        if (node instanceof ClassOrInterfaceType type && type.getScope().isEmpty()) {
          types.use(type.getName(), scope, false);
        }
        walkAll(node.getChildNodes());
      }
    }
  }

  void walkAll(List<? extends Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      walk(nodes.get(i));
    }
  }

  private void scoped(Runnable inside) {
    int variablesPoint = variables.enter();
    TypeScope around = scope;
    inside.run();
    variables.leave(variablesPoint);
    scope = around;
  }

  /** Walks a node with some pattern variables in scope. */
  private void walkWith(List<Variable> bound, Node node) {
    scoped(() -> {
      bound.forEach(variables::bringIntoScope);
      walk(node);
    });
  }

  // Declarations

  private void type(SourceClass type) {
    scoped(() -> {
      for (LocalType parameter : type.typeParameters) {
        types.declare(parameter, scope);
        scope = scope.with(parameter);
      }
      List<Node> inside = new ArrayList<>();
      for (Node child : type.node.getChildNodes()) {
        if (child instanceof BodyDeclaration<?> || child instanceof Parameter) {
          inside.add(child);
        } else {
          walk(child);
        }
      }
      classBody(type, inside);
    });
  }

  /** A local class is in scope in its own body, and for the rest of its block. */
  private void localClass(TypeDeclaration<?> declaration, Node block) {
    LocalType local = new LocalType(declaration.getName(), block);
    scope = scope.with(local);
    SourceClass type = new SourceClass(declaration, null, scope, lookup);
    local.define(type);
    types.declare(local, scope);
    type(type);
  }

  private void anonymousClass(Node owner, List<? extends Node> body) {
    if (!body.isEmpty()) {
      classBody(new SourceClass(owner, null, scope, lookup), body);
    }
  }

  private void classBody(SourceClass type, List<? extends Node> body) {
    variables.changeClassDepth(1);
    scoped(() -> {
      scope = scope.inside(type);
      type.fields().forEach(field -> variables.declare(field, VariableKind.FIELD));
      walkAll(body);
    });
    variables.changeClassDepth(-1);
  }

  /** A method, constructor, lambda or catch clause: its parameters, then its body. */
  private void callable(Node node) {
    if (node instanceof NodeWithTypeParameters<?> generic) {
      for (TypeParameter parameter : generic.getTypeParameters()) {
        LocalType declared = new LocalType(parameter.getName(), node);
        types.declare(declared, scope);
        scope = scope.with(declared);
      }
    }
    if (node instanceof CompactConstructorDeclaration
        && node.getParentNode().orElse(null) instanceof RecordDeclaration record) {
      record
          .getParameters()
          .forEach(component -> variables.declare(component.getName(), VariableKind.COMPONENT));
    }
    boolean canonical = isCanonicalConstructor(node);
    for (Node child : node.getChildNodes()) {
      if (!(child instanceof Statement)) {
        walk(child);
      }
    }
    for (Node child : node.getChildNodes()) {
      if (child instanceof Parameter parameter) {
        variables.declare(
            parameter.getName(), canonical ? VariableKind.COMPONENT : VariableKind.LOCAL);
      }
    }
    for (Node child : node.getChildNodes()) {
      if (child instanceof Statement) {
        walk(child);
      }
    }
  }

  private static boolean isCanonicalConstructor(Node node) {
    return node instanceof ConstructorDeclaration constructor
        && node.getParentNode().orElse(null) instanceof RecordDeclaration record
        && namesOf(constructor.getParameters()).equals(namesOf(record.getParameters()));
  }

  private static List<String> namesOf(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::getNameAsString).toList();
  }

  // Statements. One that brings variables into scope leaves them there for the rest of its block.

  private void statement(Statement statement) {
    switch (statement) {
      case IfStmt ifStatement -> ifStatement(ifStatement);
      case WhileStmt _, DoStmt _, ForStmt _ -> loop(statement);
      case ForEachStmt loop -> {
        walk(loop.getIterable());
        scoped(() -> walkAll(List.of(loop.getVariable(), loop.getBody())));
      }
      case TryStmt attempt -> {
        scoped(() -> {
          walkAll(attempt.getResources());
          walk(attempt.getTryBlock());
        });
        walkAll(attempt.getCatchClauses());
        attempt.getFinallyBlock().ifPresent(this::walk);
      }
      case LabeledStmt labeled -> labeled(labeled);
      case NodeWithOptionalLabel<?> jump ->
          jump.getLabel().ifPresent(label -> variables.resolve(label, true));
      case BreakStmt jump -> jump.getLabel().ifPresent(label -> variables.resolve(label, true));
      case YieldStmt yielding -> {
        yields.check(yielding, scope);
        walk(yielding.getExpression());
      }
      case SwitchStmt switchBlock -> switchBlock(switchBlock);
      case BlockStmt block -> scoped(() -> walkAll(block.getStatements()));
      default -> {
        for (Node child : statement.getChildNodes()) {
          if (child instanceof TypeDeclaration<?> local) {
            localClass(local, statement.getParentNode().orElse(statement));
          } else {
            walk(child);
          }
        }
      }
    }
  }

  private void labeled(LabeledStmt labeled) {
    int point = variables.enter();
    variables.declare(labeled.getLabel(), VariableKind.LABEL);
    walk(labeled.getStatement());
    List<Variable> introduced = variables.since(point + 1);
    variables.leave(point);
    introduced.forEach(variables::bringIntoScope);
  }

  private void ifStatement(IfStmt ifStatement) {
    Bindings bindings = patterns.condition(ifStatement.getCondition());
    walkWith(bindings.whenTrue(), ifStatement.getThenStmt());
    ifStatement.getElseStmt().ifPresent(otherwise -> walkWith(bindings.whenFalse(), otherwise));
    if (!bindings.whenTrue().isEmpty() || !bindings.whenFalse().isEmpty()) {
      Answer first = NormalCompletion.of(ifStatement.getThenStmt());
      Answer second = ifStatement.getElseStmt().map(NormalCompletion::of).orElse(Answer.YES);
      introduce(bindings.whenTrue(), first.and(second.not()));
      introduce(bindings.whenFalse(), second.and(first.not()));
    }
  }

  /** Brings pattern variables into scope for the rest of the block, if they are or may be. */
  private void introduce(List<Variable> bound, Answer inScope) {
    if (inScope != Answer.NO) {
      for (Variable variable : bound) {
        variable.mayBeOutOfScope = inScope == Answer.MAYBE;
        variables.bringIntoScope(variable);
      }
    }
  }

  private void loop(Statement loop) {
    List<Variable> after = new ArrayList<>();
    Statement body = ((NodeWithBody<?>) loop).getBody();
    scoped(() -> {
      if (loop instanceof ForStmt counted) {
        walkAll(counted.getInitialization());
        Bindings bindings = counted.getCompare().map(patterns::condition).orElse(Bindings.NONE);
        counted.getUpdate().forEach(update -> walkWith(bindings.whenTrue(), update));
        walkWith(bindings.whenTrue(), body);
        after.addAll(bindings.whenFalse());
      } else {
        Bindings bindings = patterns.condition(((NodeWithCondition<?>) loop).getCondition());
        walkWith(loop instanceof WhileStmt ? bindings.whenTrue() : List.of(), body);
        after.addAll(bindings.whenFalse());
      }
    });
    if (!after.isEmpty()) {
      introduce(after, NormalCompletion.endsOnlyByCondition(loop));
    }
  }

  private void switchBlock(SwitchNode switchBlock) {
    walk(switchBlock.getSelector());
    scoped(() -> {
      for (SwitchEntry entry : switchBlock.getEntries()) {
        int point = variables.enter();
        List<Variable> bound = new ArrayList<>();
        entry.getLabels().forEach(label -> patterns.pattern(label, bound));
        bound.forEach(variables::bringIntoScope);
        entry
            .getGuard()
            .ifPresent(
                guard -> patterns.condition(guard).whenTrue().forEach(variables::bringIntoScope));
        int body = variables.enter();
        TypeScope around = scope;
        walkAll(entry.getStatements());
        // The locals of a group stay in scope for the groups after it; its patterns' bindings
        // and its classes do not.
        scope = around;
        List<Variable> locals = variables.since(body);
        variables.leave(point);
        locals.stream()
            .filter(local ->
                !(local.declaration.name().getParentNode().orElse(null) instanceof TypePatternExpr))
            .forEach(variables::bringIntoScope);
      }
    });
  }

  // Expressions

  /** Walks an expression that {@link BindingWalker} does not handle itself. */
  void expression(Expression expression) {
    switch (expression) {
      case NameExpr name -> name(name);
      case VariableDeclarationExpr declaration -> {
        walkAll(declaration.getAnnotations());
        for (VariableDeclarator variable : declaration.getVariables()) {
          variables.declare(variable.getName(), VariableKind.LOCAL);
          walk(variable);
        }
      }
      case LambdaExpr _ -> scoped(() -> callable(expression));
      case SwitchExpr switchBlock -> switchBlock(switchBlock);
      case ObjectCreationExpr creation -> creation(creation);
      case TypeExpr type when TypeNames.isAmbiguous(type) ->
          types.useInExpression(type.getType().asClassOrInterfaceType(), scope);
      default -> {
        if (expression instanceof MethodCallExpr call && !call.hasScope()) {
          members.method(call.getName(), scope);
        }
        TypeNames.firstIn(expression).ifPresent(name -> types.use(name, scope, false));
        walkAll(expression.getChildNodes());
      }
    }
  }

  private void name(NameExpr name) {
    Node parent = name.getParentNode().orElse(null);
    boolean qualifies =
        parent instanceof FieldAccessExpr
            || parent instanceof MethodReferenceExpr
            || (parent instanceof MethodCallExpr call && call.getScope().orElse(null) == name);
    members.variable(name.getName(), scope, qualifies);
  }

  private void creation(ObjectCreationExpr creation) {
    for (Node child : creation.getChildNodes()) {
      // In `outer.new Inner()`, Inner is a member of the outer object's class, and is not looked up
      // in this scope.
      if (!(child instanceof BodyDeclaration<?>)) {
        walkAll(
            child == creation.getType() && creation.hasScope()
                ? child.getChildNodes()
                : List.of(child));
      }
    }
    creation.getAnonymousClassBody().ifPresent(body -> anonymousClass(creation, body));
  }
}
