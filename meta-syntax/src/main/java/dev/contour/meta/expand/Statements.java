package dev.contour.meta.expand;

import static dev.contour.meta.ast.MetaPart.BODY;
import static dev.contour.meta.ast.MetaPart.CONDITION;
import static dev.contour.meta.ast.MetaPart.INIT;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.OPERATOR;
import static dev.contour.meta.ast.MetaPart.STEP;
import static dev.contour.meta.ast.MetaPart.VALUE;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.model.VariableName;
import dev.contour.meta.typing.NoAnswerException;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.RecordValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;

/** Runs the meta-language's loops and assignments. */
final class Statements {
  private Statements() {}

  /** {@code while}, or {@code for} with three parts. */
  static Value loop(Tree code, Interpreter interpreter) {
    boolean counted = code.kind() == MetaKind.FOR;
    if (counted) {
      interpreter.evaluate(code, INIT);
    }
    while ((!code.has(CONDITION) || interpreter.holds(code, CONDITION))
        && goesOn(code, interpreter)) {
      if (counted) {
        interpreter.charge(1);
        interpreter.evaluate(code, STEP);
      }
    }
    return Value.Bool.FALSE;
  }

  static Value forEach(Tree code, Interpreter interpreter) {
    Value items = interpreter.evaluate(code, VALUE);
    if (!(Tree.expanded(items) instanceof ListValue list)) {
      String hint = items instanceof RecordValue ? "; keys() gives a record's keys" : "";
      throw interpreter.failure(
          code, "'for' needs a list, not " + interpreter.describe(items) + hint);
    }
    VariableName name = VariableName.of(code.tree(NAME));
    interpreter.setVariables(interpreter.variables().with(name, Value.Bool.FALSE));
    for (Value item : list) {
      interpreter.charge(1);
      interpreter.setVariables(interpreter.variables().assign(name, item));
      try {
        if (!goesOn(code, interpreter)) {
          break;
        }
      } catch (NoAnswerException e) {
        interpreter.context().questions().skipItem(e);
      }
    }
    interpreter.setVariables(interpreter.variables().without(name));
    return Value.Bool.FALSE;
  }

  /** {@code x += e}, {@code ++x}, {@code x++} and the like. */
  static Value update(Tree code, Interpreter interpreter) {
    boolean post = code.kind() == MetaKind.POST_INCREMENT;
    Value old = interpreter.evaluate(code, NAME);
    boolean steps = post || !code.has(VALUE);
    if (steps && !(old instanceof Value.Int || old instanceof Value.Num)) {
      throw interpreter.failure(
          code, "'" + code.text(OPERATOR) + "' needs a number, not " + interpreter.describe(old));
    }
    Value operand = steps ? Value.Int.of(1) : interpreter.evaluate(code, VALUE);
    Value changed =
        interpreter.assign(
            VariableName.of(code.tree(NAME)),
            Arithmetic.binary(old, code.text(OPERATOR).substring(0, 1), operand, code, interpreter),
            code.tree(NAME));
    return post ? old : changed;
  }

  /** Runs a loop's body once, and says whether the loop goes on. */
  private static boolean goesOn(Tree loop, Interpreter interpreter) {
    try {
      interpreter.evaluate(loop, BODY);
      return true;
    } catch (Jump jump) {
      if (jump.value != null) {
        throw jump;
      }
      return jump.continues;
    }
  }
}
