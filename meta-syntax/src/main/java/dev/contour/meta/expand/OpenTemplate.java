package dev.contour.meta.expand;

import dev.contour.earley.Grammar;
import dev.contour.earley.Symbol;
import dev.contour.meta.host.Sublanguage;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.scan.OpenCode;
import dev.contour.meta.text.Problem;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
  private final Map<NonTerminal, Value> meanings = new HashMap<>();

  OpenTemplate(Template template, Interpreter interpreter) {
    this.language = interpreter.language();
    this.reader = template.reader(interpreter);
    this.readings =
        language.nonTerminals(language.roles().readings()).stream().filter(reader::canBe).toList();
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
    Grammar grammar = language.initial().grammar();
    NonTerminal chosen =
        Stream.concat(
                readings.stream().filter(reading -> sortsOf(reading).contains(symbol)),
                readings.stream()
                    .filter(
                        reading ->
                            symbol != null
                                && sortsOf(reading).stream()
                                    .anyMatch(sort -> grammar.includes(symbol, sort))))
            .findFirst()
            .orElse(readings.get(0));
    Value meaning = meanings.get(chosen);
    if (meaning == null) {
      meaning = reader.meaningAs(chosen);
      meanings.put(chosen, meaning);
    }
    return meaning;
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
