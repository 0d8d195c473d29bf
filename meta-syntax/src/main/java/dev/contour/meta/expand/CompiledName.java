package dev.contour.meta.expand;

import static java.util.Objects.requireNonNull;

import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.model.Closure;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.VariableName;
import dev.contour.meta.model.Variables;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import org.jspecify.annotations.Nullable;

/** A name in meta-code: a variable, or else something global. */
final class CompiledName implements CodeCompiler.Compiled {
  private record Global(Library library, Declaration home, Value value) {}

  private final Tree name;
  private final VariableName asVariable;

  /**
   * In a call, a variable that holds no function is passed over, so that {@code length =
   * length(xs)} works.
   */
  private final boolean called;

  /**
   * What it last meant, which {@link Library#global} has by then noted as used. Threads may
   * overwrite each other's.
   */
  private @Nullable Global last;

  CompiledName(Tree name, boolean called) {
    this.name = name;
    this.asVariable = VariableName.of(name);
    this.called = called;
  }

  @Override
  public Value run(Interpreter in) {
    Variables variable = in.variables().find(asVariable);
    Value held = variable == null ? null : variable.value();
    if (held != null && (!called || held instanceof Closure || held instanceof Builtin)) {
      return held;
    }
    Global known = last;
    return known != null && known.library == in.context().library() && known.home == in.homeOf(name)
        ? known.value
        : global(held, in);
  }

  private Value global(@Nullable Value held, Interpreter in) {
    String text = asVariable.text();
    if (text.equals(MetaCode.ENVT)) {
      return in.envt();
    }
    Library library = in.context().library();
    Declaration home = in.homeOf(name);
    Value global = library.global(text, home, called);
    if (global == null && held == null) {
      throw in.failure(
          name,
          "'"
              + text
              + "' has no value here"
              + Suggestions.didYouMean(text, in.variables().names()));
    }
    // Before its first use a declaration may be incomplete, and a built-in one outlives any
    // library.
    if (global != null && in.hasUse() && !home.isBuiltIn()) {
      last = new Global(library, home, global);
    }
    return global != null ? global : requireNonNull(held);
  }
}
