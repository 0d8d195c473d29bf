package dev.contour.meta.declare;

import static dev.contour.meta.ast.MetaPart.ALTERNATIVES;
import static dev.contour.meta.ast.MetaPart.ELEMENT;
import static dev.contour.meta.ast.MetaPart.ELEMENTS;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.OPERATOR;
import static dev.contour.meta.ast.MetaPart.PARAMETERS;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Operands;
import dev.contour.meta.value.Tree;
import java.util.List;

/**
 * Works out the {@link Operands} of a declaration's rules, looking through groups and helper rules.
 */
final class OperandAnalysis {
  private final Declaration declaration;

  OperandAnalysis(Declaration declaration) {
    this.declaration = declaration;
  }

  /**
   * Fills in the operands of the declaration's new non-terminals, which may refer to each other.
   */
  void analyse(List<Tree> rules) {
    // The built-in grammar says outright which of its rules are operators.
    for (boolean grew = !declaration.isBuiltIn(); grew; ) {
      grew = false;
      for (Tree rule : rules) {
        NonTerminal own = declaration.declared().get(rule.text(NAME));
        if (own != null && !own.symbol().isPeg()) {
          List<String> parameters =
              rule.trees(PARAMETERS).stream().map(parameter -> parameter.text(NAME)).toList();
          grew |= own.operands(true).addAll(ofAny(rule.trees(ALTERNATIVES), true, parameters));
          grew |= own.operands(false).addAll(ofAny(rule.trees(ALTERNATIVES), false, parameters));
        }
      }
    }
  }

  /** Whether an alternative can begin, or end, with the non-terminal. */
  boolean hasOperand(Tree alternative, boolean first, NonTerminal operand) {
    return ofAny(List.of(alternative), first, List.of()).nonTerminals().contains(operand.name());
  }

  private Operands ofAny(List<Tree> alternatives, boolean first, List<String> parameters) {
    Operands found = new Operands();
    for (Tree alternative : alternatives) {
      List<Tree> elements = alternative.trees(ELEMENTS);
      for (int i = 0; i < elements.size(); i++) {
        if (!add(elements.get(first ? i : elements.size() - 1 - i), first, parameters, found)) {
          break;
        }
      }
    }
    return found;
  }

  /** Adds what one element can begin or end with, and says whether it may match no text. */
  private boolean add(Tree element, boolean first, List<String> parameters, Operands found) {
    if (!(element.kind() instanceof MetaKind kind)) {
      return false;
    }
    return switch (kind) {
      case BIND -> add(element.tree(ELEMENT), first, parameters, found);
      case REPEAT ->
          add(element.tree(ELEMENT), first, parameters, found)
              || !element.text(OPERATOR).equals("+");
      case GROUP, OPTION -> {
        found.addAll(ofAny(element.trees(ALTERNATIVES), first, parameters));
        yield kind == MetaKind.OPTION;
      }
      case REFERENCE, VARIABLE, APPLY -> addCall(element, first, parameters, found);
      case PEEK, CONSTRAINT, INLINE -> true;
      default -> false;
    };
  }

  private boolean addCall(Tree call, boolean first, List<String> parameters, Operands found) {
    String name = call.text(NAME);
    List<Tree> arguments = Patterns.argumentsOf(call);
    NonTerminal called = declaration.nonTerminal(name);
    if (parameters.contains(name)) {
      found.parameters().set(parameters.indexOf(name));
    } else if (called != null) {
      Operands inner = called.operands(first);
      found.nonTerminals().add(name);
      found.nonTerminals().addAll(inner.nonTerminals());
      for (int i = 0; i < arguments.size(); i++) {
        if (inner.parameters().get(i)) {
          add(arguments.get(i), first, parameters, found);
        }
      }
    } else if ((name.equals("sep") || name.equals("sep1")) && !arguments.isEmpty()) {
      return add(arguments.get(0), first, parameters, found) || name.equals("sep");
    }
    return false;
  }
}
