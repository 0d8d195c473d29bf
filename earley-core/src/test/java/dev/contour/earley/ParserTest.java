package dev.contour.earley;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the parser does beyond context-free grammars, and how its work grows. */
class ParserTest {
  private record Change(Environment to) implements Element.Step {
    @Override
    public Element.StepResult run(State state) {
      return new Element.StepResult(null, to, null);
    }

    @Override
    public boolean changesEnvironment() {
      return true;
    }
  }

  private record Guard(Predicate<State> test) implements Element.Step {
    @Override
    public Element.StepResult run(State state) {
      return test.test(state) ? new Element.StepResult(null, state.environment(), null) : null;
    }

    @Override
    public boolean changesEnvironment() {
      return false;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"S=aS S=a", "S=Sa S=a", "S=aR R=S R=", "S=Lab L=aL L=a"})
  void recursionTakesLinearWork(String rules) {
    String tail = rules.contains("b") ? "b" : "";
    assertThat(states(Letters.of(rules.split(" ")), "a".repeat(20_000) + tail))
        .isLessThan(11 * states(Letters.of(rules.split(" ")), "a".repeat(2_000) + tail));
  }

  @Test
  void aGrammarChangeHoldsFromThereOn() {
    Letters letters = Letters.of("S=XDX", "X=x");
    letters.define('D', letters.element('d'), new Change(letters.with(Grammar.IN_PLACE, "X=y")));
    assertThat(letters.parse("xdy")).isNotNull();
    assertThat(letters.parse("ydx")).isNull();
  }

  @Test
  void aScopedCallUndoesTheChangesInsideIt() {
    Letters letters = Letters.of("X=x", "B=DX");
    letters.define('D', letters.element('d'), new Change(letters.with(Grammar.IN_PLACE, "X=y")));
    letters.define(
        'S',
        letters.element('('),
        new Element.Call(letters.symbol('B').goal(), true),
        letters.element('X'));
    assertThat(letters.parse("(dyx")).isNotNull();
    assertThat(letters.parse("(dyy")).isNull();
  }

  @Test
  void theLaterDeclarationWins() {
    Letters letters = Letters.of("S=ab").with(Grammar.IN_PLACE, "S=ab");
    Letters later = letters.with(Grammar.IN_PLACE, "S=c", "S=ab", "S=ab");
    assertThat(((Match) letters.parse("ab")).rule().declaration().name()).isEqualTo("more");
    assertThat(Letters.show(later.parse("ab"), "ab")).isEqualTo("S1(a b)");
  }

  @Test
  void importsOfOneScopeAreRivals() {
    Letters first = Letters.of("S=b").with(0, "S=a");
    assertThat(((Match) first.with(0, "S=a").parse("a")).rival()).isNotNull();
    assertThat(((Match) first.with(1, "S=a").parse("a")).rival()).isNull();
  }

  @Test
  void aGuardThatFailsLetsAShorterDivisionWin() {
    Letters letters = Letters.of("A=Aa", "A=a");
    letters.define(
        'S',
        letters.element('A'),
        letters.element('A'),
        new Guard(state -> state.child(0).end() == 2));
    assertThat(((Match) letters.parse("aaaaa")).child(1).start()).isEqualTo(2);
  }

  @Test
  void lookAheadReadsWholeNonTerminalsAndTakesNoText() {
    Letters letters = Letters.of("A=aA", "A=b", "W=aW", "W=b", "W=c");
    letters.define('S', new Element.Peek(letters.element('A'), true), letters.element('W'));
    assertThat(letters.parse("aac")).isNotNull();
    assertThat(letters.parse("aab")).isNull();
  }

  @Test
  void aWildlyAmbiguousGrammarMeetsTheBound() {
    Letters letters = Letters.of("S=SS", "S=a");
    assertThatThrownBy(() ->
            new Parser(Letters.input("a".repeat(1000)), 100)
                .parse(letters.symbol('S').goal(), letters, 0))
        .isInstanceOf(WorkLimitException.class);
  }

  @Test
  void recoveryReportsEachErrorOnce() {
    Letters letters = Letters.of("S=SI", "S=I", "I=(ab)");
    String text = "(ab)(a)(ab)(ab)(abb)(ab)(ab)";
    Parser.Result result =
        new Parser(Letters.input(text), 1000)
            .parseAndRecover(letters.symbol('S').goal(), letters, 0);
    assertThat(result.errors()).extracting(SyntaxError::position).containsExactly(6, 18);
    assertThat(result.errors().get(0).expected())
        .extracting(SyntaxError.Expectation::element)
        .containsExactly(new Letters.Letter('b'));
    assertThat(result.tree().end()).isEqualTo(text.length());
  }

  private static long states(Letters letters, String text) {
    Parser parser = new Parser(Letters.input(text), 1_000_000);
    assertThat(parser.parse(letters.symbol('S').goal(), letters, 0).tree()).isNotNull();
    return parser.states();
  }
}
