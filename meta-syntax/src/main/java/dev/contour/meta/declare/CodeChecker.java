package dev.contour.meta.declare;

import static dev.contour.meta.ast.MetaPart.ACTION;
import static dev.contour.meta.ast.MetaPart.ALTERNATIVES;
import static dev.contour.meta.ast.MetaPart.ARGUMENTS;
import static dev.contour.meta.ast.MetaPart.BODY;
import static dev.contour.meta.ast.MetaPart.CALLEE;
import static dev.contour.meta.ast.MetaPart.CONDITION;
import static dev.contour.meta.ast.MetaPart.ELEMENT;
import static dev.contour.meta.ast.MetaPart.ELEMENTS;
import static dev.contour.meta.ast.MetaPart.ENVIRONMENT;
import static dev.contour.meta.ast.MetaPart.GIVEN;
import static dev.contour.meta.ast.MetaPart.GUARD;
import static dev.contour.meta.ast.MetaPart.ITEMS;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.PARAMETERS;
import static dev.contour.meta.ast.MetaPart.PATTERN;
import static dev.contour.meta.ast.MetaPart.SORT;
import static dev.contour.meta.ast.MetaPart.SUBJECT;
import static dev.contour.meta.ast.MetaPart.VALUE;

import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.expand.HoleCode;
import dev.contour.meta.expand.Library;
import dev.contour.meta.match.Binder;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.scan.TokenClass;
import dev.contour.meta.text.AlreadyReportedException;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the errors in a declaration's meta-code that show without running it. */
final class CodeChecker {
  /**
   * What code can see and do at some point.
   *
   * @param known the variables so far, each with its element if it is a pattern variable
   * @param captured those that belong to enclosing code
   * @param quoted inside {@code syntax( … )}, where not all non-terminals are known yet
   */
  private record Scope(
      Map<String, Optional<Tree>> known,
      Set<String> captured,
      boolean inline,
      boolean inLoop,
      boolean quoted) {
    Scope closure() {
      return new Scope(new HashMap<>(known), new HashSet<>(known.keySet()), false, false, quoted);
    }

    Scope with(boolean isInline, boolean isInLoop) {
      return new Scope(known, captured, isInline, isInLoop, quoted);
    }

    void declare(String name, @Nullable Tree element) {
      known.put(name, Optional.ofNullable(element));
      captured.remove(name);
    }
  }

  private final Declaration declaration;
  private final Library library;
  private final HoleCode holes;
  private final TemplateChecker templates;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<String> quotedNames = new HashSet<>();

  CodeChecker(Declaration declaration, FileContext context) {
    this.declaration = declaration;
    this.library = context.library();
    this.holes = context.holeCode();
    this.templates = new TemplateChecker(declaration, context);
  }

  List<Problem> check(List<Tree> items) {
    items(items, new Scope(new HashMap<>(), new HashSet<>(), false, false, false));
    return problems;
  }

  private void items(List<Tree> items, Scope outer) {
    for (Tree item : items) {
      if (item.kind() == MetaKind.FUNCTION) {
        code(item.tree(BODY), parameters(item.trees(PARAMETERS), outer));
      } else if (MetaCode.isOnRule(item)) {
        onRule(item, outer.closure());
      } else if (item.kind() == MetaKind.RULE) {
        NonTerminal target = outer.quoted ? null : declaration.nonTerminal(item.text(NAME));
        item.trees(ALTERNATIVES)
            .forEach(alternative ->
                alternative(alternative, target, parameters(item.trees(PARAMETERS), outer)));
      }
    }
  }

