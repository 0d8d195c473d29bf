package dev.contour.meta.expand;

import dev.contour.earley.Element;
import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.ElementValue;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.peg.PegAtom;
import dev.contour.meta.scan.TokenClass;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The names that meta-code can use without declaring them: constants and functions in Java. */
public final class Library {
  public static final Map<String, Value> CONSTANTS =
      Map.of("true", Value.Bool.TRUE, "false", Value.Bool.FALSE, "nil", ListValue.NIL);

  private final Map<String, Builtin> functions = new HashMap<>();
  private final Map<String, Builtin> forBuiltInGrammar = new HashMap<>();

  private final Set<String> hideable = new HashSet<>();
  private final Members members;

  public Library(Members members) {
    this.members = members;
  }

  /**
   * A new library with these functions and others, which hide only those that were added as
   * hideable.
   */
  public Library over(Library others) {
    Library both = new Library(members);
    both.functions.putAll(functions);
    others.functions.forEach((name, function) ->
        both.functions.merge(
            name, function, (own, other) -> hideable.contains(name) ? other : own));
    both.forBuiltInGrammar.putAll(forBuiltInGrammar);
    return both;
  }

  public void add(String name, int least, int most, Function<Arguments, Value> body) {
    functions.put(name, new Builtin(name, least, most, body));
  }

  /**
   * Adds a function that release 0.1.0 lacked, so that a user's function in Java may have its name.
   */
  public void addHideable(String name, int least, int most, Function<Arguments, Value> body) {
    add(name, least, most, body);
    hideable.add(name);
  }

  Members members() {
    return members;
  }

  public void addForBuiltInGrammar(String name, int arity, Function<Arguments, Value> body) {
    forBuiltInGrammar.put(name, new Builtin(name, arity, arity, body));
  }

  public Set<String> names() {
    return functions.keySet();
  }

  /**
   * What a name means in a declaration if no variable has it; null if nothing.
   *
   * @param called whether it is being called, when only a function will do
   */
  public @Nullable Value global(String name, Declaration home, boolean called) {
    Value function = home.function(name);
    function = function != null ? function : functions.get(name);
    function = function != null || !home.isBuiltIn() ? function : forBuiltInGrammar.get(name);
    if (called) {
      return function;
    }
    if (CONSTANTS.containsKey(name) || name.equals(MetaCode.OUTER_ENVT)) {
      return CONSTANTS.getOrDefault(name, home.outer());
    }
    NonTerminal nonTerminal = home.nonTerminal(name);
    if (nonTerminal != null && home.function(name) == null) {
      home.references().add(null, nonTerminal);
      return nonTerminal;
    }
    TokenClass token = TokenClass.named(name, false);
    Element element = token != null ? token : PegAtom.CharacterClass.named(name);
    return function != null
        ? function
        : element != null ? new ElementValue(element, null) : home.module(name);
  }
}
