package dev.contour.compiler.internal.javac;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.options.JavacOptions;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Explains javac's errors in a template that is written for a newer Java than the one compiled for.
 *
 * <p>No list of features could be complete: under an old release {@code var} and {@code List.of}
 * are only unknown names. So javac is asked again with later releases, and a construct needs the
 * first one at which its errors are gone.
 */
final class ReleaseErrors {
  /** An error in the text of a template, which javac knows by its code. */
  private record TemplateError(Span place, String code) {
    Span use() {
      return place.inUsersText();
    }
  }

  private static final String PREVIEW = "compiler.err.preview.feature.disabled";
  private static final String TOO_NEW = "compiler.err.feature.not.supported.in.source";

  private final JavacOptions options;
  private final TrialCompiler trial;
  private final List<Diagnostic<? extends JavaFileObject>> reported;
  private final Map<Integer, List<TemplateError>> byRelease = new HashMap<>();
  private final int newest = Runtime.version().feature();

  /** Makes an explainer for what javac reported when it ran with these options. */
  ReleaseErrors(
      List<Diagnostic<? extends JavaFileObject>> reported,
      JavacOptions options,
      TrialCompiler trial) {
    this.reported = reported;
    this.options = options;
    this.trial = trial;
  }

  /** One error for each use of a construct that needs a newer Java, by the place of the use. */
  Map<Span, Problem> explain() {
    Map<Span, List<TemplateError>> byUse = new LinkedHashMap<>();
    for (TemplateError error : inTemplates(reported)) {
      byUse.computeIfAbsent(error.use(), use -> new ArrayList<>()).add(error);
    }
    Map<Span, Problem> explained = new LinkedHashMap<>();
    byUse.forEach((use, errors) -> {
      Problem problem = explainUse(use, errors);
      if (problem != null) {
        explained.put(use, problem);
      }
    });
    return explained;
  }

  /** Where in a template the diagnostic is; null if it is in none. */
  static @Nullable Span placeInTemplate(Diagnostic<? extends JavaFileObject> diagnostic) {
    Span place =
        diagnostic.getPosition() >= 0 && diagnostic.getSource() instanceof TranslatedFile file
            ? file.translation().map().originOf((int) diagnostic.getPosition())
            : null;
    return place == null || place.source().mark() == null ? null : place;
  }

  private @Nullable Problem explainUse(Span use, List<TemplateError> errors) {
    int given = options.release();
    List<TemplateError> lasting = given < newest ? errorsAt(newest) : errors;
    for (TemplateError error : lasting) {
      if (error.use().equals(use) && error.code.startsWith(PREVIEW)) {
        return Problem.error(
            error.place,
            constructAt(error.place)
                + " needs a newer Java than "
                + newest
                + ", where it is only a preview; set JAVA_HOME to a newer JDK"
                + (given < newest ? ", and raise " + options.releaseOption() : ""));
      }
    }
    Predicate<TemplateError> passing = error -> error.use().equals(use) && !lasting.contains(error);
    TemplateError first = errors.stream().filter(passing).findFirst().orElse(null);
    // A syntax error that lasts stops javac early, and may only hide the others.
    if (first == null
        || (!first.code.startsWith(TOO_NEW)
            && lasting.stream().anyMatch(error -> error.use().equals(use)))) {
      return null;
    }
    int failing = given;
    int needed = newest;
    while (needed - failing > 1) {
      int middle = (failing + needed) / 2;
      if (errorsAt(middle).stream().anyMatch(passing)) {
        failing = middle;
      } else {
        needed = middle;
      }
    }
    return Problem.error(
        first.place,
        constructAt(first.place)
            + " needs Java "
            + needed
            + " or later, but this is compiled as Java "
            + given
            + "; give javac "
            + options.releaseOption()
            + " "
            + needed
            + ", or write this without the construct");
  }

  private List<TemplateError> errorsAt(int release) {
    return byRelease.computeIfAbsent(
        release,
        key -> inTemplates(trial.diagnostics(options.withRelease(release)).orElse(reported)));
  }

  private static List<TemplateError> inTemplates(
      List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    List<TemplateError> errors = new ArrayList<>();
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics) {
      Span place = placeInTemplate(diagnostic);
      if (place != null && diagnostic.getKind() == Diagnostic.Kind.ERROR) {
        errors.add(new TemplateError(place, String.valueOf(diagnostic.getCode())));
      }
    }
    return errors;
  }

  /** The name of the construct that the user wrote. */
  private static String constructAt(Span place) {
    ExpansionMark mark = requireNonNull(place.source().mark());
    return mark.use().source().mark() == null ? mark.ruleLabel() : constructAt(mark.use());
  }
}
