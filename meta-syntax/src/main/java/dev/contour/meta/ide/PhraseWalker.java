package dev.contour.meta.ide;

import dev.contour.earley.Element;
import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.Spelling;
import dev.contour.earley.Symbol;
import dev.contour.earley.Token;
import dev.contour.meta.ide.PhraseVisitor.Role;
import dev.contour.meta.model.Production;
import dev.contour.meta.scan.LiteralTerminal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks a derivation with its patches put in, and moves every position to the edited text. */
final class PhraseWalker {
  private final Map<Match, Patch> patches;
  private final PhraseVisitor visitor;

  /** How much the patches so far have lengthened the text. */
  private int shift;

  /** Where the last token that was visited ends. */
  private int done;

  PhraseWalker(Map<Match, Patch> patches, PhraseVisitor visitor) {
    this.patches = patches;
    this.visitor = visitor;
  }

  void walk(@Nullable Node root) {
    if (root instanceof Match match) {
      walk(match, false);
    }
  }

  private void walk(Match match, boolean inPatch) {
    Patch patch = inPatch ? null : patches.get(match);
    if (patch != null) {
      walk(patch.block(), true);
      shift += patch.growth();
      return;
    }
    Symbol symbol = match.rule().symbol();
    if (symbol.form() == Symbol.Form.REPETITION) {
      Match[] steps = match.repetitionSteps();
      for (int i = 0; i < steps.length; i++) {
        children(steps[i], i == 0 ? 0 : 1, inPatch);
      }
    } else if (Production.of(match.rule()).isAnonymous() || match.start() == match.end()) {
      children(match, 0, inPatch);
    } else {
      visitor.enter(
          symbol.name(),
          match.start() + shift,
          match.end() + shift + (inPatch ? 0 : growthIn(match)));
      children(match, 0, inPatch);
      visitor.leave();
    }
  }

  private int growthIn(Match match) {
    int growth = 0;
    for (Patch patch : patches.values()) {
      growth +=
          match.start() <= patch.old().start() && patch.old().end() <= match.end()
              ? patch.growth()
              : 0;
    }
    return growth;
  }

  private void children(Match match, int from, boolean inPatch) {
    for (int i = from; i < match.size(); i++) {
      Node child = match.child(i);
      if (child instanceof Match inner) {
        walk(inner, inPatch);
      } else if (child != null && child.end() > child.start() && child.end() + shift > done) {
        // The node of a `text( … )` also covers the nodes inside it, so skip what has been visited.
        visitor.token(
            role(match, i, child), Math.max(done, child.start() + shift), child.end() + shift);
        done = child.end() + shift;
      }
    }
  }

  private static Role role(Match match, int index, Node leaf) {
    Production production = Production.of(match.rule());
    if (!(leaf instanceof Token token)) {
      return match.rule().symbol().isPeg() ? Role.TEXT : Role.OTHER;
    }
    if (token.spelling() == Spelling.SKIPPED) {
      return Role.OTHER;
    }
    Element element = production.slot(index).element();
    boolean spelled = element instanceof LiteralTerminal || element instanceof Element.Computed;
    boolean builtIn = production.declaration().isBuiltIn();
    return switch (token.category()) {
      case WORD -> !spelled ? Role.NAME : builtIn ? Role.KEYWORD : Role.EXTENSION_WORD;
      case PUNCTUATION -> spelled && !builtIn ? Role.EXTENSION_PUNCTUATION : Role.OTHER;
      case STRING, CHARACTER -> Role.TEXT;
      case INTEGER, NUMBER -> Role.NUMBER;
      default -> Role.OTHER;
    };
  }
}
