package dev.contour.meta.on;

import static dev.contour.meta.ast.MetaPart.GIVEN;
import static dev.contour.meta.ast.MetaPart.SUBJECT;
import static java.util.Objects.requireNonNull;

import dev.contour.meta.builtins.CodeMethods;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.limits.Limit;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.OnRule;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.VariableName;
import dev.contour.meta.model.Variables;
import dev.contour.meta.text.Span;
import dev.contour.meta.typing.QuestionLog;
import dev.contour.meta.value.ErrorValue;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Applies the rules {@code on @Name} to the declarations of a file whose constructs have all been
 * expanded, from the outside in.
 */
final class AnnotationRules {
  private final FileContext context;
  private final Language language;
  private final CodeParts parts;

  /**
   * For each annotation that a rule names by its last name, the environment where it was written.
   */
  private final Map<Span, SyntaxEnvironment> written = new HashMap<>();

  /** Where those annotations are in the user's text. */
  private final BitSet offsets = new BitSet(0);

  private boolean hasHolderRules;

  /** A rule for a holder is tried once for each annotation, even if its result still has that. */
  private final Set<Offer> offered = new HashSet<>();

  private record Offer(Tree rule, Span annotation) {}

  /**
   * Where a declaration stands.
   *
   * @param owner the type around it, or {@code false}
   * @param depth how many rules have led to it
   */
  private record Position(Value owner, boolean amongMembers, int depth) {}

  AnnotationRules(FileContext context) {
    this.context = context;
    this.language = context.language();
    this.parts = language.host().parts();
  }

  /** Notes an annotation if a rule has its last name. The imports are asked once all are known. */
  void note(Tree annotation, SyntaxEnvironment environment) {
    for (OnRule.Annotation rule : environment.onRules().forAnnotations()) {
      if (context.annotationNames().mayBeAmong(annotation, rule.names())) {
        hasHolderRules |= rule.isForHolder();
        written.put(annotation.span(), environment);
        offsets.set(annotation.span().inUsersText().start());
        context.noteDependsOnWholeFile();
      }
    }
  }

  Value apply(Value file) {
    return written.isEmpty()
        ? file
        : TreeEdits.map(file, unit -> visit(unit, new Position(Value.Bool.FALSE, false, 0)));
  }

