package dev.contour.java.hygiene;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.TypeParameter;
import dev.contour.java.declarations.ClassTable;
import dev.contour.java.declarations.FileScope;
import dev.contour.java.declarations.JavaClass;
import dev.contour.java.declarations.MemberLookup;
import dev.contour.java.declarations.Namespace;
import dev.contour.java.declarations.TypeName;
import dev.contour.java.tree.NodeIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Makes each type name mean what it meant where it was written. Whatever would capture one is
 * respelled if it is a template's type parameter; else the name is qualified; else, as a last
 * resort, a template's local class or the user's type parameter is respelled.
 */
@SuppressWarnings("ReferenceEquality") // Node.equals compares structure; identity is meant here.
final class TypeNameResolver {
  private final TypeLookup lookup;
  private final TypeReferences references;
  private final Refusals refusals;
  private final List<LocalType> locals = new ArrayList<>();

  /** The names of the types and type parameters that templates declare anywhere in the file. */
  private final Set<String> templatesTypes = new HashSet<>();

  TypeNameResolver(
      NodeIndex nodes, TypeLookup lookup, TypeReferences references, Refusals refusals) {
    this.lookup = lookup;
    this.references = references;
    this.refusals = refusals;
    for (Node node : nodes.landmarks()) {
      if (node instanceof TypeDeclaration<?> || node instanceof TypeParameter) {
        SimpleName name = ((NodeWithSimpleName<?>) node).getName();
        if (NameOccurrence.markOf(name) != null) {
          templatesTypes.add(name.getIdentifier());
        }
      }
    }
  }

  /** Whether a template declares a type or type parameter of this name. */
  boolean isDeclaredByTemplate(String name) {
    return templatesTypes.contains(name);
  }

  /**
   * Notes a type parameter or local class, and separates it from any that Java forbids to have the
   * same name. The user's own mistakes are left to javac.
   */
  void declare(LocalType declared, TypeScope scope) {
    locals.add(declared);
    boolean sameClass = true;
    for (TypeScope link : scope.links()) {
      sameClass &= link.body == null;
      LocalType other = link.local;
      SimpleName enclosing = link.body == null ? null : link.body.simpleName();
      if (enclosing != null && enclosing.getIdentifier().equals(declared.spelling)) {
        declared.respelled |= declared.isTemplates() && !declared.isParameter();
      } else if (other != null && other != declared && clash(declared, other, sameClass)) {
        (declared.isTemplates() ? declared : other).respelled = true;
      }
    }
  }

  /**
   * Resolves a name that may be a type's.
   *
   * @param inExpression whether it could be a variable too, as in {@code Name.member}
   * @return whether it is taken care of, so that no local has to be respelled for it
   */
  boolean use(Node name, TypeScope scope, boolean inExpression) {
    NameOccurrence use = NameOccurrence.of(name);
    String simple = ClassTable.head(use.spelling());
    if (use.mark() == null && !use.isCarried() && !involvesTemplate(simple, scope)) {
      return false;
    }
    TypeLookup.Result result = lookup.find(use, scope);
    TypeMeaning meant = result.meant();
    if (meant instanceof TypeMeaning.Named named) {
      return useNamed(use, named.type(), result, scope, inExpression);
    }
    if (meant instanceof LocalType local) {
      useLocal(use, local, result, scope, inExpression);
    } else {
      useUnresolved(use, result, scope, inExpression);
    }
    return false;
  }

