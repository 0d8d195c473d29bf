package dev.contour.meta.ide;

import dev.contour.earley.Match;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.ReferenceGraph;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A text as a {@link Baseline} with some of its blocks replaced. It is immutable. */
final class Revision {
  /** Bounds memory, as each patch holds a copy of the file. */
  private static final int MOST_PATCHES = 32;

  /**
   * Well below the number at which a full parse gives up, so that the two cannot differ in that.
   */
  private static final int MOST_SYNTAX_ERRORS = 50;

  private final Baseline baseline;
  private final SourceFile file;
  private final Map<Match, Patch> patches;

  Revision(Baseline baseline) {
    this(baseline, baseline.file(), Map.of());
  }

  private Revision(Baseline baseline, SourceFile file, Map<Match, Patch> patches) {
    this.baseline = baseline;
    this.file = file;
    this.patches = patches;
  }

  SourceFile file() {
    return file;
  }

  Baseline baseline() {
    return baseline;
  }

  Map<Match, Patch> patches() {
    return patches;
  }

  /**
   * The revision for another text; null unless the change lies inside one block and affects nothing
   * outside it.
   */
  @Nullable Revision edited(String text) {
    String old = file.text();
    int shorter = Math.min(old.length(), text.length());
    int from = 0;
    while (from < shorter && old.charAt(from) == text.charAt(from)) {
      from++;
    }
    if (from == old.length() && from == text.length()) {
      return this;
    }
    int growth = text.length() - old.length();
    int shift = 0;
    for (Match block : baseline.blocks()) {
      Patch patch = patches.get(block);
      int start = block.start() + shift;
      shift += patch == null ? 0 : patch.growth();
      int end = block.end() + shift;
      if (from < end) {
        boolean confined =
            start < from
                && end + growth > start + 1
                && old.regionMatches(end - 1, text, end - 1 + growth, old.length() - end + 1);
        return confined
            ? with(baseline.patch(block, text.substring(start, end + growth)), text)
            : null;
      }
    }
    return null;
  }

  /** The problems, with their places in this text. */
  List<Problem> problems() {
    if (patches.isEmpty()) {
      return baseline.result().problems();
    }
    List<Problem> problems = baseline.driver().context().problems().distinct();
    problems.removeIf(problem -> isReplaced(problem.span()));
    List<Declaration> declarations =
        new ArrayList<>(baseline.driver().context().evaluator().declarations());
    declarations.removeIf(declaration -> isReplaced(declaration.span()));
    for (Patch patch : patches.values()) {
      problems.addAll(patch.problems());
      declarations.addAll(patch.declarations());
    }
    if (problems.stream().noneMatch(Problem::isError)) {
      problems.addAll(ReferenceGraph.unreachable(declarations));
    }
    Source source = Source.of(file);
    return problems.stream().map(problem -> moved(problem, source)).distinct().toList();
  }

  Set<String> lookups() {
    Set<String> lookups = new HashSet<>(baseline.result().lookups());
    patches.values().forEach(patch -> lookups.addAll(patch.lookups()));
    return lookups;
  }

  private @Nullable Revision with(@Nullable Patch patch, String text) {
    if (patch == null) {
      return null;
    }
    Map<Match, Patch> more = new LinkedHashMap<>(patches);
    more.remove(patch.old());
    if (more.values().stream()
        .anyMatch(other -> other.dependsOn(patch) || patch.dependsOn(other))) {
      return null;
    }
    more.put(patch.old(), patch);
    return more.size() > MOST_PATCHES
            || more.values().stream().mapToInt(Patch::syntaxErrors).sum() > MOST_SYNTAX_ERRORS
        ? null
        : new Revision(baseline, new SourceFile(file.name(), text), more);
  }

  private boolean isReplaced(Span span) {
    Span written = span.inUsersText();
    return written.source().file() == baseline.file()
        && patches.keySet().stream()
            .anyMatch(block -> block.start() <= written.start() && written.start() < block.end());
  }

  private Problem moved(Problem problem, Source source) {
    return new Problem(
        problem.isError(),
        moved(problem.span(), source),
        problem.message(),
        problem.notes().stream()
            .map(note -> new Problem.Note(moved(note.span(), source), note.message()))
            .toList());
  }

  private Span moved(Span span, Source source) {
    SourceFile read = span.source().file();
    boolean ours =
        read == baseline.file()
            || patches.values().stream().anyMatch(patch -> patch.file() == read);
    return ours ? new Span(source, moved(span.start(), read), moved(span.end(), read)) : span;
  }

  /** An offset in the baseline's file or a patch's, as one in this text. */
  private int moved(int offset, SourceFile read) {
    int inBaseline = offset;
    for (Patch own : patches.values()) {
      if (own.file() == read && offset > own.old().start()) {
        inBaseline = offset < own.block().end() ? own.old().start() : offset - own.growth();
      }
    }
    int moved = offset;
    for (Patch other : patches.values()) {
      moved += other.file() != read && other.old().end() <= inBaseline ? other.growth() : 0;
    }
    return moved;
  }
}
