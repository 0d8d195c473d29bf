package dev.contour.meta;

import dev.contour.meta.text.Problem;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
  private final TemplateChecker templates;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<String> quotedNames = new HashSet<>();

  CodeChecker(Declaration declaration, FileDriver reading) {
    this.declaration = declaration;
    this.library = reading.workspace().library();
    this.templates = new TemplateChecker(declaration, reading);
  }

  /** The variables that code assigns, outside any lambda or rule in it. */
  static Set<String> assignedIn(Tree code) {
    Set<String> names = new HashSet<>();
    if (code.kind() == MetaKind.ASSIGN) {
      names.add(code.text(0));
    }
    for (int i = 0;
        i < code.size() && code.kind() != MetaKind.LAMBDA && code.kind() != MetaKind.SYNTAX;
        i++) {
      code.trees(i).forEach(part -> names.addAll(assignedIn(part)));
    }
    return names;
  }

  List<Problem> check(List<Tree> items) {
    items(items, new Scope(new HashMap<>(), new HashSet<>(), false, false, false));
    return problems;
  }

  private void items(List<Tree> items, Scope outer) {
    for (Tree item : items) {
      if (item.kind() == MetaKind.FUNCTION) {
        code(item.tree(2), parameters(item.trees(1), outer));
      } else if (item.kind() == MetaKind.RULE) {
        NonTerminal target = outer.quoted ? null : declaration.nonTerminal(item.text(3));
        item.trees(5)
            .forEach(
                alternative -> alternative(alternative, target, parameters(item.trees(4), outer)));
      }
    }
  }

  private Scope parameters(List<Tree> parameters, Scope outer) {
    Scope scope = outer.closure();
    for (Tree parameter : parameters) {
      Tree sort =
          parameter.has(1)
              ? Tree.made(MetaKind.REFERENCE, parameter.span(), parameter.part(1))
              : null;
      scope.declare(parameter.text(0), sort);
      if (sort != null && TokenClass.named(sort.text(0), false) == null) {
        nonTerminal(parameter.tree(1), scope);
      }
    }
    return scope;
  }

  private void alternative(Tree alternative, @Nullable NonTerminal target, Scope scope) {
    alternative.trees(0).forEach(element -> element(element, target, scope));
    alternative.trees(1).forEach(guard -> code(guard, scope));
    for (Tree action : alternative.trees(2)) {
      code(action, scope);
      if (action.kind() == MetaKind.TEMPLATE && target != null) {
        problems.addAll(templates.check(action, target.readAs(), scope.known));
      }
    }
  }

  private void element(Tree element, @Nullable NonTerminal target, Scope scope) {
    switch ((MetaKind) element.kind()) {
      case BIND -> {
        element(element.tree(1), target, scope);
        element.trees(2).stream()
            .filter(given -> given.kind() != MetaKind.MODULE_NAME)
            .forEach(given -> code(given, scope));
        scope.declare(
            element.text(0),
            element.has(2) && !element.tree(2).span().text().equals("envt")
                ? null
                : element.tree(1));
      }
      case REPEAT -> {
        element(element.tree(0), target, scope);
        if (element.tree(0).kind() == MetaKind.BIND) {
          scope.declare(element.tree(0).text(0), null);
        }
      }
      case PEEK -> element(element.tree(1), target, scope.closure());
      case GROUP, OPTION ->
          element
              .trees(0)
              .forEach(alternative -> alternative(alternative, target, scope.closure()));
      case APPLY -> {
        // What is bound inside text( … ) and list( … ) stays in scope.
        boolean bracket =
            List.of("text", "list").contains(element.text(0))
                && declaration.nonTerminal(element.text(0)) == null
                && element.trees(1).stream()
                    .allMatch(argument -> argument.kind() == MetaKind.GROUP);
        if (bracket) {
          PegCompiler.contents(element).forEach(inner -> element(inner, target, scope));
        } else {
          element.trees(1).forEach(argument -> argument(argument, target, scope));
        }
      }
      case CONSTRAINT -> code(element.tree(0), scope);
      case INLINE -> code(element.tree(0), scope.with(true, false));
      default -> {}
    }
  }

  private void argument(Tree argument, @Nullable NonTerminal target, Scope scope) {
    if (argument.kind() == MetaKind.GROUP) {
      element(argument, target, scope);
    } else if (CallCompiler.isPatternCall(argument, declaration)) {
      argument.trees(1).forEach(inner -> argument(inner, target, scope));
    } else {
      code(argument, scope);
    }
  }

  private void code(Tree code, Scope scope) {
    // What a template for meta-code made was checked as a template, and has names of its own.
    boolean own = code.source() == declaration.span().source();
    if (!(code.kind() instanceof MetaKind kind)) {
      return;
    }
    switch (kind) {
      case VARIABLE -> name(code.tree(0), scope, false);
      case SYMBOL -> mention(code.text(0));
      case ASSIGN -> assign(code, scope);
      case CALL -> call(code, scope);
      case LAMBDA -> code(code.tree(1), parameters(code.trees(0), scope));
      case SYNTAX -> quote(code, scope);
      case WHILE -> {
        assignedIn(code).stream()
            .filter(name -> !scope.captured.contains(name))
            .forEach(name -> scope.known.put(name, Optional.empty()));
        parts(code, scope.with(scope.inline, true));
      }
      case BREAK -> require(scope.inLoop || !own, code, "'break' is outside any loop");
      default -> parts(code, scope);
    }
  }

  private void parts(Tree code, Scope scope) {
    for (int i = 0; i < code.size(); i++) {
      code.trees(i).forEach(part -> code(part, scope));
    }
  }

  private void quote(Tree syntax, Scope scope) {
    List<Tree> items = QuotedRules.itemsOf(syntax);
    items.stream()
        .filter(item -> item.kind() == MetaKind.FUNCTION)
        .forEach(function -> quotedNames.add(function.text(0)));
    items.stream()
        .filter(item -> item.kind() == MetaKind.RULE)
        .forEach(rule -> quotedNames.add(rule.text(3)));
    mentionAll(syntax);
    items(items, new Scope(scope.known, scope.captured, false, false, true));
  }

  private void assign(Tree code, Scope scope) {
    code.trees(1).forEach(value -> code(value, scope));
    Tree variable = code.tree(0);
    String name = variable.text(0);
    if (variable.source() != declaration.span().source()) {
      return;
    }
    if (name.equals("envt")) {
      require(scope.inline, variable, "envt can be assigned only in an inline action");
    } else {
      require(
          !Library.CONSTANTS.containsKey(name) && !name.equals("outer_envt"),
          variable,
          "'" + name + "' cannot be assigned");
      require(
          !scope.captured.contains(name),
          variable,
          "'" + name + "' is captured by value, so it cannot be assigned here");
      scope.known.put(name, Optional.empty());
    }
  }

  private void call(Tree code, Scope scope) {
    Tree callee = code.tree(0);
    List<Tree> arguments = code.trees(1);
    arguments.forEach(argument -> code(argument, scope));
    if (callee.kind() != MetaKind.VARIABLE) {
      code(callee, scope);
      return;
    }
    name(callee.tree(0), scope, true);
    boolean compiles =
        callee.text(0).equals("compile")
            && !scope.known.containsKey("compile")
            && declaration.function("compile") == null;
    if (compiles && arguments.size() >= 2 && arguments.get(0).kind() == MetaKind.SYMBOL) {
      NonTerminal wanted = nonTerminal(arguments.get(0).tree(0), scope);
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
    String name = variable.text(0);
    if (variable.source() != declaration.span().source()
        || scope.known.containsKey(name)
        || name.equals("envt")
        || (scope.quoted && quotedNames.contains(name))
        || library.global(name, declaration, called) != null) {
      return;
    }
    Set<String> candidates = new HashSet<>(scope.known.keySet());
    candidates.addAll(declaration.functions().keySet());
    candidates.addAll(
        called ? library.names() : Set.of("envt", "outer_envt", "true", "false", "nil"));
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
    String text = Library.withoutStar(name.text(0));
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

  private void mention(String name) {
    NonTerminal named = declaration.nonTerminal(Library.withoutStar(name));
    if (named != null) {
      declaration.references().add(null, named);
    }
  }

  private void mentionAll(Tree tree) {
    if (tree.kind() == MetaKind.REFERENCE || tree.kind() == MetaKind.APPLY) {
      mention(tree.text(0));
    }
    for (int i = 0; i < tree.size(); i++) {
      tree.trees(i).forEach(this::mentionAll);
    }
  }

  private void require(boolean condition, Tree at, String message) {
    if (!condition) {
      problems.add(Problem.error(at.span(), message));
    }
  }
}
