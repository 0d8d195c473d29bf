package dev.contour.java.hygiene;

import static dev.contour.java.tree.JavaPart.DECLARATIONS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.ON_DEMAND;
import static dev.contour.java.tree.JavaPart.PACKAGE;
import static dev.contour.java.tree.JavaPart.STATIC;

import dev.contour.java.tree.Headers;
import dev.contour.java.tree.JavaKind;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What simple names mean at the top level of a file (JLS 6.4.1): its types, its imports, its
 * package.
 */
final class FileScope {
  private final TypeIndex index;
  private final String prefix;
  private final Map<String, String> types = new HashMap<>();
  private final Map<String, List<String>> staticImports = new HashMap<>();
  private final List<String> onDemand = new ArrayList<>();
  private final List<String> staticOnDemand = new ArrayList<>();
  private final List<String> modules = new ArrayList<>();
  private final Map<String, Optional<String>> resolved = new HashMap<>();

  FileScope(Tree meaning, TypeIndex index) {
    Tree unit = (Tree) Tree.expanded(meaning);
    this.index = index;
    this.prefix = unit.has(PACKAGE) ? Headers.packageName(unit) + "." : "";
    Headers.typeNames(unit).forEach(name -> types.put(name, prefix + name));
    for (Tree item : unit.trees(DECLARATIONS)) {
      add(item);
    }
    onDemand.add("java.lang");
  }

  /** The canonical name of the type that a simple name means; null if none. */
  @Nullable String type(String name) {
    return resolved.computeIfAbsent(name, this::findType).orElse(null);
  }

  /** The type from which a field or method is imported statically; null if none. */
  @Nullable String ownerOfStatic(String member) {
    if (staticImports.containsKey(member)) {
      return staticImports.get(member).get(0);
    }
    return staticOnDemand.stream()
        .filter(type -> index.hasStaticMember(type, member))
        .findFirst()
        .orElse(null);
  }

  private Optional<String> findType(String name) {
    if (types.containsKey(name)) {
      return Optional.of(types.get(name));
    }
    List<String> prefixes = new ArrayList<>();
    staticImports.getOrDefault(name, List.of()).forEach(type -> prefixes.add(type + "."));
    prefixes.add(prefix);
    onDemand.forEach(container -> prefixes.add(container + "."));
    staticOnDemand.forEach(type -> prefixes.add(type + "."));
    modules.forEach(
        module -> index.packagesOf(module).forEach(exported -> prefixes.add(exported + ".")));
    return prefixes.stream().map(container -> container + name).filter(index::hasType).findFirst();
  }

  private void add(Tree item) {
    if (item.kind() == JavaKind.IMPORT) {
      String name = Headers.dotted(item.tree(NAME));
      int dot = name.lastIndexOf('.');
      if (item.has(ON_DEMAND)) {
        (item.has(STATIC) ? staticOnDemand : onDemand).add(name);
      } else if (item.has(STATIC)) {
        staticImports
            .computeIfAbsent(name.substring(dot + 1), key -> new ArrayList<>())
            .add(name.substring(0, Math.max(dot, 0)));
      } else {
        types.put(name.substring(dot + 1), name);
      }
    } else if (item.kind() == JavaKind.MODULE_IMPORT) {
      modules.add(Headers.dotted(item.tree(NAME)));
    } else if ((item.kind() == JavaKind.METHOD || item.kind() == JavaKind.FIELD)
        && !modules.contains("java.base")) {
      modules.add("java.base"); // A compact source file imports it implicitly.
    }
  }
}
