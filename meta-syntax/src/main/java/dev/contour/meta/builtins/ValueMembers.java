package dev.contour.meta.builtins;

import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.Builtin;
import dev.contour.meta.expand.Interpreter;
import dev.contour.meta.expand.Members;
import dev.contour.meta.expand.Template;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.model.Closure;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.RecordValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sends {@code .name}, {@code .name(…)} and {@code [index]} to the kind of value that they are
 * written after.
 */
public final class ValueMembers implements Members {
  private static final int MOST_LISTED = 14;

  @Override
  public Value select(Value receiver, String name, Tree site, Interpreter interpreter) {
    Value value = Tree.bare(receiver);
    interpreter.context().questions().noteSeen(value);
    Value part =
        value instanceof RecordValue record
            ? record.get(new Value.Str(name))
            : value instanceof Tree tree ? CodeMethods.part(tree, name, site, interpreter) : null;
    if (part != null) {
      return part;
    }
    List<String> parts = partsOf(value, interpreter);
    String hint =
        methodsOf(value, interpreter).contains(name)
            ? "; it is a method, so write " + name + "()"
            : hint(name, parts, value);
    throw interpreter.failure(
        site, describe(value, interpreter) + " has no part '" + name + "'" + hint);
  }

  @Override
  public Value invoke(Value receiver, Arguments arguments) {
    Value value = Tree.bare(receiver);
    Interpreter interpreter = arguments.interpreter();
    interpreter.context().questions().noteSeen(value);
    String name = arguments.function();
    String text = TextMethods.textOf(value, arguments.host());
    Value result = text == null ? null : TextMethods.TABLE.call(text, arguments);
    if (result == null && value instanceof ListValue list) {
      result = ListMethods.TABLE.call(list, arguments);
    } else if (result == null && value instanceof Tree tree) {
      result = CodeMethods.TABLE.call(tree, arguments);
    } else if (result == null && value instanceof RecordValue record) {
      Value part = record.get(new Value.Str(name));
      boolean isFunction = part instanceof Closure || part instanceof Builtin;
      result =
          part != null && isFunction
              ? interpreter.apply(part, arguments.values(), arguments.site())
              : RecordMethods.TABLE.call(record, arguments);
    }
    if (result != null) {
      return result;
    }
    String hint =
        partsOf(value, interpreter).contains(name)
            ? "; it is a part, so leave out the parentheses"
            : hint(name, methodsOf(value, interpreter), value);
    throw interpreter.failure(
        arguments.site(), describe(value, interpreter) + " has no method '" + name + "'" + hint);
  }

  @Override
  public Value index(Value receiver, Value index, Tree site, Interpreter interpreter) {
    Arguments arguments = new Arguments("'[…]'", ListValue.of(index), interpreter, site);
    if (Tree.expanded(receiver) instanceof ListValue list) {
      return ListFunctions.item(list, arguments.integer(0), arguments);
    }
    String hint =
        receiver instanceof RecordValue
            ? "; write get(key)"
            : receiver instanceof Value.Str ? "; write charAt(index)" : "";
    throw arguments.failure("needs a list before it, not " + interpreter.describe(receiver) + hint);
  }

  /** The methods of any kind of value. */
  public static Set<String> methodNames() {
    return Stream.of(TextMethods.TABLE, ListMethods.TABLE, RecordMethods.TABLE, CodeMethods.TABLE)
        .flatMap(table -> table.names().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The parts of any kind of code. */
  public static Set<String> partNames(CodeParts parts) {
    Set<String> names = new TreeSet<>(parts.partNames());
    names.add("kind");
    names.addAll(CodeMethods.PARTS_OF_DECLARATIONS);
    return names;
  }

  private static String hint(String name, Collection<String> known, Value value) {
    if (value instanceof Template) {
      return "; read it first, as in compile(:expr, [[ … ]])";
    }
    String near = Suggestions.didYouMean(name, known);
    return !near.isEmpty() || known.isEmpty() || known.size() > MOST_LISTED
        ? near
        : "; it has " + String.join(", ", known);
  }

  private static String describe(Value value, Interpreter interpreter) {
    return value instanceof Tree tree
        ? "code of the kind :" + CodeMethods.kindOf(tree, interpreter)
        : interpreter.describe(value);
  }

  private static List<String> partsOf(Value value, Interpreter interpreter) {
    return value instanceof RecordValue record
        ? RecordMethods.partsOf(record)
        : value instanceof Tree tree ? CodeMethods.partNames(tree, interpreter) : List.of();
  }

  private static Set<String> methodsOf(Value value, Interpreter interpreter) {
    Set<String> names =
        new TreeSet<>(
            TextMethods.textOf(value, interpreter.language().host()) == null
                ? Set.of()
                : TextMethods.TABLE.names());
    names.addAll(
        value instanceof ListValue
            ? ListMethods.TABLE.names()
            : value instanceof RecordValue
                ? RecordMethods.TABLE.names()
                : value instanceof Tree ? CodeMethods.TABLE.names() : Set.of());
    return names;
  }
}
