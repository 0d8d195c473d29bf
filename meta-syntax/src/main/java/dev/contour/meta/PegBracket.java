package dev.contour.meta;

import dev.contour.earley.Effect;
import dev.contour.earley.Element;
import dev.contour.earley.Node;
import dev.contour.earley.Subject;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * {@code text( … )} and {@code list( … )}. Their elements stand in the rule itself, so what they
 * bind stays visible.
 */
enum PegBracket implements Element.Bracket {
  TEXT,
  LIST;

  @Override
  public @Nullable Subject open(Subject subject, int position) {
    return this == TEXT ? subject : ((PegSubject) subject).inside(position);
  }

  @Override
  public @Nullable Node close(Subject outer, int start, Subject inner, int end) {
    PegSubject subject = (PegSubject) outer;
    if (this == TEXT) {
      return new Effect(
          new Variables.Lazy(() -> new Value.Str(subject.text(start, end))), start, end);
    }
    return end == ((PegSubject) inner).end()
        ? new Effect(subject.item(start), start, start + 1)
        : null;
  }
}
