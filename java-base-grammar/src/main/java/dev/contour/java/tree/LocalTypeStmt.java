package dev.contour.java.tree;

import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.visitor.GenericVisitor;
import com.github.javaparser.ast.visitor.VoidVisitor;

/** A local enum, for which JavaParser has no node. Visitors see the declaration itself. */
public final class LocalTypeStmt extends Statement {
  private final TypeDeclaration<?> declaration;

  LocalTypeStmt(TypeDeclaration<?> declaration) {
    this.declaration = declaration;
    declaration.setParentNode(this);
  }

  public TypeDeclaration<?> declaration() {
    return declaration;
  }

  @Override
  public <R, A> R accept(GenericVisitor<R, A> visitor, A argument) {
    return declaration.accept(visitor, argument);
  }

  @Override
  public <A> void accept(VoidVisitor<A> visitor, A argument) {
    declaration.accept(visitor, argument);
  }
}
