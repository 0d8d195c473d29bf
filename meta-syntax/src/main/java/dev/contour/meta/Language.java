package dev.contour.meta;

import static dev.contour.meta.MetaPart.ITEMS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.contour.earley.Grammar;
import dev.contour.earley.Symbol;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A host language with meta-syntax added: immutable, and shared by every file and thread. */
public final class Language {
  /** The module that offers the non-terminals marked {@code @part}. */
  static final String PARTS = "contour.lang.parts";

  private final Host host;
  private final Map<String, Kind> constructors = new HashMap<>();
  private final Map<Kind, List<Symbol>> sorts = new ConcurrentHashMap<>();
  private final Map<NonTerminal, List<Symbol>> possibleSorts = new ConcurrentHashMap<>();
  private final Map<String, NonTerminal> everything = new HashMap<>();
  private SyntaxEnvironment initial = SyntaxEnvironment.empty();
  private @Nullable SyntaxModule parts;

  private Language(Host host) {
    this.host = host;
    List<Kind> kinds = List.of(CommonKind.values());
    kinds.forEach(this::addConstructor);
  }

  /** Reads meta-syntax with the seed, and then the host's grammar with meta-syntax. */
  public static ParsedGrammar parseGrammar(Host host) {
    Language seed = new Language(host);
    seed.declareMetaSyntax(Seed.rules());
    List<Tree> metaSyntax = seed.read(metaSyntaxFiles());
    Language meta = new Language(host);
    meta.declareMetaSyntax(metaSyntax);
    return new ParsedGrammar(metaSyntax, meta.read(host.grammar()));
  }

  public static Language of(Host host, ParsedGrammar grammar) {
    Language language = new Language(host);
    language.declareMetaSyntax(grammar.metaSyntax());
    host.kinds().forEach(language::addConstructor);
    language.declare(grammar.host());
    return language;
  }

  /** Reads a grammar file that lies beside a class. */
  public static SourceFile resource(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      return new SourceFile(name, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<SourceFile> metaSyntaxFiles() {
    return List.of(
        resource(Language.class, "declarations.xjava"),
        resource(Language.class, "meta-language.xjava"));
  }

  /** The items of the modules in some grammar files. */
  List<Tree> read(List<SourceFile> files) {
    List<Tree> items = new ArrayList<>();
    for (SourceFile file : files) {
      FileDriver reading = new FileDriver(new Workspace(this), file);
      Value module = reading.read(nonTerminal("module_decl"), initial);
      requireNone(reading.context().problems().distinct());
      items.addAll(((Tree) module).trees(ITEMS));
    }
    return items;
  }

  Host host() {
    return host;
  }

  /** The environment at the start of a file. */
  SyntaxEnvironment initial() {
    return initial;
  }

  SyntaxModule parts() {
    return requireNonNull(parts);
  }

  /** Any of the built-in non-terminals, public or not. */
  NonTerminal nonTerminal(String name) {
    return requireNonNull(everything.get(name), name);
  }

  @Nullable NonTerminal findNonTerminal(String name) {
    return everything.get(name);
  }

  @Nullable Kind constructor(String name) {
    return constructors.get(name);
  }

  /** The symbols that a tree can stand for in a template; the first is what it is. */
  List<Symbol> sortsOf(Tree tree) {
    return sorts.computeIfAbsent(tree.kind(), this::resolveSorts);
  }

  /** Whether the tree can stand where the symbol is wanted. */
  boolean fits(Tree tree, Symbol wanted, Grammar grammar) {
    for (Symbol sort : sortsOf(tree)) {
      if (grammar.includes(wanted, sort)) {
        return true;
      }
    }
    return false;
  }

  /** Every symbol that a meaning of a built-in non-terminal might stand for. */
  List<Symbol> possibleSorts(NonTerminal declared) {
    return possibleSorts.computeIfAbsent(declared, this::findPossibleSorts);
  }

  private List<Symbol> findPossibleSorts(NonTerminal declared) {
    Set<Symbol> possible = new LinkedHashSet<>(List.of(declared.symbol()));
    for (Kind kind : new TreeMap<>(constructors).values()) {
      List<Symbol> own = resolveSorts(kind);
      if (kind != CommonKind.WILDCARD
          && !own.isEmpty()
          && initial.grammar().includes(declared.readAs().symbol(), own.get(0))) {
        possible.addAll(own);
      }
    }
    return List.copyOf(possible);
  }

  /** What a message calls a value: "a statement", "a string". */
  String describe(Value value) {
    if (Tree.expanded(value) instanceof Tree tree && !tree.kind().sorts().isEmpty()) {
      String name = tree.kind().sorts().get(0);
      NonTerminal sort = everything.get(name);
      return sort == null ? tree.description() : sort.readAs().phrase();
    }
    return Tree.expanded(value).description();
  }

  private List<Symbol> resolveSorts(Kind kind) {
    List<Symbol> symbols = new ArrayList<>();
    for (String name : kind.sorts()) {
      NonTerminal sort = everything.get(name);
      TokenClass token = TokenClass.named(name, false);
      if (sort != null || token != null) {
        symbols.add(sort != null ? sort.symbol() : requireNonNull(token).marker());
      }
    }
    return List.copyOf(symbols);
  }

  private void declareMetaSyntax(List<Tree> items) {
    for (Kind kind : MetaKind.values()) {
      addConstructor(kind);
    }
    declare(items);
  }

  private void declare(List<Tree> items) {
    Declaration declaration = Declaration.builtIn(initial, this, items.get(0).span());
    requireNone(
        new DeclarationCompiler(
                declaration,
                new FileDriver(new Workspace(this), items.get(0).source().file()).context())
            .compile(items));
    everything.putAll(declaration.declared());
    initial = initial.withBuiltIn(declaration);
    parts =
        SyntaxModule.offering(
            PARTS, everything.values().stream().filter(NonTerminal::isPart).toList());
    declaration
        .declared()
        .values()
        .forEach(nonTerminal -> nonTerminal.settleReading(this, declaration));
    sorts.clear();
  }

  private void addConstructor(Kind kind) {
    StringBuilder name = new StringBuilder();
    boolean first = true;
    for (char c : kind.name().toCharArray()) {
      if (c != '_') {
        name.append(first ? c : Character.toLowerCase(c));
      }
      first = c == '_';
    }
    constructors.put(name.toString(), kind);
  }

  private static void requireNone(List<Problem> problems) {
    if (!problems.isEmpty()) {
      Span at = problems.get(0).span();
      throw new IllegalStateException(
          at.source().file().name() + ":" + at.line() + ": " + problems.get(0).message());
    }
  }
}
