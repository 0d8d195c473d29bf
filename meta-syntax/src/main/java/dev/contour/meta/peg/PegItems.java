package dev.contour.meta.peg;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Attachment;
import dev.contour.earley.Effect;
import dev.contour.earley.Element;
import dev.contour.earley.Environment;
import dev.contour.earley.Goal;
import dev.contour.earley.Node;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.scan.TokenClass;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The items of a list, for {@code peg} rules that take values apart. */
public final class PegItems extends PegSubject {
  private final List<Value> items;

  // One subject for each item, so that alternatives share its memo table.
  private final Map<Integer, PegSubject> inner = new HashMap<>();

  public PegItems(PegInput input, List<Value> items) {
    super(input);
    this.items = items;
  }

  @Override
  public int end() {
    return items.size();
  }

  @Override
  Value item(int position) {
    return items.get(position);
  }

  @Override
  int next(int position) {
    return position + 1;
  }

  @Override
  int character(int position) {
    String string = string(position);
    return string != null
            && !string.isEmpty()
            && string.length() == Character.charCount(string.codePointAt(0))
        ? string.codePointAt(0)
        : -1;
  }

  @Override
  int after(String wanted, int position) {
    if (wanted.equals(string(position))) {
      return position + 1;
    }
    int[] characters = wanted.codePoints().toArray();
    return IntStream.range(0, characters.length)
            .allMatch(i -> character(position + i) == characters[i])
        ? position + characters.length
        : -1;
  }

  @Override
  String text(int from, int to) {

    return items.subList(from, to).stream()
        .map(item ->
            ValuePrinter.of(
                item,
                input.language().host(),
                cost -> input.budget().charge(cost, input.span(from, to))))
        .collect(Collectors.joining());
  }

  @Override
  @Nullable Node token(TokenClass kind, int position) {
    Value item = position < end() ? item(position) : Value.Bool.FALSE;
    boolean matches =
        switch (kind) {
          case ID -> item instanceof Value.Sym;
          case INT -> item instanceof Value.Int;
          case NUM -> item instanceof Value.Num;
          default -> item instanceof Value.Str;
        };
    return matches ? new Effect(item, position, position + 1) : null;
  }

  @Override
  @Nullable PegSubject inside(int position) {
    return position >= end()
        ? null
        : inner.computeIfAbsent(
            position,
            key -> {
              if (item(position) instanceof Value.Str string) {
                return input
                    .nested(InputText.ofString(string.value(), requireNonNull(input.place())))
                    .characters();
              }
              return Tree.expanded(item(position)) instanceof ListValue list
                  ? new PegItems(input, list)
                  : null;
            });
  }

  /** Among values, an ordinary non-terminal matches one item that is code of its sort. */
  @Override
  public @Nullable PegResult matchOrdinary(
      Goal goal, int position, Environment environment, @Nullable Attachment arguments) {
    boolean fits =
        position < end()
            && Tree.expanded(item(position)) instanceof Tree tree
            && input.language().fits(tree, goal.symbol(), environment.grammar());
    return fits
        ? new PegResult(
            new Effect(item(position), position, position + 1), position + 1, environment)
        : null;
  }

  @Override
  public void noteMiss(Element element, int position) {
    // A value that does not match gives false, and no message.
  }

  private @Nullable String string(int position) {
    return position < end() && item(position) instanceof Value.Str string ? string.value() : null;
  }
}
