package dev.contour.meta.model;

import dev.contour.earley.Operator;
import java.util.List;
import java.util.Map;
import org.pcollections.ConsPStack;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PStack;

/**
 * The names that a declaration can use at some point of a file.
 *
 * @param operators by {@link #operatorKey}, the latest first
 * @param clashes names that two imports both offer, with the message for using one
 * @param modules those declared in this file or imported, by their simple names
 * @param ownModules those declared in this file
 */
public record Names(
    PMap<String, NonTerminal> nonTerminals,
    PMap<String, Closure> functions,
    PMap<String, PStack<Operator>> operators,
    PMap<String, String> clashes,
    PMap<String, SyntaxModule> modules,
    PMap<String, SyntaxModule> ownModules) {
  static final Names NONE =
      new Names(
          HashTreePMap.empty(),
          HashTreePMap.empty(),
          HashTreePMap.empty(),
          HashTreePMap.empty(),
          HashTreePMap.empty(),
          HashTreePMap.empty());

  public static String operatorKey(NonTerminal family, String text) {
    return family.name() + " " + text;
  }

  Names with(NonTerminal nonTerminal) {
    return new Names(
        nonTerminals.plus(nonTerminal.name(), nonTerminal),
        functions,
        operators,
        clashes.minus(nonTerminal.name()),
        modules,
        ownModules);
  }

  Names with(SyntaxModule module) {
    return new Names(
        nonTerminals,
        functions,
        operators,
        clashes,
        modules.plus(module.simpleName(), module),
        ownModules);
  }

  public Names declaring(SyntaxModule module) {
    return new Names(
        nonTerminals,
        functions,
        operators,
        clashes,
        with(module).modules,
        ownModules.plus(module.simpleName(), module));
  }

  Names withClash(String name, String message) {
    return new Names(
        nonTerminals, functions, operators, clashes.plus(name, message), modules, ownModules);
  }

  /**
   * These names, with a declaration's functions, its operators, and those of its non-terminals
   * whose access is at least the given one.
   */
  Names with(Declaration declaration, NonTerminal.Access least) {
    PMap<String, PStack<Operator>> more = operators;
    for (Map.Entry<String, List<Operator>> entry : declaration.operators().entrySet()) {
      more =
          more.plus(
              entry.getKey(),
              more.getOrDefault(entry.getKey(), ConsPStack.empty()).plusAll(entry.getValue()));
    }
    Names names =
        new Names(
            nonTerminals,
            functions.plusAll(declaration.offeredFunctions()),
            more,
            clashes,
            modules,
            ownModules);
    for (NonTerminal nonTerminal : declaration.declared().values()) {
      if (nonTerminal.isAtLeast(least)) {
        names = names.with(nonTerminal);
      }
    }
    return names;
  }
}
