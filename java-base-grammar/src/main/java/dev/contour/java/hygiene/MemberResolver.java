package dev.contour.java.hygiene;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.expr.SimpleName;
import dev.contour.java.declarations.Access;
import dev.contour.java.declarations.JavaClass;
import dev.contour.java.declarations.Member.Trait;
import dev.contour.java.declarations.MemberLookup;
import dev.contour.java.declarations.MemberLookup.Found;
import dev.contour.java.declarations.Namespace;
import dev.contour.java.declarations.StaticImports;
import dev.contour.java.hygiene.CaseLabels.Reading;
import dev.contour.java.hygiene.VariableResolver.Variable;
import dev.contour.java.hygiene.VariableResolver.VariableKind;
import dev.contour.meta.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the members of a class from capturing a variable or an unqualified call whose author cannot
 * see them. Members keep their spelling, so a local is respelled, and anything else is qualified,
 * as in {@code Outer.this.size()}. A name that means nothing to its author is left to javac.
 */
final class MemberResolver {
  /** What became of a name. */
  private enum Outcome {
    /** It means no variable or method that its author can see. */
    UNRESOLVED,
    /** It stays as it is, so no local may hide it. */
    UNCHANGED,
    /** It is out of the reach of locals. */
    SETTLED
  }

  private final VariableResolver variables;
  private final TypeNameResolver types;
  private final TypeReferences references;
  private final StaticImportResolver imports;
  private final CaseLabels labels;
  private final Refusals refusals;

  MemberResolver(
      VariableResolver variables,
      TypeNameResolver types,
      TypeReferences references,
      StaticImportResolver imports,
      CaseLabels labels,
      Refusals refusals) {
    this.labels = labels;
    this.variables = variables;
    this.types = types;
    this.references = references;
    this.imports = imports;
    this.refusals = refusals;
  }

  static boolean isEnumConstant(List<Found> fields) {
    return fields.stream().anyMatch(found -> found.member().is(Trait.ENUM_CONSTANT));
  }

  /** Resolves the name of an unqualified call. */
  void method(SimpleName name, TypeScope scope) {
    NameOccurrence use = NameOccurrence.of(name);
    if (!needsLookup(use, Namespace.METHOD, scope)
        || member(use, Namespace.METHOD, scope) == Outcome.UNRESOLVED) {
      passedOn(use, Namespace.METHOD, scope);
    }
  }

  /**
   * Resolves a name in an expression.
   *
   * @param qualifies whether a member is selected from it, so that it may be a type or a package
   */
  void variable(SimpleName name, TypeScope scope, boolean qualifies) {
    NameOccurrence use = NameOccurrence.of(name);
    Reading reading = use.isCaseLabel() ? labels.readingOf(name, scope) : Reading.VARIABLE;
    if (reading == Reading.ENUM_CONSTANT) {
      return;
    }
    Variable meant = variables.find(use, false);
    if (meant != null && meant.kind != VariableKind.FIELD && !isImportedBeside(use, meant)) {
      meant.mayBeEnumLabel |= reading == Reading.EITHER;
      local(use, meant, scope);
      return;
    }
    Outcome outcome =
        needsLookup(use, Namespace.FIELD, scope)
                || (qualifies && types.isDeclaredByTemplate(use.spelling()))
            ? member(use, Namespace.FIELD, scope)
            : Outcome.UNRESOLVED;
    if (outcome == Outcome.UNRESOLVED && passedOn(use, Namespace.FIELD, scope)) {
      return;
    }
    boolean mayBeType = outcome == Outcome.UNRESOLVED && meant == null && qualifies;
    if (outcome == Outcome.SETTLED || (mayBeType && types.use(name, scope, true))) {
      return;
    }
    if ((use.isCarried() || variables.hasUnseen(use))
        && outcome == Outcome.UNRESOLVED
        && meant == null
        && !(qualifies && types.meansType(use, scope))) {
      variables.resolveWhereItStands(name);
    } else {
      variables.resolve(name, false);
    }
  }

  /**
   * Whether a name is imported in its own file, while the local is from the code of another file
   * that called it.
   */
  private boolean isImportedBeside(NameOccurrence use, Variable local) {
    Span here = use.span();
    Span there = local.declaration.span();
    return here != null
        && there != null
        && here.source().file() != there.source().file()
        && imports.atHome(use, Namespace.FIELD).isFound();
  }

  /**
   * Keeps the meaning of a name that a template leaves to javac, but passes to another construct,
   * whose class has such a member too.
   *
   * @return whether it was qualified
   */
  private boolean passedOn(NameOccurrence use, Namespace namespace, TypeScope scope) {
    if (use.mark() == null || !isInClassMadeForTemplate(use, scope)) {
      return false;
    }
    boolean hidden = false;
    for (SourceClass type : scope.classes()) {
      MemberLookup members = type.lookUp(namespace, use.spelling());
      if (type.isMadeForTemplateOf(use)) {
        hidden |= members.isFound();
      } else if (members.isFound()) {
        if (hidden && isUsable(use, type, members)) {
          qualify(use, type, members.found(), false, scope);
          return true;
        }
        return false;
      }
    }
    return false;
  }

