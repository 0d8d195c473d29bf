package dev.contour.java.typing;

import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.DECLARATIONS;
import static dev.contour.java.tree.JavaPart.INIT;
import static dev.contour.java.tree.JavaPart.MEMBERS;
import static dev.contour.java.tree.JavaPart.STATEMENTS;
import static dev.contour.java.tree.JavaPart.STATIC;
import static dev.contour.java.tree.JavaPart.TYPE;
import static java.util.Objects.requireNonNull;

import dev.contour.java.tree.Category;
import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.JavaPart;
import dev.contour.java.tree.Placeholders;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.CommonPart;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Walks the meaning of a file, and makes that of its draft. {@link SiteDisplay} says what to show
 * at each tree. This class puts those probes at the nearest place that has the same scope and can
 * hold statements, and leaves out the bodies in which nothing is shown.
 */
final class Drafter {
  private final Probes probes;
  private final Scopes scopes;
  private final @Nullable SiteDisplay display;

  /**
   * The probes that are on their way out to such a place. A member among them is the copy of an
   * operand.
   */
  private final List<Tree> pending = new ArrayList<>();

  private final Map<String, NavigableMap<Integer, Tree>> initializers = new HashMap<>();

  /** The types around the walk, the innermost first. */
  private final Deque<Tree> owners = new ArrayDeque<>();

  /** How many bodies are around the walk. */
  private int bodies;

  /** How many lambdas with inferred parameters are around it. */
  private int lambdas;

  private boolean inConstant;

  /** Whether the outermost body around the walk may be the value of a constant. */
  private boolean inConstantValue;

  /**
   * Makes a drafter.
   *
   * @param display makes the display for this drafter; it gives null to show nothing, and so leave
   *     out every body
   */
  Drafter(Probes probes, Function<Drafter, @Nullable SiteDisplay> display) {
    this.probes = probes;
    this.scopes = new Scopes(probes, this::copy);
    this.display = display.apply(this);
  }

  /** See {@link Knowledge#initializers}. */
  Map<String, NavigableMap<Integer, Tree>> initializers() {
    return initializers;
  }

  SiteDisplay display() {
    return requireNonNull(display);
  }

  /** Whether the walk is in code that nothing outside it depends on. */
  boolean isInBody() {
    return bodies > 0 && !inConstantValue;
  }

  boolean isInLambda() {
    return lambdas > 0;
  }

  Tree unit(Tree unit) {
    owners.push(unit);
    Tree draft = (Tree) visit(unit);
    if (display != null) {
      display.showRest();
    }
    return pending.isEmpty()
        ? draft
        : TreeEdits.afresh(
            draft,
            DECLARATIONS,
            ListValue.of(draft.part(DECLARATIONS), asMembers(take(0), draft, draft)));
  }

  /** Code for a probe. Any site in it that is not yet shown is shown there. */
  Value copy(Value code) {
    bodies++;
    Value copy = visitAll(code, null, null);
    bodies--;
    return copy;
  }

  void add(Tree probe) {
    pending.add(probe);
  }

  @SuppressWarnings("ReferenceEquality") // What is unchanged is the same object.
  private Value visitAll(Value value, @Nullable Tree parent, @Nullable Part part) {
    if (value instanceof ListValue list) {
      Value[] items = null;
      for (int i = 0; i < list.size(); i++) {
        Value item = visitAll(list.get(i), parent, part);
        if (item != list.get(i)) {
          items = items != null ? items : list.toArray(new Value[0]);
          items[i] = item;
        }
      }
      return items == null ? list : ListValue.of(items);
    }
    if (!(value instanceof Tree tree)) {
      return value;
    }
    if (tree.kind() == CommonKind.EXPANSION
        && (Tree.expanded(tree) instanceof Tree || !ListValue.flatten(tree).isEmpty())) {
      Value result = visitAll(tree.part(CommonPart.RESULT), parent, part);
      return result == tree.part(CommonPart.RESULT) ? tree : tree.withParts(new Value[] {result});
    }
    int before = pending.size();
    Value draft = visit(tree);
    if (parent == null || part == null) {
      return draft;
    }
    draft = display == null ? draft : display.watched(parent, part, tree, draft);
    return pending.size() == before ? draft : placed(take(before), parent, part, tree, draft);
  }

