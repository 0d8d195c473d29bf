package dev.contour.meta.typing;

import static java.util.Objects.requireNonNull;

import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import java.util.List;
import java.util.Locale;

/** One call of a function that asks for types. Two are equal only if they are the same call. */
public final class TypeQuestion {
  /** The functions, each named as in meta-code. */
  public enum Function {
    TYPE_OF,
    HAS_TYPE,
    IS_A,
    AS_SUPER,
    COMPILES,
    DECLARATION_OF,
    METHODS_OF,
    ENCLOSING_TYPE,
    /** Not for meta-code: whether the lambda whose body is the code must give no value. */
    IS_VOID_LAMBDA;

    /** Whether it gives only {@code true} or {@code false}. */
    public boolean isTest() {
      return this == HAS_TYPE || this == IS_A || this == COMPILES || this == IS_VOID_LAMBDA;
    }

    /** Whether it gives {@code false} where there is no answer. */
    public boolean isOptional() {
      return this == HAS_TYPE || this == IS_VOID_LAMBDA;
    }

    public String spelling() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** How a piece of code is to be taken. */
  public enum Role {
    EXPRESSION,
    TYPE,
    /** A template that reads as either, such as a dotted name. */
    EXPRESSION_OR_TYPE,
    STATEMENTS
  }

  /** An argument that is code. */
  public record Code(Tree tree, Role role) {}

  private final Function function;
  private final List<Code> code;
  private final String name;
  private final Span call;

  /**
   * Makes a question.
   *
   * @param name the method's name, for {@code methods_of}; otherwise empty
   * @param call the place of the call, under the mark of the use that asks
   */
  public TypeQuestion(Function function, List<Code> code, String name, Span call) {
    this.function = function;
    this.code = code;
    this.name = name;
    this.call = call;
  }

  public Function function() {
    return function;
  }

  public List<Code> code() {
    return code;
  }

  public String name() {
    return name;
  }

  public Span call() {
    return call;
  }

  /** The mark of the use that asks. */
  public ExpansionMark asker() {
    return requireNonNull(call.source().mark());
  }
}