  private void onRule(Tree rule, Scope scope) {
    if (rule.kind() == MetaKind.ON_ANNOTATION) {
      rule.trees(GIVEN).forEach(given -> scope.declare(given.spelling(), null));
    }
    if (rule.kind() != MetaKind.ON_PHRASE) {
      scope.declare(rule.text(SUBJECT), null);
    } else {
      holes.in(MetaCode.templateContent(rule.tree(PATTERN))).stream()
          .map(Binder.Form::of)
          .filter(Objects::nonNull)
          .forEach(binder -> scope.declare(binder.name(), null));
    }
    rule.trees(GUARD).forEach(guard -> code(guard, scope));
    code(rule.tree(ACTION), scope);
  }

  private Scope parameters(List<Tree> parameters, Scope outer) {
    Scope scope = outer.closure();
    for (Tree parameter : parameters) {
      Tree sort =
          parameter.has(SORT)
              ? Tree.made(MetaKind.REFERENCE, parameter.span(), parameter.part(SORT))
              : null;
      scope.declare(parameter.text(NAME), sort);
      if (sort != null && TokenClass.named(sort.text(NAME), false) == null) {
        nonTerminal(parameter.tree(SORT), scope);
      }
    }
    return scope;
  }

  private void alternative(Tree alternative, @Nullable NonTerminal target, Scope scope) {
    alternative.trees(ELEMENTS).forEach(element -> element(element, target, scope));
    alternative.trees(GUARD).forEach(guard -> code(guard, scope));
    for (Tree action : alternative.trees(ACTION)) {
      code(action, scope);
      if (action.kind() == MetaKind.TEMPLATE && target != null) {
        problems.addAll(templates.check(action, target.readAs(), scope.known));
      }
    }
  }

  private void element(Tree element, @Nullable NonTerminal target, Scope scope) {
    switch ((MetaKind) element.kind()) {
      case BIND -> {
        element(element.tree(ELEMENT), target, scope);
        element.trees(ENVIRONMENT).stream()
            .filter(given -> given.kind() != MetaKind.MODULE_NAME)
            .forEach(given -> code(given, scope));
        scope.declare(
            element.text(NAME),
            element.has(ENVIRONMENT) && !Patterns.isCurrentEnvironment(element.tree(ENVIRONMENT))
                ? null
                : element.tree(ELEMENT));
      }
      case REPEAT -> {
        element(element.tree(ELEMENT), target, scope);
        if (element.tree(ELEMENT).kind() == MetaKind.BIND) {
          scope.declare(element.tree(ELEMENT).text(NAME), null);
        }
      }
      case PEEK -> element(element.tree(ELEMENT), target, scope.closure());
      case GROUP, OPTION ->
          element
              .trees(ALTERNATIVES)
              .forEach(alternative -> alternative(alternative, target, scope.closure()));
      case APPLY -> {
        // What is bound inside text( … ) and list( … ) stays in scope.
        boolean bracket =
            List.of("text", "list").contains(element.text(NAME))
                && declaration.nonTerminal(element.text(NAME)) == null
                && element.trees(ARGUMENTS).stream()
                    .allMatch(argument -> argument.kind() == MetaKind.GROUP);
        if (bracket) {
          Patterns.bracketed(element).forEach(inner -> element(inner, target, scope));
        } else {
          element.trees(ARGUMENTS).forEach(argument -> argument(argument, target, scope));
        }
      }
      case CONSTRAINT -> code(element.tree(CONDITION), scope);
      case INLINE -> code(element.tree(BODY), scope.with(true, false));
      default -> {}
    }
  }

  private void argument(Tree argument, @Nullable NonTerminal target, Scope scope) {
    if (argument.kind() == MetaKind.GROUP) {
      element(argument, target, scope);
    } else if (CallCompiler.isPatternCall(argument, declaration)) {
      argument.trees(ARGUMENTS).forEach(inner -> argument(inner, target, scope));
    } else {
      code(argument, scope);
    }
  }

