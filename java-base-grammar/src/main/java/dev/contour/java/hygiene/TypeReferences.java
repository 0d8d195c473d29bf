package dev.contour.java.hygiene;

import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.expr.SimpleName;
import dev.contour.java.declarations.ClassTable;
import dev.contour.java.declarations.JavaClass;
import dev.contour.java.declarations.MemberLookup;
import dev.contour.java.declarations.Namespace;
import dev.contour.java.declarations.StaticImports;
import dev.contour.java.declarations.TypeName;
import dev.contour.java.hygiene.VariableResolver.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Spells the names that must reach a certain class. The class keeps its simple name if it can; else
 * it is imported if nothing else has its spelling; else it is qualified.
 */
final class TypeReferences {
  /**
   * A name that must reach a class.
   *
   * @param member what follows the class in the name, such as {@code .max}; may be empty
   * @param obscuring the variables with the class's simple name; null outside an expression
   * @param obscuringHead those with the first identifier of its qualified name (JLS 6.4.2)
   */
  private record Reference(
      NameOccurrence use,
      JavaClass type,
      String simpleName,
      String member,
      TypeScope scope,
      boolean inExpression,
      @Nullable Entry obscuring,
      @Nullable Entry obscuringHead) {
    /** Whether the author wrote the class's name, and not just that of a member. */
    boolean isWritten() {
      return use.spelling().equals(simpleName + member);
    }
  }

  private final TypeLookup lookup;
  private final UsedIdentifiers identifiers;
  private final VariableResolver variables;
  private final Refusals refusals;
  private final Map<String, List<Reference>> bySimpleName = new TreeMap<>();

  TypeReferences(
      TypeLookup lookup,
      UsedIdentifiers identifiers,
      VariableResolver variables,
      Refusals refusals) {
    this.lookup = lookup;
    this.identifiers = identifiers;
    this.variables = variables;
    this.refusals = refusals;
  }

  /** Notes that a name is to become the name of a class, followed by {@code member}. */
  void add(
      NameOccurrence use, JavaClass type, String member, TypeScope scope, boolean inExpression) {
    TypeName name = type.name();
    SimpleName declared = type instanceof SourceClass source ? source.simpleName() : null;
    String simple =
        name != null ? name.simpleName() : declared != null ? declared.getIdentifier() : null;
    if (simple == null) {
      refusals.hidden(use, use.spelling());
      return;
    }
    Entry obscuring = inExpression ? variables.visible(simple) : null;
    Entry obscuringHead = inExpression && name != null ? variables.visible(headOf(name)) : null;
    bySimpleName
        .computeIfAbsent(simple, _ -> new ArrayList<>())
        .add(
            new Reference(
                use, type, simple, member, scope, inExpression, obscuring, obscuringHead));
  }

  boolean isVariable(String name) {
    return variables.visible(name) != null;
  }

  /** Marks for respelling the locals that would obscure a name which stays as it is. */
  void keepClearOfLocals(NameOccurrence use) {
    variables.unshadow(variables.visible(ClassTable.head(use.spelling())), null, use);
  }

  /** Whether a class has a qualified name that means it here, once any locals are respelled. */
  boolean canQualify(JavaClass type, TypeScope scope, boolean inExpression) {
    TypeName name = type.name();
    if (name == null || headOf(name).equals(name.toString())) {
      return false;
    }
    String head = headOf(name);
    List<TypeMeaning> nearer = certain(TypeLookup.inScope(head, scope));
    JavaClass outermost =
        name.packageName().isEmpty() ? lookup.classes.get(name.outermost()) : null;
    return nearer.isEmpty()
        && Objects.equals(lookup.currentFile.type(head), outermost)
        && !(inExpression && (fields(head, scope).isFound() || isObscuredInOwner(name)));
  }

  /**
   * In an expression, {@code Outer.Inner} is a field if the outer class has one of that name (JLS
   * 6.5.2).
   */
  boolean isObscuredInOwner(TypeName name) {
    TypeName outer = name.enclosing();
    return outer != null
        && (lookup.classes.get(outer).lookUp(Namespace.FIELD, name.simpleName()).isFound()
            || isObscuredInOwner(outer));
  }

