package dev.contour.meta.builtins;

import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.Placement;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.host.HostRoles;
import dev.contour.meta.host.Sublanguage;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.PartList;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The functions {@code find_all} and {@code rewrite}, which look for the parts of code that are of
 * a kind or a non-terminal.
 */
final class TreeSearch {
  /** What is looked for, or left alone. */
  private sealed interface Target {}

  private record OfKind(String kind) implements Target {}

  private record OfNonTerminal(NonTerminal nonTerminal) implements Target {}

  private final Arguments arguments;
  private final Language language;
  private final CodeParts parts;
  private final Target wanted;
  private final List<Target> stops = new ArrayList<>();

  private TreeSearch(Arguments arguments, int stopsIndex) {
    this.arguments = arguments;
    this.language = arguments.language();
    this.parts = arguments.host().parts();
    arguments.interpreter().noteInspected(arguments.get(0));
    this.wanted = target(arguments.get(1), 1);
    if (arguments.size() > stopsIndex) {
      arguments.list(stopsIndex).forEach(stop -> stops.add(phrase(target(stop, stopsIndex))));
    }
  }

  static Value findAll(Arguments arguments) {
    TreeSearch search = new TreeSearch(arguments, 2);
    if (search.phrase(search.wanted) instanceof OfNonTerminal list
        && list.nonTerminal.items() != null) {
      throw arguments.failure(
          "finds phrases, and '"
              + list.nonTerminal.name()
              + "' is a list of them; look for :"
              + list.nonTerminal.items());
    }
    List<Value> found = new ArrayList<>();
    for (Value item : ListValue.flatten(search.code())) {
      search.collect((Tree) item, null, found);
    }
    return ListValue.copyOf(found);
  }

  /**
   * Rewrites bottom up. What does not change is kept as it is, so it is still printed as the user's
   * text.
   */
  static Value rewrite(Arguments arguments) {
    TreeSearch search = new TreeSearch(arguments, 3);
    // In its first form it passes any other value through.
    boolean firstForm = arguments.size() == 3 && search.wanted instanceof OfNonTerminal;
    return TreeEdits.map(
        firstForm ? arguments.get(0) : search.code(), tree -> search.rewritten(tree, null));
  }

  /** The first argument: code, a list of it, or an absent part. */
  private Value code() {
    arguments.context().budget().checkSize(arguments.get(0), arguments.interpreter().mark().use());
    for (Value item : ListValue.flatten(arguments.get(0))) {
      if (!(item instanceof Tree)) {
        throw arguments.wrong(0, "a meaning");
      }
    }
    return arguments.get(0);
  }

  private void collect(Tree tree, @Nullable Tree parent, List<Value> found) {
    arguments.interpreter().charge(1);
    if (isWanted(tree, parent)) {
      List<Tree> pieces = wanted instanceof OfKind ? parts.declarations(tree) : List.of(tree);
      if (pieces.size() > 1) {
        pieces.forEach(piece -> collect(piece, parent, found));
        return;
      }
      found.add(tree);
    }
    if (isStop(tree)) {
      return;
    }
    PartList all = tree.kind().parts();
    for (int i = 0; i < all.size(); i++) {
      List<Tree> children = tree.trees(all.get(i));
      if (!children.isEmpty() && !isStop(all.get(i))) {
        for (Tree child : children) {
          collect(child, tree, found);
        }
      }
    }
  }

  private Value rewritten(Tree tree, @Nullable Tree parent) {
    arguments.interpreter().charge(1);
    Tree rebuilt =
        isStop(tree)
            ? tree
            : TreeEdits.mapParts(
                tree, (part, child) -> isStop(part) ? child : rewritten(child, tree));
    if (!isWanted(tree, parent)) {
      return rebuilt;
    }
    List<Tree> pieces = wanted instanceof OfKind ? parts.declarations(rebuilt) : List.of(rebuilt);
    ListValue results = ListValue.copyOf(pieces.stream().map(this::replacement).toList());
    if (results.size() == 1) {
      return results.get(0);
    }
    return TreeEdits.isSame(ListValue.copyOf(pieces), results) ? rebuilt : results;
  }

