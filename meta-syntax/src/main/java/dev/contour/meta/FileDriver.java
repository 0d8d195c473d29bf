package dev.contour.meta;

import dev.contour.earley.Arena;
import dev.contour.earley.Checkpoints;
import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.earley.Parser;
import dev.contour.earley.Subject;
import dev.contour.earley.WorkLimitException;
import dev.contour.meta.text.Limit;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The reading of one file, with all the templates that it leads to. It belongs to one thread. */
final class FileDriver {
  private final Workspace workspace;
  private final SourceFile file;
  private final Spellings spellings = new Spellings(1024);
  private final Set<String> lookups = new HashSet<>();
  private final MemoryWatch memory = new MemoryWatch();
  private final Arena arena = new Arena();
  private final ActionEvaluator meanings;
  private final PegBudget pegWork;
  private @Nullable String packageName;
  private @Nullable Node derivation;
  private @Nullable Checkpoints trail;
  private @Nullable ExpansionTrace tracer;
  private boolean countsLines;
  private long states;

  FileDriver(Workspace workspace, SourceFile file) {
    this.workspace = workspace;
    this.file = file;
    this.meanings = new ActionEvaluator(this);
    this.pegWork = new PegBudget(this);
  }

  /** Makes the parse of the file leave a trail. */
  FileDriver recording(Checkpoints newTrail) {
    trail = newTrail;
    return this;
  }

  FileDriver tracedBy(ExpansionTrace newTracer) {
    tracer = newTracer;
    return this;
  }

  @Nullable ExpansionTrace tracer() {
    return tracer;
  }

  void noteLineCounted() {
    countsLines = true;
  }

  /** Whether code has asked for a line number, which an edit anywhere above could change. */
  boolean countsLines() {
    return countsLines;
  }

  ReadResult readFile() {
    Value meaning = read(language().nonTerminal("compilation_unit"), language().initial());
    List<Problem> problems = problems();
    boolean sound = meaning instanceof Tree && problems.stream().noneMatch(Problem::isError);
    if (sound) {
      problems.addAll(ReferenceGraph.unreachable(meanings.declarations()));
    }
    return new ReadResult(
        sound ? (Tree) meaning : null,
        derivation,
        problems,
        lookups,
        !declaredModules().isEmpty(),
        meanings.expansions(),
        states);
  }

  /** The meaning of the whole file as a non-terminal, or {@link ActionEvaluator#FAILED}. */
  Value read(NonTerminal start, SyntaxEnvironment contour) {
    ParserInput text = wholeFile();
    try {
      derivation =
          start.symbol().isPeg() ? match(start, contour, text) : parse(start, contour, text);
      return derivation == null
          ? ActionEvaluator.FAILED
          : meanings.of(text, derivation, start.symbol());
    } catch (ActionEvaluator.Overrun e) {
      return meanings.fail(e.problem);
    }
  }

  private @Nullable Node parse(NonTerminal start, SyntaxEnvironment contour, ParserInput text) {
    Parser.Result result =
        parse(
            text,
            parser -> parser.recording(trail).parseAndRecover(start.symbol().goal(), contour, 0));
    text.repaired(result.repairs());
    return new SyntaxErrors(text).reportAll(result.errors()) ? result.tree() : null;
  }

  private @Nullable Node match(NonTerminal start, SyntaxEnvironment contour, ParserInput text) {
    Subject.PegResult taken = text.characters().token(start.symbol(), 0, contour, null, true);
    if (taken == null) {
      TokenErrors.explain(text.characters().failureAt(0), text, null).forEach(meanings::report);
    }
    return taken == null ? null : taken.node();
  }

  <T> T parse(ParserInput text, Function<Parser, T> how) {
    Parser parser = new Parser(text, limit(Limit.PARSER_WORK));
    try {
      return how.apply(parser);
    } catch (WorkLimitException e) {
      throw meanings.overrun(Limit.PARSER_WORK, text.span(e.offset(), e.offset()));
    } finally {
      states += parser.states();
    }
  }

  /** Each problem once, in the order found. */
  List<Problem> problems() {
    return new ArrayList<>(new LinkedHashSet<>(meanings.problems()));
  }

  /** The modules that the file declares, by their simple names, once it has been read. */
  Map<String, SyntaxModule> declaredModules() {
    return derivation instanceof Match match
        ? ((SyntaxEnvironment) match.environment()).names().ownModules()
        : Map.of();
  }

  String packageName() {
    if (packageName == null) {
      ParserInput text = wholeFile();
      NonTerminal header = language().nonTerminal("file_package");
      Node match =
          new Parser(text, Integer.MAX_VALUE)
              .longest(header.symbol().goal(), language().initial(), null, 0)
              .match();
      packageName =
          match != null && meanings.of(text, match, header.symbol()) instanceof Tree name
              ? Patterns.dottedName(name)
              : "";
    }
    return packageName;
  }

  /** The full name of a module of this package. */
  String qualify(String simpleName) {
    return packageName().isEmpty() ? simpleName : packageName() + "." + simpleName;
  }

  @Nullable SyntaxModule ownModule(String simpleName, SyntaxEnvironment contour) {
    return contour.names().ownModules().get(simpleName);
  }

  /**
   * The module that a name means under an environment.
   *
   * @throws ProblemException if there is none
   */
  SyntaxModule module(Tree name, SyntaxEnvironment contour) {
    String written = Patterns.dottedName(name);
    String simple = written.substring(written.lastIndexOf('.') + 1);
    SyntaxModule own = ownModule(simple, contour);
    if (own != null
        && (written.equals(simple)
            || written.equals(own.name())
            || written.equals(qualify(stem()) + "." + simple))) {
      return own;
    }
    SyntaxModule imported = contour.names().modules().get(written);
    if (imported != null) {
      return imported;
    }
    if (written.equals(simple)
        && Pattern.compile("\\bsyntax\\s+" + Pattern.quote(simple) + "\\s*(\\{|extends\\b)")
            .matcher(file.text())
            .find(name.source().file() == file ? name.end() : 0)) {
      throw new ProblemException(
          name.span(),
          "the module '" + simple + "' is declared further down; use it after its declaration");
    }
    return workspace
        .modules()
        .load(written.equals(simple) ? qualify(simple) : written, name.span(), lookups);
  }

  Set<String> lookups() {
    return lookups;
  }

  Workspace workspace() {
    return workspace;
  }

  Language language() {
    return workspace.language();
  }

  ActionEvaluator meanings() {
    return meanings;
  }

  PegBudget pegWork() {
    return pegWork;
  }

  Arena arena() {
    return arena;
  }

  MemoryWatch memory() {
    return memory;
  }

  Spellings spellings() {
    return spellings;
  }

  int limit(Limit limit) {
    return limit.in(workspace.limits());
  }

  private String stem() {
    return file.name().replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.xjava$", "");
  }

  ParserInput wholeFile() {
    return new ParserInput(this, Source.of(file), file.text().length(), null);
  }
}
