package dev.contour.meta.boot;

import static dev.contour.meta.ast.MetaPart.ITEMS;
import static java.util.Objects.requireNonNull;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.declare.DeclarationCompiler;
import dev.contour.meta.declare.Repetitions;
import dev.contour.meta.driver.FileDriver;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.host.GrammarFiles;
import dev.contour.meta.host.Host;
import dev.contour.meta.host.MetaGrammar;
import dev.contour.meta.host.Sublanguage;
import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.scan.TokenClass;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes a {@link Language} from its grammar files (dissertation, section 5.3.1).
 *
 * <ol>
 *   <li>The {@link Seed}, a few rules that are built by hand, parses the files of meta-syntax.
 *   <li>Meta-syntax parses the files of the host's grammar.
 *   <li>The trees of both are compiled into one language.
 * </ol>
 *
 * <p>The first two steps are {@link #parseGrammar}, whose result a build can save. Only the last,
 * {@link #language}, is then left for each start.
 */
public final class Bootstrap {
  private final Host host;
  private final Map<String, Kind> constructors = new HashMap<>();
  private final Map<String, NonTerminal> nonTerminals = new HashMap<>();
  private SyntaxEnvironment environment = SyntaxEnvironment.empty();

  /** Starts with one description of meta-syntax: the seed, or the whole. */
  private Bootstrap(Host host, List<Tree> metaSyntax) {
    this.host = host;
    addConstructors(List.of(CommonKind.values()));
    addConstructors(List.of(MetaKind.values()));
    declare(metaSyntax, MetaGrammar.CORE);
  }

  /** Parses meta-syntax with the seed, and then the host's grammar with meta-syntax. */
  public static ParsedGrammar parseGrammar(Host host) {
    List<Tree> metaSyntax = parse(metaSyntaxFiles(), new Bootstrap(host, Seed.rules()).soFar());
    return new ParsedGrammar(
        metaSyntax, parse(host.grammar(), new Bootstrap(host, metaSyntax).soFar()));
  }

  /** Compiles the language whose grammar has been parsed. */
  public static Language language(Host host, ParsedGrammar grammar) {
    Bootstrap bootstrap = new Bootstrap(host, grammar.metaSyntax());
    bootstrap.addConstructors(host.kinds());
    bootstrap.declare(grammar.host(), host.roles().core());
    return bootstrap.soFar();
  }

  static List<SourceFile> metaSyntaxFiles() {
    return List.of(
        GrammarFiles.read(Bootstrap.class, "declarations.xjava"),
        GrammarFiles.read(Bootstrap.class, "meta-language.xjava"));
  }

  /** The items of the modules in some grammar files. */
  static List<Tree> parse(List<SourceFile> files, Language language) {
    List<Tree> items = new ArrayList<>();
    for (SourceFile file : files) {
      FileDriver driver = new FileDriver(new Workspace(language), file);
      Value module = driver.read(language.nonTerminal(MetaGrammar.MODULE), language.initial());
      requireNone(driver.context().problems().distinct());
      items.addAll(((Tree) module).trees(ITEMS));
    }
    return items;
  }

  private Language soFar() {
    return new Language(
        host,
        new HashMap<>(constructors),
        TokenClass.sorts(),
        new HashMap<>(nonTerminals),
        environment);
  }

  /**
   * Compiles the items as one built-in declaration, which has the given expressions and statements.
   */
  private void declare(List<Tree> items, Sublanguage core) {
    Span start = items.get(0).span();
    Declaration declaration =
        Declaration.builtIn(host.name(), environment, new HashMap<>(nonTerminals), start);
    FileContext context = new FileDriver(new Workspace(soFar()), start.source().file()).context();
    requireNone(new DeclarationCompiler(declaration, context).compile(items));
    nonTerminals.putAll(declaration.declared());
    environment = environment.withBuiltIn(declaration);
    NonTerminal expression = declaration.declared().get(core.expression()); // The seed has none.
    if (expression != null) {
      expression.setPrimary(requireNonNull(nonTerminals.get(core.primary()), core.primary()));
    }
    for (NonTerminal declared : declaration.declared().values()) {
      if (expression != null && isKindOfExpression(declared, expression, core)) {
        declared.readTemplatesAs(expression);
      }
      if (declared.allowsSeveral()) {
        declared.setSequence(Repetitions.of(declared, null));
      }
    }
  }

  /** A name or a block may be an expression as well, but a template for one must give just that. */
  private boolean isKindOfExpression(
      NonTerminal declared, NonTerminal expression, Sublanguage core) {
    return environment.grammar().includes(expression.symbol(), declared.symbol())
        && !declared.name().equals(core.identifier())
        && !declared.name().equals(core.block());
  }

  /** Lets the actions of later grammars call {@code FOR_EACH} as {@code ForEach}. */
  private void addConstructors(List<? extends Kind> kinds) {
    for (Kind kind : kinds) {
      StringBuilder name = new StringBuilder();
      boolean startsWord = true;
      for (char c : kind.name().toCharArray()) {
        if (c != '_') {
          name.append(startsWord ? c : Character.toLowerCase(c));
        }
        startsWord = c == '_';
      }
      constructors.put(name.toString(), kind);
    }
  }

  private static void requireNone(List<Problem> problems) {
    if (!problems.isEmpty()) {
      Span at = problems.get(0).span();
      throw new IllegalStateException(
          at.source().file().name() + ":" + at.line() + ": " + problems.get(0).message());
    }
  }
}
