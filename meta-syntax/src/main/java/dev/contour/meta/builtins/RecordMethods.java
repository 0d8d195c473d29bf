package dev.contour.meta.builtins;

import static java.util.Objects.requireNonNullElse;

import dev.contour.meta.expand.Arguments;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.RecordValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;

/** The parts and methods of records. */
final class RecordMethods {
  static final MethodTable<RecordValue> TABLE = new MethodTable<>();

  static {
    TABLE.add(
        "get",
        1,
        1,
        (record, a) -> requireNonNullElse(record.get(charged(a.get(0), a)), Value.Bool.FALSE));
    TABLE.add("put", 2, 2, (record, a) -> record.with(charged(a.get(0), a), a.get(1)));
    TABLE.add("keys", 0, 0, RecordMethods::keys);
    TABLE.add("with", 1, 1, RecordMethods::with);
  }

  private RecordMethods() {}

  /** A value, after counting the work of using it as a key. */
  static Value charged(Value key, Arguments arguments) {
    arguments
        .interpreter()
        .charge(
            1L + (key instanceof Value.Str text ? text.value().length() / 16 : Tree.weightOf(key)));
    return key;
  }

  /** The argument of {@code with}. */
  static RecordValue changes(Arguments arguments) {
    if (arguments.get(0) instanceof RecordValue changes) {
      return changes;
    }
    throw arguments.wrong(0, "parts by name, as in with(name: value)");
  }

  /** The keys that can be written after a dot. */
  static List<String> partsOf(RecordValue record) {
    return record.entries().stream()
        .map(entry -> RecordValue.canonical(entry.key()))
        .filter(Value.Str.class::isInstance)
        .map(ValuePrinter::simple)
        .toList();
  }

  private static Value keys(RecordValue record, Arguments arguments) {
    arguments.interpreter().charge(record.entries().size());
    return ListValue.copyOf(record.entries().stream().map(RecordValue.Entry::key).toList());
  }

  private static Value with(RecordValue record, Arguments arguments) {
    RecordValue changed = record;
    for (RecordValue.Entry change : changes(arguments).entries()) {
      if (record.get(charged(change.key(), arguments)) == null) {
        String name = arguments.interpreter().textOf(change.key());
        String hint = Suggestions.didYouMean(name, partsOf(record));
        throw arguments.failure(
            "finds no part '"
                + name
                + "' in this record"
                + (hint.isEmpty() ? "; put(key, value) adds one" : hint));
      }
      changed = changed.with(change.key(), change.value());
    }
    return changed;
  }
}
