package dev.contour.java.typing;

import static java.util.Objects.requireNonNull;

import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.JavaLiterals;
import dev.contour.java.tree.Resolution;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.typing.TypeQuestion;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What javac said to a question. Its trees belong to no evaluation, so it can be kept from round to
 * round.
 *
 * @param text the same for equal answers, and only for those
 */
public record Answer(Value value, String text) {
  public static final Answer YES = of(Value.Bool.TRUE);
  public static final Answer NO = of(Value.Bool.FALSE);

  private static final Source NOWHERE = Source.of(new SourceFile("", ""));
  private static final ExpansionMark NO_USE = new ExpansionMark("", new Span(NOWHERE, 0, 0), null);
  private static final Span PLAIN = placeFor(Resolution.None.AS_TEMPLATE);

  public static Answer of(Value value) {
    return new Answer(value, CodeKeys.of(value));
  }

  public static Answer of(boolean holds) {
    return holds ? YES : NO;
  }

  /** A tree for an answer. */
  public static Tree tree(JavaKind kind, Value... parts) {
    return Tree.made(kind, PLAIN, parts);
  }

  /** A name for an answer. */
  public static Tree name(CharSequence spelling, Resolution resolution) {
    return Tree.name(spelling.toString(), placeFor(resolution));
  }

  /** The literal for a number or a string. */
  public static Tree literal(Value value) {
    return requireNonNull(JavaLiterals.of(value, PLAIN));
  }

  /** The value, as if the call that asked had written it. */
  Value givenTo(TypeQuestion question) {
    return value instanceof Value.Bool ? value : copy(value, question, new HashMap<>());
  }

  private static Value copy(Value value, TypeQuestion question, Map<Resolution, Span> places) {
    if (value instanceof ListValue list) {
      return ListValue.copyOf(list.stream().map(item -> copy(item, question, places)).toList());
    }
    if (!(value instanceof Tree tree)) {
      return value;
    }
    Span call = question.call();
    Span place =
        places.computeIfAbsent(
            requireNonNull(Resolution.of(tree)),
            resolution ->
                resolution == Resolution.None.AS_USER
                    ? question.asker().use()
                    : new Span(
                        requireNonNull(call.source().writtenIn())
                            .compiledBy(question.asker(), resolution),
                        call.start(),
                        call.end()));
    return Tree.made(
        tree.kind(),
        place,
        tree.parts().stream().map(part -> copy(part, question, places)).toArray(Value[]::new));
  }

  private static Span placeFor(Resolution resolution) {
    return new Span(NOWHERE.compiledBy(NO_USE, resolution), 0, 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Answer that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
