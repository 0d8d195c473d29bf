package dev.contour.meta.peg;

import dev.contour.earley.Effect;
import dev.contour.earley.Element;
import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.Rule;
import dev.contour.earley.Subject;
import dev.contour.meta.model.Action;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.StepReport;
import dev.contour.meta.value.LazyValue;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * {@code text( … )} and {@code list( … )}. Their elements stand in the rule itself, so what they
 * bind stays visible.
 */
public enum PegBracket implements Element.Bracket {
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
      return new Effect(new LazyValue(() -> new Value.Str(subject.text(start, end))), start, end);
    }
    return end == ((PegSubject) inner).end()
        ? new Effect(subject.item(start), start, start + 1)
        : null;
  }

  /**
   * Inside {@code text}, a match is kept only if it is bound or its code might report something.
   * That saves most of the memory of a long token.
   */
  @Override
  public boolean needs(Rule rule, int index, @Nullable Node matched) {
    return this == LIST || Production.of(rule).slot(index).name() != null || mayReport(matched);
  }

  private static boolean mayReport(@Nullable Node node) {
    if (!(node instanceof Match match)) {
      return node instanceof Effect effect && effect.value() instanceof StepReport;
    }
    if (!match.rule().symbol().isPeg()
        || Production.of(match.rule()).action() instanceof Action.Code) {
      return true;
    }
    for (int i = 0; i < match.size(); i++) {
      if (mayReport(match.child(i))) {
        return true;
      }
    }
    return false;
  }
}