  private Value visit(Tree tree) {
    List<SiteDisplay.Shown> sites = display == null ? List.of() : display.begin(tree);
    Tree shown = display == null ? tree : display.toShow(tree, sites);
    Value draft;
    if (tree.kind() == CommonKind.WAITING) {
      draft = Placeholders.javaFor(tree);
    } else if (display != null
        && tree.kind() == JavaKind.LAMBDA
        && Scopes.hasInferredParameters(tree)) {
      lambdas++;
      draft = display.lambda(visitParts(shown));
      lambdas--;
    } else {
      draft = visitParts(shown);
    }
    if (display != null) {
      display.end(tree, sites);
    }
    return draft;
  }

  @SuppressWarnings("ReferenceEquality") // What is unchanged is the same object.
  private Tree visitParts(Tree tree) {
    if (tree.kind() == CommonKind.NAME) {
      return tree;
    }
    boolean isOwner = Scopes.isClass(tree);
    if (isOwner) {
      owners.push(tree);
    }
    if (tree.kind() == JavaKind.FIELD) {
      inConstant = Signatures.mayBeConstant(tree, owners.getFirst());
    }
    if (tree.kind() == JavaKind.LOCAL_VARIABLES) {
      noteInitializer(tree);
    }
    int before = pending.size();
    List<Value> given = tree.parts();
    Value[] parts = null;
    for (int i = 0; i < given.size(); i++) {
      Part part = tree.kind().parts().get(i);
      Value draft =
          bodies == 0 && Signatures.isBody(tree, part)
              ? visitBody(tree, part)
              : visitAll(given.get(i), tree, part);
      if (draft != given.get(i)) {
        parts = parts != null ? parts : given.toArray(Value[]::new);
        parts[i] = draft;
      }
    }
    if (isOwner) {
      owners.pop();
    }
    Tree draft = parts == null ? tree : tree.withParts(parts);
    return pending.size() == before ? draft : withHeaderProbes(before, tree, draft);
  }

  private Value visitBody(Tree member, Part part) {
    boolean constant = inConstant;
    if (display == null) {
      return Signatures.without(member, part, constant);
    }
    int shown = display.count();
    bodies++;
    inConstantValue = constant && part == JavaPart.INITIALIZER;
    Value draft = visitAll(member.part(part), member, part);
    inConstantValue = false;
    bodies--;
    inConstant = constant;
    return display.count() > shown ? draft : Signatures.without(member, part, constant);
  }

  /** Probes from the header of a type or method need its parameters. */
  private Tree withHeaderProbes(int before, Tree tree, Tree draft) {
    if (Category.of(tree) == Category.TYPE_DECLARATION) {
      return TreeEdits.afresh(
          draft, MEMBERS, ListValue.of(draft.part(MEMBERS), asMembers(take(before), tree, tree)));
    }
    if (tree.kind() == JavaKind.METHOD || tree.kind() == JavaKind.CONSTRUCTOR) {
      List<Tree> inner = take(before);
      pending.add(
          probes.method(
              inner,
              (Tree) Placeholders.replacedIn(tree),
              owners.getFirst(),
              Signatures.hasModifier(tree, "static")));
    }
    return draft;
  }

