package dev.contour.meta.expand;

import static dev.contour.meta.ast.MetaPart.ARGUMENTS;
import static dev.contour.meta.ast.MetaPart.BODY;
import static dev.contour.meta.ast.MetaPart.CALLEE;
import static dev.contour.meta.ast.MetaPart.CONDITION;
import static dev.contour.meta.ast.MetaPart.ELSE;
import static dev.contour.meta.ast.MetaPart.ITEMS;
import static dev.contour.meta.ast.MetaPart.LEFT;
import static dev.contour.meta.ast.MetaPart.NAME;
import static dev.contour.meta.ast.MetaPart.OPERAND;
import static dev.contour.meta.ast.MetaPart.OPERATOR;
import static dev.contour.meta.ast.MetaPart.PARAMETERS;
import static dev.contour.meta.ast.MetaPart.RECEIVER;
import static dev.contour.meta.ast.MetaPart.RIGHT;
import static dev.contour.meta.ast.MetaPart.THEN;
import static dev.contour.meta.ast.MetaPart.VALUE;
import static java.util.Objects.requireNonNullElse;

import dev.contour.earley.Attachment;
import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.ast.MetaPart;
import dev.contour.meta.model.Closure;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.QuotedRules;
import dev.contour.meta.model.VariableName;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.RecordValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a tree of meta-code into a closure, when it first runs. The tree keeps the closure, which
 * holds nothing of any one use, so all files and threads share it.
 */
final class CodeCompiler {
  /** Meta-code that is ready to run. */
  interface Compiled extends Attachment {
    Value run(Interpreter in);
  }

  /**
   * A list of constants and symbols. It is built once, or again if the symbols' home is another.
   */
  private static final class LiteralList implements Compiled {
    private record Built(Declaration home, Value value) {}

    private final Tree code;
    private final Compiled builder;

    /** Threads may overwrite each other's. */
    private @Nullable Built last;

    LiteralList(Tree code, Compiled builder) {
      this.code = code;
      this.builder = builder;
    }

    @Override
    public Value run(Interpreter in) {
      Built known = last;
      if (known == null || known.home != in.homeOf(code)) {
        known = new Built(in.homeOf(code), builder.run(in));
        last = known;
      }
      return known.value;
    }
  }

  private CodeCompiler() {}

  /** The closure for a tree. It does not count the tree's own step. */
  static Compiled of(Tree code) {
    Attachment known = code.compiled();
    if (known == null) {
      known = compile(code);
      code.setCompiled(known);
    }
    return (Compiled) known;
  }

  private static Compiled compile(Tree code) {
    if (!(code.kind() instanceof MetaKind kind)) {
      return code.kind() == CommonKind.NAME
          ? new CompiledName(code, false)
          : in -> requireNonNullElse(in.language().host().constant(code), code);
    }
    return switch (kind) {
      case CONSTANT -> constant(code.part(VALUE));
      case SYMBOL -> symbol(code, code.text(NAME));
      case VARIABLE -> new CompiledName(code.tree(NAME), false);
      case TEMPLATE -> template(code, MetaCode.templateContent(code));
      case CALL -> call(code, code.tree(CALLEE), compileEach(code.trees(ARGUMENTS)));
      case LAMBDA -> lambda(Closure.Parameter.of(code.trees(PARAMETERS)), code.tree(BODY));
      case SYNTAX ->
          in ->
              QuotedRules.of(
                  code, new Declaration.Enclosure(in.homeOf(code), in.variables(), in.mark()));
      case ASSIGN -> assignment(code.tree(NAME), part(code, VALUE));
      case DECLARE -> declaration(VariableName.of(code.tree(NAME)), part(code, VALUE));
      case UPDATE, POST_INCREMENT -> in -> Statements.update(code, in);
      case LIST_OF -> list(code, compileEach(code.trees(ITEMS)));
      case RECORD_OF -> record(code.trees(ITEMS));
      case SELECT -> selection(code, part(code, RECEIVER), code.text(NAME));
      case INVOKE ->
          invocation(
              code, part(code, RECEIVER), code.text(NAME), compileEach(code.trees(ARGUMENTS)));
      case INDEX -> index(code, part(code, RECEIVER), part(code, MetaPart.INDEX));
      case BINARY -> binary(code, part(code, LEFT), code.text(OPERATOR), part(code, RIGHT));
      case UNARY -> unary(code, part(code, OPERAND));
      case CONDITIONAL, IF -> choice(part(code, CONDITION), part(code, THEN), part(code, ELSE));
      case BLOCK -> part(code, BODY);
      case EVALUATE -> MetaCode.isContinue(code) ? maybeContinue(code) : part(code, VALUE);
      case WHILE, FOR -> in -> Statements.loop(code, in);
      case FOR_EACH -> in -> Statements.forEach(code, in);
      case BREAK ->
          in -> {
            throw Jump.toLoop(false);
          };
      case RETURN -> returning(part(code, VALUE));
      default ->
          in -> {
            throw in.failure(code, "a pattern cannot stand here");
          };
    };
  }

