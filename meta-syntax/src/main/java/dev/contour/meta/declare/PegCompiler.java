package dev.contour.meta.declare;

import static dev.contour.meta.ast.MetaPart.ALTERNATIVES;
import static dev.contour.meta.ast.MetaPart.ARGUMENTS;
import static dev.contour.meta.ast.MetaPart.ELEMENT;
import static dev.contour.meta.ast.MetaPart.ELEMENTS;
import static dev.contour.meta.ast.MetaPart.HIGH;
import static dev.contour.meta.ast.MetaPart.LOW;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.OPERATOR;
import static dev.contour.meta.ast.MetaPart.VALUE;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.declare.PatternCompiler.PatternPosition;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.peg.PegAtom;
import dev.contour.meta.peg.PegBracket;
import dev.contour.meta.scan.TokenClass;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles the elements that only {@code peg} rules have, or that mean something else in them. */
final class PegCompiler {
  private final Declaration declaration;

  PegCompiler(Declaration declaration) {
    this.declaration = declaration;
  }

  /** The atom that an element is; null if it is none. */
  @Nullable PegAtom atom(Tree element, PatternPosition position) {
    return switch ((MetaKind) element.kind()) {
      case TEXT, CONSTANT -> PegAtom.of(element.part(VALUE));
      case SYMBOL -> new PegAtom.Equal(new Value.Sym(element.text(NAME), null, null));
      case RANGE -> range(element);
      case REFERENCE, VARIABLE ->
          isHidden(element.text(NAME), position) ? null : builtIn(element.text(NAME));
      case APPLY ->
          bracket(element, position) == PegBracket.TEXT
              ? run(Patterns.bracketed(element), position)
              : null;
      default -> null;
    };
  }

  /** The bracket that an element is; null if it is none. */
  @Nullable PegBracket bracket(Tree element, PatternPosition position) {
    String name = element.kind() == MetaKind.APPLY ? element.text(NAME) : "";
    if (!(name.equals("text") || name.equals("list")) || isHidden(name, position)) {
      return null;
    }
    if (element.trees(ARGUMENTS).size() > 1
        || element.trees(ARGUMENTS).stream()
            .anyMatch(argument -> argument.kind() != MetaKind.GROUP)) {
      throw new ProblemException(
          element.span(), name + " takes patterns, with no commas between them");
    }
    return name.equals("text") ? PegBracket.TEXT : PegBracket.LIST;
  }

  private static @Nullable PegAtom builtIn(String name) {
    TokenClass kind = TokenClass.named(name, false);
    return kind != null ? new PegAtom.OfKind(kind) : PegAtom.CharacterClass.named(name);
  }

  private boolean isHidden(String name, PatternPosition position) {
    SyntaxModule module = position.module();
    return declaration.nonTerminal(name) != null
        || (module != null && module.nonTerminal(name) != null)
        || position.context().parameters().stream()
            .anyMatch(parameter -> parameter.text(NAME).equals(name));
  }

  private static PegAtom range(Tree range) {
    String low = range.text(LOW);
    String high = range.text(HIGH);
    if (low.codePoints().count() != 1
        || high.codePoints().count() != 1
        || low.codePointAt(0) > high.codePointAt(0)) {
      throw new ProblemException(
          range.span(),
          "write one character, or a range from low to high; longer text goes in double quotes");
    }
    return new PegAtom.Range(low.codePointAt(0), high.codePointAt(0));
  }

  /** The atom for {@code (!a !b any)+} or {@code (a | b)+}, if the elements are just that. */
  private @Nullable PegAtom run(List<Tree> elements, PatternPosition position) {
    Tree repeat = elements.size() == 1 ? elements.get(0) : null;
    if (repeat == null
        || repeat.kind() != MetaKind.REPEAT
        || !repeat.text(OPERATOR).equals("+")
        || repeat.tree(ELEMENT).kind() != MetaKind.GROUP) {
      return null;
    }
    List<Tree> alternatives = repeat.tree(ELEMENT).trees(ALTERNATIVES);
    if (!alternatives.stream().allMatch(Patterns::isPlain)) {
      return null;
    }
    return alternatives.size() == 1
        ? until(alternatives.get(0).trees(ELEMENTS), position)
        : anyOf(alternatives, position);
  }

  private @Nullable PegAtom anyOf(List<Tree> alternatives, PatternPosition position) {
    List<PegAtom> choices = new ArrayList<>();
    for (Tree alternative : alternatives) {
      List<Tree> parts = alternative.trees(ELEMENTS);
      PegAtom choice = parts.size() == 1 ? atom(parts.get(0), position) : null;
      if (!(choice instanceof PegAtom.Range
          || (choice instanceof PegAtom.CharacterClass && choice != PegAtom.CharacterClass.END))) {
        return null;
      }
      choices.add(choice);
    }
    return new PegAtom.While(choices);
  }

  private @Nullable PegAtom until(List<Tree> parts, PatternPosition position) {
    List<PegAtom> stops = new ArrayList<>();
    for (Tree part : parts) {
      PegAtom stop =
          part.kind() == MetaKind.PEEK && part.text(OPERATOR).equals("!")
              ? atom(part.tree(ELEMENT), position)
              : null;
      if (stop == null) {
        return stops.size() == parts.size() - 1
                && atom(part, position) == PegAtom.CharacterClass.ANY
            ? new PegAtom.Until(stops)
            : null;
      }
      stops.add(stop);
    }
    return null;
  }
}
