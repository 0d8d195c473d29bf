package dev.contour.earley;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A toy language for tests: capitals are non-terminals, and every other character is a token. */
final class Letters implements Environment {
  /** The action of every rule. */
  private record Nothing() implements Attachment {}

  /** One character. */
  record Letter(char letter) implements Terminal {
    @Override
    public boolean mayStartWith(Lexeme lexeme, boolean reserved) {
      return lexeme.text().equals(firstText());
    }

    @Override
    public String firstText() {
      return String.valueOf(letter);
    }

    @Override
    public Spelling example() {
      return new Spelling(Lexeme.Category.PUNCTUATION, firstText());
    }
  }

  private final Map<Character, Symbol> symbols;
  private final Grammar grammar;

  private Letters(Map<Character, Symbol> symbols, Grammar grammar) {
    this.symbols = symbols;
    this.grammar = grammar;
  }

  /** A grammar of rules such as {@code S=aSb}. */
  static Letters of(List<String> rules) {
    Letters letters = new Letters(new HashMap<>(), new Grammar());
    RuleSet declaration = new RuleSet("base");
    rules.forEach(rule ->
        declaration.define(
            letters.symbol(rule.charAt(0)), letters.terms(rule), null, new Nothing()));
    return letters;
  }

  static Letters of(String... rules) {
    return of(List.of(rules));
  }

  static Input input(String text) {
    Map<Character, Spelling> spellings = new HashMap<>();
    Spelling end = new Spelling(Lexeme.Category.END, "");
    return offset ->
        offset >= text.length()
            ? new Token(end, text.length(), text.length())
            : new Token(
                spellings.computeIfAbsent(
                    text.charAt(offset),
                    c -> new Spelling(Lexeme.Category.PUNCTUATION, c.toString())),
                offset,
                offset + 1);
  }

  /** A derivation as text: {@code S0(a S1() b)}, with each rule's index. */
  static String show(Node node, String text) {
    if (!(node instanceof Match match)) {
      return text.substring(node.start(), node.end());
    }
    StringJoiner children =
        new StringJoiner(" ", match.rule().symbol().name() + match.rule().index + "(", ")");
    for (int i = 0; i < match.size(); i++) {
      if (match.child(i) != null) {
        children.add(show(match.child(i), text));
      }
    }
    return children.toString();
  }

  /** This grammar with more alternatives. */
  Letters with(int scope, String... rules) {
    RuleSet declaration = new RuleSet("more");
    for (String rule : rules) {
      declaration.add(symbol(rule.charAt(0)), terms(rule), null, new Nothing());
    }
    return new Letters(symbols, grammar.with(declaration, scope, null));
  }

  /** Gives a symbol a rule that may hold any element. */
  void define(char name, Element... elements) {
    new RuleSet("special")
        .define(
            symbol(name),
            Arrays.stream(elements).map(element -> new Rule.Term(element, false)).toList(),
            null,
            new Nothing());
  }

  Element element(char c) {
    return Character.isUpperCase(c) ? new Element.Call(symbol(c).goal(), false) : new Letter(c);
  }

  Symbol symbol(char name) {
    return symbols.computeIfAbsent(name, key -> new Symbol(key.toString(), Symbol.Form.PLAIN));
  }

  /** The derivation of the text from {@code S}; null if there is none. */
  Node parse(String text) {
    return new Parser(input(text), 1_000_000).parse(symbol('S').goal(), this, 0).tree();
  }

  @Override
  public Grammar grammar() {
    return grammar;
  }

  @Override
  public Environment inNewScope() {
    return this;
  }

  private List<Rule.Term> terms(String rule) {
    return rule.substring(2)
        .chars()
        .mapToObj(c -> new Rule.Term(element((char) c), false))
        .toList();
  }
}
