package dev.contour.java.hygiene;

import static java.util.Objects.requireNonNull;

import dev.contour.java.declarations.FileScope;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The errors for names whose meaning no spelling can keep, and warnings where that is in doubt. */
final class Refusals {
  private record Refusal(Span span, String message) {}

  private final Set<Refusal> refusals = new LinkedHashSet<>();
  private final Map<String, Problem> warnings = new TreeMap<>();

  /** One for each missing type or overloaded method. */
  List<Problem> warnings() {
    return warnings.values().stream()
        .sorted(Comparator.comparingInt(warning -> warning.span().start()))
        .toList();
  }

  /** A name stays as it is, though something that cannot be read may give it another meaning. */
  void unchecked(NameOccurrence use, String missing) {
    warnings.computeIfAbsent(
        missing,
        key ->
            Problem.warning(
                requireNonNull(use.span()),
                "cannot check that "
                    + quoted(use)
                    + " keeps its meaning here, because "
                    + reason(missing, " is missing or has errors; put it on the class path")));
  }

  /**
   * Only the arguments' types can tell whether a call keeps its meaning, and no qualifier can
   * choose.
   */
  void overloadedInClass(NameOccurrence use) {
    warnings.putIfAbsent(
        use.spelling() + "()",
        Problem.warning(
            requireNonNull(use.span()),
            use.mark() == null
                ? "this construct also declares a method "
                    + quoted(use)
                    + ", which this call may mean instead of yours; rename yours"
                : "the template calls its own method "
                    + quoted(use)
                    + ", but may reach one of this class instead; rename one of them"));
  }

  /** In the order of the user's text, and within one construct, of its templates. */
  List<Problem> problems() {
    return refusals.stream()
        .sorted(
            Comparator.comparingInt((Refusal refusal) -> refusal.span.inUsersText().start())
                .thenComparingInt(refusal -> refusal.span.start()))
        .map(refusal -> Problem.error(refusal.span, refusal.message))
        .toList();
  }

  /**
   * A name cannot reach what it means.
   *
   * @param hiding the name in scope that is in the way: its own, or a part of its qualified form
   */
  void hidden(NameOccurrence use, String hiding) {
    add(
        use,
        use.mark() != null
            ? "the template needs "
                + quoted(use)
                + ", but the '"
                + hiding
                + "' in scope here hides it"
            : quoted(use)
                + " cannot keep its meaning in this construct, where another '"
                + hiding
                + "' hides it; rename one of them");
  }

  void obscuredInOwner(NameOccurrence use, String type) {
    add(
        use,
        "the class "
            + type
            + " cannot stand before a dot, because Java would take a field of that name; rename one"
            + " of them");
  }

  void hiddenByComponent(NameOccurrence use) {
    add(
        use,
        quoted(use)
            + " is hidden here by a record's component of that name, which cannot be renamed");
  }

  /** What a name means depends on a type, package or module that cannot be read. */
  void unknown(NameOccurrence use, String missing) {
    add(
        use,
        "cannot tell what "
            + quoted(use)
            + " means here, because "
            + reason(missing, " is not on the class path or has errors"));
  }

  /** A call may mean methods of several classes, and this file cannot import just those. */
  void overloaded(NameOccurrence use, List<String> owners) {
    add(
        use,
        "the template imports "
            + quoted(use)
            + " from "
            + String.join(" and ", owners)
            + ", and that name is taken here; qualify it in the template");
  }

  /** A variable must be respelled, but it is not certain that this name is a use of it. */
  void mayBeBinding(NameOccurrence use) {
    add(
        use,
        "cannot tell whether "
            + quoted(use)
            + " here is the pattern variable that clashes with a template; rename the variable");
  }

  private static String reason(String missing, String usual) {
    return QualifiedCreation.isUnknown(missing)
        ? "the class of '."
            + missing
            + "' depends on the expression before it; cast that to its class"
        : missing + (FileScope.isModule(missing) ? " is not on the module path" : usual);
  }

  private static String quoted(NameOccurrence use) {
    return "'" + use.spelling() + "'";
  }

  private void add(NameOccurrence use, String message) {
    refusals.add(new Refusal(requireNonNull(use.span()), message));
  }
}
