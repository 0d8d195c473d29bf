package dev.contour.meta.builtins;

import static dev.contour.meta.ast.MetaPart.NAME;

import dev.contour.meta.declare.DeclarationCompiler;
import dev.contour.meta.declare.ModuleCompiler;
import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.Builtin;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.expand.Library;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.QuotedRules;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.SyntaxModule;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;

/** The meta-language's functions on environments. */
final class GrammarFunctions {
  /** What compiling one rule costs, in steps. */
  private static final int STEPS_A_RULE = 200;

  private GrammarFunctions() {}

  static void addTo(Library library) {
    library.add("extend", 1, Builtin.ANY, GrammarFunctions::extend);
    library.add("match", 2, 3, MatchFunction::match);
    library.add(
        "bind",
        3,
        3,
        a ->
            TagFunctions.takesCode(a)
                ? TagFunctions.bind(a)
                : environment(a).bind(a.text(1), a.get(2)));
    library.add(
        "lookup",
        2,
        2,
        a -> TagFunctions.takesCode(a) ? TagFunctions.lookup(a) : environment(a).lookup(a.text(1)));
    library.addForBuiltInGrammar("declare", 2, GrammarFunctions::declare);
    library.addForBuiltInGrammar("declare_module", 2, GrammarFunctions::declareModule);
    library.addForBuiltInGrammar("import_module", 2, GrammarFunctions::importModule);
  }

  private static SyntaxEnvironment environment(Arguments arguments) {
    return arguments.environment(0, arguments.interpreter().envt());
  }

  private static Value extend(Arguments arguments) {
    SyntaxEnvironment environment = environment(arguments);
    for (int i = 1; i < arguments.size(); i++) {
      arguments
          .context()
          .budget()
          .checkSize(arguments.get(i), arguments.interpreter().mark().use());
      for (Value rules : ListValue.flatten(arguments.get(i))) {
        if (rules instanceof QuotedRules quoted) {
          arguments.interpreter().charge((long) STEPS_A_RULE * (1 + quoted.items().size()));
          environment = apply(quoted, environment, arguments.context());
        } else if (rules instanceof SyntaxModule module) {
          environment = module.importInto(environment.inNewScope());
        } else {
          throw arguments.wrong(i, "rules, syntax( … )");
        }
      }
    }
    return environment;
  }

  private static SyntaxEnvironment apply(
      QuotedRules quoted, SyntaxEnvironment environment, FileContext context) {
    Declaration declaration =
        Declaration.inPlace(context.arena(), environment, quoted.span(), quoted.enclosure());
    List<Problem> problems = new DeclarationCompiler(declaration, context).compile(quoted.items());
    if (!problems.isEmpty()) {
      throw new ProblemException(problems.get(0));
    }
    return declaration.applied();
  }

  private static Value declare(Arguments arguments) {
    Declaration declaration =
        Declaration.inPlace(
            arguments.context().arena(),
            environment(arguments),
            arguments.interpreter().mark().use(),
            null);
    List<Tree> items = ListValue.flatten(arguments.get(1)).stream().map(Tree.class::cast).toList();
    List<Problem> problems =
        new DeclarationCompiler(declaration, arguments.context()).compile(items);
    report(problems, declaration, arguments);
    return declaration.applied().withFaults(problems);
  }

  private static Value declareModule(Arguments arguments) {
    SyntaxEnvironment environment = environment(arguments);
    Tree tree = arguments.meaning(1);
    if (environment.names().ownModules().containsKey(tree.text(NAME))) {
      throw new ProblemException(
          tree.tree(NAME).span(), "the module '" + tree.text(NAME) + "' is already declared");
    }
    SyntaxModule module = ModuleCompiler.compile(tree, environment, arguments.context());
    report(module.faults(), module.declarations().getLast(), arguments);
    return environment.withNames(environment.names().declaring(module));
  }

  private static Value importModule(Arguments arguments) {
    SyntaxEnvironment environment = environment(arguments);
    SyntaxModule module = arguments.context().modules().resolve(arguments.meaning(1), environment);
    arguments.context().problems().reportAll(module.faults());
    return module.importInto(environment);
  }

  private static void report(List<Problem> problems, Declaration declaration, Arguments arguments) {
    arguments.context().problems().reportAll(problems);
    arguments.interpreter().declarations().add(declaration);
  }
}
