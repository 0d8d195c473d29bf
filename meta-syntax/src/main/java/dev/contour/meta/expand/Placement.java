package dev.contour.meta.expand;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Variables;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a value into code for a place that takes certain non-terminals, by reading the templates in
 * it.
 */
public record Placement(List<NonTerminal> places, Interpreter interpreter) {
  /** Runs a rule's action. A template as its value is read as the rule's own non-terminal. */
  static Value runAction(Tree code, NonTerminal target, Interpreter interpreter) {
    Value value = interpreter.run(code);
    if (value instanceof Template template
        && (target.isBuiltIn() || code.kind() == MetaKind.TEMPLATE)) {
      value =
          template.compile(target.readAs(), template.home().inside(), Variables.NONE, interpreter);
    } else if (target.isBuiltIn() && value instanceof ListValue) {
      String items = target.items();
      value =
          new Placement(
                  List.of(
                      items == null ? target.readAs() : interpreter.language().nonTerminal(items)),
                  interpreter)
              .read(value);
    }
    return value;
  }

  /** The value with each template in it, or in its lists, read. */
  @SuppressWarnings("ReferenceEquality") // What is unchanged is the same object.
  public Value read(Value value) {
    if (value instanceof Template template) {
      return template.readAs(places, interpreter);
    }
    if (!(value instanceof ListValue list)) {
      return value;
    }
    interpreter.context().budget().checkSize(list, interpreter.mark().use());
    Value[] items = new Value[list.size()];
    boolean changed = false;
    for (int i = 0; i < items.length; i++) {
      items[i] = read(list.get(i));
      changed |= items[i] != list.get(i);
    }
    return changed ? ListValue.of(items) : list;
  }

  /**
   * The first piece of a value that cannot stand in the place; null if all can.
   *
   * @param list whether the place is a list, even of things that a template cannot hold several of
   */
  public @Nullable Value misfit(Value value, boolean list) {
    boolean several = Tree.expanded(value) instanceof ListValue;
    if (several && !list && places.stream().noneMatch(NonTerminal::allowsSeveral)) {
      return value;
    }
    for (Value item : several ? ListValue.flatten(value) : List.of(Tree.expanded(value))) {
      if (!(item instanceof Tree tree && fits(tree, several && !list))) {
        return item;
      }
    }
    return null;
  }

  private boolean fits(Tree tree, boolean amongOthers) {
    Language language = interpreter.language();
    for (NonTerminal place : places) {
      if ((!amongOthers || place.allowsSeveral())
          && language.fits(tree, place.symbol(), language.initial().grammar())) {
        return true;
      }
    }
    return false;
  }

  /** For a message: "an expression". */
  public String wanted() {
    return places.get(0).label().text();
  }

  /** For a message about a misfit: how to make code of it, if that is easy. */
  public String hint(Value misfit) {
    return places.get(0).isExpression()
            && interpreter.language().host().literal(misfit, interpreter.mark().use()) != null
        ? "; literal(…) makes one"
        : "";
  }
}
