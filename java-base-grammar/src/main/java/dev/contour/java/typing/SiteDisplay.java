package dev.contour.java.typing;

import static dev.contour.java.tree.JavaPart.NAME;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.contour.java.tree.Category;
import dev.contour.java.tree.JavaKind;
import dev.contour.meta.text.Span;
import dev.contour.meta.typing.Site;
import dev.contour.meta.typing.TypeQuestion;
import dev.contour.meta.typing.TypeQuestion.Role;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.collections.api.multimap.list.MutableListMultimap;
import org.eclipse.collections.impl.multimap.list.FastListMultimap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides how a draft shows each site's questions, as the {@link Drafter} comes to the site's
 * result. The code in a question is watched:
 *
 * <ol>
 *   <li>where it stands, if the result has it as an operand or argument. That adds nothing, so a
 *       chain of operators stays linear.
 *   <li>else in a probe at the place of a piece of it, if that piece is from inside a block or
 *       declaration that the site was given.
 *   <li>else in a probe at the site.
 * </ol>
 *
 * <p>A site that is not in the translation, because the one around it dropped that operand, is
 * shown in a copy of the operand.
 */
final class SiteDisplay {
  /** A site that is being shown, with the code that still needs a probe. */
  static final class Shown {
    private final int index;
    private final Map<Tree, Watch> watches = new HashMap<>(4);
    private final List<Wanted> atSite = new ArrayList<>(2);
    private final List<OperandFinder.Key> anchors = new ArrayList<>(0);
    private @Nullable Map<OperandFinder.Key, Boolean> innerScopes;
    private @Nullable VoidLambda lambda;

    private Shown(int index) {
      this.index = index;
    }
  }

  /**
   * The expression that is the body of a lambda which holds probes, and whether it was {@code void}
   * when it was last seen.
   */
  record LambdaBody(Tree watched, boolean isVoid) {}

  private record Wanted(Tree code, Watch watch) {}

  /** A type, and the tree inside which it means one thing throughout. */
  private record TypeInScope(Tree type, Tree scope) {}

  private final List<Site> sites;
  private final Map<TypeQuestion, Query> queries;
  private final Knowledge known;
  private final Probes probes;
  private final Drafter drafter;
  private final OperandFinder operands = new OperandFinder();

  private final MutableListMultimap<OperandFinder.Key, Wanted> anchored =
      FastListMultimap.newMultimap();

  /** The offsets at which its keys begin, to pass over other trees quickly. */
  private final IntHashSet anchorStarts = new IntHashSet();

  private final UnshownSites unshown;
  private final Map<OperandFinder.Slot, Watch> inPlace = new HashMap<>();
  private final Map<TypeInScope, Watch> types = new HashMap<>();
  private final Deque<Tree> typeScopes = new ArrayDeque<>();
  private final Map<Tree, Watch> watchOfTree = new HashMap<>();

  /** How many lambdas with probes each piece of the user's text has become. */
  private final Map<Span, Integer> lambdas = new HashMap<>();

  private int count;
  private boolean asksInSignatures;

  SiteDisplay(
      List<Site> sites,
      Map<TypeQuestion, Query> queries,
      Knowledge known,
      Probes probes,
      Drafter drafter) {
    this.sites = sites;
    this.queries = queries;
    this.known = known;
    this.probes = probes;
    this.drafter = drafter;
    this.unshown = new UnshownSites(sites);
  }

  /** The watch on each tree of the draft that has one. */
  Map<Tree, Watch> watches() {
    return watchOfTree;
  }

  /** A count that grows whenever something is shown. */
  int count() {
    return count;
  }

  /** Whether what other code can see of the file depends on answers. */
  boolean asksInSignatures() {
    return asksInSignatures;
  }

  /** Begins to show the sites whose result a tree is. */
  List<Shown> begin(Tree tree) {
    if (Scopes.declaresTypes(tree)) {
      typeScopes.push(tree);
    }
    List<Integer> indexes = unshown.takeThoseAt(tree);
    return indexes.isEmpty()
        ? List.of()
        : indexes.stream().map(index -> plan(index, tree)).toList();
  }

  /** The tree that the draft has for one whose sites are beginning. */
  Tree toShow(Tree tree, List<Shown> here) {
    for (Shown shown : here) {
      if (shown.lambda != null) {
        return shown.lambda.show(tree, slot -> watchInPlace(slot, ""));
      }
    }
    return tree;
  }

  /** Adds the probes that belong at a tree, after those inside it. */
  void end(Tree tree, List<Shown> here) {
    if (tree == typeScopes.peek()) {
      typeScopes.pop();
    }
    if (!anchored.isEmpty() && anchorStarts.contains(tree.start())) {
      anchored.removeAll(OperandFinder.Key.of(tree)).forEach(this::addProbe);
    }
    here.forEach(shown -> unshown.apartFromLaterTreesOf(shown.index, () -> finish(shown)));
  }

