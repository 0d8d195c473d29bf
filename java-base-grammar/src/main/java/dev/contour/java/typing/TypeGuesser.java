package dev.contour.java.typing;

import static dev.contour.java.tree.JavaPart.ARGUMENTS;
import static dev.contour.java.tree.JavaPart.EXPRESSION;
import static dev.contour.java.tree.JavaPart.LEFT;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.OPERAND;
import static dev.contour.java.tree.JavaPart.RECEIVER;
import static dev.contour.java.tree.JavaPart.RIGHT;
import static dev.contour.java.tree.JavaPart.THEN;

import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.JavaPart;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.typing.Site;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the type of an expression that had none in the last round, because it depends on a
 * construct that was not yet translated. Without it, a chain of {@code var}s would take a round for
 * each. A wrong guess costs only time, since javac checks every answer that was used.
 */
final class TypeGuesser {
  private record Offsets(int start, int end) {}

  private final Knowledge known;

  /** What the user's constructs have become in this evaluation. */
  private final Map<Offsets, Site> translated = new HashMap<>();

  /** The initializers of the locals that constructs have declared in this evaluation, by name. */
  private final Map<String, Tree> declared = new HashMap<>();

  private final Map<Tree, Optional<Hint>> guessed = new HashMap<>();

  TypeGuesser(Knowledge known) {
    this.known = known;
  }

  void noteSite(Site site) {
    if (known.guesses
        && site.place().source().mark() == null
        && !site.operands().equals(List.of(site.result()))) {
      translated.put(new Offsets(site.place().start(), site.place().end()), site);
      if (Tree.expanded(site.result()) instanceof Tree statement
          && statement.kind() == JavaKind.EXPRESSION_STATEMENT
          && statement.tree(EXPRESSION).kind() == JavaKind.LOCAL_VARIABLES) {
        Scopes.initializersIn(statement.tree(EXPRESSION)).forEach(declared::put);
      }
    }
  }

  @Nullable Hint typeOf(Tree code) {
    Hint hint = lastSeen(code);
    if (hint != null || !known.guesses || known.hints.isEmpty()) {
      return hint;
    }
    Optional<Hint> guess = guessed.get(code);
    if (guess == null) {
      guessed.put(code, Optional.empty());
      guess = Optional.ofNullable(guess(code));
      guessed.put(code, guess);
    }
    return guess.orElse(null);
  }

  private @Nullable Hint lastSeen(Tree code) {
    return known.hints.isEmpty() ? null : known.hints.get(CodeKeys.of(code));
  }

  private @Nullable Hint guess(Tree code) {
    Site site =
        CodeKeys.isUsersText(code) ? translated.get(new Offsets(code.start(), code.end())) : null;
    if (!(Tree.bare(site == null ? code : site.result()) instanceof Tree tree
        && tree.kind() instanceof JavaKind kind)) {
      return null;
    }
    Hint hint =
        switch (kind) {
          case VARIABLE -> ofVariable(tree);
          case CALL -> ofCall(tree);
          case BINARY -> part(tree, RIGHT) == null ? null : part(tree, LEFT);
          case PREFIX, POSTFIX -> part(tree, OPERAND);
          case CONDITIONAL -> part(tree, THEN);
          default -> null;
        };
    if (hint == null && site == null && code.kind() == JavaKind.PARENTHESIZED) {
      return part(code, EXPRESSION);
    }
    // Most operators give the type of their first operand.
    return hint != null || tree.source().mark() == null
        ? hint
        : firstOperand(tree, tree.source().mark());
  }

  private @Nullable Hint firstOperand(Tree code, @Nullable ExpansionMark rule) {
    if (code.source().mark() != rule) {
      return typeOf(code);
    }
    return code.parts().stream()
        .flatMap(part -> part instanceof ListValue list ? list.stream() : Stream.of(part))
        .flatMap(part ->
            part instanceof Tree tree
                ? Stream.ofNullable(firstOperand(tree, rule))
                : Stream.empty())
        .findFirst()
        .orElse(null);
  }

  private @Nullable Hint part(Tree tree, JavaPart part) {
    return tree.part(part) instanceof Tree child ? typeOf(child) : null;
  }

  private @Nullable Hint ofVariable(Tree variable) {
    if (variable.tree(NAME).kind() != CommonKind.NAME) {
      return null;
    }
    NavigableMap<Integer, Tree> inferred = known.initializers.get(variable.spelling());
    Map.Entry<Integer, Tree> nearest =
        inferred == null ? null : inferred.floorEntry(variable.span().inUsersText().start());
    Tree initializer = nearest != null ? nearest.getValue() : declared.get(variable.spelling());
    Hint hint = initializer == null ? null : typeOf(initializer);
    return hint != null ? hint : known.otherHints.get(variable.spelling());
  }

  private @Nullable Hint ofCall(Tree call) {
    if (call.tree(NAME).kind() != CommonKind.NAME) {
      return null;
    }
    Hint receiver = part(call, RECEIVER);
    String owner = receiver == null ? "" : receiver.type().text();
    List<String> arguments = new ArrayList<>();
    for (Value argument : call.part(ARGUMENTS) instanceof ListValue list ? list : ListValue.NIL) {
      Hint hint = argument instanceof Tree tree ? typeOf(tree) : null;
      arguments.add(hint == null ? "" : hint.type().text());
    }
    Hint hint = known.otherHints.get(Hint.keyOfCall(owner, call.text(NAME), arguments));
    hint =
        hint != null
            ? hint
            : known.otherHints.get(Hint.keyOfCall(owner, call.text(NAME), List.of()));
    // If the receiver's type was known, javac would have resolved a sound call.
    return hint == null && call.part(RECEIVER) instanceof Tree written && lastSeen(written) == null
        ? receiver
        : hint;
  }
}
