package dev.contour.java.typing;

import static java.util.Objects.requireNonNull;

import dev.contour.java.tree.Placeholders;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.collections.api.multimap.list.MutableListMultimap;
import org.eclipse.collections.impl.multimap.list.FastListMultimap;
import org.jspecify.annotations.Nullable;

/**
 * A site that has failed though every answer holds, and the errors for such sites. Each fault is
 * told once: a site that fails only because another did says nothing.
 *
 * @param index its place among the file's sites
 * @param names the names that it was given, which it may have been going to declare
 * @param asker the use that got no answer; null if the site failed otherwise
 * @param finding why that got none
 */
public record StuckSite(
    int index,
    Span place,
    Set<String> names,
    List<Problem> problems,
    boolean sawPlaceholder,
    @Nullable ExpansionMark asker,
    @Nullable Finding finding) {
  /**
   * The errors for the stuck sites of one file.
   *
   * @param all those of all the files that were settled with it
   */
  static List<Problem> explain(List<StuckSite> own, List<StuckSite> all) {
    MutableListMultimap<String, StuckSite> byName = FastListMultimap.newMultimap();
    for (StuckSite site : all) {
      site.names.forEach(name -> byName.put(name, site));
      byName.put(Placeholders.nameFor(site.place), site);
    }
    Set<Problem> errors = new LinkedHashSet<>();
    List<StuckSite> faulty = own.stream().filter(site -> site.hasOwnFault(byName)).toList();
    for (StuckSite site : own) {
      if (faulty.stream().noneMatch(outer -> outer.hides(site))) {
        errors.addAll(site.rootCause(byName, all));
      }
    }
    if (errors.isEmpty()) {
      own.forEach(site -> errors.addAll(site.problems));
    }
    return !errors.isEmpty() || own.isEmpty()
        ? List.copyOf(errors)
        : List.of(
            Problem.error(
                own.get(0).place, own.get(0).label() + " needs a type that javac cannot tell"));
  }

  /**
   * The errors of the site that this one waits for in the end, which are the same for all that wait
   * for it.
   */
  private List<Problem> rootCause(
      MutableListMultimap<String, StuckSite> byName, List<StuckSite> all) {
    List<StuckSite> reached = new ArrayList<>(List.of(this));
    Set<StuckSite> met = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < reached.size(); i++) {
      if (reached.get(i).hasOwnFault(byName)) {
        return reached.get(i).errors();
      }
      reached.get(i).awaited(byName).stream().filter(met::add).forEach(reached::add);
    }
    List<StuckSite> chain = new ArrayList<>();
    StuckSite site = this;
    for (; site != null && !chain.contains(site); site = site.next(byName)) {
      chain.add(site);
    }
    return site == null
        ? List.of()
        : List.of(cycle(chain.subList(chain.indexOf(site), chain.size()), all));
  }

  /**
   * The site that it waits for. If both itself and another may declare the missing name, it is the
   * other.
   */
  @SuppressWarnings("ReferenceEquality") // Equal sites are the same site.
  private @Nullable StuckSite next(MutableListMultimap<String, StuckSite> byName) {
    return awaited(byName).stream().min(Comparator.comparing(other -> other == this)).orElse(null);
  }

  private static Problem cycle(List<StuckSite> members, List<StuckSite> all) {
    List<StuckSite> cycle = new ArrayList<>(members);
    Collections.rotate(
        cycle, -cycle.indexOf(Collections.min(cycle, Comparator.comparingInt(all::indexOf))));
    StuckSite first = cycle.get(0);
    List<Problem.Note> notes =
        cycle.stream()
            .skip(1)
            .map(site ->
                new Problem.Note(site.place.inUsersText(), "it waits for this " + site.label()))
            .toList();
    String message =
        first.label()
            + " needs a type that depends on its own translation"
            + (notes.isEmpty() ? "" : ", through other constructs")
            + "; write one of the types out";
    return Problem.error(first.place, message).withNotes(Problem.abridged(notes));
  }

  /** The sites that it may be waiting for. */
  private List<StuckSite> awaited(MutableListMultimap<String, StuckSite> byName) {
    return finding instanceof Finding.Wrong wrong
        ? byName.get(wrong.unresolved())
        : finding instanceof Finding.Blocked blocked
            ? byName.get(blocked.placeholder())
            : List.of();
  }

  private String label() {
    return asker == null ? "this construct" : asker.ruleLabel();
  }

  private boolean hasOwnFault(MutableListMultimap<String, StuckSite> byName) {
    return finding instanceof Finding.Wrong
        ? awaited(byName).isEmpty()
        : !problems.isEmpty() && !sawPlaceholder;
  }

  /**
   * The code inside a failed construct is not where it would have been, so its errors may be false.
   */
  private boolean hides(StuckSite inner) {
    Span mine = place.inUsersText();
    Span theirs = inner.place.inUsersText();
    return inner.index < index
        && inner.finding != null
        && mine.start() <= theirs.start()
        && theirs.end() <= mine.end();
  }

  private List<Problem> errors() {
    if (!(finding instanceof Finding.Wrong wrong)) {
      return problems;
    }
    Span use = requireNonNull(asker).use();
    Problem error = wrong.problem().apply(use);
    return List.of(
        error.span().equals(use.inUsersText())
            ? error
            : error.withNote(use.inUsersText(), label() + " needs to know the types here"));
  }
}