  /** Shows the sites that are inside no other, and not in the translation. */
  void showRest() {
    showWithoutResults(unshown.all());
  }

  /** What a child of the translation has become, as a tree of its own if it is watched there. */
  Value watched(Tree parent, Part part, Tree child, Value draft) {
    Watch watch =
        inPlace.isEmpty() ? null : inPlace.remove(new OperandFinder.Slot(parent, part, child));
    return watch != null && Tree.bare(draft) instanceof Tree bare ? underWatch(bare, watch) : draft;
  }

  /** What the draft has for a lambda with inferred parameters; see {@link RefusedLambdas}. */
  Tree lambda(Tree draft) {
    return known.refusedLambdas.loosened(draft, probes);
  }

  LambdaBody lambdaBody(Tree lambda, Tree body) {
    String key =
        lambda.start()
            + " "
            + lambda.span().inUsersText().start()
            + " "
            + lambdas.merge(lambda.span().inUsersText(), 1, Integer::sum);
    return new LambdaBody(
        underWatch(body, new Watch(Role.EXPRESSION, Watch.Position.LAMBDA_BODY, key)),
        known.voidBodies.contains(key));
  }

  private Shown plan(int index, @Nullable Tree root) {
    count++;
    Site site = sites.get(index);
    Shown shown = new Shown(index);
    asksInSignatures |=
        !drafter.isInBody() && (!site.questions().isEmpty() || site.state() != Site.State.DONE);
    for (TypeQuestion question : site.questions()) {
      Query query = requireNonNull(queries.get(question));
      query.isInLambda = drafter.isInLambda();
      if (question.function() == TypeQuestion.Function.IS_VOID_LAMBDA) {
        shown.lambda = root == null ? null : new VoidLambda(question, query, probes);
        continue;
      }
      question.code().forEach(code -> query.code.add(watch(code.tree(), code.role(), root, shown)));
      AnswerSheet.operandsOf(question)
          .forEach(operand -> query.operands.add(watch(operand, Role.EXPRESSION, root, shown)));
      boolean standsHere = !query.code.isEmpty() && query.code.get(0).role() != Role.TYPE;
      query.place =
          standsHere
              ? query.code.get(0)
              : watch(probes.made(JavaKind.BLOCK, ListValue.NIL), Role.STATEMENTS, null, shown);
    }
    if (root != null
        && !site.questions().isEmpty()
        && site.operands().equals(List.of(site.result()))) {
      // A guard that fails for one operand does not ask about the next, but it may in the next
      // round.
      for (OperandFinder.Slot slot : OperandFinder.standingAloneIn(root)) {
        watchInPlace(slot, CodeKeys.of(asGiven(slot)));
      }
    }
    return shown;
  }

  /** A child with the expansion around it, as a pattern's binder takes it. */
  private static Value asGiven(OperandFinder.Slot slot) {
    Value part = slot.parent().part(slot.part());
    return (part instanceof ListValue list ? list.stream() : Stream.of(part))
        .filter(item -> Tree.expanded(item) == slot.child())
        .findFirst()
        .orElse(slot.child());
  }

  private Watch watch(Tree given, Role role, @Nullable Tree root, Shown shown) {
    Tree code = (Tree) Tree.bare(given);
    Watch watch = shown.watches.get(code);
    if (watch != null && watch.role() == role) {
      return watch;
    }
    // To the code around a site, the site's text means its result, which may be of another type.
    String key =
        role != Role.EXPRESSION
            ? ""
            : (given.span().equals(sites.get(shown.index).place()) ? "subject" : "")
                + CodeKeys.of(given);
    OperandFinder.Slot slot =
        root == null || role != Role.EXPRESSION || known.needProbes.contains(key)
            ? null
            : OperandFinder.standingAlone(root, code);
    watch =
        slot != null && !(slot.isArgument() && known.needInference.contains(key))
            ? watchInPlace(slot, key)
            : watchInProbe(code, role, key, shown);
    shown.watches.put(code, watch);
    return watch;
  }

  private Watch watchInPlace(OperandFinder.Slot slot, String key) {
    return inPlace.computeIfAbsent(
        slot,
        it ->
            new Watch(
                Role.EXPRESSION,
                slot.isArgument() ? Watch.Position.ARGUMENT : Watch.Position.OPERAND,
                key));
  }

