package dev.contour.meta.expand;

import dev.contour.earley.Symbol;
import dev.contour.meta.host.Sublanguage;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.scan.OpenCode;
import dev.contour.meta.text.Problem;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A template that is a hole's value. It stands for all that it can be parsed as, and is read as
 * what its place wants.
 */
final class OpenTemplate implements OpenCode {
  private final TemplateReader reader;
  private final Language language;
  private final List<NonTerminal> readings;
  private final List<Symbol> sorts = new ArrayList<>();

  /** The meaning under each reading, once it is wanted. */
  private final @Nullable Value[] meanings;

  OpenTemplate(Template template, Interpreter interpreter) {
    this.language = interpreter.language();
    this.reader = template.reader(interpreter);
    this.readings = reader.readings();
    this.meanings = new Value[readings.size()];
    readings.forEach(reading -> sorts.addAll(sortsOf(reading)));
  }

  /** Its syntax error, if it can be read as nothing. */
  @Nullable Problem failure() {
    return readings.isEmpty() ? reader.failure() : null;
  }

  @Override
  public List<Symbol> sorts() {
    return sorts;
  }

  @Override
  public Value as(@Nullable Symbol symbol) {
    int chosen = readings.size() == 1 || symbol == null ? 0 : readingFor(symbol);
    Value meaning = meanings[chosen];
    if (meaning == null) {
      meaning = reader.meaningAs(readings.get(chosen));
      meanings[chosen] = meaning;
    }
    return meaning;
  }

  /** The index of the first reading that is the symbol, or else of the first that fits it. */
  private int readingFor(Symbol symbol) {
    int fitting = -1;
    for (int i = 0; i < readings.size(); i++) {
      for (Symbol sort : sortsOf(readings.get(i))) {
        if (sort == symbol) {
          return i;
        }
        if (fitting < 0 && language.initial().grammar().includes(symbol, sort)) {
          fitting = i;
        }
      }
    }
    return Math.max(fitting, 0);
  }

  @Override
  public String description() {
    return readings.isEmpty() ? "a template" : "a template for " + readings.get(0).label().text();
  }

  /**
   * An expression can stand for a primary, and a statement for a block, since the host adds the
   * brackets.
   */
  private List<Symbol> sortsOf(NonTerminal reading) {
    Sublanguage core = language.roles().core();
    if (reading.name().equals(core.expression())) {
      return List.of(language.nonTerminal(core.primary()).symbol());
    }
    return reading.name().equals(core.statement())
        ? List.of(reading.symbol(), language.nonTerminal(core.block()).symbol())
        : List.of(reading.symbol());
  }
}
