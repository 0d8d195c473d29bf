package dev.contour.java.hygiene;

import static java.util.Objects.requireNonNullElse;

import com.github.javaparser.ast.ImportDeclaration;
import dev.contour.java.declarations.FileScope;
import dev.contour.java.declarations.MemberLookup;
import dev.contour.java.declarations.Namespace;
import dev.contour.java.declarations.StaticImports;
import dev.contour.java.declarations.StaticImports.Owner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes a name that was imported statically where it was written mean the same in the translation.
 * It is qualified; but a case label, and a call whose overloads come from several classes, get
 * imports.
 */
final class StaticImportResolver {
  /** A name that needs imports from these classes. */
  private record Request(NameOccurrence use, Namespace namespace, List<String> owners) {}

  private final TypeLookup lookup;
  private final TypeReferences references;
  private final VariableResolver variables;
  private final Refusals refusals;
  private final Map<String, List<Request>> requests = new TreeMap<>();

  StaticImportResolver(
      TypeLookup lookup, TypeReferences references, VariableResolver variables, Refusals refusals) {
    this.lookup = lookup;
    this.references = references;
    this.variables = variables;
    this.refusals = refusals;
  }

  /** The static imports that a name may mean in the file where it was written. */
  StaticImports atHome(NameOccurrence use, Namespace namespace) {
    return importsOf(lookup.homeOf(use), use, namespace);
  }

  /**
   * Keeps the meaning of a name that is, or may be, imported at home.
   *
   * @param hiders the members of that name that the enclosing classes have, or may have
   * @return whether it was qualified, so that no local has to be respelled for it
   */
  boolean use(NameOccurrence use, Namespace namespace, TypeScope scope, MemberLookup hiders) {
    boolean hidden = hiders.isPossible();
    StaticImports meant = atHome(use, namespace);
    StaticImports here = importsOf(lookup.currentFile, use, namespace);
    boolean behindLocal = namespace == Namespace.FIELD && variables.visible(use.spelling()) != null;
    boolean unchanged = !hidden && meant.isSameAs(here);
    if (unchanged && !(behindLocal && meant.isFound() && !use.isCaseLabel())) {
      return false;
    }
    if (meant.missing() != null) {
      boolean sameImports = meant.isSameAs(here);
      if (hiders.isFound() || (here.isFound() && !sameImports)) {
        refusals.unknown(use, meant.missing());
        return false;
      }
      if (hidden || meant.isFound()) {
        refusals.unchecked(use, requireNonNullElse(hiders.missing(), meant.missing()));
      }
      if (sameImports || !meant.isFound()) {
        return false;
      }
    }
    Owner first = meant.owners().get(0);
    if (use.isCaseLabel()) {
      // An enum's constant is looked up in the selector's type, and before Java 21 it cannot be
      // qualified. So a label is qualified only if an import will not do.
      if (MemberResolver.isEnumConstant(first.members())) {
        return true;
      }
      if (!hidden && !here.isFound() && request(use, namespace, List.of(first))) {
        return false;
      }
    }
    if (namespace == Namespace.FIELD || meant.owners().size() == 1) {
      references.add(use, first.type(), "." + use.spelling(), scope, true);
      return true;
    }
    if (hiders.isFound() || !(meant.isSameAs(here) || request(use, namespace, meant.owners()))) {
      refusals.overloaded(use, namesOf(meant.owners()));
    } else if (hiders.missing() != null) {
      refusals.unchecked(use, hiders.missing());
    }
    return false;
  }

  /** The imports to add. One that would change what another name means is refused. */
  List<ImportDeclaration> imports(UsedIdentifiers identifiers) {
    List<ImportDeclaration> imports = new ArrayList<>();
    requests.forEach((member, all) -> {
      Request first = all.get(0);
      StaticImports here = lookup.currentFile.staticImports(first.namespace, member);
      if (first.namespace == Namespace.METHOD
          && (here.isFound() || here.missing() != null)
          && identifiers.count(member) != all.size()) {
        refusals.overloaded(first.use, first.owners);
      }
      for (String owner : first.owners) {
        imports.add(new ImportDeclaration(owner + "." + member, true, false));
      }
    });
    return imports;
  }

  /** Asks for imports; false if another use needs different ones for this name. */
  private boolean request(NameOccurrence use, Namespace namespace, List<Owner> owners) {
    List<Request> all = requests.computeIfAbsent(use.spelling(), _ -> new ArrayList<>());
    Request request = new Request(use, namespace, namesOf(owners));
    return (all.isEmpty() || all.get(0).owners.equals(request.owners)) && all.add(request);
  }

  private static StaticImports importsOf(
      @Nullable FileScope file, NameOccurrence use, Namespace namespace) {
    if (file == null) {
      return StaticImports.NONE;
    }
    StaticImports all = file.staticImports(namespace, use.spelling());
    return namespace == Namespace.METHOD && all.isFound() ? all.accepting(use.arguments()) : all;
  }

  private static List<String> namesOf(List<Owner> owners) {
    return owners.stream().map(owner -> String.valueOf(owner.type().name())).sorted().toList();
  }
}
