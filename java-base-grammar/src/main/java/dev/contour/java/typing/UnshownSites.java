package dev.contour.java.typing;

import static dev.contour.java.tree.JavaPart.MODIFIERS;

import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.JavaPart;
import dev.contour.meta.text.Span;
import dev.contour.meta.typing.Site;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.StatementForm;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.collections.api.multimap.list.MutableListMultimap;
import org.eclipse.collections.impl.multimap.list.FastListMultimap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** The sites that a draft has yet to show, by their indexes, and the trees at which they stand. */
final class UnshownSites {
  private final List<Site> sites;
  private final NavigableSet<Integer> unshown = new TreeSet<>();

  /** The sites by the first tree of their results. */
  private final MutableListMultimap<OperandFinder.Key, Integer> byRoot =
      FastListMultimap.newMultimap();

  /** The offsets at which its keys begin, to pass over other trees quickly. */
  private final IntHashSet starts = new IntHashSet();

  UnshownSites(List<Site> sites) {
    this.sites = sites;
    for (int i = 0; i < sites.size(); i++) {
      Value result = sites.get(i).result();
      noteRoot(i, result);
      StatementForm form = StatementForm.of(result);
      if (form != null) {
        noteRoot(i, form.statements());
        if (Tree.expanded(form.statements()) instanceof Tree only
            && only.kind() == JavaKind.EXPRESSION_STATEMENT) {
          noteRoot(i, only.part(JavaPart.EXPRESSION)); // As the header of a `for` has it.
        }
      }
      unshown.add(i);
    }
  }

  List<Integer> all() {
    return List.copyOf(unshown);
  }

  /** Counts a site as shown; false if it was already. */
  boolean take(int index) {
    return unshown.remove(index);
  }

  /** Takes the sites whose result begins with a tree. */
  List<Integer> takeThoseAt(Tree tree) {
    List<Integer> taken = at(tree);
    taken.forEach(unshown::remove);
    return taken;
  }

  /** Those in a site's operands, in order. */
  List<Integer> inside(int index) {
    if (unshown.isEmpty() || unshown.first() > index) {
      return List.of();
    }
    Site site = sites.get(index);
    boolean declares =
        site.operands().size() == 1
            && site.operands().get(0) instanceof Tree subject
            && subject.indexOf(MODIFIERS) >= 0;
    // The sites in the subject of a rule were recorded before it began: just before, unless the
    // rule is for an annotation.
    List<Integer> inside = new ArrayList<>();
    for (int other : unshown.headSet(index, false).descendingSet()) {
      if (other >= site.firstInner()
          || (site.place().source().mark() == null
              && holds(site.place(), sites.get(other).place()))) {
        inside.add(other);
      } else if (!declares) {
        break;
      }
    }
    return List.copyOf(inside.reversed());
  }

  /**
   * Does some work as if those were shown that the walk will come to after the first tree of a
   * site's result. A method with a default value, for one, becomes several, and only the later ones
   * hold the value.
   */
  void apartFromLaterTreesOf(int index, Runnable work) {
    Set<Integer> toCome = new HashSet<>();
    if (!(Tree.expanded(sites.get(index).result()) instanceof Tree) && !inside(index).isEmpty()) {
      OperandFinder.treesIn(sites.get(index).result()).stream()
          .skip(1)
          .forEach(tree -> addThoseIn(tree, toCome));
    }
    unshown.removeAll(toCome);
    work.run();
    unshown.addAll(toCome);
  }

  private void addThoseIn(Tree tree, Set<Integer> found) {
    for (int index : at(tree)) {
      found.add(index);
      found.addAll(inside(index));
    }
    tree.subtrees().forEach(child -> addThoseIn(child, found));
  }

  private List<Integer> at(Tree tree) {
    return starts.contains(tree.start())
        ? byRoot.get(OperandFinder.Key.of(tree)).stream()
            .filter(unshown::contains)
            .distinct()
            .toList()
        : List.of();
  }

  private void noteRoot(int index, Value result) {
    List<Tree> trees =
        Tree.expanded(result) instanceof Tree one ? List.of(one) : OperandFinder.treesIn(result);
    OperandFinder.Key root =
        trees.isEmpty()
            ? new OperandFinder.Key(sites.get(index).place(), CommonKind.EXPANSION)
            : OperandFinder.Key.of(trees.get(0));
    byRoot.put(root, index);
    starts.add(root.span().start());
  }

  private static boolean holds(Span outer, Span inner) {
    Span written = inner.source() == outer.source() ? inner : inner.inUsersText();
    return written.source() == outer.source()
        && outer.start() <= written.start()
        && written.end() <= outer.end();
  }
}
