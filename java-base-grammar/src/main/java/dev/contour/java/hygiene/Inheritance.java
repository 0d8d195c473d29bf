package dev.contour.java.hygiene;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What a class may inherit. A supertype in the same file is assumed to have every member of every
 * class in the file: a needless respelling does no harm, and a missed one does.
 */
final class Inheritance {
  private final TypeIndex index;
  private final Function<NameOccurrence, FileScope> scopes;
  private final Set<String> localTypes = new HashSet<>();
  private final Set<String> memberTypes = new HashSet<>();
  private final Set<String> fields = new HashSet<>();

  /**
   * Looks through a file.
   *
   * @param scopes gives the scope of the file in which a name was written
   */
  Inheritance(CompilationUnit unit, TypeIndex index, Function<NameOccurrence, FileScope> scopes) {
    this.index = index;
    this.scopes = scopes;
    unit.walk(
        node -> {
          if (node instanceof TypeDeclaration<?> type) {
            add(type);
          }
        });
  }

  boolean mayInheritType(Node owner, String name) {
    return anySupertype(owner, memberTypes.contains(name), type -> index.hasMemberType(type, name));
  }

  boolean mayInheritField(Node owner, String name) {
    return anySupertype(owner, fields.contains(name), type -> index.hasField(type, name));
  }

  private void add(TypeDeclaration<?> type) {
    localTypes.add(type.getNameAsString());
    for (BodyDeclaration<?> member : type.getMembers()) {
      if (member instanceof TypeDeclaration<?> inner) {
        memberTypes.add(inner.getNameAsString());
      } else if (member instanceof FieldDeclaration field && !field.isPrivate()) {
        field.getVariables().forEach(variable -> fields.add(variable.getNameAsString()));
      }
    }
  }

  private boolean anySupertype(Node owner, boolean inThisFile, Predicate<String> elsewhere) {
    for (Node child : owner.getChildNodes()) {
      if (child instanceof ClassOrInterfaceType supertype) {
        String name = supertype.getNameWithScope();
        String head = name.split("\\.", 2)[0];
        String resolved = scopes.apply(NameOccurrence.of(supertype)).type(head);
        if ((inThisFile && localTypes.contains(head))
            || elsewhere.test(resolved == null ? name : resolved + name.substring(head.length()))) {
          return true;
        }
      }
    }
    return false;
  }
}