  private Watch watchInProbe(Tree code, Role role, String key, Shown shown) {
    boolean isWatchedAlready =
        role == Role.TYPE
            && types.containsKey(
                new TypeInScope(code, requireNonNullElse(typeScopes.peek(), code)));
    if (shown.innerScopes == null && !isWatchedAlready) {
      shown.innerScopes = operands.inInnerScopes(sites.get(shown.index).operands());
    }
    Tree piece =
        isWatchedAlready ? null : OperandFinder.lastPiece(code, requireNonNull(shown.innerScopes));
    Watch watch = new Watch(role, Watch.Position.PROBE, key);
    if (piece != null) {
      anchored.put(OperandFinder.Key.of(piece), new Wanted(code, watch));
      anchorStarts.add(piece.start());
      shown.anchors.add(OperandFinder.Key.of(piece));
      return watch;
    }
    Watch shared =
        role == Role.TYPE && !typeScopes.isEmpty()
            ? types.putIfAbsent(new TypeInScope(code, typeScopes.getFirst()), watch)
            : null;
    if (shared == null) {
      shown.atSite.add(new Wanted(code, watch));
    }
    return shared != null ? shared : watch;
  }

  private void finish(Shown shown) {
    Site site = sites.get(shown.index);
    if (site.state() == Site.State.FAILED) {
      // Its questions may declare variables for the sites in its operands, so those are shown there
      // first.
      shown.atSite.forEach(this::addProbe);
      shown.atSite.clear();
    }
    for (Value operand : site.operands()) {
      // The operands of a construct that waits may need variables that it has yet to declare.
      boolean lacksSites =
          site.state() != Site.State.WAITING && !unshown.inside(shown.index).isEmpty();
      if (lacksSites || shown.anchors.stream().anyMatch(anchored::containsKey)) {
        showCopy(operand);
      }
    }
    shown.anchors.forEach(key -> anchored.removeAll(key).forEach(this::addProbe));
    shown.atSite.forEach(this::addProbe);
    List<Integer> rest = unshown.inside(shown.index);
    if (site.state() == Site.State.WAITING) {
      rest.forEach(unshown::take);
    } else {
      showWithoutResults(rest);
    }
  }

  private void showWithoutResults(List<Integer> indexes) {
    // The outer ones go first, as they show the inner ones in their operands.
    for (int i = indexes.size() - 1; i >= 0; i--) {
      if (unshown.take(indexes.get(i))) {
        finish(plan(indexes.get(i), null));
      }
    }
  }

  /** Adds a copy of an operand, if anything is shown in it. */
  private void showCopy(Value operand) {
    List<Tree> statements = new ArrayList<>();
    int before = count;
    for (Tree tree : OperandFinder.treesIn(operand)) {
      int shown = count;
      if (!(drafter.copy(tree) instanceof Tree copy)) {
        continue;
      }
      Category category = Category.of(copy);
      if (category == Category.STATEMENT || category == Category.TYPE_DECLARATION) {
        statements.add(copy);
      } else if (count > shown && category == Category.MEMBER) {
        drafter.add(copy);
      } else if (count > shown && (category == Category.EXPRESSION || category == Category.TYPE)) {
        drafter.add(
            category == Category.TYPE
                ? probes.ofType(probes.asPlainType(copy))
                : probes.ofExpression(copy));
      }
    }
    asksInSignatures |= count > before && !drafter.isInBody();
    if (count > before && !statements.isEmpty()) {
      drafter.add(probes.block(statements));
    }
  }

  private void addProbe(Wanted wanted) {
    count++;
    Role role = wanted.watch.role();
    if (!(Tree.bare(drafter.copy(wanted.code)) instanceof Tree copy)) {
      return;
    }
    Tree name = role == Role.EXPRESSION_OR_TYPE ? Probes.asName(copy) : null;
    if (role == Role.STATEMENTS) {
      drafter.add(probes.block(List.of(underWatch(copy, wanted.watch))));
    } else if (role == Role.EXPRESSION || name != null) {
      drafter.add(probes.ofExpression(underWatch(requireNonNullElse(name, copy), wanted.watch)));
    } else {
      drafter.add(probes.ofType(underWatch(probes.asPlainType(copy), wanted.watch)));
    }
  }

  /** A copy of a tree, which is known by its identity when it is printed. */
  private Tree underWatch(Tree tree, Watch watch) {
    // A variable whose name a rule has made is built as that name alone.
    boolean isName =
        tree.kind() == JavaKind.VARIABLE
            && !(tree.part(NAME) instanceof Tree name && name.kind() == CommonKind.NAME);
    Tree built = isName ? tree.tree(NAME) : tree;
    Tree copy = built.withParts(built.parts().toArray(Value[]::new));
    watchOfTree.put(copy, watch);
    return copy;
  }
}
