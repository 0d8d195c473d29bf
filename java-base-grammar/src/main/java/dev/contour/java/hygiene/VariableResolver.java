package dev.contour.java.hygiene;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.expr.SimpleName;
import dev.contour.java.declarations.JavaClass;
import dev.contour.java.declarations.Namespace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the variables and labels in scope during a walk, resolves each use to its declaration, and
 * renames the declarations that would capture a use or clash with each other.
 */
final class VariableResolver {
  /** What a declaration declares. Only locals and labels can be respelled. */
  enum VariableKind {
    LOCAL,
    /** A local whose spelling is fixed: a record's component, in its compact constructor. */
    COMPONENT,
    FIELD,
    LABEL
  }

  /** A declaration and its uses. */
  static final class Variable {
    final NameOccurrence declaration;
    final VariableKind kind;
    final int classDepth;
    final List<NameOccurrence> uses = new ArrayList<>();

    /** The classes that lie between it and its uses, whose fields a new spelling must avoid. */
    private Set<JavaClass> classesEntered = Set.of();

    /** The nearest variable of its spelling at each place where it comes into scope. */
    private final List<Variable> shadowed = new ArrayList<>(0);

    /** Errors to report if it is respelled: one for each use that may mean something else. */
    final List<Runnable> objections = new ArrayList<>();

    /** Whether it is a pattern variable that may already be out of scope. */
    boolean mayBeOutOfScope;

    /** Whether one of its uses is a case label that may be an enum's constant instead. */
    boolean mayBeEnumLabel;

    /**
     * Warnings to give if it keeps its spelling: one for each use that a field of an unreadable
     * type may capture. To avoid them it is respelled, if that is harmless.
     */
    final List<Runnable> doubts = new ArrayList<>();

    boolean respelled;

    /**
     * The number in its new spelling; if it keeps its spelling, the highest number among the
     * variables that it shadows.
     */
    int number = 1;

    Variable(NameOccurrence declaration, VariableKind kind, int classDepth) {
      this.declaration = declaration;
      this.kind = kind;
      this.classDepth = classDepth;
    }

    void noteClassesEntered(List<? extends JavaClass> classes) {
      if (!classes.isEmpty()) {
        classesEntered = classesEntered.isEmpty() ? new HashSet<>() : classesEntered;
        classesEntered.addAll(classes);
      }
    }

    boolean canBeRespelled() {
      return kind == VariableKind.LOCAL || kind == VariableKind.LABEL;
    }

    /**
     * What its new spelling is numbered from. If a supertype in between cannot be read, or a label
     * may be looked up in an enum, that has a {@code $}, which Java sets aside for generated code.
     */
    String stem() {
      String spelling = declaration.spelling();
      boolean unknown =
          classesEntered.stream()
              .anyMatch(type -> type.lookUp(Namespace.FIELD, spelling + "$").missing() != null);
      return unknown || mayBeEnumLabel ? spelling + "$" : spelling;
    }

    boolean isFieldInBetween(String spelling) {
      return classesEntered.stream()
          .anyMatch(type -> type.lookUp(Namespace.FIELD, spelling).isFound());
    }

    String key() {
      return VariableResolver.key(declaration.spelling(), kind == VariableKind.LABEL);
    }
  }

  /**
   * A variable in scope, linked to the one with the same spelling that it hides. A pattern variable
   * can enter scope several times.
   */
  record Entry(Variable variable, @Nullable Entry hidden) {}

  private final UsedIdentifiers identifiers;
  private final Map<String, Entry> nearest = new HashMap<>();
  private final List<Variable> inScope = new ArrayList<>();
  private final List<Variable> declared = new ArrayList<>();
  private final Refusals refusals;
  private int classDepth;

  VariableResolver(UsedIdentifiers identifiers, Refusals refusals) {
    this.refusals = refusals;
    this.identifiers = identifiers;
  }

  /** Starts a scope, and returns the point to pass to {@link #leave} at its end. */
  int enter() {
    return inScope.size();
  }

