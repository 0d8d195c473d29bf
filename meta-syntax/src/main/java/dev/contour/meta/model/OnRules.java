package dev.contour.meta.model;

import dev.contour.meta.host.HostRoles;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;

/**
 * The {@code on} rules in force, in the order in which they are tried. It is immutable, and threads
 * may share it.
 */
public final class OnRules {
  public static final OnRules NONE = new OnRules(ConsPStack.empty());

  /** The rules whose patterns may match trees of one kind, and what such trees are. */
  public record ForKind(List<OnRule.Phrase> phrases, boolean isAnnotation, boolean isImport) {}

  /** The latest first. */
  private final PStack<Declaration> declarations;

  private final Map<Kind, ForKind> byKind = new ConcurrentHashMap<>();
  private volatile @Nullable List<OnRule.Annotation> annotations;

  private OnRules(PStack<Declaration> declarations) {
    this.declarations = declarations;
  }

  /** These with a declaration's in front. Its rules may still be being compiled. */
  OnRules with(Declaration declaration) {
    return declaration.hasOnRules()
        ? new OnRules(declarations.minus(declaration).plus(declaration))
        : this;
  }

  /** Whether {@link #without} would change anything. */
  boolean hasRulesOf(Declaration declaration) {
    Declaration.Enclosure enclosure = declaration.enclosure();
    return (declaration.hasOnRules() && declarations.contains(declaration))
        || (enclosure != null && hasRulesOf(enclosure.declaration()));
  }

  /** These without the rules of a declaration, or of those in whose code it is quoted. */
  OnRules without(Declaration declaration) {
    Declaration.Enclosure enclosure = declaration.enclosure();
    OnRules others = enclosure == null ? this : without(enclosure.declaration());
    if (!others.declarations.contains(declaration)) {
      return others;
    }
    return others.declarations.size() == 1
        ? NONE
        : new OnRules(others.declarations.minus(declaration));
  }

  /** What applies to the trees of this one's kind. */
  public ForKind forKindOf(Tree tree, Language language) {
    ForKind known = byKind.get(tree.kind());
    return known != null
        ? known
        : byKind.computeIfAbsent(tree.kind(), kind -> select(tree, language));
  }

  @SuppressWarnings("ReferenceEquality") // Kinds are constants.
  private ForKind select(Tree tree, Language language) {
    HostRoles.Declarations roles = language.roles().declarations();
    return new ForKind(
        all(OnRule.Phrase.class)
            .filter(rule -> language.isA(tree, rule.target()))
            .filter(rule ->
                rule.pattern().kind() == tree.kind() || rule.pattern().kind() == CommonKind.BINDER)
            .toList(),
        roles != null && language.isA(tree, language.nonTerminal(roles.annotation())),
        isImport(tree, language));
  }

  public static boolean isImport(Tree tree, Language language) {
    HostRoles.Declarations roles = language.roles().declarations();
    return roles != null && language.isA(tree, language.nonTerminal(roles.importDeclaration()));
  }

  public List<OnRule.Annotation> forAnnotations() {
    List<OnRule.Annotation> known = annotations;
    if (known == null) {
      known = all(OnRule.Annotation.class).toList();
      annotations = known;
    }
    return known;
  }

  private <R extends OnRule> Stream<R> all(Class<R> kind) {
    return declarations.stream()
        .flatMap(declaration -> declaration.onRules().stream())
        .filter(kind::isInstance)
        .map(kind::cast);
  }
}
