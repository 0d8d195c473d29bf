package dev.contour.java.parts;

import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.CLAUSES;
import static dev.contour.java.tree.JavaPart.DECLARATORS;
import static dev.contour.java.tree.JavaPart.MEMBERS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.RESOURCES;
import static dev.contour.java.tree.JavaPart.STATEMENTS;
import static dev.contour.java.tree.JavaPart.VALUES;
import static dev.contour.java.tree.JavaPart.VARIABLE;
import static java.util.Objects.requireNonNullElse;

import dev.contour.java.tree.JavaKind;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the scope of a local that meta-code declares anew under its own name, as a generator does
 * when it makes fields of locals. The new declaration may reach further than the old one. If it
 * would then meet another name of its spelling, it is renamed with its uses.
 *
 * <p>Meta-code passes a name's tree on as it is, so names are told apart by identity.
 */
final class Redeclarations {
  /**
   * A local in the code that was given.
   *
   * @param scope the code in which it can be used
   */
  private record Local(Tree name, Tree declarator, Supplier<Stream<Tree>> scope) {}

  /** A name, and the declaration that it stands in. */
  private record Declared(Tree name, Span place) {}

  /** Those of the code that was given, which may declare one name in several places. */
  private final Set<Declared> old = new HashSet<>();

  private final Map<Tree, Local> locals = new HashMap<>();
  private final Map<Tree, Tree> renamed = new HashMap<>();
  private final Set<Tree> searched = new HashSet<>();
  private final UnaryOperator<Tree> fresh;

  private Redeclarations(UnaryOperator<Tree> fresh) {
    this.fresh = fresh;
  }

  static Value keepScopes(List<Value> given, Value result, UnaryOperator<Tree> fresh) {
    Redeclarations all = new Redeclarations(fresh);
    for (Value value : given) {
      for (Tree tree : treesIn(value)) {
        all.findLocals(tree);
      }
    }
    if (!all.locals.isEmpty()) {
      treesIn(result).forEach(tree -> all.findRedeclared(tree, treesIn(result)));
    }
    return all.renamed.isEmpty() ? result : TreeEdits.map(result, all::withNewNames);
  }

  private void findLocals(Tree tree) {
    List<Tree> children = tree.subtrees();
    if (children.isEmpty() || !searched.add(tree)) {
      return;
    }
    for (Tree name : namesDeclaredBy(tree)) {
      old.add(new Declared(name, tree.span()));
    }
    if (tree.kind() instanceof JavaKind kind) {
      switch (kind) {
        case BLOCK -> addInSequence(tree.trees(STATEMENTS));
        case SWITCH, SWITCH_EXPRESSION ->
            addInSequence(
                tree.trees(CLAUSES).stream()
                    .filter(clause -> clause.kind() == JavaKind.CASE_GROUP)
                    .flatMap(group -> group.trees(STATEMENTS).stream())
                    .toList());
        case FOR -> addInSequence(tree.subtrees());
        case TRY ->
            addInSequence(
                Stream.concat(tree.trees(RESOURCES).stream(), tree.trees(BODY).stream()).toList());
        case FOR_EACH -> add(tree.tree(VARIABLE), () -> tree.trees(BODY).stream());
        case CATCH -> add(tree, () -> tree.trees(BODY).stream());
        default -> {}
      }
    }
    for (Tree child : children) {
      findLocals(child);
    }
  }

  /** Notes the locals that some of these declare, each for the rest of them. */
  private void addInSequence(List<Tree> items) {
    for (int i = 0; i < items.size(); i++) {
      Tree declaration = requireNonNullElse(VariableParts.localIn(items.get(i)), items.get(i));
      List<Tree> declarators =
          declaration.kind() == JavaKind.LOCAL_VARIABLES
              ? declaration.trees(DECLARATORS)
              : List.of();
      for (int j = 0; j < declarators.size(); j++) {
        List<Tree> fromHere = declarators.subList(j, declarators.size());
        List<Tree> later = items.subList(i + 1, items.size());
        add(declarators.get(j), () -> Stream.concat(fromHere.stream(), later.stream()));
      }
    }
  }