  void leave(int point) {
    while (inScope.size() > point) {
      String key = inScope.removeLast().key();
      Entry hidden = requireNonNull(nearest.get(key)).hidden;
      if (hidden == null) {
        nearest.remove(key);
      } else {
        nearest.put(key, hidden);
      }
    }
  }

  void changeClassDepth(int by) {
    classDepth += by;
  }

  /** How many class bodies lie between a declaration and here. */
  int classesSince(Variable variable) {
    return classDepth - variable.classDepth;
  }

  void declare(SimpleName name, VariableKind kind) {
    bringIntoScope(create(name, kind));
  }

  /** Makes a variable that is not in scope yet. */
  Variable create(SimpleName name, VariableKind kind) {
    Variable variable = new Variable(NameOccurrence.of(name), kind, classDepth);
    declared.add(variable);
    checkShadowing(variable);
    return variable;
  }

  void bringIntoScope(Variable variable) {
    String key = variable.key();
    Entry hidden = nearest.get(key);
    checkShadowing(variable);
    nearest.put(key, new Entry(variable, hidden));
    inScope.add(variable);
  }

  /** The variables in scope with this spelling, the nearest first. */
  @Nullable Entry visible(String spelling) {
    return nearest.get(spelling);
  }

  /** The variables that have come into scope since a point, in order. */
  List<Variable> since(int point) {
    return List.copyOf(inScope.subList(point, inScope.size()));
  }

  /**
   * Gives different spellings to pattern variables that are never in scope together, but which Java
   * still forbids to share a name (JLS 6.3.1).
   */
  void keepDistinct(List<Variable> earlier, List<Variable> later) {
    int point = enter();
    if (!later.isEmpty()) {
      earlier.forEach(this::bringIntoScope);
      later.forEach(this::checkShadowing);
    }
    leave(point);
  }

  /** Resolves a use, and marks for respelling whatever would capture it. */
  void resolve(SimpleName name, boolean label) {
    NameOccurrence use = NameOccurrence.of(name);
    bind(use, find(use, label), label);
  }

  /** The same, given what {@link #find} finds for the use. */
  void bind(NameOccurrence use, @Nullable Variable meant, boolean label) {
    unshadow(nearest.get(key(use.spelling(), label)), meant, use);
    if (meant != null) {
      meant.uses.add(use);
      if (meant.mayBeOutOfScope && use.mark() == null) {
        meant.objections.add(() -> refusals.mayBeBinding(use));
      }
    }
  }

  /**
   * Whether a variable of the user's with a name's spelling is in scope only because one of them
   * was carried.
   */
  boolean hasUnseen(NameOccurrence use) {
    return use.mark() == null
        && find(
                visible(use.spelling()),
                variable ->
                    variable.declaration.mark() == null && use.isCarriedPast(variable.declaration))
            != null;
  }

  /**
   * Resolves a name that meant nothing where it was written: it means the user's nearest variable
   * here.
   */
  void resolveWhereItStands(SimpleName name) {
    NameOccurrence use = NameOccurrence.of(name);
    Entry first = visible(use.spelling());
    Variable meant = find(first, variable -> variable.declaration.mark() == null);
    unshadow(first, meant, use);
    if (meant != null) {
      meant.uses.add(use);
    }
  }

  /**
   * The declaration that a name means: the nearest with the same mark; else, for a template's name,
   * the nearest of a caller; else the nearest that precedes the template in its own text. Null if
   * it is left to javac.
   */
  @Nullable Variable find(NameOccurrence use, boolean label) {
    Entry first = nearest.get(key(use.spelling(), label));
    for (Entry entry = first; entry != null; entry = entry.hidden) {
      NameOccurrence declaration = entry.variable.declaration;
      if (use.mark() == declaration.mark() && !use.isCarriedPast(declaration)) {
        return entry.variable;
      }
    }
    if (first == null || use.mark() == null) {
      return null;
    }
    Variable callers = find(first, variable -> use.sharesMarkWith(variable.declaration));
    return callers != null
        ? callers
        : find(first, variable -> use.isInTemplateAfter(variable.declaration));
  }

