package dev.contour.compiler.internal.answers;

import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.attribution.AttributedSource;
import dev.contour.java.tree.Placeholders;
import dev.contour.java.typing.Finding;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;

/** Turns flaws into what the user is told. */
final class Findings {
  private final AttributedSource source;
  private final NavigableMap<Integer, Flaw> reported;
  private boolean metMissingClass;

  Findings(AttributedSource source, NavigableMap<Integer, Flaw> reported) {
    this.source = source;
    this.reported = reported;
  }

  boolean metMissingClass() {
    return metMissingClass;
  }

  Finding of(Flaw flaw) {
    if (flaw instanceof Flaw.Reported error) {
      return new Finding.Wrong(error.name(), use -> problem(error, use));
    }
    if (flaw instanceof Flaw.Untyped untyped) {
      return untyped.name().isEmpty() ? unexplained(untyped.offset()) : missing(untyped.name());
    }
    return new Finding.Blocked(((Flaw.Waiting) flaw).placeholder());
  }

  Finding missing(String name) {
    metMissingClass |= !Placeholders.isName(name);
    return Placeholders.isName(name) ? new Finding.Blocked(name) : wrong(name, whyUnknown(name));
  }

  private String whyUnknown(String name) {
    if (name.isEmpty()) {
      return "javac cannot tell a type that is needed here";
    }
    return source.task().getElements().getTypeElement(name) != null
        ? "javac cannot tell the types here, because the class " + name + " is not accessible"
        : "cannot find the class "
            + name
            + ", which is needed to know the types here; put it on the class path";
  }

  static Finding wrong(String unresolved, String message) {
    return new Finding.Wrong(unresolved, use -> Problem.error(use, message));
  }

  /**
   * javac leaves code without a type, or skips it, only after an error. That is most likely the
   * last one before it.
   */
  Finding unexplained(int offset) {
    Map.Entry<Integer, Flaw> before = reported.lowerEntry(offset);
    return before == null
        ? wrong("", "javac cannot tell the types here, because of an error elsewhere")
        : of(before.getValue());
  }

  private Problem problem(Flaw.Reported flaw, Span use) {
    Span origin = source.source().map().originOf((int) flaw.error().getPosition());
    return Problem.error(requireNonNullElse(origin, use), flaw.error().getMessage(Locale.ROOT));
  }
}
