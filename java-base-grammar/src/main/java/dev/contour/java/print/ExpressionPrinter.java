package dev.contour.java.print;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.Node;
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
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.DoubleLiteralExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.MarkerAnnotationExpr;
import com.github.javaparser.ast.expr.MatchAllPatternExpr;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.NormalAnnotationExpr;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.RecordPatternExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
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
import dev.contour.java.tree.TreeBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints expressions, patterns and annotations. */
final class ExpressionPrinter extends AreaPrinter {
  ExpressionPrinter(Printer out) {
    super(out);
  }

  @Override
  public void visit(NameExpr name, @Nullable Void unused) {
    out.node(name.getName());
  }

  @Override
  public void visit(FieldAccessExpr access, @Nullable Void unused) {
    qualifier(access.getScope(), access.getName());
    out.node(access.getName());
  }

  @Override
  public void visit(MethodCallExpr call, @Nullable Void unused) {
    if (call.hasScope()) {
      qualifier(call.getScope().orElseThrow(), call.getName());
    }
    out.types
        .arguments(call)
        .node(call.getName())
        .parenthesized(call.getName(), call.getArguments());
  }

  @Override
  public void visit(IntegerLiteralExpr literal, @Nullable Void unused) {
    out.text(literal.getValue());
  }

  @Override
  public void visit(LongLiteralExpr literal, @Nullable Void unused) {
    out.text(literal.getValue());
  }

  @Override
  public void visit(DoubleLiteralExpr literal, @Nullable Void unused) {
    out.text(literal.getValue());
  }

  @Override
  public void visit(CharLiteralExpr literal, @Nullable Void unused) {
    out.text("'" + literal.getValue() + "'");
  }

  @Override
  public void visit(StringLiteralExpr literal, @Nullable Void unused) {
    out.text('"' + literal.getValue() + '"');
  }

  @Override
  public void visit(TextBlockLiteralExpr literal, @Nullable Void unused) {
    out.page.textBlock(literal.getValue());
  }

  @Override
  public void visit(BooleanLiteralExpr literal, @Nullable Void unused) {
    out.text(String.valueOf(literal.getValue()));
  }

  @Override
  public void visit(NullLiteralExpr literal, @Nullable Void unused) {
    out.text("null");
  }

  @Override
  public void visit(ThisExpr self, @Nullable Void unused) {
    self.getTypeName().ifPresent(type -> out.node(type).text("."));
    out.text("this");
  }

  @Override
  public void visit(SuperExpr parent, @Nullable Void unused) {
    parent.getTypeName().ifPresent(type -> out.node(type).text("."));
    out.text("super");
  }

  @Override
  public void visit(EnclosedExpr enclosed, @Nullable Void unused) {
    out.text("(").node(enclosed.getInner()).text(")");
  }

  @Override
  public void visit(BinaryExpr binary, @Nullable Void unused) {
    operation(binary.getLeft(), binary.getOperator().asString(), binary.getRight());
  }

  @Override
  public void visit(AssignExpr assignment, @Nullable Void unused) {
    out.node(assignment.getTarget()).spaced(assignment.getOperator().asString());
    out.page.mayBreak(assignment.getTarget(), assignment.getValue());
    out.node(assignment.getValue());
  }

  @Override
  public void visit(UnaryExpr unary, @Nullable Void unused) {
    if (unary.isPrefix()) {
      out.text(unary.getOperator().asString()).node(unary.getExpression());
    } else {
      out.node(unary.getExpression()).text(unary.getOperator().asString());
    }
  }

  @Override
  public void visit(ConditionalExpr conditional, @Nullable Void unused) {
    operation(conditional.getCondition(), "?", conditional.getThenExpr());
    out.space().page.mayBreak(conditional.getThenExpr(), conditional.getElseExpr());
    out.word(":").node(conditional.getElseExpr());
  }

  @Override
  public void visit(CastExpr cast, @Nullable Void unused) {
    out.text("(").node(cast.getType()).word(")").node(cast.getExpression());
  }

  @Override
  public void visit(InstanceOfExpr test, @Nullable Void unused) {
    out.node(test.getExpression())
        .spaced("instanceof")
        .node(test.getPattern().isPresent() ? test.getPattern().get() : test.getType());
  }

  @Override
  public void visit(ArrayAccessExpr access, @Nullable Void unused) {
    out.node(access.getName()).text("[").node(access.getIndex()).text("]");
  }

