package dev.contour.meta.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Token;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The corners of Java's tokens. */
class LexerTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          a>>=b<<=c => a > > = b <<= c
          x?.5:y?.z => x ? .5 : y ? . z
          1..5 1.e3 0x1.8p-2f 0b1_0L 1__0d => 1 . . 5 1.e3 0x1.8p-2f 0b1_0L 1__0d
          90min 10e => 90 min 10 e
          a/*/ */b//c => a b
          √x#y => √ x # y
          '\\''"\\\\"x => '\\'' "\\\\" x
          """)
  void splits(String text, String tokens) {
    assertThat(String.join(" ", tokens(text))).isEqualTo(tokens);
  }

  @Test
  void unicodeEscapesCountAnywhereButAfterABackslash() {
    String escape = "\\" + "u";
    assertThat(tokens(escape + "0069nt // a" + escape + "u000a b \"\\" + escape + "0022\""))
        .containsExactly(escape + "0069nt", "b", "\"\\" + escape + "0022\"");
  }

  @Test
  void aFinalControlZIsNoToken() {
    assertThat(tokens("a;\u001a")).containsExactly("a", ";");
  }

  @Property(tries = 300, seed = "3")
  void anEscapedStringIsOneTokenWithTheSameValue(@ForAll String value) {
    String literal = '"' + Literals.escape(value, '"') + '"';
    assertThat(tokens(literal)).containsExactly(literal);
    assertThat(Literals.string(new SourceFile("", literal).unescapedText(0, literal.length())))
        .isEqualTo(value);
  }

  private static List<String> tokens(String text) {
    Lexer lexer = new Lexer(new SourceFile("", text), text.length(), new Spellings(2));
    List<String> tokens = new ArrayList<>();
    for (Token token = lexer.tokenAt(0);
        token.category() != Lexeme.Category.END;
        token = lexer.tokenAt(token.end())) {
      tokens.add(text.substring(token.start(), token.end()));
    }
    return tokens;
  }
}