  /**
   * A part: absent, one tree, or several statements. Statements and arguments count as steps.
   * Operands do not, since the text bounds their number.
   */
  private static Compiled part(Tree parent, MetaPart part) {
    Compiled[] all = compileEach(parent.trees(part));
    if (all.length == 1) {
      return all[0];
    }
    return in -> {
      in.charge(all.length);
      Value last = Value.Bool.FALSE;
      for (Compiled statement : all) {
        last = statement.run(in);
      }
      return last;
    };
  }

  private static Compiled[] compileEach(List<Tree> code) {
    Compiled[] all = new Compiled[code.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = of(code.get(i));
    }
    return all;
  }

  private static Compiled constant(Value value) {
    return in -> value;
  }

  private static Compiled symbol(Tree code, String name) {
    return in -> new Value.Sym(name, null, in.homeOf(code));
  }

  private static Compiled template(Tree code, Span content) {
    return in -> new Template(content, in.variables(), in.homeOf(code), in.mark());
  }

  private static Compiled call(Tree code, Tree callee, Compiled[] arguments) {
    Compiled function =
        callee.kind() == MetaKind.VARIABLE ? new CompiledName(callee.tree(NAME), true) : of(callee);
    return in -> in.apply(function.run(in), each(arguments, in), code);
  }

  private static Compiled lambda(List<Closure.Parameter> parameters, Tree body) {
    return in -> new Closure("a lambda", parameters, body, in.variables(), in.declaration());
  }

  private static Compiled assignment(Tree name, Compiled value) {
    VariableName variable = VariableName.of(name);
    return in -> in.assign(variable, value.run(in), name);
  }

  private static Compiled declaration(VariableName name, Compiled initializer) {
    return in -> {
      Value value = initializer.run(in);
      in.setVariables(in.variables().declare(name, value));
      return value;
    };
  }

  private static Compiled list(Tree code, Compiled[] items) {
    Compiled list = in -> each(items, in);
    return isLiteral(code) ? new LiteralList(code, list) : list;
  }

  /** Whether code is a constant, a symbol or a list of them, all written in one place. */
  private static boolean isLiteral(Tree code) {
    return code.kind() == MetaKind.CONSTANT
        || code.kind() == MetaKind.SYMBOL
        || (code.kind() == MetaKind.LIST_OF
            && code.trees(ITEMS).stream()
                .allMatch(item -> item.source() == code.source() && isLiteral(item)));
  }

  private static Compiled record(List<Tree> entries) {
    List<Value.Sym> keys =
        entries.stream().map(entry -> new Value.Sym(entry.text(NAME), null, null)).toList();
    List<Compiled> values = entries.stream().map(entry -> part(entry, VALUE)).toList();
    return in -> {
      RecordValue record = RecordValue.EMPTY;
      for (int i = 0; i < keys.size(); i++) {
        record = record.with(keys.get(i), values.get(i).run(in));
      }
      return record;
    };
  }

  private static Compiled selection(Tree code, Compiled receiver, String name) {
    return in -> in.members().select(receiver.run(in), name, code, in);
  }

  private static Compiled invocation(
      Tree code, Compiled receiver, String name, Compiled[] arguments) {
    return in ->
        in.members().invoke(receiver.run(in), new Arguments(name, each(arguments, in), in, code));
  }

  private static Compiled index(Tree code, Compiled receiver, Compiled index) {
    return in -> in.members().index(receiver.run(in), index.run(in), code, in);
  }

  private static Compiled binary(Tree code, Compiled left, String operator, Compiled right) {
    return switch (operator) {
      case "&&" -> in -> left.run(in) == Value.Bool.FALSE ? Value.Bool.FALSE : right.run(in);
      case "||" ->
          in -> {
            Value first = left.run(in);
            return first == Value.Bool.FALSE ? right.run(in) : first;
          };
      case "==" -> in -> Value.Bool.of(Arithmetic.compare(left.run(in), right.run(in), code, in));
      case "!=" -> in -> Value.Bool.of(!Arithmetic.compare(left.run(in), right.run(in), code, in));
      default -> in -> Arithmetic.binary(left.run(in), operator, right.run(in), code, in);
    };
  }

  private static Compiled unary(Tree code, Compiled operand) {
    return code.text(OPERATOR).equals("!")
        ? in -> Value.Bool.of(operand.run(in) == Value.Bool.FALSE)
        : in -> Arithmetic.negate(operand.run(in), code, in);
  }

  private static Compiled choice(Compiled condition, Compiled then, Compiled otherwise) {
    return in -> condition.run(in) != Value.Bool.FALSE ? then.run(in) : otherwise.run(in);
  }

  /** {@code continue;} is the statement unless a variable has that name. */
  private static Compiled maybeContinue(Tree code) {
    Tree variable = code.tree(VALUE);
    return in -> {
      if (in.variables().find(VariableName.of(variable.tree(NAME))) == null) {
        throw Jump.toLoop(true);
      }
      return in.evaluate(variable);
    };
  }

  private static Compiled returning(Compiled value) {
    return in -> {
      throw Jump.returning(value.run(in));
    };
  }

  private static ListValue each(Compiled[] expressions, Interpreter in) {
    in.charge(expressions.length);
    Value[] values = new Value[expressions.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = expressions[i].run(in);
    }
    return ListValue.of(values);
  }
}
