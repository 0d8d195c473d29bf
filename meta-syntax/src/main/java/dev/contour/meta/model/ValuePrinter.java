package dev.contour.meta.model;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.host.Host;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.RecordValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.math.BigInteger;
import java.util.function.LongConsumer;

/** Values as text, as {@code tostring} gives them. */
public final class ValuePrinter {
  private ValuePrinter() {}

  /**
   * The text of any value.
   *
   * @param cost is told the work, in steps, before it is done
   */
  public static String of(Value value, Host host, LongConsumer cost) {
    StringBuilder out = new StringBuilder();
    append(value, out, host, cost);
    return out.toString();
  }

  /** The text of a value that holds no others. */
  public static String simple(Value value) {
    if (value instanceof Value.Str text) {
      return text.value();
    }
    if (value instanceof Value.Sym symbol) {
      return symbol.name();
    }
    if (value instanceof Value.Int integer) {
      BigInteger number = integer.value();
      return number.bitLength() < Long.SIZE ? Long.toString(number.longValue()) : number.toString();
    }
    if (value instanceof Value.Num number) {
      return Double.toString(number.value());
    }
    if (value instanceof NonTerminal nonTerminal) {
      return nonTerminal.name();
    }
    return value instanceof Tree name ? name.spelling() : value.description();
  }

  private static void append(Value value, StringBuilder out, Host host, LongConsumer cost) {
    Value shown = Tree.expanded(value);
    if (shown instanceof ListValue list) {
      cost.accept(list.size() + 1L);
      out.append('(');
      for (int i = 0; i < list.size(); i++) {
        append(list.get(i), out.append(i == 0 ? "" : " "), host, cost);
      }
      out.append(')');
      return;
    }
    if (shown instanceof RecordValue record) {
      cost.accept(record.entries().size() + 1L);
      String before = "[";
      for (RecordValue.Entry entry : record.entries()) {
        append(entry.key(), out.append(before), host, cost);
        append(entry.value(), out.append(": "), host, cost);
        before = ", ";
      }
      out.append(record.entries().isEmpty() ? "[:]" : "]");
      return;
    }
    cost.accept(
        shown instanceof Value.Int integer
            ? integer.words() * integer.words()
            : Tree.weightOf(shown));
    String text =
        shown instanceof Tree tree && tree.kind() != CommonKind.NAME
            ? (tree.kind() instanceof MetaKind ? tree.span().text() : host.print(tree))
            : simple(shown);
    cost.accept(text.length());
    out.append(text);
  }
}