  private void code(Tree code, Scope scope) {
    // Code that came from a template for xc_expr or xc_stmt has variables of its own, which are not
    // checked here.
    boolean own = code.source() == declaration.span().source();
    if (!(code.kind() instanceof MetaKind kind)) {
      return;
    }
    switch (kind) {
      case VARIABLE -> name(code.tree(NAME), scope, false);
      case SYMBOL -> mention(code.text(NAME));
      case ASSIGN, DECLARE, UPDATE, POST_INCREMENT -> assign(code, scope);
      case TEMPLATE -> mentionInHoles(code, scope);
      case RECORD_OF -> record(code, scope);
      case FOR_EACH -> forEach(code, scope);
      case EVALUATE -> {
        if (MetaCode.isContinue(code) && !scope.known.containsKey("continue")) {
          require(scope.inLoop || !own, code, "'continue' is outside any loop");
        } else {
          parts(code, scope);
        }
      }
      case CALL -> call(code, scope);
      case LAMBDA -> code(code.tree(BODY), parameters(code.trees(PARAMETERS), scope));
      case SYNTAX -> quote(code, scope);
      case WHILE, FOR -> parts(code, loop(code, scope));
      case BREAK -> require(scope.inLoop || !own, code, "'break' is outside any loop");
      default -> parts(code, scope);
    }
  }

  private void parts(Tree code, Scope scope) {
    code.subtrees().forEach(part -> code(part, scope));
  }

  /**
   * The scope inside a loop, where a variable that is assigned further down may already have a
   * value.
   */
  private static Scope loop(Tree code, Scope scope) {
    MetaCode.assignedIn(code).stream()
        .filter(name -> !scope.captured.contains(name))
        .forEach(name -> scope.known.put(name, Optional.empty()));
    return scope.with(scope.inline, true);
  }

  private void forEach(Tree code, Scope scope) {
    code(code.tree(VALUE), scope);
    String name = code.text(NAME);
    requireAssignable(code.tree(NAME), false);
    Optional<Tree> hidden = scope.known.get(name);
    boolean captured = scope.captured.contains(name);
    scope.declare(name, null);
    code.trees(BODY).forEach(statement -> code(statement, loop(code, scope)));
    scope.known.compute(name, (key, own) -> hidden);
    if (captured) {
      scope.captured.add(name);
    }
  }

  private void record(Tree code, Scope scope) {
    Set<String> names = new HashSet<>();
    for (Tree entry : code.trees(ITEMS)) {
      require(names.add(entry.text(NAME)), entry, "'" + entry.text(NAME) + "' is given twice");
      parts(entry, scope);
    }
  }

  /**
   * What looks like a hole may be the text of a {@code peg} token, so its errors wait until the
   * template is read.
   */
  private void mentionInHoles(Tree template, Scope scope) {
    int before = problems.size();
    for (Span hole : holes.in(MetaCode.templateContent(template))) {
      try {
        if (Binder.Form.of(hole) == null) {
          code(holes.at(hole, declaration), scope.closure());
        }
      } catch (ProblemException | AlreadyReportedException reportedWhenRead) {
        break;
      }
    }
    problems.subList(before, problems.size()).clear();
  }

  private void quote(Tree syntax, Scope scope) {
    List<Tree> items = MetaCode.quotedItems(syntax);
    items.stream()
        .filter(item -> item.kind() == MetaKind.FUNCTION)
        .forEach(function -> quotedNames.add(function.text(NAME)));
    items.stream()
        .filter(item -> item.kind() == MetaKind.RULE)
        .forEach(rule -> quotedNames.add(rule.text(NAME)));
    mentionAll(syntax);
    items(items, new Scope(scope.known, scope.captured, false, false, true));
  }

