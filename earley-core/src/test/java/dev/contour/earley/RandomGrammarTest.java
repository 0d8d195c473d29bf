package dev.contour.earley;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The tuned parser against the textbook, on grammars with empty rules, cycles and ambiguity. */
class RandomGrammarTest {
  private static final String SYMBOLS = "SABC";

  @Property(tries = 1500, seed = "20021970")
  void acceptsWhatTheTextbookAcceptsAndPicksTheSameWinner(@ForAll Random random) {
    List<String> rules = rules(random);
    Letters letters = Letters.of(rules);
    Textbook textbook = new Textbook(rules);
    for (int i = 0; i < 12; i++) {
      String text = i % 2 == 0 ? word(random, "ab", random.nextInt(7)) : sentence(random, rules, 7);
      Node tree = letters.parse(text);
      assertThat(tree != null).as("%s accepts %s", rules, text).isEqualTo(textbook.accepts(text));
      if (tree != null) {
        assertIsDerivation(tree, text, new HashSet<>());
      }
      // In a cycle of unit rules, a symbol's winner depends on which symbol is the outer one.
      if (tree != null && !hasMutualCycle(letters)) {
        assertThat(Letters.show(tree, text))
            .as("%s on %s", rules, text)
            .isEqualTo(textbook.winner('S', text));
      }
    }
  }

  /** Long right-recursive sentences, which make the parser use a {@link ReductionPath}. */
  @Property(tries = 150, seed = "1991")
  void shortCutsChangeNoWinner(@ForAll Random random) {
    List<String> rules = new ArrayList<>(List.of("S=aS", "S=bA", "A=S", "S=c"));
    for (int i = random.nextInt(3); i > 0; i--) {
      rules.add(
          "SA".charAt(random.nextInt(2))
              + "="
              + word(random, "abc", 1 + random.nextInt(2))
              + word(random, "SAc", random.nextInt(2)));
    }
    Collections.shuffle(rules, random);
    String text = word(random, "ab", 45) + "c";
    assertThat(Letters.show(Letters.of(rules).parse(text), text))
        .as("%s", rules)
        .isEqualTo(new Textbook(rules).winner('S', text));
  }

  private static void assertIsDerivation(Node node, String text, Set<String> around) {
    if (!(node instanceof Match match)) {
      return;
    }
    String key = match.rule().symbol() + " " + match.start() + " " + match.end();
    assertThat(around.add(key)).as("%s is inside itself", key).isTrue();
    int position = match.start();
    for (int i = 0; i < match.size(); i++) {
      Node child = match.child(i);
      assertThat(child.start()).isEqualTo(position);
      if (match.rule().terms().get(i).element() instanceof Element.Call call) {
        assertThat(((Match) child).rule().symbol()).isSameAs(call.goal().symbol());
      } else {
        assertThat(match.rule().terms().get(i).element())
            .isEqualTo(new Letters.Letter(text.charAt(position)));
      }
      assertIsDerivation(child, text, around);
      position = child.end();
    }
    assertThat(position).isEqualTo(match.end());
    around.remove(key);
  }

  private static boolean hasMutualCycle(Letters letters) {
    List<Symbol> all = SYMBOLS.chars().mapToObj(c -> letters.symbol((char) c)).toList();
    return all.stream()
        .anyMatch(one ->
            all.stream()
                .anyMatch(other ->
                    one != other
                        && letters.grammar().includes(one, other)
                        && letters.grammar().includes(other, one)));
  }

  private static List<String> rules(Random random) {
    String symbols = SYMBOLS.substring(0, 1 + random.nextInt(SYMBOLS.length()));
    List<String> rules = new ArrayList<>();
    for (char symbol : symbols.toCharArray()) {
      for (int i = random.nextInt(3); i >= 0; i--) {
        rules.add(symbol + "=" + word(random, symbols + "aabb", random.nextInt(4)));
      }
    }
    return rules;
  }

  /** A text that the grammar probably derives. */
  private static String sentence(Random random, List<String> rules, int longest) {
    String form = "S";
    for (int i = 0; i < 40; i++) {
      String rule = rules.get(random.nextInt(rules.size()));
      String next = form.replaceFirst(rule.substring(0, 1), rule.substring(2));
      form = next.length() > longest ? form : next;
    }
    return form.replaceAll("[A-Z]", "");
  }

  private static String word(Random random, String alphabet, int length) {
    return random
        .ints(length, 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(Collectors.joining());
  }
}
