package dev.contour.java.typing;

import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What to say of the questions that had no answer in a file's last round. A guard takes that as a
 * no, and leaves the error to the real compilation; these are the cases in which that may not find
 * it.
 *
 * @param warnings one for each type that a rule names, and that does not exist
 * @param cannotLeave why the translation must not replace its source; null if it may
 */
record Unanswered(List<Problem> warnings, @Nullable Problem cannotLeave) {
  static final Unanswered NONE = new Unanswered(List.of(), null);

  static Unanswered forLackOfJavac(Span use, String reason) {
    return new Unanswered(
        List.of(Problem.warning(use, "this is translated without types, because " + reason)),
        Problem.error(use, "this needs types from javac, but " + reason));
  }

  static Unanswered among(Map<Query, Finding> findings, AttributedDraft javac) {
    Set<Problem> warnings = new LinkedHashSet<>();
    Problem cannotLeave = null;
    for (Map.Entry<Query, Finding> item : findings.entrySet()) {
      Query query = item.getKey();
      if (!(item.getValue() instanceof Finding.Wrong wrong)) {
        continue;
      }
      Span type = query.ownTypes.get(wrong.unresolved());
      if (type != null) {
        warnings.add(
            Problem.warning(
                type,
                "cannot find the class "
                    + wrong.unresolved()
                    + ", so this guard never holds; import it, or put it on the class path"));
      }
      // A rule that calls has_type is prepared for a member that only an annotation processor
      // makes.
      if (cannotLeave == null && (!query.function().isOptional() || javac.lacksClasses())) {
        cannotLeave =
            Problem.error(
                query.asker.use(),
                "cannot tell what "
                    + query.asker.ruleLabel()
                    + " makes of this, because "
                    + (javac.lacksClasses()
                        ? "a class is missing; give the class path of your build"
                        : "javac finds an error in it, such as a member that only an annotation"
                            + " processor makes"));
      }
    }
    return new Unanswered(List.copyOf(warnings), cannotLeave);
  }
}
