package dev.contour.earley;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * The memoising matcher against the rules for bounded left recursion, read directly and with no
 * memory.
 */
class PegMatcherTest {
  private record Nothing() implements Attachment {}

  /** A parse string and where it ends; null stands for failure. */
  private record Result(String tree, int end) {}

  private record Characters(String text, PegMatcher[] holder) implements Subject {
    @Override
    public PegMatcher matcher() {
      return holder[0];
    }

    @Override
    public Input input() {
      return Letters.input(text);
    }

    @Override
    public PegResult matchOrdinary(
        Goal goal, int position, Environment environment, Attachment arguments) {
      throw new AssertionError("every rule is a peg rule");
    }

    @Override
    public void noteMiss(Element element, int position) {
      // Errors are not under test.
    }

    @Override
    public void countCall(int by, int position) {
      // Nor are limits.
    }
  }

  /** In a rule, a capital is a non-terminal, and {@code !} negates what follows it. */
  @Property(tries = 4000, seed = "2014")
  void givesWhatTheRulesGive(@ForAll Random random) {
    String names = "SABC".substring(0, 1 + random.nextInt(4));
    List<String> rules = new ArrayList<>();
    for (char name : names.toCharArray()) {
      for (int i = random.nextInt(3); i >= 0; i--) {
        rules.add(
            name
                + "="
                + random
                    .ints(random.nextInt(4), 0, names.length() + 3)
                    .mapToObj(n -> (random.nextInt(10) == 0 ? "!" : "") + (names + "aab").charAt(n))
                    .collect(Collectors.joining()));
      }
    }
    for (int i = 0; i < 5; i++) {
      String text =
          random
              .ints(random.nextInt(5), 0, 3)
              .mapToObj(n -> n == 0 ? "b" : "a")
              .collect(Collectors.joining());
      Result expected = variable('S', 0, Map.of(), rules, text);
      // Varies the threshold, from memoizing every result to memoizing few.
      for (int worthKeeping : new int[] {0, 4, 64}) {
        assertThat(match(rules, text, worthKeeping))
            .as("%s on %s", rules, text)
            .isEqualTo(expected);
      }
    }
  }

  private static Result match(List<String> rules, String text, int worthKeeping) {
    Map<Character, Symbol> symbols = new HashMap<>();
    Function<Character, Symbol> symbol =
        name ->
            symbols.computeIfAbsent(
                name, key -> new Symbol(key.toString(), Symbol.Form.PLAIN, true, true));
    RuleSet declaration = new RuleSet("random");
    for (String rule : rules) {
      List<Rule.Term> terms =
          Pattern.compile("!?\\w")
              .matcher(rule.substring(2))
              .results()
              .map(found -> {
                char c = found.group().charAt(found.group().length() - 1);
                Element.Atom atom =
                    (subject, at) ->
                        text.startsWith(String.valueOf(c), at)
                            ? new Effect(new Nothing(), at, at + 1)
                            : null;
                Element element =
                    Character.isUpperCase(c)
                        ? new Element.Call(symbol.apply(c).goal(), false)
                        : atom;
                return new Rule.Term(
                    found.group().length() == 2 ? new Element.Peek(element, true) : element, false);
              })
              .toList();
      declaration.define(symbol.apply(rule.charAt(0)), terms, null, new Nothing());
    }
    Characters subject = new Characters(text, new PegMatcher[1]);
    subject.holder[0] = new PegMatcher(subject, worthKeeping);
    Subject.PegResult taken = subject.matcher().match(symbol.apply('S'), 0, Letters.of(), null);
    return taken == null ? null : new Result(Letters.show(taken.node(), text), taken.end());
  }

  /** The rules lvar.1 to lvar.4 and inc.1 to inc.3 of the paper that {@link PegMatcher} cites. */
  private static Result variable(
      char name, int at, Map<String, Optional<Result>> bounds, List<String> rules, String text) {
    String key = name + ":" + at;
    if (bounds.containsKey(key)) {
      return bounds.get(key).orElse(null);
    }
    Result best = null;
    while (true) {
      Map<String, Optional<Result>> bounded = new HashMap<>(bounds);
      bounded.put(key, Optional.ofNullable(best));
      Result next = null;
      for (int i = 0; i < rules.size() && next == null; i++) {
        next = rules.get(i).charAt(0) == name ? sequence(i, at, bounded, rules, text) : null;
      }
      if (next == null || (best != null && next.end <= best.end)) {
        return best;
      }
      best = next;
    }
  }

  private static Result sequence(
      int index, int start, Map<String, Optional<Result>> bounds, List<String> rules, String text) {
    String rule = rules.get(index);
    StringJoiner tree = new StringJoiner(" ", rule.substring(0, 1) + index + "(", ")");
    int at = start;
    for (int i = 2; i < rule.length(); i++) {
      boolean negated = rule.charAt(i) == '!';
      String element = rule.substring(negated ? ++i : i, i + 1);
      Result result =
          Character.isUpperCase(element.charAt(0))
              ? variable(element.charAt(0), at, bounds, rules, text)
              : text.startsWith(element, at) ? new Result(element, at + 1) : null;
      if ((result != null) == negated) {
        return null;
      }
      if (!negated) {
        tree.add(result.tree);
        at = result.end;
      }
    }
    return new Result(tree.toString(), at);
  }
}
