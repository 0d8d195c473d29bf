package dev.contour.meta.expand;

import dev.contour.meta.host.Host;
import dev.contour.meta.model.Closure;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.text.Plurals;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.typing.NoAnswerException;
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
public record Arguments(String function, ListValue values, Interpreter interpreter, Tree site) {

  public int size() {
    return values.size();
  }

  public Value get(int index) {
    return values.get(index);
  }

  /** The arguments from an index on. */
  List<Value> from(int index) {
    return values.subList(index, values.size());
  }

  public void requireCount(int least, int most) {
    if (size() < least || size() > most) {
      String range = least == most ? "" : most == Builtin.ANY ? "at least " : least + " to ";
      throw failure(
          "takes "
              + range
              + Plurals.count(most == Builtin.ANY ? least : most, "argument")
              + ", not "
              + size());
    }
  }

  /** Whether the function at an index gives anything but {@code false}. */
  public boolean test(int function, Value argument) {
    return call(function, argument) != Value.Bool.FALSE;
  }

  public void requireFunction(int index) {
    if (!(get(index) instanceof Closure || get(index) instanceof Builtin)) {
      throw wrong(index, "a function");
    }
  }

  public ListValue list(int index) {
    if (Tree.expanded(get(index)) instanceof ListValue list) {
      return list;
    }
    throw wrong(index, "a list");
  }

  public int integer(int index) {
    if (get(index) instanceof Value.Int integer) {
      BigInteger value = integer.value();
      return value.bitLength() < Integer.SIZE
          ? value.intValue()
          : value.signum() < 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    }
    throw wrong(index, "an integer");
  }

  /** A string, or the spelling of a symbol or name. */
  public String text(int index) {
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

  public Template template(int index) {
    if (get(index) instanceof Template template) {
      return template;
    }
    throw wrong(index, "a template, [[ … ]]");
  }

  public Tree meaning(int index) {
    if (get(index) instanceof Tree tree) {
      return tree;
    }
    throw wrong(index, "a meaning");
  }

  /** An argument that is an environment, or a module, which is then added to {@code base}. */
  public SyntaxEnvironment environment(int index, SyntaxEnvironment base) {
    if (get(index) instanceof SyntaxModule module) {
      return base.inNewScope().importing(module, NonTerminal.Access.MODULE);
    }
    if (get(index) instanceof SyntaxEnvironment environment) {
      return environment;
    }
    throw wrong(index, "an environment");
  }

  /** Where a meaning, or the word that an {@code id} matched, is; null for any other value. */
  public @Nullable Span place(int index) {
    Value value = get(index);
    while (value instanceof ListValue list && !list.isEmpty()) {
      value = list.get(0);
    }
    return value instanceof Tree tree
        ? tree.span()
        : value instanceof Value.Sym symbol ? symbol.origin() : null;
  }

  public Value call(int function, Value... arguments) {
    try {
      return interpreter.apply(get(function), ListValue.of(arguments), site);
    } catch (NoAnswerException e) {
      context().questions().skipItem(e);
      return Value.Bool.FALSE;
    }
  }

  public FileContext context() {
    return interpreter.context();
  }

  public Language language() {
    return interpreter.language();
  }

  public Host host() {
    return language().host();
  }

  /**
   * The place of the call, under the current mark: a tree made there is hygienic, as if a template
   * had written it.
   */
  public Span here() {
    return new Span(
        site.source().compiledBy(interpreter.mark(), interpreter.declaration()),
        site.start(),
        site.end());
  }

  public ProblemException wrong(int index, String wanted) {
    context().questions().noteSeen(get(index));
    String which = size() == 1 ? "" : ", as argument " + (index + 1) + ",";
    return failure("needs" + which + " " + wanted + ", not " + interpreter.describe(get(index)));
  }

  public ProblemException failure(String complaint) {
    return interpreter.failure(site, function + " " + complaint);
  }
}
