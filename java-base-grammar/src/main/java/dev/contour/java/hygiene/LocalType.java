package dev.contour.java.hygiene;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import dev.contour.java.declarations.Namespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type parameter or a local class. All its uses are in this file and begin with its simple name,
 * so it can be respelled.
 */
final class LocalType implements TypeMeaning {
  /** A name that means this type, and the text that follows the type's name in it. */
  private record Use(NameOccurrence name, String rest, TypeScope scope) {}

  final NameOccurrence declaration;

  /** The spelling as written. */
  final String spelling;

  /** The block, method or class in which it is declared. */
  final Node owner;

  boolean respelled;
  private final List<Use> uses = new ArrayList<>();
  private @Nullable SourceClass type;

  LocalType(SimpleName name, Node owner) {
    this.declaration = NameOccurrence.of(name);
    this.spelling = name.getIdentifier();
    this.owner = owner;
  }

  @Override
  public @Nullable SourceClass type() {
    return type;
  }

  /** Makes this a local class. */
  void define(SourceClass defined) {
    type = defined;
  }

  boolean isTemplates() {
    return declaration.mark() != null;
  }

  boolean isParameter() {
    return type == null;
  }

  /** The user's local classes keep their names, which a program can print. */
  boolean canBeRespelled() {
    return isTemplates() || isParameter();
  }

  void addUse(NameOccurrence name, String rest, TypeScope scope) {
    uses.add(new Use(name, rest, scope));
  }

  /** Writes the final spelling into the declaration, its constructors and its uses. */
  void spell(UsedIdentifiers identifiers) {
    String chosen = respelled ? identifiers.reserve(spelling, this::isInheritedAtAUse) : spelling;
    declaration.respell(chosen);
    uses.forEach(use -> use.name.respell(chosen + use.rest));
    if (respelled && type != null) {
      for (Node member : type.node.getChildNodes()) {
        if (member instanceof ConstructorDeclaration
            || member instanceof CompactConstructorDeclaration) {
          ((NodeWithSimpleName<?>) member).getName().setIdentifier(chosen);
        }
      }
    }
  }

  private boolean isInheritedAtAUse(String name) {
    return uses.stream().anyMatch(use -> use.scope.members(Namespace.TYPE, name).isFound());
  }
}
