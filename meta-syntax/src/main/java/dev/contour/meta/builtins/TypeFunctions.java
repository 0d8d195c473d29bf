package dev.contour.meta.builtins;

import static dev.contour.meta.typing.TypeQuestion.Function.AS_SUPER;
import static dev.contour.meta.typing.TypeQuestion.Function.COMPILES;
import static dev.contour.meta.typing.TypeQuestion.Function.DECLARATION_OF;
import static dev.contour.meta.typing.TypeQuestion.Function.ENCLOSING_TYPE;
import static dev.contour.meta.typing.TypeQuestion.Function.HAS_TYPE;
import static dev.contour.meta.typing.TypeQuestion.Function.IS_A;
import static dev.contour.meta.typing.TypeQuestion.Function.METHODS_OF;
import static dev.contour.meta.typing.TypeQuestion.Function.TYPE_OF;

import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.Library;
import dev.contour.meta.expand.Placement;
import dev.contour.meta.expand.Template;
import dev.contour.meta.host.HostRoles;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.typing.QuestionLog;
import dev.contour.meta.typing.TypeQuestion;
import dev.contour.meta.typing.TypeQuestion.Code;
import dev.contour.meta.typing.TypeQuestion.Role;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The meta-language's functions that ask for static types. They only put the question; see {@link
 * QuestionLog}.
 */
final class TypeFunctions {
  /** What a question costs, in steps, so that a loop cannot ask without end. */
  private static final int STEPS_A_QUESTION = 500;

  /**
   * The tag that names a method's class, even if that is not accessible. It is internal, for the
   * standard modules.
   */
  private static final Value DECLARER = new Value.Str("declarer$");

  private TypeFunctions() {}

  static void addTo(Library library) {
    library.addHideable("type_of", 1, 1, a -> ask(TYPE_OF, a, List.of(expression(a))));
    library.addHideable(
        "has_type", 1, 1, a -> unlessAbsent(a, () -> ask(HAS_TYPE, a, List.of(expression(a)))));
    library.addHideable(
        "is_a", 2, 2, a -> unlessAbsent(a, () -> ask(IS_A, a, List.of(either(a), type(a, 1)))));
    library.addHideable(
        "as_super",
        2,
        2,
        a -> unlessAbsent(a, () -> ask(AS_SUPER, a, List.of(either(a), type(a, 1)))));
    library.addHideable(
        "compiles", 1, 1, a -> ask(COMPILES, a, List.of(expressionOrStatements(a))));
    library.addHideable(
        "declaration_of",
        1,
        1,
        a -> unlessAbsent(a, () -> ask(DECLARATION_OF, a, List.of(type(a, 0)))));
    library.addHideable("methods_of", 2, 2, TypeFunctions::methodsOf);
    library.addHideable("enclosing_type", 0, 0, a -> ask(ENCLOSING_TYPE, a, List.of()));
  }

  private static Value methodsOf(Arguments arguments) {
    List<Value> methods = new ArrayList<>();
    for (Value item :
        (ListValue)
            ask(
                METHODS_OF,
                arguments,
                arguments.get(0) == Value.Bool.FALSE ? List.of() : List.of(either(arguments)))) {
      ListValue methodOwnerAndName = (ListValue) item;
      Tree method = ((Tree) methodOwnerAndName.get(0)).withTag(DECLARER, methodOwnerAndName.get(2));
      arguments.context().owners().set(method, methodOwnerAndName.get(1));
      methods.add(method);
    }
    return ListValue.copyOf(methods);
  }

  /** What has no type is of no type, so that one answer can be passed to the next question. */
  private static Value unlessAbsent(Arguments arguments, Supplier<Value> question) {
    return arguments.values().contains(Value.Bool.FALSE) ? Value.Bool.FALSE : question.get();
  }

  private static Value ask(TypeQuestion.Function function, Arguments arguments, List<Code> code) {
    QuestionLog log = arguments.context().questions();
    if (!log.canAsk()) {
      throw arguments.failure(
          "asks for types, which are not known while the file is being parsed, so a guard or inline"
              + " action cannot call it; ask in the rule's action, or in the guard of an 'on'"
              + " rule");
    }
    arguments.interpreter().charge(STEPS_A_QUESTION);
    Value answer =
        log.ask(
            new TypeQuestion(
                function, code, function == METHODS_OF ? arguments.text(1) : "", arguments.here()));
    arguments.interpreter().charge(Tree.weightOf(answer));
    return answer;
  }

