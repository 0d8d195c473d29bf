package dev.contour.meta.builtins;

import static java.util.Objects.requireNonNullElse;

import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.Library;
import dev.contour.meta.expand.Placement;
import dev.contour.meta.host.Sublanguage;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.StatementForm;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;

/** The meta-language's functions that attach something to a piece of code. */
final class TagFunctions {
  private TagFunctions() {}

  static void addTo(Library library) {
    library.addHideable("or_statement", 2, 2, TagFunctions::orStatement);
    library.addHideable("explain", 2, 2, TagFunctions::explain);
  }

  /** Whether {@code bind} or {@code lookup} is given code, and not an environment. */
  static boolean takesCode(Arguments arguments) {
    return Tree.bare(arguments.get(0)) instanceof Tree;
  }

  static Value bind(Arguments arguments) {
    return ((Tree) Tree.bare(arguments.get(0)))
        .withTag(new Value.Str(arguments.text(1)), arguments.get(2));
  }

  static Value lookup(Arguments arguments) {
    arguments.context().questions().noteSeen(arguments.get(0));
    return requireNonNullElse(
        ((Tree) Tree.bare(arguments.get(0))).tag(new Value.Str(arguments.text(1))),
        Value.Bool.FALSE);
  }

  private static Value orStatement(Arguments arguments) {
    Sublanguage core = arguments.language().roles().core();
    Tree expression = (Tree) Tree.expanded(code(arguments, 0, List.of(core.expression())));
    Value statements = code(arguments, 1, List.of(core.statement()));
    arguments.context().evaluator().statementForms().expect();
    return new StatementForm(statements, arguments.here()).boundTo(expression);
  }

  private static Value explain(Arguments arguments) {
    Sublanguage core = arguments.language().roles().core();
    Value code = code(arguments, 0, List.of(core.expression(), core.statement()));
    for (Value item : ListValue.flatten(code)) {
      Span place = ((Tree) item).span();
      ExpansionMark mark = place.source().mark();
      if (mark == null) {
        throw arguments.failure("needs code that a template wrote, and this is the user's");
      }
      mark.explain(place, arguments.text(1));
    }
    return code;
  }

  private static Value code(Arguments arguments, int index, List<String> nonTerminals) {
    Placement placement =
        new Placement(arguments.language().nonTerminals(nonTerminals), arguments.interpreter());
    Value code = placement.read(arguments.get(index));
    if (code == Value.Bool.FALSE || placement.misfit(code, false) != null) {
      throw arguments.wrong(index, placement.wanted());
    }
    return code;
  }
}
