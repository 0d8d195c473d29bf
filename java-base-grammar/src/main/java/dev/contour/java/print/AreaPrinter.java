package dev.contour.java.print;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.visitor.VoidVisitorWithDefaults;
import org.jspecify.annotations.Nullable;

/** Prints the nodes of one area of the grammar. */
abstract class AreaPrinter extends VoidVisitorWithDefaults<@Nullable Void> {
  final Printer out;

  AreaPrinter(Printer out) {
    this.out = out;
  }

  @Override
  public void defaultAction(Node node, @Nullable Void unused) {
    throw new IllegalArgumentException("cannot print a " + node.getClass().getSimpleName());
  }
}