  private Value replacement(Tree tree) {
    List<NonTerminal> places =
        wanted instanceof OfNonTerminal named
            ? List.of(named.nonTerminal.readAs())
            : language.nonTerminals(parts.placesOf(tree));
    if (places.isEmpty()) {
      throw arguments.failure(
          "cannot replace code of the kind :"
              + parts.kindOf(tree)
              + "; rewrite the code around it");
    }
    // Statements can take the place of a block, since the host adds the braces.
    Sublanguage core = language.roles().core();
    Placement placement =
        new Placement(
            places.get(0).name().equals(core.block())
                ? List.of(places.get(0), language.nonTerminal(core.statement()))
                : places,
            arguments.interpreter());
    Value given = arguments.call(2, tree);
    if (arguments.context().questions().isWaiting()) {
      return tree;
    }
    Value result = placement.read(CodeMethods.asCode(given, placement, arguments));
    Value misfit = result == tree ? null : placement.misfit(result, false);
    if (misfit != null) {
      throw arguments.failure(
          "needs " + placement.wanted() + " from its function, not " + language.describe(misfit));
    }
    return places.get(0).name().equals(core.block()) && result != tree
        ? parts.asBlock(result, tree)
        : result;
  }

  private boolean isWanted(Tree tree, @Nullable Tree parent) {
    if (wanted instanceof OfNonTerminal named
        && named.nonTerminal.name().equals(language.roles().core().statement())
        && parent != null
        && isMemberOf(parent, tree)) {
      return false; // A class is a statement only in a block.
    }
    return is(tree, wanted)
        && !(wanted instanceof OfKind && parent != null && parts.isSameCode(parent, tree));
  }

  private boolean isMemberOf(Tree parent, Tree tree) {
    HostRoles.Declarations roles = language.roles().declarations();
    return roles != null
        && CodeMethods.isDeclaration(tree, parts)
        && parent.kind().parts().stream()
            .anyMatch(part -> roles.members().equals(parts.listIn(part)));
  }

  private boolean isStop(Tree tree) {
    for (Target stop : stops) {
      if (is(tree, stop)) {
        return true;
      }
    }
    return false;
  }

  private boolean isStop(Part part) {
    for (Target stop : stops) {
      if (stop instanceof OfNonTerminal list
          && list.nonTerminal.name().equals(parts.listIn(part))) {
        return true;
      }
    }
    return false;
  }

  private boolean is(Tree tree, Target target) {
    return target instanceof OfKind kind
        ? !tree.kind().isTransparent() && parts.kindOf(tree).equals(kind.kind)
        : language.isA(tree, ((OfNonTerminal) target).nonTerminal);
  }

  /** A non-terminal comes before a kind of its name. */
  private Target target(Value value, int index) {
    NonTerminal nonTerminal = CodeFunctions.findNonTerminal(value, arguments, index, null);
    if (nonTerminal != null) {
      return new OfNonTerminal(nonTerminal);
    }
    String name = ValuePrinter.simple(value);
    HostRoles.Declarations roles = language.roles().declarations();
    if (roles != null && name.equals(roles.members())) {
      return new OfNonTerminal(language.nonTerminal(name));
    }
    if (parts.kinds().contains(name)) {
      return new OfKind(name);
    }
    Set<String> known = new HashSet<>(parts.kinds());
    known.addAll(CodeFunctions.homeOf((Value.Sym) value, arguments).nonTerminalNames());
    known.addAll(roles == null ? List.of() : List.of(roles.members()));
    throw arguments
        .interpreter()
        .failure(
            arguments.site(),
            "unknown non-terminal or kind '" + name + "'" + Suggestions.didYouMean(name, known));
  }

  /** Refuses a user's own non-terminal, of which no trace is left in the code. */
  private Target phrase(Target target) {
    if (target instanceof OfNonTerminal own && !own.nonTerminal.isBuiltIn()) {
      throw arguments.failure(
          "sees only "
              + language.host().name()
              + ", and '"
              + own.nonTerminal.name()
              + "' is a non-terminal of your own");
    }
    return target;
  }
}
