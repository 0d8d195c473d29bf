package dfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the example's automaton. */
class OnesCounterTest {
  private final OnesCounter counter = new OnesCounter();

  @ParameterizedTest
  @CsvSource({"00001111000, 4, true, after", "010, 1, true, after", "0011, 2, false, ones"})
  void countsTheOnes(String digits, int ones, boolean accepted, String state) {
    counter.process(digits.chars().map(digit -> digit - '0').toArray());
    assertThat(counter.count).isEqualTo(ones);
    assertThat(counter.isAccepting()).isEqualTo(accepted);
    assertThat(counter.getState()).isEqualTo(state);
  }

  @Test
  void refusesASymbolWithNoTransition() {
    assertThatThrownBy(() -> counter.process(new int[] {0, 1, 0, 1}))
        .hasMessage("no transition from after on 1");
  }
}
