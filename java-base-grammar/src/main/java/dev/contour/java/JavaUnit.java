package dev.contour.java;

import static dev.contour.java.tree.JavaPart.DECLARATIONS;
import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import dev.contour.java.declarations.SourceOutlines;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.declarations.TypeName;
import dev.contour.java.declarations.TypeOutline;
import dev.contour.java.hygiene.Hygiene;
import dev.contour.java.print.LinesLayout;
import dev.contour.java.print.SourceMap;
import dev.contour.java.print.readable.Comments;
import dev.contour.java.print.readable.ReadableLayout;
import dev.contour.java.tree.Category;
import dev.contour.java.tree.Headers;
import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.NodeIndex;
import dev.contour.java.tree.Origin;
import dev.contour.java.tree.Placeholders;
import dev.contour.java.tree.TreeBuilder;
import dev.contour.java.workaround.JavacWorkarounds;
import dev.contour.meta.driver.ReadResult;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.typing.Site;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A file that has been read: its JavaParser tree with every spelling chosen, or else its errors.
 */
public final class JavaUnit {
  /** How much of the tree is built at once. {@link #tree} builds the rest on demand. */
  public enum Building {
    /** What the {@code lines} layout needs: nothing for a file or method with no construct. */
    FOR_LINES,
    WHOLE
  }

  private final SourceFile file;
  private final ReadResult outcome;
  private final Workspace workspace;
  private final TypeIndex types;
  private final List<Problem> problems;

  /** The top-level constructs that expand to nothing, such as syntax declarations and imports. */
  private final List<Tree> declarations = new ArrayList<>();

  private Set<Integer> indexBrackets = Set.of();
  private boolean failed;

  /** Unless it {@link #isWhole}, its methods with no construct have empty bodies. */
  private @Nullable CompilationUnit tree;

  private boolean isWhole;

  @SuppressWarnings("ReferenceEquality") // NIL is a constant.
  private JavaUnit(SourceFile file, ReadResult outcome, Workspace workspace, TypeIndex types) {
    this.file = file;
    this.outcome = outcome;
    this.workspace = workspace;
    this.types = types;
    this.problems = new ArrayList<>(outcome.problems());
    Tree meaning = outcome.meaning();
    this.failed = meaning == null;
    if (meaning != null && meaning.kind() == JavaKind.UNIT) {
      for (Value item : (ListValue) meaning.part(DECLARATIONS)) {
        if (item instanceof Tree expansion && Tree.expanded(item) == ListValue.NIL) {
          declarations.add(expansion);
        }
      }
    }
  }

  /**
   * Parses a file and runs its actions. The tree of what uses no construct is built only on demand.
   */
  public static JavaUnit read(SourceFile file, Workspace workspace, TypeIndex types) {
    return of(file, workspace.read(file), workspace, types, Building.FOR_LINES);
  }

  /** As {@link #read}, for a file that the workspace has already read. */
  public static JavaUnit of(
      SourceFile file, ReadResult result, Workspace workspace, TypeIndex types, Building building) {
    JavaUnit first = built(file, result, workspace, types, building);
    if (first.indexBrackets.isEmpty()) {
      return first;
    }
    // A file that asks for types cannot simply be read again.
    ReadResult corrected =
        result.asksForTypes()
            ? result.failing(
                first.indexBrackets.stream().sorted().map(first::misreadBracket).toList())
            : workspace.read(file, first.indexBrackets);
    return built(file, corrected, workspace, types, building);
  }

  private Problem misreadBracket(int offset) {
    return Problem.error(
        new Span(Source.of(file), offset, offset),
        "this bracket indexes the variable 'yield'; remove the blank before it");
  }

  private static JavaUnit built(
      SourceFile file, ReadResult result, Workspace workspace, TypeIndex types, Building building) {
    JavaUnit unit = new JavaUnit(file, result, workspace, types);
    if (!unit.failed && (building == Building.WHOLE || unit.usesConstructs())) {
      unit.build(building);
    }
    return unit;
  }

  /**
   * Parses a file and outlines its types, with all that its constructs declare. It asks nothing
   * about other types, so files that refer to each other can be outlined in any order.
   *
   * @return null if the file has errors
   */
  public static @Nullable Map<TypeName, TypeOutline> outlines(
      SourceFile file, Workspace workspace) {
    ReadResult read = workspace.read(file);
    Tree meaning = read.meaning();
    if (meaning == null) {
      return null;
    }
    try {
      TreeBuilder builder =
          new TreeBuilder(read.asksForTypes() ? (Tree) Placeholders.replacedIn(meaning) : meaning);
      CompilationUnit unit = builder.unit();
      Hygiene.spellGeneratedNames(unit, builder.index());
      return SourceOutlines.of(
          unit, workspace::meaningOf, Hygiene.classesPassedOver(unit), waitingDeclarations(read));
    } catch (ProblemException misplacedMeaning) {
      return null;
    }
  }

  /** The places of the members and types that wait for answers, and so may declare anything. */
  private static List<Span> waitingDeclarations(ReadResult read) {
    return read.sites().stream()
        .filter(site ->
            (!site.questions().isEmpty() || site.state() != Site.State.DONE)
                && Tree.expanded(site.result()) instanceof Tree tree
                && (tree.kind() == CommonKind.WAITING
                    ? ListValue.flatten(Placeholders.javaFor(tree)).isEmpty()
                    : Category.of(tree) == Category.MEMBER
                        || Category.of(tree) == Category.TYPE_DECLARATION))
        .map(site -> site.place().inUsersText())
        .toList();
  }