  /** A child with its probes, if they can stand beside it or in it. Otherwise they go on out. */
  private Value placed(List<Tree> inner, Tree parent, Part part, Tree child, Value draft) {
    Tree code = draft instanceof Tree made ? made : child;
    boolean isItem =
        part == DECLARATIONS
            && Category.of(child) != Category.IMPORT
            && child.kind() != JavaKind.JAVA_MODULE
            && !ListValue.flatten(draft).isEmpty();
    if (part == MEMBERS || isItem) {
      return ListValue.of(draft, asMembers(inner, parent, child));
    }
    if (takesStatementsBefore(parent, part, code)) {
      return ListValue.of(probes.block(inner), draft);
    }
    if (parent.kind() == JavaKind.LAMBDA && part == BODY && Scopes.hasInferredParameters(parent)) {
      if (!Probes.isStatementExpression(code)) {
        return probes.made(
            JavaKind.BLOCK, ListValue.of(probes.block(inner), probes.made(JavaKind.RETURN, code)));
      }
      // A call that is not void fits a lambda of either shape, so it must stay an expression.
      SiteDisplay.LambdaBody body = display().lambdaBody(parent, code);
      return body.isVoid()
          ? probes.made(
              JavaKind.BLOCK,
              ListValue.of(
                  probes.block(inner), probes.made(JavaKind.EXPRESSION_STATEMENT, body.watched())))
          : probes.carriedBy(body.watched(), inner);
    }
    boolean precedesObject =
        parent.kind() == JavaKind.CONSTRUCTOR_CALL || parent.kind() == JavaKind.ENUM_CONSTANT;
    if (precedesObject
        && part == JavaPart.ARGUMENTS
        && Tree.bare(code) instanceof Tree bare
        && !Probes.needsTarget(bare)) {
      // No statement has this scope, in which there is no `this` yet.
      return probes.carriedBy(code, inner);
    }
    pending.addAll(scopes.outOf(parent, part, child, inner));
    return draft;
  }

  private static boolean takesStatementsBefore(Tree parent, Part part, Tree code) {
    if (part == STATEMENTS) {
      return code.kind() != JavaKind.CONSTRUCTOR_CALL
          || parent.trees(part).get(0).kind() != JavaKind.CONSTRUCTOR_CALL;
    }
    return Category.of(code) == Category.STATEMENT
        && parent.kind() != JavaKind.LABELED
        && Category.of(parent) != Category.MEMBER
        && part != INIT
        && !(parent.kind() == JavaKind.CASE_RULE && code.kind() == JavaKind.EXPRESSION_STATEMENT);
  }

  /** Probes as members of a type or file, in the context of one of its other members. */
  private Value asMembers(List<Tree> inner, Tree owner, Tree beside) {
    Map<Boolean, List<Tree>> isMember =
        inner.stream()
            .collect(Collectors.partitioningBy(probe -> Category.of(probe) == Category.MEMBER));
    List<Tree> members = new ArrayList<>(requireNonNull(isMember.get(true)));
    List<Tree> statements = requireNonNull(isMember.get(false));
    boolean isStatic =
        beside != owner
            && (Signatures.hasModifier(beside, "static")
                || (beside.kind() == JavaKind.INITIALIZER && beside.has(STATIC))
                || (beside.kind() == JavaKind.FIELD && Signatures.isInterface(owner)));
    boolean atTopLevel =
        owner.kind() == JavaKind.UNIT
            && owner.trees(DECLARATIONS).stream()
                .noneMatch(item -> Category.of(item) == Category.MEMBER);
    if (!statements.isEmpty()) {
      members.add(
          atTopLevel
              ? probes.topLevelClass(statements)
              : probes.method(statements, null, owner, isStatic));
    }
    return ListValue.copyOf(members);
  }

  private void noteInitializer(Tree local) {
    if (Scopes.isVar(local.tree(TYPE))) {
      Scopes.initializersIn(local)
          .forEach((name, initializer) ->
              initializers
                  .computeIfAbsent(name, _ -> new TreeMap<>())
                  .putIfAbsent(initializer.span().inUsersText().end(), initializer));
    }
  }

  private List<Tree> take(int from) {
    List<Tree> taken = List.copyOf(pending.subList(from, pending.size()));
    pending.subList(from, pending.size()).clear();
    return taken;
  }
}