  /**
   * Marks for respelling each variable that Java would find before {@code meant}. If that is null
   * or a field, the search ends at the first field.
   */
  void unshadow(@Nullable Entry first, @Nullable Variable meant, NameOccurrence use) {
    for (Entry entry = first; entry != null && entry.variable != meant; entry = entry.hidden) {
      if (entry.variable.kind == VariableKind.FIELD
          && (meant == null || meant.kind == VariableKind.FIELD)) {
        return;
      }
      separate(entry.variable, meant, use);
    }
  }

  /**
   * Marks for respelling the locals that would hide an inherited field from a use.
   *
   * @param classes how many class bodies lie between the use and the class that inherits the field
   */
  void unshadowWithin(int classes, NameOccurrence use) {
    for (Entry entry = visible(use.spelling());
        entry != null && classesSince(entry.variable) <= classes;
        entry = entry.hidden) {
      if (entry.variable.kind != VariableKind.FIELD) {
        separate(entry.variable, null, use);
      }
    }
  }

  /** Applies the new spellings. */
  void respell() {
    for (Variable variable : declared) {
      if (variable.canBeRespelled() && variable.objections.isEmpty() && !variable.mayBeEnumLabel) {
        variable.respelled |= !variable.doubts.isEmpty();
      } else if (!variable.respelled) {
        variable.doubts.forEach(Runnable::run);
      }
    }
    for (Variable variable : declared) {
      int taken = 1;
      for (Variable other : variable.shadowed) {
        taken = Math.max(taken, other.number);
      }
      variable.number =
          variable.respelled
              ? identifiers.nextFree(variable.stem(), taken, variable::isFieldInBetween)
              : taken;
    }
    for (Variable variable : declared) {
      if (variable.respelled) {
        variable.objections.forEach(Runnable::run);
        String spelling = UsedIdentifiers.numbered(variable.stem(), variable.number);
        variable.declaration.respell(spelling);
        variable.uses.forEach(use -> use.respell(spelling));
      }
    }
  }

  /**
   * Java forbids a local to shadow another of the same method. The user's own mistakes are left to
   * javac.
   */
  private void checkShadowing(Variable variable) {
    Entry first = nearest.get(variable.key());
    if (first != null && first.variable != variable) {
      variable.shadowed.add(first.variable);
    }
    if (variable.kind == VariableKind.FIELD || variable.declaration.spelling().equals("_")) {
      return;
    }
    for (Entry entry = first;
        entry != null
            && !variable.respelled
            && entry.variable.kind != VariableKind.FIELD
            && entry.variable.classDepth == classDepth;
        entry = entry.hidden) {
      if (entry.variable != variable
          && (isPutIn(variable)
              || isPutIn(entry.variable)
              || variable.declaration.isDeclaredInTemplatesScope())) {
        separate(variable, entry.variable, variable.declaration);
      }
    }
  }

  private static boolean isPutIn(Variable variable) {
    return variable.declaration.mark() != null || variable.declaration.isCarried();
  }

  /**
   * Marks one of two variables for respelling: a template's before the user's, and otherwise the
   * inner one. It is an error if neither can be respelled.
   */
  private void separate(Variable inner, @Nullable Variable outer, NameOccurrence cause) {
    if (inner.respelled || (outer != null && outer.respelled)) {
      return;
    }
    boolean canRespellOuter = outer != null && outer.canBeRespelled();
    if (inner.canBeRespelled()
        && (inner.declaration.mark() != null
            || !canRespellOuter
            || requireNonNull(outer).declaration.mark() == null)) {
      inner.respelled = true;
    } else if (canRespellOuter) {
      requireNonNull(outer).respelled = true;
    } else {
      refusals.hiddenByComponent(cause);
    }
  }

  private static @Nullable Variable find(@Nullable Entry first, Predicate<Variable> test) {
    for (Entry entry = first; entry != null; entry = entry.hidden) {
      if (test.test(entry.variable)) {
        return entry.variable;
      }
    }
    return null;
  }

  private static String key(String spelling, boolean label) {
    return label ? ":" + spelling : spelling;
  }
}