  private void add(Tree declarator, Supplier<Stream<Tree>> scope) {
    locals.put(nameOf(declarator), new Local(nameOf(declarator), declarator, scope));
  }

  /**
   * Renames what must be renamed in a tree, given the code that a declaration in its place could
   * reach.
   */
  private void findRedeclared(Tree tree, List<Tree> reach) {
    for (Tree name : namesDeclaredBy(tree)) {
      Local local = locals.get(name);
      boolean isNew =
          local != null
              && !old.contains(new Declared(name, tree.span()))
              && !tree.span().equals(local.declarator.span());
      if (local != null && isNew && !renamed.containsKey(name)) {
        renameIfInTheWay(local, reach);
      }
    }
    List<Tree> inner = VariableParts.localIn(tree) != null ? reach : List.of(tree);
    tree.subtrees().forEach(child -> findRedeclared(child, inner));
  }

  private void renameIfInTheWay(Local local, List<Tree> reach) {
    Set<Tree> own = new HashSet<>();
    List<Tree> doubtful = new ArrayList<>();
    own.add(local.name);
    local.scope.get().forEach(code -> findUses(code, local.name, false, own, doubtful));
    if (reach.stream().noneMatch(code -> hasOther(code, local.name.spelling(), own))) {
      return;
    }
    if (!doubtful.isEmpty()) {
      throw new ProblemException(
          doubtful.get(0).span(),
          "cannot tell whether this is the local '"
              + local.name.spelling()
              + "' of line "
              + local.name.span().inUsersText().line()
              + ", which is moved to where that name is taken; rename the local");
    }
    Tree name = fresh.apply(local.name);
    own.forEach(occurrence -> renamed.put(occurrence, name));
  }

  /**
   * Finds the uses of a local in its scope. Java lets nothing hide it there but a class's own
   * variables, or an enum's constant in a label.
   */
  private static void findUses(
      Tree code, Tree name, boolean mayBeHidden, Set<Tree> uses, List<Tree> doubtful) {
    Tree used = usedName(code);
    if (used != null
        && used.spelling().equals(name.spelling())
        && used.source().mark() == name.source().mark()) {
      uses.add(used);
      if (mayBeHidden) {
        doubtful.add(used);
      }
    }
    for (Part part : code.kind() == CommonKind.NAME ? List.<Part>of() : code.kind().parts()) {
      boolean hides =
          mayBeHidden || part == MEMBERS || (code.kind() == JavaKind.CASE_LABELS && part == VALUES);
      code.trees(part).forEach(child -> findUses(child, name, hides, uses, doubtful));
    }
  }

  private static boolean hasOther(Tree code, String spelling, Set<Tree> own) {
    return Stream.concat(Stream.ofNullable(usedName(code)), namesDeclaredBy(code).stream())
            .anyMatch(name -> name.spelling().equals(spelling) && !own.contains(name))
        || code.subtrees().stream().anyMatch(child -> hasOther(child, spelling, own));
  }

  private Value withNewNames(Tree tree) {
    Tree name = renamed.get(tree);
    return name != null ? name : TreeEdits.mapParts(tree, (part, child) -> withNewNames(child));
  }

  private static @Nullable Tree usedName(Tree code) {
    return code.kind() == JavaKind.VARIABLE ? code.tree(NAME) : null;
  }

  private static List<Tree> namesDeclaredBy(Tree tree) {
    if (tree.kind() == JavaKind.FIELD || tree.kind() == JavaKind.LOCAL_VARIABLES) {
      return tree.trees(DECLARATORS).stream().map(Redeclarations::nameOf).toList();
    }
    return tree.kind() == JavaKind.PARAMETER
            || tree.kind() == JavaKind.CATCH
            || tree.kind() == JavaKind.TYPE_PATTERN
        ? List.of(tree.tree(NAME))
        : List.of();
  }

  private static Tree nameOf(Tree declarator) {
    return declarator.kind() == CommonKind.NAME ? declarator : declarator.tree(NAME);
  }

  private static List<Tree> treesIn(Value value) {
    List<Tree> trees = new ArrayList<>(1);
    for (Value item : ListValue.flatten(value)) {
      if (item instanceof Tree tree) {
        trees.add(tree);
      }
    }
    return trees;
  }
}
