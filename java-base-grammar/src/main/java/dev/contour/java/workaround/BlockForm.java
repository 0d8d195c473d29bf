package dev.contour.java.workaround;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.AnnotationDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.contour.java.tree.Origin;
import java.util.List;

/**
 * Moves a field's initialiser to a block right after it: {@code static T f; static { f = value; }}.
 * That keeps the order of initialisation, the target type and the checked exceptions.
 */
final class BlockForm {
  private BlockForm() {}

  /** Whether the form is allowed here, and means the same. */
  static boolean fits(FieldDeclaration field, VariableDeclarator variable) {
    Node owner = field.getParentNode().orElseThrow();
    boolean takesNoBlock =
        owner instanceof AnnotationDeclaration
            || (owner instanceof ClassOrInterfaceDeclaration type
                && (type.isInterface() || type.isCompact()));
    // The block would run after the initialisers of the declaration's later variables.
    if (takesNoBlock || !Nodes.same(variable, field.getVariables().getLast().orElseThrow())) {
      return false;
    }
    // The rules for reading a field before it has its value are different without an initialiser.
    List<BodyDeclaration<?>> members = membersOf(owner);
    int index = Nodes.indexOf(field, members);
    return members.subList(field.isFinal() ? 0 : index, index + 1).stream()
        .filter(member ->
            member instanceof FieldDeclaration || member instanceof InitializerDeclaration)
        .noneMatch(member -> mentions(member, variable.getNameAsString()));
  }

  static void apply(FieldDeclaration field, VariableDeclarator variable) {
    Expression value = variable.getInitializer().orElseThrow();
    BlockStmt body = new BlockStmt();
    NodeList<AnnotationExpr> suppressions = new NodeList<>();
    field.getAnnotations().stream()
        .filter(annotation -> ("." + annotation.getNameAsString()).endsWith(".SuppressWarnings"))
        .forEach(annotation -> suppressions.add(annotation.clone()));
    String local = suppressions.isEmpty() ? null : unusedName(field);
    variable.removeInitializer();
    if (local != null) {
      // A block takes no annotation, but a local variable does.
      VariableDeclarator holder = new VariableDeclarator(variable.getType().clone(), local, value);
      body.addStatement(new VariableDeclarationExpr(holder).setAnnotations(suppressions));
      value = new NameExpr(local);
    }
    body.addStatement(
        new AssignExpr(
            new NameExpr(variable.getNameAsString()),
            SupplierForm.asExpression(value, variable.getType()),
            AssignExpr.Operator.ASSIGN));
    InitializerDeclaration block =
        new InitializerDeclaration(field.hasModifier(Modifier.Keyword.STATIC), body);
    Origin.substitute(field, List.of(field, block));
    requireNonNull(Origin.of(field)).printAfresh();
    requireNonNull(Origin.of(variable)).printAfresh();
    NodeList<BodyDeclaration<?>> members = membersOf(field.getParentNode().orElseThrow());
    members.add(Nodes.indexOf(field, members) + 1, block);
  }

  private static String unusedName(FieldDeclaration field) {
    List<String> used = field.findAll(SimpleName.class).stream().map(Capture::firstWord).toList();
    String name = "value";
    for (int i = 2; used.contains(name); i++) {
      name = "value" + i;
    }
    return name;
  }

  private static boolean mentions(Node code, String field) {
    return code.findFirst(
            SimpleName.class,
            name ->
                Capture.firstWord(name).equals(field)
                    && (Capture.isUse(name)
                        || (name.getParentNode().orElseThrow() instanceof FieldAccessExpr access
                            && access.getScope() instanceof ThisExpr)))
        .isPresent();
  }

  private static NodeList<BodyDeclaration<?>> membersOf(Node owner) {
    if (owner instanceof ObjectCreationExpr creation) {
      return creation.getAnonymousClassBody().orElseThrow();
    }
    return owner instanceof EnumConstantDeclaration constant
        ? constant.getClassBody()
        : ((TypeDeclaration<?>) owner).getMembers();
  }
}