  private Value visit(Tree tree, Position position) {
    if (isPlainText(tree)) {
      return tree;
    }
    if (!CodeMethods.isDeclaration(tree, parts)
        || CodeMethods.modifiers(tree, parts)
            .noneMatch(modifier -> written.containsKey(modifier.span()))) {
      return visitAsHolder(tree, position);
    }
    List<Tree> declarations = parts.declarations(tree);
    List<@Nullable Value> results = new ArrayList<>();
    declarations.forEach(declaration -> results.add(offer(declaration, position)));
    if (results.stream().allMatch(Objects::isNull)) {
      return visitAsHolder(tree, position);
    }
    Position inner = new Position(position.owner, position.amongMembers, position.depth + 1);
    List<Value> all = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      Value result = results.get(i);
      if (result == null || result == ErrorValue.FAILED) {
        all.add(visitParts(declarations.get(i), position));
      } else {
        ListValue.flatten(result).forEach(item -> all.add(visit((Tree) item, inner)));
      }
    }
    return all.size() == 1 ? all.get(0) : ListValue.copyOf(all);
  }

  /**
   * Offers a class to the rules for the annotations that it holds, and then visits what is in it.
   */
  private Value visitAsHolder(Tree tree, Position position) {
    List<Tree> held = new ArrayList<>();
    if (hasHolderRules && hasMembers(tree)) {
      collectHeld(tree, true, held);
    }
    for (Tree annotation : held) {
      SyntaxEnvironment environment = requireNonNull(written.get(annotation.span()));
      for (OnRule.Annotation rule : rulesFor(annotation, environment)) {
        if (!rule.isForHolder() || offered.contains(new Offer(rule.tree(), annotation.span()))) {
          continue;
        }
        held.forEach(other -> offered.add(new Offer(rule.tree(), other.span())));
        QuestionLog.Frame site = context.questions().open();
        Value result =
            context
                .questions()
                .closeOffer(site, tree, null, apply(rule, tree, annotation, position));
        if (result != null && result != ErrorValue.FAILED) {
          Position inner = new Position(position.owner, position.amongMembers, position.depth + 1);
          return TreeEdits.map(result, item -> visit(item, inner));
        }
      }
    }
    return visitParts(tree, position);
  }

  /** Adds the annotations that rules name, less those that another class holds. */
  private void collectHeld(Tree tree, boolean isHolder, List<Tree> held) {
    if (written.containsKey(tree.span()) && parts.kindOf(tree).equals("annotation")) {
      held.add(tree);
    } else if (!isPlainText(tree)) {
      for (Part part : tree.kind().parts()) {
        if (isHolder == (isType(tree) || holdsMembers(part))) {
          tree.trees(part).forEach(child -> collectHeld(child, false, held));
        }
      }
    }
  }

  private boolean holdsMembers(Part part) {
    return requireNonNull(language.roles().declarations()).members().equals(parts.listIn(part));
  }

  /** Whether a tree is a type, or may have the body of an anonymous class. */
  private boolean hasMembers(Tree tree) {
    for (Part part : tree.kind().parts()) {
      if (holdsMembers(part)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The arguments of {@code new C(…) { … }} are outside its class, but the components of a record
   * are inside.
   */
  private boolean isType(Tree tree) {
    return hasMembers(tree)
        && parts.partsOf(tree).stream().anyMatch(part -> part.name().equals("fields"));
  }

  /** Whether a tree is just as the user wrote it, with no annotation that a rule names. */
  private boolean isPlainText(Tree tree) {
    int next = offsets.nextSetBit(tree.start());
    return tree.source().mark() == null
        && tree.isVerbatim()
        && !tree.isEdited()
        && (next < 0 || next >= tree.end())
        && !context.evaluator().hasExpansionIn(tree.start(), tree.end());
  }

  private Tree visitParts(Tree tree, Position position) {
    if (hasMembers(tree)) {
      context.owners().set(tree, position.owner);
    }
    boolean ownsAll = isType(tree);
    Tree visited =
        TreeEdits.mapParts(
            tree,
            (part, child) -> {
              boolean amongMembers = holdsMembers(part);
              Position inner =
                  new Position(
                      amongMembers || ownsAll ? tree : position.owner,
                      amongMembers,
                      position.depth);
              return parts.isSameCode(tree, child) ? visitParts(child, inner) : visit(child, inner);
            });
    return visited == tree || !ownsAll ? visited : withMembersInPlace(tree, visited);
  }

  /**
   * Keeps each member that a rule gave back among others where it was, so that its comments stay
   * with it.
   */
  private Tree withMembersInPlace(Tree type, Tree visited) {
    Value[] others = visited.parts().toArray(Value[]::new);
    for (Part part : type.kind().parts()) {
      if (holdsMembers(part)) {
        others[type.indexOf(part)] = type.part(part);
      }
    }
    return parts.with(type.withParts(others), "members", parts.part(visited, "members"));
  }

  /** What the first rule that applies to one of the annotations gives; null if none does. */
  private @Nullable Value offer(Tree declaration, Position position) {
    QuestionLog.Frame site = context.questions().open();
    return context
        .questions()
        .closeOffer(site, declaration, null, firstResult(declaration, position));
  }

  private @Nullable Value firstResult(Tree declaration, Position position) {
    List<Tree> modifiers = CodeMethods.modifiers(declaration, parts).toList();
    for (Tree annotation : modifiers) {
      SyntaxEnvironment environment = written.get(annotation.span());
      for (OnRule.Annotation rule :
          environment == null ? List.<OnRule.Annotation>of() : rulesFor(annotation, environment)) {
        if (rule.isForHolder() || !rule.mayHoldFor(declaration, parts)) {
          continue;
        }
        ListValue others =
            ListValue.copyOf(modifiers.stream().filter(other -> other != annotation).toList());
        Value result =
            apply(
                rule, parts.with(declaration, CodeMethods.MODIFIERS, others), annotation, position);
        if (result != null) {
          return result;
        }
      }
    }
    return null;
  }

  private @Nullable Value apply(
      OnRule.Annotation rule, Tree subject, Tree annotation, Position position) {
    context.owners().set(subject, position.owner);
    RuleRunner.Place place =
        new RuleRunner.Place(
            annotation.span(),
            requireNonNull(written.get(annotation.span())),
            placesOf(subject, position),
            parts.standsInList(subject));
    return context
        .evaluator()
        .apply(
            rule,
            annotation.span(),
            null,
            () -> run(rule, subject, annotation, place, position.depth));
  }

  private @Nullable Value run(
      OnRule.Annotation rule, Tree subject, Tree annotation, RuleRunner.Place place, int depth) {
    if (depth >= context.budget().limit(Limit.EXPANSION_DEPTH)) {
      throw context.budget().exceeded(Limit.EXPANSION_DEPTH, annotation.span());
    }
    Variables variables = rule.declaration().captured();
    if (!rule.isForHolder() && rule.tree().has(GIVEN)) {
      variables =
          variables.with(
              VariableName.of(rule.tree().tree(GIVEN)), parts.part(annotation, "arguments"));
    }
    return new RuleRunner(context)
        .run(
            rule,
            subject,
            variables.withPattern(VariableName.of(rule.tree().tree(SUBJECT)), subject, null),
            place);
  }

  private List<NonTerminal> placesOf(Tree declaration, Position position) {
    String members = requireNonNull(language.roles().declarations()).members();
    String member = requireNonNull(language.nonTerminal(members).items());
    List<String> own = parts.placesOf(declaration);
    return language.nonTerminals(
        position.amongMembers && !own.get(0).equals(member) ? List.of(member) : own);
  }

  private List<OnRule.Annotation> rulesFor(Tree annotation, SyntaxEnvironment environment) {
    List<OnRule.Annotation> rules = new ArrayList<>(0);
    for (OnRule.Annotation rule : environment.onRules().forAnnotations()) {
      String name = context.annotationNames().nameAmong(annotation, rule.names());
      if (name != null) {
        rules.add(rule.forName(name));
      }
    }
    return rules;
  }
}
