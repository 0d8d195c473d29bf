package dev.contour.java.workaround;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.EmptyStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.Type;
import dev.contour.java.tree.NodeIndex;
import dev.contour.java.tree.Origin;
import dev.contour.meta.text.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Steers templates round two faults of javac, both met by the usual way to put statements in an
 * expression, {@code switch (0) { default -> { … } }}. Plain Java is left as the user wrote it.
 *
 * <ul>
 *   <li>A {@link Capture} in a field's initialiser or an enum constant's argument gets the {@link
 *       BlockForm} where that fits, and otherwise the {@link SupplierForm}.
 *   <li>A {@code synchronized} statement in a switch expression gets a {@code try} around it.
 * </ul>
 *
 * <p>The programs that test this are in {@code tools/cli/src/test/resources/cases/javac}.
 */
public final class JavacWorkarounds {
  private final List<Problem> problems = new ArrayList<>();

  private JavacWorkarounds() {}

  /**
   * Rewrites a tree whose spellings are chosen.
   *
   * @return an error for each place that has no safe form
   */
  public static List<Problem> apply(NodeIndex nodes) {
    JavacWorkarounds workarounds = new JavacWorkarounds();
    for (Node node : nodes.landmarks()) {
      if (node instanceof FieldDeclaration field) {
        field.getVariables().forEach(variable -> protect(field, variable));
      } else if (node instanceof EnumConstantDeclaration constant) {
        workarounds.protect(constant);
      } else if (node instanceof SynchronizedStmt statement) {
        protect(statement);
      }
    }
    return workarounds.problems;
  }

  private static void protect(FieldDeclaration field, VariableDeclarator variable) {
    List<Capture> captures = variable.getInitializer().map(Capture::in).orElse(List.of());
    if (captures.isEmpty()) {
      return;
    }
    if (captures.stream().noneMatch(capture -> capture.kind() == Capture.Kind.BINDING)
        && BlockForm.fits(field, variable)) {
      BlockForm.apply(field, variable);
    } else {
      SupplierForm.apply(variable.getInitializer().orElseThrow(), variable.getType());
    }
  }

  private void protect(EnumConstantDeclaration constant) {
    for (int i = 0; i < constant.getArguments().size(); i++) {
      Expression argument = constant.getArgument(i);
      List<Capture> captures = Capture.in(argument);
      Type type = captures.isEmpty() ? null : parameterType(constant, i);
      if (type != null) {
        SupplierForm.apply(argument, type);
      } else {
        // The other kinds work with some JDKs, and the rest do not let them pass in silence.
        captures.stream()
            .filter(capture -> capture.kind() == Capture.Kind.VARIABLE)
            .findFirst()
            .ifPresent(capture -> problems.add(refusal(capture)));
      }
    }
  }

  /**
   * An exception handler empties the operand stack. javac 17 saves the stack before a switch
   * expression that holds a {@code try}, but forgets that {@code synchronized} has a handler too.
   */
  private static void protect(SynchronizedStmt statement) {
    Node around =
        Nodes.around(
            statement,
            node ->
                node instanceof SwitchExpr
                    || node instanceof LambdaExpr
                    || node instanceof BodyDeclaration<?>);
    if (around instanceof SwitchExpr && !Capture.isUsersOwn(statement, around)) {
      // javac would drop a `try` whose `finally` holds nothing at all.
      BlockStmt nothing = new BlockStmt(new NodeList<>(new EmptyStmt()));
      TryStmt attempt = new TryStmt(new BlockStmt(), new NodeList<>(), nothing);
      Origin.substitute(statement, List.of(attempt));
      statement.replace(attempt);
      attempt.getTryBlock().addStatement(statement);
    }
  }

  /** The type that an argument is passed as; null if it takes overloading or inference to tell. */
  private static @Nullable Type parameterType(EnumConstantDeclaration constant, int index) {
    int count = constant.getArguments().size();
    List<ConstructorDeclaration> candidates =
        ((EnumDeclaration) constant.getParentNode().orElseThrow())
            .getConstructors().stream().filter(candidate -> takes(candidate, count)).toList();
    if (candidates.size() != 1) {
      return null;
    }
    ConstructorDeclaration constructor = candidates.get(0);
    int declared = constructor.getParameters().size();
    Parameter parameter = constructor.getParameter(Math.min(index, declared - 1));
    boolean mayBeTheArray = parameter.isVarArgs() && count == declared;
    boolean inferred =
        parameter.getType().findAll(SimpleName.class).stream()
            .anyMatch(name ->
                constructor.getTypeParameters().stream()
                    .anyMatch(variable -> variable.getNameAsString().equals(name.getIdentifier())));
    return mayBeTheArray || inferred ? null : parameter.getType();
  }

  private static boolean takes(ConstructorDeclaration constructor, int count) {
    NodeList<Parameter> parameters = constructor.getParameters();
    return parameters.stream().anyMatch(Parameter::isVarArgs)
        ? count >= parameters.size() - 1
        : count == parameters.size();
  }

  private static Problem refusal(Capture capture) {
    Node place = Nodes.around(capture.declaration(), SwitchExpr.class::isInstance);
    return Problem.error(
        requireNonNull(Origin.of(place)).tree().span(),
        "javac miscompiles an enum constant's argument in which a lambda or class captures a local"
            + " variable, here '"
            + capture.use().getIdentifier()
            + "'; move the argument into a static method, and call that");
  }
}