  /**
   * Whether a file may have other top-level types than those that its text seems to declare.
   *
   * @param skeleton the file with nothing in the bodies of its types
   */
  public static boolean mayMakeTypes(SourceFile skeleton, Workspace workspace) {
    JavaUnit unit = new JavaUnit(skeleton, workspace.read(skeleton), workspace, TypeIndex.NONE);
    return unit.failed
        || unit.outcome.asksForTypes()
        || unit.usesConstructs()
        || unit.outcome.extendsAtEnd(workspace.language().nonTerminal("type_decl"));
  }

  /**
   * The problems so far. Building the tree can find a few more, such as an import after a class.
   */
  public List<Problem> problems() {
    return problems;
  }

  public ReadResult outcome() {
    return outcome;
  }

  public boolean hasErrors() {
    return failed;
  }

  /** The tree; null if there are errors. */
  public @Nullable CompilationUnit tree() {
    if (!isWhole && !failed) {
      build(Building.WHOLE);
    }
    return tree;
  }

  /** The names of the top-level types, in order. */
  public List<String> typeNames() {
    return Headers.typeNames(meaning());
  }

  /** Whether the file has fields or methods of its own, so that its class is named after it. */
  public boolean isCompact() {
    return meaning().trees(DECLARATIONS).stream()
        .anyMatch(item -> Category.of(item) == Category.MEMBER);
  }

  /** The package; empty for the unnamed one. */
  public String packageName() {
    return Headers.packageName(meaning());
  }

  /**
   * Whether the file declares modules and no type, and so has no translation. A {@code
   * package-info} always has one, for its package's documentation and annotations.
   */
  public boolean holdsOnlySyntax() {
    return outcome.declaresModules()
        && !file.simpleName().equals("package-info.xjava")
        && meaning().trees(DECLARATIONS).stream()
            .allMatch(item -> Category.of(item) == Category.IMPORT);
  }

  /** The translation in the {@code lines} layout; the map is filled in. */
  public String lines(SourceMap map) {
    Source source = requireNonNull(outcome.meaning()).span().inUsersText().source();
    return usesConstructs()
        ? LinesLayout.print(requireNonNull(tree), source, map)
        : LinesLayout.without(declarations, source, map);
  }

  /** The translation in the {@code pretty} layout, if there is a {@link #tree}. */
  public String pretty() {
    return ReadableLayout.pretty(requireNonNull(tree()), file, comments());
  }

  /**
   * The file with its constructs translated and laid out, and all other text as it was, if there is
   * a {@link #tree}.
   */
  public String inPlace() {
    return outcome.expansions() == 0
        ? file.text()
        : ReadableLayout.inPlace(requireNonNull(tree()), file, comments());
  }

  private Comments comments() {
    return Comments.of(file, requireNonNull(outcome.derivation()));
  }

  /**
   * The translation of the construct at exactly this span, in the {@code pretty} layout; null if it
   * made no node of its own.
   */
  public @Nullable String translationOf(Span use) {
    CompilationUnit unit = tree();
    Node first =
        unit == null ? null : unit.findFirst(Node.class, node -> isMadeBy(use, node)).orElse(null);
    return first == null
        ? null
        : first.getParentNode().orElse(first).getChildNodes().stream()
            .filter(node -> isMadeBy(use, node))
            .map(ReadableLayout::print)
            .collect(Collectors.joining("\n"));
  }

  private static boolean isMadeBy(Span use, Node node) {
    Origin origin = Origin.of(node);
    if (origin == null || origin.tree().source().mark() == null) {
      return false;
    }
    Span made = origin.span().inUsersText();
    return made.start() == use.start() && made.end() == use.end();
  }

  private Tree meaning() {
    return (Tree) Tree.expanded(requireNonNull(outcome.meaning()));
  }

  private boolean usesConstructs() {
    return outcome.expansions() > declarations.size();
  }

  private void build(Building building) {
    try {
      TreeBuilder builder = new TreeBuilder(requireNonNull(outcome.meaning()));
      CompilationUnit built =
          building == Building.WHOLE ? builder.unit() : builder.unitWithoutPlainBodies();
      List<Problem> errors = usesConstructs() ? makeSafe(built, builder.index()) : List.of();
      problems.addAll(errors);
      tree = errors.isEmpty() ? built : null;
      isWhole = builder.isWhole();
    } catch (ProblemException e) {
      problems.add(e.problem());
      tree = null;
    }
    failed = tree == null;
  }

  /** Chooses spellings, and then steers round javac's faults. Returns the errors of either. */
  private List<Problem> makeSafe(CompilationUnit built, NodeIndex nodes) {
    Hygiene.Result hygiene = Hygiene.apply(built, nodes, workspace::meaningOf, types);
    // An earlier tree, without some bodies, may have given the same warnings.
    Set<Problem> known = new HashSet<>(problems);
    hygiene.warnings().stream().filter(known::add).forEach(problems::add);
    indexBrackets = hygiene.indexBrackets();
    return hygiene.problems().isEmpty() ? JavacWorkarounds.apply(nodes) : hygiene.problems();
  }
}