  private static Code expression(Arguments arguments) {
    Tree tree = tree(arguments, 0, List.of(expressionSort(arguments)), "an expression");
    if (!isExpression(tree, arguments) && !isType(tree, arguments)) {
      throw arguments.wrong(0, "an expression");
    }
    return new Code(tree, isType(tree, arguments) ? Role.TYPE : Role.EXPRESSION);
  }

  private static Code expressionOrStatements(Arguments arguments) {
    NonTerminal statement =
        arguments.language().nonTerminal(arguments.language().roles().core().statement());
    Placement placement =
        new Placement(List.of(expressionSort(arguments), statement), arguments.interpreter());
    Value code = arguments.context().questions().withoutDeferred(placement.read(arguments.get(0)));
    if (code == Value.Bool.FALSE || placement.misfit(code, false) != null) {
      throw arguments.wrong(0, "an expression or statements");
    }
    if (code instanceof Tree tree && isExpression(tree, arguments)) {
      return new Code(tree, Role.EXPRESSION);
    }
    return new Code(
        (Tree) arguments.host().parts().asBlock(code, Tree.name("", arguments.here())),
        Role.STATEMENTS);
  }

  private static Code type(Arguments arguments, int index) {
    Tree tree = tree(arguments, index, List.of(typeSort(arguments)), "a type");
    if (!isType(tree, arguments) && !fits(tree, typeSort(arguments), arguments)) {
      throw arguments.failure(
          "needs a type, not "
              + arguments.language().describe(tree)
              + (isExpression(tree, arguments) ? "; type_of(…) gives its type" : ""));
    }
    return new Code(tree, Role.TYPE);
  }

  private static Code either(Arguments arguments) {
    boolean isTemplate = arguments.get(0) instanceof Template;
    Tree tree =
        tree(
            arguments,
            0,
            List.of(typeSort(arguments), expressionSort(arguments)),
            "an expression or a type");
    if (isType(tree, arguments)
        || (!isExpression(tree, arguments) && fits(tree, typeSort(arguments), arguments))) {
      return new Code(tree, isTemplate ? Role.EXPRESSION_OR_TYPE : Role.TYPE);
    }
    if (!isExpression(tree, arguments)
        && !arguments.host().parts().placesOf(tree).contains(expressionSort(arguments).name())) {
      throw arguments.wrong(0, "an expression or a type");
    }
    return new Code(tree, Role.EXPRESSION);
  }

  /**
   * An argument as one tree. A template is read as the first of the non-terminals that it can be.
   */
  private static Tree tree(
      Arguments arguments, int index, List<NonTerminal> places, String wanted) {
    Value given = arguments.get(index);
    Value code =
        given instanceof Template template
            ? arguments.context().patterns().readFixed(template, places, arguments.interpreter())
            : given;
    if (arguments.context().questions().withoutDeferred(code) instanceof Tree tree
        && Tree.bare(tree) instanceof Tree) {
      return tree;
    }
    throw arguments.wrong(index, wanted);
  }

  private static boolean isType(Tree tree, Arguments arguments) {
    return arguments.host().parts().isType((Tree) Tree.bare(tree));
  }

  private static boolean isExpression(Tree tree, Arguments arguments) {
    return !isType(tree, arguments) && fits(tree, expressionSort(arguments), arguments);
  }

  private static boolean fits(Tree tree, NonTerminal sort, Arguments arguments) {
    return Tree.bare(tree) instanceof Tree bare
        && arguments.language().fits(bare, sort.symbol(), arguments.language().initial().grammar());
  }

  private static NonTerminal expressionSort(Arguments arguments) {
    return arguments.language().nonTerminal(arguments.language().roles().core().expression());
  }

  private static NonTerminal typeSort(Arguments arguments) {
    HostRoles.Declarations roles = arguments.language().roles().declarations();
    if (roles == null) {
      throw arguments.failure("asks for types, and " + arguments.host().name() + " has none");
    }
    return arguments.language().nonTerminal(roles.type());
  }
}
