package dev.contour.java.declarations;

import static dev.contour.java.tree.JavaPart.DECLARATIONS;
import static dev.contour.java.tree.JavaPart.DIRECTIVES;
import static dev.contour.java.tree.JavaPart.KEYWORD;
import static dev.contour.java.tree.JavaPart.MODIFIERS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.TARGETS;

import dev.contour.java.tree.Headers;
import dev.contour.java.tree.JavaKind;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What {@code import module} needs to know of a Java module.
 *
 * @param transitive the modules that it requires transitively
 */
public record ModuleOutline(String name, List<Export> exports, List<String> transitive) {
  /** A package that is exported to some modules, or to all if none is listed. */
  public record Export(String packageName, List<String> targets) {}

  /** The module that a file declares; null if none. */
  public static @Nullable ModuleOutline of(Tree meaning) {
    return ((Tree) Tree.expanded(meaning))
        .trees(DECLARATIONS).stream()
            .filter(item -> item.kind() == JavaKind.JAVA_MODULE)
            .findFirst()
            .map(ModuleOutline::ofDeclaration)
            .orElse(null);
  }

  /** The packages that it exports to any of some modules. */
  public List<String> exportsTo(Set<String> modules) {
    return exports.stream()
        .filter(one -> one.targets.isEmpty() || one.targets.stream().anyMatch(modules::contains))
        .map(Export::packageName)
        .toList();
  }

  private static ModuleOutline ofDeclaration(Tree module) {
    List<Export> exports = new ArrayList<>();
    List<String> transitive = new ArrayList<>();
    for (Tree directive : module.trees(DIRECTIVES)) {
      String name = Headers.dotted(directive.tree(NAME));
      if (directive.kind() == JavaKind.REQUIRES) {
        if (directive.trees(MODIFIERS).stream()
            .anyMatch(it -> it.spelling().equals("transitive"))) {
          transitive.add(name);
        }
      } else if (directive.text(KEYWORD).equals("exports")) {
        exports.add(
            new Export(name, directive.trees(TARGETS).stream().map(Headers::dotted).toList()));
      }
    }
    return new ModuleOutline(Headers.dotted(module.tree(NAME)), exports, transitive);
  }
}