  private void assign(Tree code, Scope scope) {
    parts(code, scope);
    Tree variable = code.tree(NAME);
    String name = variable.spelling();
    if (variable.source() != declaration.span().source()) {
      return;
    }
    if (code.kind() == MetaKind.UPDATE || code.kind() == MetaKind.POST_INCREMENT) {
      name(variable, scope, false);
    }
    requireAssignable(variable, code.kind() == MetaKind.ASSIGN && scope.inline);
    if (!name.equals(MetaCode.ENVT)) {
      require(
          code.kind() == MetaKind.DECLARE || !scope.captured.contains(name),
          variable,
          "'" + name + "' is captured by value, so it cannot be assigned here");
      scope.known.put(name, Optional.empty());
      if (code.kind() == MetaKind.DECLARE) {
        scope.captured.remove(name);
      }
    }
  }

  private void requireAssignable(Tree variable, boolean mayBeEnvironment) {
    String name = variable.spelling();
    require(
        mayBeEnvironment || !name.equals(MetaCode.ENVT),
        variable,
        "envt can be assigned only in an inline action");
    require(
        !Library.CONSTANTS.containsKey(name) && !name.equals(MetaCode.OUTER_ENVT),
        variable,
        "'" + name + "' cannot be assigned");
  }

  private void call(Tree code, Scope scope) {
    Tree callee = code.tree(CALLEE);
    List<Tree> arguments = code.trees(ARGUMENTS);
    arguments.forEach(argument -> code(argument, scope));
    if (callee.kind() != MetaKind.VARIABLE) {
      code(callee, scope);
      return;
    }
    name(callee.tree(NAME), scope, true);
    boolean compiles =
        callee.text(NAME).equals("compile")
            && !scope.known.containsKey("compile")
            && declaration.function("compile") == null;
    if (compiles && arguments.size() >= 2 && arguments.get(0).kind() == MetaKind.SYMBOL) {
      NonTerminal wanted = nonTerminal(arguments.get(0).tree(NAME), scope);
      if (wanted != null
          && wanted.arity() == 0
          && arguments.size() == 2
          && arguments.get(1).kind() == MetaKind.TEMPLATE
          && !scope.quoted) {
        problems.addAll(templates.check(arguments.get(1), wanted, scope.known));
      }
    }
  }

  private void name(Tree variable, Scope scope, boolean called) {
    String name = variable.spelling();
    if (variable.source() != declaration.span().source()
        || scope.known.containsKey(name)
        || name.equals(MetaCode.ENVT)
        || (scope.quoted && quotedNames.contains(name))
        || library.global(name, declaration, called) != null) {
      return;
    }
    Set<String> candidates = new HashSet<>(scope.known.keySet());
    candidates.addAll(declaration.functions().keySet());
    candidates.addAll(
        called
            ? library.names()
            : Set.of(MetaCode.ENVT, MetaCode.OUTER_ENVT, "true", "false", "nil"));
    String hint =
        name.equals("null")
            ? "; write false, or nil for the empty list"
            : Suggestions.didYouMean(name, candidates);
    problems.add(
        Problem.error(
            variable.span(),
            "unknown " + (called ? "function" : "variable") + " '" + name + "'" + hint));
  }

  private @Nullable NonTerminal nonTerminal(Tree name, Scope scope) {
    String text = MetaCode.withoutStar(name.spelling());
    NonTerminal found = declaration.nonTerminal(text);
    require(
        found != null || scope.quoted,
        name,
        "unknown non-terminal '"
            + text
            + "'"
            + (found != null ? "" : Suggestions.didYouMean(text, declaration.nonTerminalNames())));
    return found;
  }

  /** Counts a non-terminal as reachable, since code might use it. */
  private void mention(String name) {
    NonTerminal named = declaration.nonTerminal(MetaCode.withoutStar(name));
    if (named != null) {
      declaration.references().add(null, named);
    }
  }

  private void mentionAll(Tree tree) {
    if (tree.kind() == MetaKind.REFERENCE || tree.kind() == MetaKind.APPLY) {
      mention(tree.text(NAME));
    }
    tree.subtrees().forEach(this::mentionAll);
  }

  private void require(boolean condition, Tree at, String message) {
    if (!condition) {
      problems.add(Problem.error(at.span(), message));
    }
  }
}
