package dev.contour.meta.declare;

import static dev.contour.meta.ast.MetaPart.ALTERNATIVES;
import static dev.contour.meta.ast.MetaPart.ELEMENTS;

import dev.contour.earley.Element;
import dev.contour.earley.Symbol;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.midparse.DynamicCall;
import dev.contour.meta.model.Action;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.Slot;
import dev.contour.meta.scan.ListSplice;
import dev.contour.meta.scan.LiteralTerminal;
import dev.contour.meta.value.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes the left-recursive symbols behind {@code p+} and {@code sep1(p, ",")}. {@code p*} and
 * {@code sep} are the same symbols, made optional.
 */
public final class Repetitions {
  private final Declaration declaration;
  private final PatternCompiler patterns;

  // Rules with the same repetition share its symbol, and so its parse states.
  private final Map<List<?>, Symbol> made = new HashMap<>();

  Repetitions(Declaration declaration, PatternCompiler patterns) {
    this.declaration = declaration;
    this.patterns = patterns;
  }

  /**
   * One or more of a built-in non-terminal. All declarations share it, or twenty modules that begin
   * a rule with {@code modifier*} would each read every modifier.
   */
  public static Symbol of(NonTerminal item, @Nullable Slot separator) {
    Production shape =
        Production.anonymous(item.owner(), item, Tree.name(item.name(), item.span()), false);
    Slot element = Slot.of(new Element.Call(item.symbol().goal(), false), item);
    return item.repetition(
        separator == null ? List.of() : keyOf(separator),
        () -> define(shape, element, separator, false, false));
  }

  Slot of(Tree item, @Nullable Tree separator, PatternCompiler.PatternPosition position) {
    boolean captures =
        !declaration.isBuiltIn()
            && (PatternCompiler.mentionsVariables(item, position)
                || (separator != null && PatternCompiler.mentionsVariables(separator, position)));
    Production shape =
        Production.anonymous(declaration, position.context().target(), item, captures);
    PatternCompiler.PatternPosition inside = position.in(shape, 0);
    boolean occurrences = separator == null && item.kind() == MetaKind.GROUP;
    Tree only = Patterns.unwrapped(item);
    // Each item of (p)* is a list of one. That needs no anonymous rule, only the wrapping.
    boolean wrapped =
        occurrences
            && (only.kind() == MetaKind.REFERENCE || only.kind() == MetaKind.TEXT)
            && item.trees(ALTERNATIVES).get(0).trees(ELEMENTS).get(0) == only;
    Slot element =
        occurrences && !wrapped
            ? patterns.group(item, inside, PatternCompiler.occurrence(item))
            : patterns.single(item, inside);
    Slot between = separator == null ? null : patterns.single(separator, inside);
    NonTerminal sort = element.sort();
    boolean plain =
        !wrapped
            && !position.isPeg()
            && (between == null || between.element() instanceof LiteralTerminal);
    if (plain
        && sort != null
        && sort.isBuiltIn()
        && element.element() instanceof Element.Call call
        && call.goal() == sort.symbol().goal()
        && !call.scoped()) {
      return Slot.of(new Element.Call(of(sort, between).goal(), false), sort);
    }
    List<?> key =
        List.of(
            keyOf(element),
            between == null ? "" : keyOf(between),
            wrapped,
            captures,
            position.isPeg());
    Symbol symbol =
        made.computeIfAbsent(key, _ -> define(shape, element, between, wrapped, captures));
    return Slot.of(DynamicCall.ofAnonymous(symbol, captures, position.site()), element.sort());
  }

  private static List<?> keyOf(Slot slot) {
    if (slot.element() instanceof Element.Call call) {
      return List.of(call.goal(), call.scoped());
    }
    return List.of(
        slot.element() instanceof LiteralTerminal literal ? literal.text() : slot.element());
  }

  private static Symbol define(
      Production shape, Slot item, @Nullable Slot separator, boolean wrapped, boolean captures) {
    NonTerminal sort = item.sort();
    boolean peg = shape.target().symbol().isPeg();
    Symbol list =
        new Symbol(
            sort == null ? shape.target().name() : sort.name(), Symbol.Form.REPETITION, peg, false);
    Slot shorter = Slot.of(new Element.Call(list.goal(), false), null);
    Slot splice = Slot.of(new ListSplice(item), null);
    for (Slot last : peg ? List.of(item) : List.of(splice, item)) {
      for (List<Slot> slots :
          List.of(
              List.of(last),
              separator == null ? List.of(shorter, last) : List.of(shorter, separator, last))) {
        Production production =
            Production.anonymous(shape.declaration(), shape.target(), shape.tree(), captures);
        production.complete(slots, new Action.Repetition(wrapped));
        shape.declaration().rules().define(list, production.terms(), null, production);
      }
    }
    return list;
  }
}
