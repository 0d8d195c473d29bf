package dev.contour.java.hygiene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.nodeTypes.modifiers.NodeWithPrivateModifier;
import com.github.javaparser.ast.stmt.Statement;
import dev.contour.java.tree.Headers;
import dev.contour.java.tree.Origin;
import dev.contour.meta.value.Tree;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a member or top-level type that {@code gensym} named apart from the names of all other
 * files. Its spelling cannot depend on those files, since they look at it in turn. So it gets a
 * {@code $}, which Java sets aside for generated code, and unless it is private or in an anonymous
 * class, also the name of its file's first type: {@code cache$}, {@code compute$Main}.
 */
final class GeneratedNames {

  private GeneratedNames() {}

  /** What follows the hint in the spelling of a name with these occurrences. */
  static String suffixOf(List<Node> occurrences, CompilationUnit unit) {
    String suffix = "";
    for (Node name : occurrences) {
      Node member = name instanceof SimpleName ? memberNamedBy(name) : null;
      boolean inAnonymousClass =
          member != null && member.getParentNode().orElse(null) instanceof ObjectCreationExpr;
      if (inAnonymousClass
          || (member instanceof NodeWithPrivateModifier<?> modified && modified.isPrivate())) {
        suffix = "$";
      } else if (member != null) {
        return "$" + fileKey(unit);
      }
    }
    return suffix;
  }

  private static @Nullable Node memberNamedBy(Node name) {
    Node owner = name.getParentNode().orElseThrow();
    Node around = owner.getParentNode().orElse(null);
    if (owner instanceof VariableDeclarator) {
      return around instanceof BodyDeclaration<?> ? around : null;
    }
    if (owner instanceof Parameter) {
      return around instanceof RecordDeclaration ? owner : null;
    }
    boolean local = owner instanceof TypeDeclaration<?> && around instanceof Statement;
    return owner instanceof BodyDeclaration<?> member
            && !member.isConstructorDeclaration()
            && !local
        ? owner
        : null;
  }

  /**
   * The name of the file's first type that has one of its own, or else of the file, with a short
   * hash of its package.
   */
  private static String fileKey(CompilationUnit unit) {
    Tree meaning = requireNonNull(Origin.of(unit)).tree();
    String path = meaning.span().inUsersText().source().file().name();
    String name =
        unit.getTypes().stream()
            .filter(type -> !(type instanceof ClassOrInterfaceDeclaration it && it.isCompact()))
            .map(type -> NameOccurrence.of(type.getName()))
            .filter(title -> title.mark() == null || !requireNonNull(title.mark()).isAnonymous())
            .map(NameOccurrence::spelling)
            .findFirst()
            .orElse(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1));
    StringBuilder key = new StringBuilder();
    name.codePoints()
        .takeWhile(c -> c != '.')
        .filter(Character::isJavaIdentifierPart)
        .forEach(key::appendCodePoint);
    String packageName = Headers.packageName(meaning);
    CRC32 hash = new CRC32();
    hash.update(packageName.getBytes(UTF_8));
    return packageName.isEmpty()
        ? key.toString()
        : key + "_" + Long.toString(hash.getValue(), Character.MAX_RADIX);
  }
}
