package dev.contour.meta;

import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of one call of a built-in function, with a clear error for any of the wrong kind.
 */
record Arguments(String function, List<Value> values, Interpreter interpreter, Tree site) {

  int size() {
    return values.size();
  }

  Value get(int index) {
    return values.get(index);
  }

  /** The arguments from an index on. */
  List<Value> from(int index) {
    return values.subList(index, values.size());
  }

  ListValue list(int index) {
    if (Tree.expanded(get(index)) instanceof ListValue list) {
      return list;
    }
    throw wrong(index, "a list");
  }

  int integer(int index) {
    if (get(index) instanceof Value.Int integer) {
      return integer
          .value()
          .max(BigInteger.valueOf(Integer.MIN_VALUE))
          .min(BigInteger.valueOf(Integer.MAX_VALUE))
          .intValue();
    }
    throw wrong(index, "an integer");
  }

  /** A string, or the spelling of a symbol or name. */
  String text(int index) {
    Value value = Tree.expanded(get(index));
    if (value instanceof Value.Str
        || value instanceof Value.Sym
        || (value instanceof Tree tree && tree.kind() == CommonKind.NAME)) {
      String text = ValuePrinter.simple(value);
      interpreter.charge(text.length() / 16);
      return text;
    }
    throw wrong(index, "a string");
  }

  Template template(int index) {
    if (get(index) instanceof Template template) {
      return template;
    }
    throw wrong(index, "a template, [[ … ]]");
  }

  Tree meaning(int index) {
    if (get(index) instanceof Tree tree) {
      return tree;
    }
    throw wrong(index, "a meaning");
  }

  /** An environment; a module is added to {@code base}. */
  SyntaxEnvironment environment(int index, SyntaxEnvironment base) {
    if (get(index) instanceof SyntaxModule module) {
      return base.inNewScope().importing(module, NonTerminal.Access.MODULE);
    }
    if (get(index) instanceof SyntaxEnvironment contour) {
      return contour;
    }
    throw wrong(index, "an environment");
  }

  /** Where a meaning, or the word that an {@code id} matched, is; null for any other value. */
  @Nullable Span place(int index) {
    Value value = get(index);
    while (value instanceof ListValue list && !list.isEmpty()) {
      value = list.get(0);
    }
    return value instanceof Tree tree
        ? tree.span()
        : value instanceof Value.Sym symbol ? symbol.origin() : null;
  }

  Value call(int function, Value... arguments) {
    return interpreter.apply(get(function), List.of(arguments), site);
  }

  FileContext context() {
    return interpreter.context();
  }

  Language language() {
    return interpreter.language();
  }

  Host host() {
    return language().host();
  }

  /** Where the function is called, as a place in the present expansion. */
  Span here() {
    return new Span(
        site.source().compiledBy(interpreter.mark(), interpreter.declaration()),
        site.start(),
        site.end());
  }

  ProblemException wrong(int index, String wanted) {
    String which = size() == 1 ? "" : ", as argument " + (index + 1) + ",";
    return failure("needs" + which + " " + wanted + ", not " + interpreter.describe(get(index)));
  }

  ProblemException failure(String complaint) {
    return interpreter.failure(site, function + " " + complaint);
  }
}