  @Override
  public void visit(ObjectCreationExpr creation, @Nullable Void unused) {
    creation.getScope().ifPresent(scope -> qualifier(scope, creation.getType()));
    out.word("new")
        .types
        .arguments(creation)
        .space()
        .node(creation.getType())
        .parenthesized(creation.getType(), creation.getArguments());
    creation.getAnonymousClassBody().ifPresent(body -> out.space().body(creation, body));
  }

  @Override
  public void visit(ArrayCreationExpr creation, @Nullable Void unused) {
    out.word("new").node(creation.getElementType());
    creation.getLevels().forEach(out::node);
    creation.getInitializer().ifPresent(values -> out.space().node(values));
  }

  @Override
  public void visit(ArrayCreationLevel level, @Nullable Void unused) {
    out.types.brackets(level.getAnnotations(), "[");
    level.getDimension().ifPresent(out::node);
    out.text("]");
  }

  @Override
  public void visit(ArrayInitializerExpr initializer, @Nullable Void unused) {
    out.text("{");
    initializer.getValues().getFirst().ifPresent(first -> out.page.mayBreak(initializer, first));
    out.list(initializer.getValues(), ",").text("}");
  }

  @Override
  public void visit(MethodReferenceExpr reference, @Nullable Void unused) {
    out.node(reference.getScope())
        .text("::")
        .types
        .arguments(reference)
        .text(reference.getIdentifier());
  }

  @Override
  public void visit(ClassExpr literal, @Nullable Void unused) {
    out.node(literal.getType()).text(".class");
  }

  @Override
  public void visit(TypeExpr type, @Nullable Void unused) {
    out.node(type.getType());
  }

  @Override
  public void visit(LambdaExpr lambda, @Nullable Void unused) {
    List<Parameter> parameters = lambda.getParameters();
    if (!lambda.isEnclosingParameters()
        && parameters.size() == 1
        && parameters.get(0).getType().isUnknownType()) {
      out.node(parameters.get(0));
    } else {
      out.text("(").list(parameters, ",").text(")");
    }
    out.spaced("->")
        .node(
            lambda.getBody() instanceof ExpressionStmt body
                ? body.getExpression()
                : lambda.getBody());
  }

  @Override
  public void visit(SwitchExpr choice, @Nullable Void unused) {
    out.statements.head("switch", choice.getSelector()).space().body(choice, choice.getEntries());
  }

  @Override
  public void visit(VariableDeclarationExpr declaration, @Nullable Void unused) {
    out.types.prefixes(declaration.getAnnotations()).types.prefixes(declaration.getModifiers());
    out.members.variables(declaration.getVariables());
  }

  @Override
  public void visit(TypePatternExpr pattern, @Nullable Void unused) {
    pattern.findData(TreeBuilder.PATTERN_ANNOTATIONS).ifPresent(out.types::prefixes);
    out.types
        .prefixes(pattern.getModifiers())
        .node(pattern.getType())
        .space()
        .node(pattern.getName());
  }

  @Override
  public void visit(RecordPatternExpr pattern, @Nullable Void unused) {
    out.node(pattern.getType()).parenthesized(pattern.getType(), pattern.getPatternList());
  }

  @Override
  public void visit(MatchAllPatternExpr pattern, @Nullable Void unused) {
    out.text("_");
  }

  @Override
  public void visit(MarkerAnnotationExpr annotation, @Nullable Void unused) {
    out.text("@").node(annotation.getName());
  }

  @Override
  public void visit(SingleMemberAnnotationExpr annotation, @Nullable Void unused) {
    out.text("@")
        .node(annotation.getName())
        .parenthesized(annotation.getName(), List.of(annotation.getMemberValue()));
  }

  @Override
  public void visit(NormalAnnotationExpr annotation, @Nullable Void unused) {
    out.text("@")
        .node(annotation.getName())
        .parenthesized(annotation.getName(), annotation.getPairs());
  }

  @Override
  public void visit(MemberValuePair pair, @Nullable Void unused) {
    out.node(pair.getName()).spaced("=").node(pair.getValue());
  }

  private void operation(Expression left, String operator, Expression right) {
    out.node(left).space();
    out.page.mayBreak(left, right);
    out.word(operator).node(right);
  }

  private void qualifier(Expression scope, Node selected) {
    out.node(scope);
    out.page.mayBreak(scope, selected);
    out.text(".");
  }
}