  /** Resolves a type that stands where javac would prefer a variable of the same name. */
  void useInExpression(ClassOrInterfaceType type, TypeScope scope) {
    SimpleName name = TypeNames.firstOf(type);
    NameOccurrence use = NameOccurrence.of(name);
    String simple = ClassTable.head(use.spelling());
    TypeName whole = type.getScope().isEmpty() ? null : lookup.classOf(type, scope).name();
    boolean isObscuredByField = references.fields(simple, scope).isFound();
    if (whole != null && references.isObscuredInOwner(whole)) {
      refusals.obscuredInOwner(use, whole.toString());
    } else if (isObscuredAsWritten(type, scope)) {
      refusals.obscuredInOwner(use, type.getNameWithScope());
    } else if ((isObscuredByField || references.isVariable(simple))
        && lookup.find(use, scope).meant() instanceof TypeMeaning.Named named) {
      references.add(use, named.type(), rest(use), scope, true);
    } else if (isObscuredByField && use.mark() == null) {
      refusals.hidden(use, simple);
    } else if (!use(name, scope, true)) {
      references.keepClearOfLocals(use);
    }
  }

  /** Whether a name means some type to its author. */
  boolean meansType(NameOccurrence use, TypeScope scope) {
    return lookup.find(use, scope).meant() != null;
  }

  /** Writes the final spellings of the type parameters and local classes. */
  void spell(UsedIdentifiers identifiers) {
    locals.forEach(local -> local.spell(identifiers));
  }

  /** A qualifier may inherit a member class, and have a field of that name itself. */
  private boolean isObscuredAsWritten(ClassOrInterfaceType type, TypeScope scope) {
    ClassOrInterfaceType qualifier = type.getScope().orElse(null);
    return qualifier != null
        && (lookup
                .classOf(qualifier, scope)
                .lookUp(Namespace.FIELD, type.getNameAsString())
                .isFound()
            || isObscuredAsWritten(qualifier, scope));
  }

  private static boolean clash(LocalType inner, LocalType outer, boolean sameClass) {
    return inner.spelling.equals(outer.spelling)
        && !outer.respelled
        && (inner.isTemplates() || outer.isTemplates())
        && (inner.isParameter()
            ? inner.owner == outer.owner
            : !outer.isParameter()
                && (sameClass || requireNonNull(outer.type()).node.isAncestorOf(inner.owner)));
  }

  /** Whether a name of the user's may be captured, or may have to follow a new spelling. */
  private boolean involvesTemplate(String simple, TypeScope scope) {
    for (TypeScope link : scope.links()) {
      if (link.local != null
          ? link.local.spelling.equals(simple)
          : requireNonNull(link.body).hasTemplatesMember(Namespace.FIELD, simple)) {
        return true;
      }
    }
    return templatesTypes.contains(simple);
  }

  private boolean useNamed(
      NameOccurrence use,
      JavaClass type,
      TypeLookup.Result result,
      TypeScope scope,
      boolean inExpression) {
    List<TypeMeaning> hiders = new ArrayList<>(result.hiders());
    hiders.removeIf(hider -> type.equals(hider.type()));
    respell(hiders, local -> local.isTemplates() && local.isParameter());
    String missing = use.mark() == null ? result.missing() : null;
    if (!hiders.isEmpty()
        && (missing != null || !references.canQualify(type, scope, inExpression))) {
      respell(hiders, LocalType::canBeRespelled);
    }
    MemberLookup fields = inExpression ? foreignFields(use, scope) : MemberLookup.NONE;
    boolean hidden = !hiders.isEmpty() || fields.isPossible();
    if (!hidden && (use.mark() == null || !result.inFile())) {
      return false;
    }
    if (missing != null && !isCertain(hiders, fields)) {
      warn(use, hiders, fields);
      return false;
    }
    if (missing != null) {
      refusals.unknown(use, missing);
    } else {
      references.add(use, type, rest(use), scope, inExpression);
    }
    return true;
  }

