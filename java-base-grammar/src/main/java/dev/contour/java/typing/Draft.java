package dev.contour.java.typing;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.type.TypeParameter;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.hygiene.Hygiene;
import dev.contour.java.print.DraftLayout;
import dev.contour.java.print.SourceMap;
import dev.contour.java.tree.Headers;
import dev.contour.java.tree.Origin;
import dev.contour.java.tree.Resolution;
import dev.contour.java.tree.TreeBuilder;
import dev.contour.meta.driver.ReadResult;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.Problem;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * A provisional translation, for javac to attribute. It has the file's declarations, and only those
 * bodies in which something asks for types.
 *
 * <pre>
 * double area() { return size of shape; }     double area() {
 * void other() { … }                            { shape.toString(); }
 *                                               return $waiting();
 *                                             }
 *                                             void other() {}
 * </pre>
 */
public final class Draft {
  private final SourceMap map = new SourceMap();
  private final List<Watch> watches = new ArrayList<>();

  /** The end of each probe's block. */
  private final IntHashSet probeEnds = new IntHashSet();

  /** What each type parameter and class declares, by its end. */
  private final IntObjectHashMap<Resolution.Local> declared = new IntObjectHashMap<>();

  private final String text;
  private final String packageName;
  private final List<String> typeNames;
  private final boolean importsModule;
  private final List<Problem> problems;

  /**
   * Prints a meaning.
   *
   * @param mapped whether to fill in the {@link #map}, which only errors need
   * @throws ProblemException if a template has put code where Java has no place for it
   */
  Draft(
      Tree meaning,
      boolean usesConstructs,
      Map<Tree, Watch> watched,
      Probes probes,
      Workspace workspace,
      TypeIndex types,
      boolean mapped) {
    TreeBuilder builder = new TreeBuilder(meaning);
    CompilationUnit unit = builder.unit();
    this.problems =
        usesConstructs
            ? Hygiene.apply(unit, builder.index(), workspace::meaningOf, types).problems()
            : List.of();
    this.packageName = Headers.packageName(meaning);
    this.typeNames =
        unit.getTypes().stream()
            .filter(type -> !(type instanceof ClassOrInterfaceDeclaration it && it.isCompact()))
            .map(TypeDeclaration::getNameAsString)
            .toList();
    this.importsModule = unit.getImports().stream().anyMatch(ImportDeclaration::isModule);
    watches.addAll(watched.values());
    this.text =
        DraftLayout.print(
            unit,
            mapped ? map : null,
            (node, tree, start, end) -> {
              Watch watch = watched.get(tree);
              if (watch != null) {
                watch.printedAt(start, end);
              }
              if (probes.isProbe(tree)) {
                probeEnds.add(end);
              }
              Origin name =
                  node instanceof TypeParameter || node instanceof TypeDeclaration<?>
                      ? Origin.of(((NodeWithSimpleName<?>) node).getName())
                      : null;
              if (name != null) {
                declared.put(end, Resolution.Local.declaredBy(name.tree()));
              }
            });
  }

  /**
   * A file's declarations, with no body, and with nothing in place of what waits for types.
   *
   * @throws ProblemException if a template has put code where Java has no place for it
   */
  public static Draft ofSignatures(ReadResult read, Workspace workspace, TypeIndex types) {
    Tree meaning = (Tree) Tree.expanded(requireNonNull(read.meaning()));
    Probes probes = new Probes(meaning.span().inUsersText());
    return new Draft(
        new Drafter(probes, drafter -> null).unit(meaning),
        read.expansions() > 0,
        Map.of(),
        probes,
        workspace,
        types,
        false);
  }

  public String text() {
    return text;
  }

  public SourceMap map() {
    return map;
  }

  public String packageName() {
    return packageName;
  }

  /** The names of the top-level types that other files can name. */
  public List<String> typeNames() {
    return typeNames;
  }

  public boolean importsModule() {
    return importsModule;
  }

  public List<Watch> watches() {
    return watches;
  }

  /** Whether the block that ends at an offset was added for probes. */
  public boolean isProbe(int end) {
    return probeEnds.contains(end);
  }

  /** What the type parameter or class that ends at an offset declares; null if none ends there. */
  public Resolution.@Nullable Local declaredAt(int end) {
    return declared.get(end);
  }

  /** The names whose meaning hygiene could not keep. */
  List<Problem> problems() {
    return problems;
  }
}