  private static boolean isInClassMadeForTemplate(NameOccurrence use, TypeScope scope) {
    for (SourceClass type : scope.classes()) {
      if (type.isMadeForTemplateOf(use)) {
        return true;
      }
    }
    return false;
  }

  /** Resolves a name that means a local, unless a class in between inherits a field of the name. */
  private void local(NameOccurrence use, Variable local, TypeScope scope) {
    List<SourceClass> between = scope.classes().subList(0, variables.classesSince(local));
    boolean hidden = false;
    String missing = null;
    for (int i = 0; i < between.size(); i++) {
      SourceClass.View fields = between.get(i).inheritedFields(use);
      if (fields.own().isFound()) {
        if (member(use, Namespace.FIELD, scope) != Outcome.SETTLED) {
          variables.unshadowWithin(i, use);
        }
        return;
      }
      hidden |= fields.foreign().isFound();
      String unreadable = fields.foreign().missing();
      if (unreadable != null) {
        local.doubts.add(() -> refusals.unchecked(use, unreadable));
      }
      missing = missing != null ? missing : fields.own().missing();
      warnOfUnknownSuperclass(use, between.get(i));
    }
    if (hidden && local.canBeRespelled()) {
      local.respelled = true;
    } else if (hidden) {
      refusals.hidden(use, use.spelling());
    }
    if (missing != null && use.mark() == null) {
      String supertype = missing;
      local.objections.add(() -> refusals.unknown(use, supertype));
    }
    local.noteClassesEntered(between);
    variables.bind(use, local, false);
  }

  /** The user's code may have decided that class, as in {@code var o = hole; o.new Inner() {}}. */
  private void warnOfUnknownSuperclass(NameOccurrence use, SourceClass between) {
    String unknown = between.ownUnknownSuperclass(use);
    if (unknown != null) {
      refusals.unchecked(use, unknown);
    }
  }

  /** Whether anything could change. Most names pass without a look at any other file. */
  private boolean needsLookup(NameOccurrence use, Namespace namespace, TypeScope scope) {
    for (SourceClass type : scope.classes()) {
      if (use.mark() == null
          ? type.hasTemplatesMember(namespace, use.spelling())
          : type.hasAuthorsMember(use, namespace)) {
        return true;
      }
    }
    if (use.mark() == null) {
      return use.isCarried() || variables.hasUnseen(use);
    }
    StaticImports imported = imports.atHome(use, namespace);
    return imported.isFound() || imported.missing() != null;
  }

  private Outcome member(NameOccurrence use, Namespace namespace, TypeScope scope) {
    MemberLookup hiders = MemberLookup.NONE;
    String missing = null;
    for (SourceClass type : scope.classes()) {
      SourceClass.View view = type.view(use, namespace, use.spelling());
      if (view.own().isFound()) {
        return inClass(use, namespace, scope, new Search(hiders, missing), type, view);
      }
      hiders = hiders.plus(view.foreign());
      // The manual promises a template its imports, so a supertype of its own leaves no doubt.
      if (missing == null && (use.mark() == null || use.isInTemplateInside(type.node))) {
        missing = view.own().missing();
      }
    }
    return inImports(use, namespace, scope, new Search(hiders, missing));
  }

  /**
   * What the classes that were passed over hold.
   *
   * @param hiders the members of the name that its author cannot see, but javac would find
   * @param missing a supertype that cannot be read, and may have the member that the author means
   */
  private record Search(MemberLookup hiders, @Nullable String missing) {}

  /** Resolves a name that its author finds in an enclosing class. */
  private Outcome inClass(
      NameOccurrence use,
      Namespace namespace,
      TypeScope scope,
      Search passed,
      SourceClass type,
      SourceClass.View view) {
    scope.classes().stream()
        .takeWhile(inner -> !inner.equals(type))
        .forEach(inner -> warnOfUnknownSuperclass(use, inner));
    boolean leftToJavac =
        use.isInTemplateInside(type.node) && !type.hasAuthorsMember(use, namespace);
    boolean hiddenInClass = namespace == Namespace.FIELD && isDeclaredIn(type, view.foreign());
    if (namespace == Namespace.METHOD && isOverloadedIn(type, view, use)) {
      refusals.overloadedInClass(use);
    }
    if (!leftToJavac && !hiddenInClass && isHiddenInSupertype(type, view, use, namespace)) {
      refusals.hidden(use, use.spelling());
    }
    if (leftToJavac
        || !(passed.hiders.isPossible() || hiddenInClass)
        || !isUsable(use, type, view.own())) {
      return Outcome.UNCHANGED;
    }
    if (!passed.hiders.isFound()
        && !hiddenInClass
        && (passed.missing != null || !isHarmlessToQualify(use, type, view.own().found(), scope))) {
      refusals.unchecked(use, requireNonNull(passed.hiders.missing()));
      return Outcome.UNCHANGED;
    }
    if (passed.missing != null) {
      refusals.unknown(use, passed.missing);
    } else {
      qualify(use, type, view.own().found(), hiddenInClass, scope);
    }
    return Outcome.SETTLED;
  }

