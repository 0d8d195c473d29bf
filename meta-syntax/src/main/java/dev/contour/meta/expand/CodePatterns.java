package dev.contour.meta.expand;

import static java.util.Objects.requireNonNullElse;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Symbol;
import dev.contour.earley.Token;
import dev.contour.meta.host.HostRoles;
import dev.contour.meta.match.Binder;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.VariableName;
import dev.contour.meta.model.Variables;
import dev.contour.meta.scan.Hole;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Spellings;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads templates as patterns, in which <code>${x}</code> is a {@link Binder}. */
public final class CodePatterns {
  /**
   * A pattern that has been read.
   *
   * @param binds whether it has a binder, named or not
   */
  public record CodePattern(Value tree, boolean binds) {}

  private record Key(Span content, List<NonTerminal> places, boolean several) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && content.equals(that.content)
          && several == that.several
          && places.equals(that.places);
    }

    /** The places are many, and seldom differ. */
    @Override
    public int hashCode() {
      return content.hashCode();
    }
  }

  /** A pattern that is the same wherever none of its words is a variable. */
  private record Constant(CodePattern pattern, List<String> words) {}

  private final Map<Key, Constant> constant = new HashMap<>();
  private final Map<Key, Constant> types = new HashMap<>();

  CodePatterns() {}

  /**
   * Reads a pattern as the first of some non-terminals that it parses as. No {@code on} rule
   * applies to it.
   *
   * @param several whether it is to match a list, and so begins as a block's statements do
   */
  public CodePattern read(
      Template template, List<NonTerminal> places, boolean several, Interpreter interpreter) {
    Key key = new Key(template.content(), places, several);
    Constant known = constant.get(key);
    if (known != null && isStillConstant(known, template)) {
      return known.pattern;
    }
    Binders holes = new Binders(template, interpreter, several);
    Value tree =
        new TemplateReader(holes, template.home().inside().withoutOnRules()).readAs(places);
    CodePattern pattern = new CodePattern(tree, holes.binds);
    if (!holes.usesVariables()) {
      constant.put(key, new Constant(pattern, List.copyOf(holes.words)));
    }
    return pattern;
  }

  /**
   * Reads a template that is no pattern, but only names a type. Guards do that at every operator,
   * so one with no hole is parsed only once.
   */
  public Value readFixed(Template template, List<NonTerminal> places, Interpreter interpreter) {
    Key key = new Key(template.content(), places, false);
    Constant known = types.get(key);
    if (known != null && isStillConstant(known, template)) {
      return known.pattern.tree;
    }
    Words holes = new Words(template, interpreter, template.writer());
    Value tree = new TemplateReader(holes, template.home().inside()).readAs(places);
    if (!holes.usesVariables()
        && tree instanceof Tree type
        && interpreter.language().host().parts().isType(type)) {
      types.put(key, new Constant(new CodePattern(tree, false), List.copyOf(holes.words)));
    }
    return tree;
  }

  private static boolean isStillConstant(Constant known, Template template) {
    ExpansionMark writtenUnder = template.content().source().mark();
    for (String word : known.words) {
      if (template.variables().find(new VariableName(word, writtenUnder)) != null) {
        return false;
      }
    }
    return true;
  }

  /** Notes the words of a template. */
  private static class Words extends TemplateHoles {
    final Set<String> words = new HashSet<>();

    Words(Template template, Interpreter interpreter, ExpansionMark mark) {
      super(template, Variables.NONE, interpreter, mark);
    }

    @Override
    public boolean mayBeHole(String word) {
      words.add(word);
      return super.mayBeHole(word);
    }
  }

  private static final class Binders extends Words {
    private final boolean several;
    boolean binds;

    Binders(Template template, Interpreter interpreter, boolean several) {
      super(template, interpreter, interpreter.mark());
      this.several = several;
    }

    @Override
    public @Nullable Hole findBraced(Span place) {
      Binder.Form form = Binder.Form.of(place);
      if (form == null) {
        return super.findBraced(place);
      }
      Language language = interpreter.language();
      Span written = new Span(template.content().source(), place.start(), place.end());
      NonTerminal sort = form.sort() == null ? null : template.home().nonTerminal(form.sort());
      if (form.sort() != null && (sort == null || !sort.isBuiltIn() || sort.items() != null)) {
        String why =
            sort == null
                ? "unknown non-terminal '"
                    + form.sort()
                    + "'"
                    + Suggestions.didYouMean(form.sort(), template.home().nonTerminalNames())
                : "a binder takes one of "
                    + language.host().name()
                    + "'s own phrases, which '"
                    + form.sort()
                    + "' is not";
        return failed(place, Problem.error(written, why));
      }
      binds = true;
      Tree tree =
          Tree.made(
              CommonKind.BINDER,
              place,
              Tree.name(form.name(), written),
              sort == null ? Value.Bool.FALSE : sort,
              Value.Bool.of(form.sequence()));
      List<NonTerminal> sorts =
          sort == null
              ? language.nonTerminals(language.roles().binders())
              : List.of(requireNonNullElse(sort.primary(), sort));
      HostRoles.Declarations roles = language.roles().declarations();
      Symbol avoided =
          roles != null && beginsPhrase(place)
              ? language.nonTerminal(roles.modifier()).symbol()
              : null;
      Binder binder =
          new Binder(
              tree,
              sorts.stream().map(NonTerminal::symbol).toList(),
              item -> item != avoided && language.isBuiltIn(item));
      return holding(labelOf(place), form.sequence() ? ListValue.of(binder) : binder, null);
    }

    /**
     * Whether a statement or member could begin at a hole. A sequence there means those, and not
     * the next one's modifiers.
     */
    private boolean beginsPhrase(Span place) {
      Lexer lexer = new Lexer(source.file(), place.start(), new Spellings(16));
      String last = several ? "{" : "";
      int holeEnd = 0;
      List<Span> holes = interpreter.context().holeCode().in(template.content());
      for (Token token = lexer.tokenAt(template.content().start());
          token.category() != Lexeme.Category.END;
          token = lexer.tokenAt(Math.max(token.end(), holeEnd))) {
        last = token.spelling().text();
        for (Span hole : holes) {
          holeEnd = hole.start() == token.start() ? hole.end() : holeEnd;
        }
      }
      return List.of("{", "}", ";").contains(last);
    }
  }
}
