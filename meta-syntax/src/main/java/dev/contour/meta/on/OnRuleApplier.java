package dev.contour.meta.on;

import dev.contour.earley.Match;
import dev.contour.earley.Token;
import dev.contour.meta.evaluate.EvaluatorInput;
import dev.contour.meta.evaluate.TreeObserver;
import dev.contour.meta.expand.AnnotationNames;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.model.Action;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.OnRules;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.value.ErrorValue;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Applies the {@code on} rules of one file.
 *
 * <p>A rule for a phrase applies as the evaluator makes that phrase's tree, so inner phrases come
 * first, and a construct sees the result. Annotations and imports are only noted then, with the
 * environment at each. {@link #finish} deals with them when all constructs have been expanded.
 */
public final class OnRuleApplier implements TreeObserver {
  private final Language language;
  private final CodeParts parts;
  private final AnnotationNames annotationNames;
  private final PhraseRules phrases;
  private final AnnotationRules annotations;

  /** The targets of assignments whose evaluation is under way. */
  private final Set<Match> targets = new HashSet<>();

  /**
   * For what a rule gave in mid-parse, the tree that it replaced. That may yet turn out to be the
   * target of an assignment.
   */
  private final IdentityHashMap<Value, Tree> originals = new IdentityHashMap<>(2);

  /** The environment from each offset of the user's text on. */
  private final NavigableMap<Integer, SyntaxEnvironment> environments = new TreeMap<>();

  public OnRuleApplier(FileContext context) {
    this.language = context.language();
    this.parts = language.host().parts();
    this.annotationNames = context.annotationNames();
    this.phrases = new PhraseRules(context);
    this.annotations = new AnnotationRules(context);
  }

  @Override
  public void beforeParts(Match match, Kind kind) {
    Part assigned = assignedPart(match, kind);
    if (assigned != null && Production.of(match.rule()).action() instanceof Action.Make make) {
      Match target = madeBy(match, make.parts().get(kind.parts().indexOf(assigned)));
      if (target != null) {
        targets.add(target);
      }
    }
  }

  @Override
  public Value replace(EvaluatorInput input, Match match, Tree made, OnRules rules) {
    Tree tree = originals.isEmpty() ? made : withTargetRestored(input, match, made);
    if (!targets.isEmpty() && targets.remove(match)) {
      return tree;
    }
    SyntaxEnvironment environment = (SyntaxEnvironment) match.environment();
    OnRules.ForKind applicable = rules.forKindOf(tree, language);
    if (applicable.isAnnotation()) {
      annotations.note(tree, environment);
    }
    if (applicable.phrases().isEmpty() || (applicable.isImport() && input.isUsersText())) {
      return tree;
    }
    Value result = phrases.apply(applicable.phrases(), tree, environment, match);
    if (result != tree && !input.isSettled()) {
      originals.put(result, tree);
    }
    return result;
  }

  @Override
  public void afterDeclaration(Match match) {
    if (!environments.isEmpty()
        || ((SyntaxEnvironment) match.environment()).onRules() != OnRules.NONE) {
      environments.put(match.end(), (SyntaxEnvironment) match.environment());
    }
  }

  /** The meaning of the whole file, after the rules for its imports and annotations. */
  public Value finish(Value file) {
    if (language.roles().declarations() == null || file == ErrorValue.FAILED) {
      return file;
    }
    if (Tree.expanded(file) instanceof Tree unit && unit.source().mark() == null) {
      annotationNames.setUnit(unit, () -> itemsOf(unit).stream().filter(this::isImport).toList());
    }
    return annotations.apply(
        environments.isEmpty() ? file : TreeEdits.map(file, this::withImportsReplaced));
  }

  private static List<Tree> itemsOf(Tree unit) {
    List<Part> all = unit.kind().parts();
    return unit.trees(all.getLast());
  }

  /** The rules in force before a file's first declaration apply to all of its imports. */
  private Tree withImportsReplaced(Tree unit) {
    List<Tree> items = itemsOf(unit);
    int end =
        items.stream()
            .filter(item -> !isImport(item))
            .mapToInt(item -> item.span().inUsersText().start())
            .findFirst()
            .orElse(Integer.MAX_VALUE);
    Map.Entry<Integer, SyntaxEnvironment> last = environments.floorEntry(end);
    if (last == null) {
      return unit;
    }
    SyntaxEnvironment environment = last.getValue();
    return TreeEdits.mapParts(
        unit,
        (part, item) -> {
          OnRules.ForKind rules = environment.onRules().forKindOf(item, language);
          Value result =
              rules.isImport() && item.source().mark() == null && !rules.phrases().isEmpty()
                  ? phrases.apply(rules.phrases(), item, environment, null)
                  : item;
          return result == ErrorValue.FAILED ? item : result;
        });
  }

  private boolean isImport(Tree item) {
    return OnRules.isImport(item, language);
  }

  private Tree withTargetRestored(EvaluatorInput input, Match match, Tree tree) {
    Part assigned = assignedPart(match, tree.kind());
    Tree original = assigned == null ? null : originals.get(tree.part(assigned));
    if (assigned == null || original == null) {
      return tree;
    }
    Value[] restored = tree.parts().toArray(Value[]::new);
    restored[tree.indexOf(assigned)] = original;
    return input.tree(tree.kind(), restored, match);
  }

  private @Nullable Part assignedPart(Match match, Kind kind) {
    return parts.mayAssign(kind)
        ? parts.assignedPart(
            kind, match.child(0) instanceof Token first ? first.spelling().text() : "")
        : null;
  }

  /**
   * The match that makes the tree which an action takes from an element, through any parentheses;
   * null if a construct does.
   */
  private static @Nullable Match madeBy(Match match, Action.Direct action) {
    if (!(action instanceof Action.Pick pick && match.child(pick.index()) instanceof Match inner)) {
      return null;
    }
    Action innerAction = Production.of(inner.rule()).action();
    if (innerAction instanceof Action.Make make) {
      Kind kind = make.kind();
      return kind != null && kind.isTransparent() ? madeBy(inner, make.parts().get(0)) : inner;
    }
    return innerAction instanceof Action.Direct direct ? madeBy(inner, direct) : null;
  }
}