  /** Resolves a name that its author finds in no class, through the static imports. */
  private Outcome inImports(
      NameOccurrence use, Namespace namespace, TypeScope scope, Search passed) {
    MemberLookup hiders = passed.hiders;
    String missing = passed.missing;
    StaticImports imported = imports.atHome(use, namespace);
    if (missing != null && hiders.isPossible() && (use.mark() == null || imported.isFound())) {
      if (hiders.isFound()) {
        refusals.unknown(use, missing);
        return Outcome.SETTLED;
      }
      refusals.unchecked(use, requireNonNull(hiders.missing()));
      hiders = MemberLookup.NONE;
    }
    if (!hiders.isFound()
        && hiders.isPossible()
        && imported.isFound()
        && mayBeEnumLabel(use, scope)) {
      refusals.unchecked(use, requireNonNull(hiders.missing()));
      hiders = MemberLookup.NONE;
    }
    if (!imported.isFound() && imported.missing() == null) {
      return Outcome.UNRESOLVED;
    }
    if (imports.use(use, namespace, scope, hiders)) {
      return Outcome.SETTLED;
    }
    return imported.isFound() ? Outcome.UNCHANGED : Outcome.UNRESOLVED;
  }

  /** Whether members of an enclosing class have a qualified name that is valid in this place. */
  private boolean isHarmlessToQualify(
      NameOccurrence use, SourceClass type, List<Found> members, TypeScope scope) {
    boolean hasNamedOwner =
        members.size() == 1
            && members.get(0).member().is(Trait.STATIC)
            && members.get(0).owner().name() != null;
    return (type.simpleName() != null || hasNamedOwner) && !mayBeEnumLabel(use, scope);
  }

  private boolean mayBeEnumLabel(NameOccurrence use, TypeScope scope) {
    return use.isCaseLabel() && labels.readingOf((SimpleName) use.name(), scope) == Reading.EITHER;
  }

  /**
   * Whether the use would be valid with these members of an enclosing class, and needs them in
   * scope. If not, its author can only have meant something else.
   */
  private static boolean isUsable(NameOccurrence use, SourceClass type, MemberLookup members) {
    if (use.isCaseLabel() && isEnumConstant(members.found())) {
      return false;
    }
    boolean hasInstance = type.hasInstanceAt(use);
    return members.missing() != null
        || members.found().stream()
            .map(Found::member)
            .anyMatch(member ->
                (hasInstance || member.is(Trait.STATIC))
                    && (member.namespace() != Namespace.METHOD || member.accepts(use.arguments())));
  }

  /**
   * Makes a name reach members of an enclosing class.
   *
   * @param hiddenInClass whether a template's field in that same class hides the inherited one
   */
  private void qualify(
      NameOccurrence use,
      SourceClass type,
      List<Found> members,
      boolean hiddenInClass,
      TypeScope scope) {
    String name = "." + use.spelling();
    if (members.stream().allMatch(found -> found.member().is(Trait.STATIC))
        || !type.hasInstanceAt(use)) {
      boolean byOwner = hiddenInClass || (type.simpleName() == null && members.size() == 1);
      references.add(
          use, byOwner ? supertypeWith(members.get(0), type, use) : type, name, scope, true);
    } else {
      references.add(use, type, (hiddenInClass ? ".super" : ".this") + name, scope, false);
    }
  }

  /**
   * The direct supertype from which a class has a member. Unlike the member's owner, that can
   * surely be named here.
   */
  private static JavaClass supertypeWith(Found member, SourceClass type, NameOccurrence use) {
    return type.supertypes().stream()
        .filter(supertype ->
            supertype.lookUp(member.member().namespace(), use.spelling()).found().contains(member))
        .findFirst()
        .orElse(member.owner());
  }

  /**
   * Whether someone else's method may be chosen for a call. One that is inherited may just be
   * overridden, unless the author's is private.
   */
  private static boolean isOverloadedIn(
      SourceClass type, SourceClass.View methods, NameOccurrence call) {
    MemberLookup rivals =
        methods.foreign().filter(found -> found.member().accepts(call.arguments()));
    boolean isPrivate =
        call.mark() != null
            && methods.own().found().stream()
                .allMatch(found -> found.member().access() == Access.PRIVATE);
    return (call.mark() == null || call.arguments() > 0)
        && (isDeclaredIn(type, rivals) || (isPrivate && rivals.isFound()));
  }

  /** Whether someone else's field hides the author's, in a class between this one and its owner. */
  private static boolean isHiddenInSupertype(
      SourceClass type, SourceClass.View view, NameOccurrence use, Namespace namespace) {
    return namespace == Namespace.FIELD
        && view.foreign().isFound()
        && !isDeclaredIn(type, view.own())
        && !type.lookUp(namespace, use.spelling()).found().containsAll(view.own().found());
  }

  private static boolean isDeclaredIn(SourceClass type, MemberLookup members) {
    return members.found().stream().anyMatch(found -> found.owner().equals(type));
  }
}
