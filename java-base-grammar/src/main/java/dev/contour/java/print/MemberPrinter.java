package dev.contour.java.print;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.AnnotationDeclaration;
import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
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
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import dev.contour.java.tree.TreeBuilder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints type declarations and their members. */
final class MemberPrinter extends AreaPrinter {
  MemberPrinter(Printer out) {
    super(out);
  }

  @Override
  public void visit(ClassOrInterfaceDeclaration type, @Nullable Void unused) {
    if (type.isCompact()) {
      out.lines(type.getMembers());
      return;
    }
    modifiers(type)
        .word(type.isInterface() ? "interface" : "class")
        .node(type.getName())
        .types
        .parameters(type.getTypeParameters());
    out.clause("extends", type.getExtendedTypes())
        .clause("implements", type.getImplementedTypes())
        .clause("permits", type.getPermittedTypes());
    out.space().body(type, type.getMembers());
  }

  @Override
  public void visit(RecordDeclaration type, @Nullable Void unused) {
    modifiers(type)
        .word("record")
        .node(type.getName())
        .types
        .parameters(type.getTypeParameters())
        .parenthesized(type.getName(), type.getParameters());
    out.clause("implements", type.getImplementedTypes()).space().body(type, type.getMembers());
  }

  @Override
  public void visit(AnnotationDeclaration type, @Nullable Void unused) {
    modifiers(type).word("@interface").node(type.getName()).space().body(type, type.getMembers());
  }

  @Override
  public void visit(EnumDeclaration type, @Nullable Void unused) {
    modifiers(type)
        .word("enum")
        .node(type.getName())
        .clause("implements", type.getImplementedTypes())
        .space()
        .text("{");
    out.page.open(type);
    List<EnumConstantDeclaration> constants = type.getEntries();
    for (int i = 0; i < constants.size(); i++) {
      if (i > 0) {
        out.text(",").page.between(constants.get(i - 1), constants.get(i), false);
      }
      out.node(constants.get(i));
    }
    if (type.getMembers().isNonEmpty()) {
      out.text(";").page.between(type, type.getMember(0), true);
      out.lines(type.getMembers());
    }
    out.page.close(type);
    out.text("}");
  }

  @Override
  public void visit(EnumConstantDeclaration constant, @Nullable Void unused) {
    annotations(constant.getAnnotations()).node(constant.getName());
    if (constant.getArguments().isNonEmpty()) {
      out.parenthesized(constant.getName(), constant.getArguments());
    }
    if (constant.getClassBody().isNonEmpty() || constant.containsData(TreeBuilder.HAS_BODY)) {
      out.space().body(constant, constant.getClassBody());
    }
  }

  @Override
  public void visit(FieldDeclaration field, @Nullable Void unused) {
    modifiers(field);
    variables(field.getVariables());
    out.text(";");
  }

  @Override
  public void visit(VariableDeclarator variable, @Nullable Void unused) {
    out.node(variable.getName()).types.afterName(variable.getType());
    Expression value = variable.getInitializer().orElse(null);
    if (value != null) {
      out.spaced("=").page.mayBreak(variable.getName(), value);
      out.node(value);
    }
  }

  @Override
  public void visit(MethodDeclaration method, @Nullable Void unused) {
    beforeSignature(method).node(TypePrinter.beforeName(method.getType())).space();
    signature(method);
    out.types.afterName(method.getType());
    thrown(method);
    method.getBody().ifPresentOrElse(body -> out.space().node(body), () -> out.text(";"));
  }

  @Override
  public void visit(ConstructorDeclaration constructor, @Nullable Void unused) {
    beforeSignature(constructor);
    signature(constructor);
    thrown(constructor).space().node(constructor.getBody());
  }

  @Override
  public void visit(CompactConstructorDeclaration constructor, @Nullable Void unused) {
    modifiers(constructor).node(constructor.getName()).space().node(constructor.getBody());
  }

  @Override
  public void visit(AnnotationMemberDeclaration element, @Nullable Void unused) {
    modifiers(element)
        .node(TypePrinter.beforeName(element.getType()))
        .space()
        .node(element.getName())
        .text("()")
        .types
        .afterName(element.getType());
    element.getDefaultValue().ifPresent(value -> out.spaced("default").node(value));
    out.text(";");
  }

  @Override
  public void visit(InitializerDeclaration initializer, @Nullable Void unused) {
    (initializer.isStatic() ? out.word("static") : out).node(initializer.getBody());
  }

  @Override
  public void visit(Parameter parameter, @Nullable Void unused) {
    if (!parameter.getType().isUnknownType()) {
      out.types
          .prefixes(parameter.getAnnotations())
          .types
          .prefixes(parameter.getModifiers())
          .node(TypePrinter.beforeName(parameter.getType()));
      if (parameter.isVarArgs()) {
        out.types.brackets(parameter.getVarArgsAnnotations(), "...");
      }
      out.space();
    }
    out.node(parameter.getName()).types.afterName(parameter.getType());
  }

  @Override
  public void visit(ReceiverParameter receiver, @Nullable Void unused) {
    out.types
        .prefixes(receiver.getAnnotations())
        .node(receiver.getType())
        .space()
        .node(receiver.getName());
  }

  /** Prints the variables of one declaration, after the type that they share. */
  void variables(List<VariableDeclarator> variables) {
    out.node(TypePrinter.beforeName(variables.get(0).getType())).space().list(variables, ",");
  }

  /** Annotations, each on its own line. */
  Printer annotations(List<AnnotationExpr> annotations) {
    for (int i = 0; i < annotations.size(); i++) {
      out.node(annotations.get(i)).page.line();
    }
    return out;
  }

  private Printer modifiers(BodyDeclaration<?> declaration) {
    return annotations(declaration.getAnnotations())
        .types
        .prefixes(((NodeWithModifiers<?>) declaration).getModifiers());
  }

  private Printer beforeSignature(CallableDeclaration<?> callable) {
    modifiers(callable).types.parameters(callable.getTypeParameters());
    return callable.getTypeParameters().isEmpty() ? out : out.space();
  }

  private void signature(CallableDeclaration<?> callable) {
    List<Node> parameters = new ArrayList<>(callable.getParameters());
    callable.getReceiverParameter().ifPresent(receiver -> parameters.add(0, receiver));
    out.node(callable.getName()).parenthesized(callable.getName(), parameters);
  }

  private Printer thrown(CallableDeclaration<?> callable) {
    callable
        .getThrownExceptions()
        .getFirst()
        .ifPresent(first ->
            out.space()
                .page
                .mayBreak(
                    callable.getParameters().isEmpty()
                        ? callable.getName()
                        : callable.getParameters().getLast().orElseThrow(),
                    first));
    return out.clause("throws", callable.getThrownExceptions());
  }
}