  private void useLocal(
      NameOccurrence use,
      LocalType meant,
      TypeLookup.Result result,
      TypeScope scope,
      boolean inExpression) {
    meant.addUse(use, rest(use), scope);
    List<TypeMeaning> hiders = new ArrayList<>(result.hiders());
    if (!meant.respelled) {
      respell(hiders, LocalType::isTemplates);
    }
    if (!meant.canBeRespelled()) {
      respell(hiders, LocalType::canBeRespelled);
    }
    MemberLookup fields = inExpression ? foreignFields(use, scope) : MemberLookup.NONE;
    if (hiders.isEmpty() && !fields.isPossible()) {
      return;
    }
    if (meant.canBeRespelled()) {
      meant.respelled = true;
    } else if (!isCertain(hiders, fields)) {
      warn(use, hiders, fields);
    } else {
      refusals.hidden(use, meant.spelling);
    }
  }

  /** A name that means no type to its author is a package, or else is left to javac. */
  private void useUnresolved(
      NameOccurrence use, TypeLookup.Result result, TypeScope scope, boolean inExpression) {
    String simple = ClassTable.head(use.spelling());
    List<TypeMeaning> hiders = new ArrayList<>(result.hiders());
    boolean isField = inExpression && references.fields(simple, scope).isFound();
    boolean obscured =
        isField
            || hiders.stream().anyMatch(hider -> !(hider instanceof TypeMeaning.Unknown))
            || (use.mark() != null && lookup.currentFile.type(simple) != null);
    if ((obscured || !hiders.isEmpty()) && lookup.classes.beginsWithPackage(use.dottedName())) {
      if (obscured) {
        refusals.hidden(use, simple);
      }
      return;
    }
    FileScope home = obscured && use.mark() != null ? lookup.homeOf(use) : null;
    String missingAtHome = home == null ? null : home.missingImport(simple);
    if (missingAtHome != null) {
      refusals.unchecked(use, missingAtHome);
    }
    if (isField || hiders.isEmpty()) {
      return;
    }
    String missing =
        use.mark() != null || result.missing() != null
            ? result.missing()
            : lookup.currentFile.missingImport(simple);
    if (use.mark() == null && missing != null) {
      respell(hiders, LocalType::isParameter);
      if (isCertain(hiders, MemberLookup.NONE)) {
        refusals.unknown(use, missing);
      } else if (!hiders.isEmpty()) {
        warn(use, hiders, MemberLookup.NONE);
      }
    } else if (hiders.get(0) instanceof LocalType nearest) {
      nearest.addUse(use, rest(use), scope);
    }
  }

  /** Whether one of these is known to exist, and is not just what a missing type may declare. */
  private static boolean isCertain(List<TypeMeaning> hiders, MemberLookup fields) {
    return fields.isFound()
        || hiders.stream().anyMatch(hider -> !(hider instanceof TypeMeaning.Unknown));
  }

  /** Warns of the nearest missing type that may hide a name. */
  private void warn(NameOccurrence use, List<TypeMeaning> hiders, MemberLookup fields) {
    refusals.unchecked(
        use,
        !hiders.isEmpty() && hiders.get(0) instanceof TypeMeaning.Unknown unknown
            ? unknown.missing()
            : requireNonNull(fields.missing()));
  }

  /** The fields that would obscure a type in an expression. The author's own were tried before. */
  private MemberLookup foreignFields(NameOccurrence use, TypeScope scope) {
    MemberLookup all = MemberLookup.NONE;
    for (SourceClass type : scope.classes()) {
      all = all.plus(type.view(use, Namespace.FIELD, use.spelling()).foreign());
    }
    return all;
  }

  /** Marks some of the local types among the hiders for respelling, and removes them. */
  private static void respell(List<TypeMeaning> hiders, Predicate<LocalType> chosen) {
    for (TypeMeaning hider : hiders) {
      if (hider instanceof LocalType local && chosen.test(local)) {
        local.respelled = true;
      }
    }
    hiders.removeIf(hider -> hider instanceof LocalType local && local.respelled);
  }

  /** What follows the first identifier, where one node holds a dotted name. */
  private static String rest(NameOccurrence use) {
    return use.spelling().substring(ClassTable.head(use.spelling()).length());
  }
}