  /** The fields with this name that javac would take, in an expression, before a type. */
  MemberLookup fields(String name, TypeScope scope) {
    MemberLookup all = scope.members(Namespace.FIELD, name);
    for (StaticImports.Owner owner :
        lookup.currentFile.staticImports(Namespace.FIELD, name).owners()) {
      all = all.plus(new MemberLookup(owner.members(), null));
    }
    return all;
  }

  /** Spells all the references, and returns the imports that they need. */
  List<ImportDeclaration> spell() {
    List<ImportDeclaration> imports = new ArrayList<>();
    bySimpleName.forEach((simple, group) -> {
      List<JavaClass> inFile = lookup.currentFile.types(simple);
      JavaClass meaning = inFile.size() == 1 ? inFile.get(0) : null;
      if (meaning == null && canImport(group)) {
        meaning = group.get(0).type;
        imports.add(new ImportDeclaration(String.valueOf(meaning.name()), false, false));
      }
      for (Reference reference : group) {
        spell(reference, reference.type.equals(meaning));
      }
    });
    return imports;
  }

  /** Whether importing the first one's class would help it, and change no other name. */
  private boolean canImport(List<Reference> group) {
    Reference first = group.get(0);
    TypeName name = first.type.name();
    long written =
        group.stream().filter(other -> other.type.equals(first.type) && other.isWritten()).count();
    return name != null
        && !name.packageName().isEmpty()
        && identifiers.count(first.simpleName) == written
        && TypeLookup.inScope(first.simpleName, first.scope).isEmpty()
        && !fieldsNamedAs(first).isPossible();
  }

  private void spell(Reference reference, boolean meantInFile) {
    NameOccurrence use = reference.use;
    String simple = reference.simpleName;
    List<TypeMeaning> inScope = TypeLookup.inScope(simple, reference.scope);
    LocalType local = localClass(reference);
    List<TypeMeaning> certain = certain(inScope);
    MemberLookup fields = fieldsNamedAs(reference);
    boolean reaches =
        (local != null && local.respelled)
            || (!fields.isFound()
                && (certain.isEmpty()
                    ? meantInFile
                    : reference.type.equals(certain.get(0).type())));
    String missing =
        !inScope.isEmpty() && inScope.get(0) instanceof TypeMeaning.Unknown unknown
            ? unknown.missing()
            : fields.missing();
    String ownSuperclass = ownUnknownSuperclass(reference);
    if (ownSuperclass != null) {
      // The name may mean one of its members, so only as written is it surely right.
      if (reaches && reference.isWritten() && reference.obscuring == null && inScope.size() == 1) {
        return;
      }
      refusals.unchecked(use, ownSuperclass);
    }
    if ((!reaches || missing != null || reference.obscuring != null)
        && canQualify(reference.type, reference.scope, reference.inExpression)) {
      variables.unshadow(reference.obscuringHead, null, use);
      use.respell(reference.type.name() + reference.member);
    } else if (!reaches) {
      TypeName name = reference.type.name();
      refusals.hidden(use, name == null || name.packageName().isEmpty() ? simple : headOf(name));
    } else {
      if (missing != null && reference.isWritten()) {
        refusals.unchecked(use, missing);
      }
      variables.unshadow(reference.obscuring, null, use);
      if (local != null) {
        local.addUse(use, reference.member, reference.scope);
      } else {
        use.respell(simple + reference.member);
      }
    }
  }

  private static @Nullable String ownUnknownSuperclass(Reference reference) {
    for (SourceClass type : reference.scope.classes()) {
      String unknown = type.ownUnknownSuperclass(reference.use);
      if (unknown != null) {
        return unknown;
      }
    }
    return null;
  }

  private static @Nullable LocalType localClass(Reference reference) {
    for (TypeScope link : reference.scope.links()) {
      if (link.local != null && reference.type.equals(link.local.type())) {
        return link.local;
      }
    }
    return null;
  }

  private MemberLookup fieldsNamedAs(Reference reference) {
    return reference.inExpression
        ? fields(reference.simpleName, reference.scope)
        : MemberLookup.NONE;
  }

  private static List<TypeMeaning> certain(List<TypeMeaning> meanings) {
    List<TypeMeaning> certain = new ArrayList<>(meanings);
    certain.removeIf(it -> it instanceof TypeMeaning.Unknown);
    return certain;
  }

  private static String headOf(TypeName name) {
    return ClassTable.head(name.packageName().isEmpty() ? name.path() : name.packageName());
  }
}
