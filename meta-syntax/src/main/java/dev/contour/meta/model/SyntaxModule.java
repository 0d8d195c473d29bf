package dev.contour.meta.model;

import dev.contour.meta.text.Problem;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** A named declaration, with those that it extends. */
public final class SyntaxModule implements Value.Opaque {
  private final String name;
  private final List<Declaration> declarations;
  private final List<NonTerminal> offered;
  private final List<Problem> faults;

  // Files that import the same modules get the same environment, and so share its grammar's
  // look-ahead tables.
  private final Map<SyntaxEnvironment, SyntaxEnvironment> imports = new WeakHashMap<>();

  private SyntaxModule(
      String name,
      List<Declaration> declarations,
      List<NonTerminal> offered,
      List<Problem> faults) {
    this.name = name;
    this.declarations = declarations;
    this.offered = offered;
    this.faults = faults;
  }

  /**
   * A compiled module.
   *
   * @param declarations those of the modules that it extends, and then its own
   */
  public static SyntaxModule of(String name, List<Declaration> declarations, List<Problem> faults) {
    return new SyntaxModule(name, declarations, List.of(), faults);
  }

  /** A module with no rules, which only makes names known. */
  static SyntaxModule offering(String name, List<NonTerminal> offered) {
    return new SyntaxModule(name, List.of(), offered, List.of());
  }

  /** Stands for a module in a file that cannot be read. */
  public static SyntaxModule broken(String name, List<Problem> faults) {
    return new SyntaxModule(name, List.of(), List.of(), faults);
  }

  public String name() {
    return name;
  }

  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Its own declaration, last, after those that it extends. */
  public List<Declaration> declarations() {
    return declarations;
  }

  /** The errors in it, or in what it builds on. */
  public List<Problem> faults() {
    return faults;
  }

  public List<NonTerminal> nonTerminals(NonTerminal.Access least) {
    List<NonTerminal> visible = new ArrayList<>(offered);
    for (Declaration declaration : declarations) {
      for (NonTerminal nonTerminal : declaration.declared().values()) {
        if (nonTerminal.isAtLeast(least)) {
          visible.add(nonTerminal);
        }
      }
    }
    return visible;
  }

  /** The non-terminal that {@code <x:name:module>} means, if the module declares one. */
  public @Nullable NonTerminal nonTerminal(String simpleName) {
    NonTerminal found = null;
    for (NonTerminal nonTerminal : nonTerminals(NonTerminal.Access.MODULE)) {
      found = nonTerminal.name().equals(simpleName) ? nonTerminal : found;
    }
    return found;
  }

  public synchronized SyntaxEnvironment importInto(SyntaxEnvironment environment) {
    return imports.computeIfAbsent(
        environment, outer -> outer.importing(this, NonTerminal.Access.PUBLIC).withFaults(faults));
  }

  @Override
  public String description() {
    return "a module";
  }

  /** A new scope, in which the modules are imported. */
  public static SyntaxEnvironment importAll(List<SyntaxModule> modules, SyntaxEnvironment outer) {
    SyntaxEnvironment environment = outer.inNewScope();
    for (SyntaxModule module : modules) {
      environment = module.importInto(environment);
    }
    return environment;
  }
}
