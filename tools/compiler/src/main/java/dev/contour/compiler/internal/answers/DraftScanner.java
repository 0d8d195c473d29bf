package dev.contour.compiler.internal.answers;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.contour.compiler.internal.attribution.AttributedSource;
import dev.contour.java.tree.Placeholders;
import dev.contour.java.tree.Resolution;
import dev.contour.java.typing.Draft;
import dev.contour.java.typing.Watch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One walk over an attributed draft, which finds the watched trees and the first {@link Flaw} in
 * each.
 *
 * <p>javac goes on after an error, and may then infer a wrong type with no sign of it: {@code
 * xs.stream().map(x -> x.missing()).toList()} is a {@code List<Object>}. So a flaw anywhere in an
 * expression spoils the whole, and any variable whose type is inferred from it.
 */
final class DraftScanner extends TreeScanner<@Nullable Flaw, @Nullable Void> {
  /** A watched tree. */
  record Seen(TreePath path, @Nullable Flaw flaw) {}

  private final AttributedSource source;
  private final Draft draft;
  private final Trees trees;
  private final SourcePositions positions;
  private final IntObjectHashMap<List<Watch>> watchesByEnd = new IntObjectHashMap<>();

  /** The errors that no tree has been found for yet, by their offsets. */
  private final NavigableMap<Integer, Diagnostic<? extends JavaFileObject>> errors =
      new TreeMap<>();

  private final Map<Element, Flaw> spoiled = new HashMap<>();
  private TreePath path;

  /** The flaw in what the types of any lambdas' or loops' variables here are inferred from. */
  private @Nullable Flaw context;

  final Map<Watch, Seen> seen = new HashMap<>();

  /** The draft's type parameters and local classes. */
  final Map<Element, Resolution.Local> declared = new HashMap<>();

  /** For each local class, the tree that it is declared in. */
  final Map<Element, Tree> localScopes = new HashMap<>();

  /** The calls and variables that have no flaw. */
  final List<TreePath> sound = new ArrayList<>();

  /** The errors outside probes, by their offsets. */
  final NavigableMap<Integer, Flaw> reported = new TreeMap<>();

  DraftScanner(AttributedSource source, Draft draft) {
    this.source = source;
    this.draft = draft;
    this.trees = source.trees();
    this.positions = trees.getSourcePositions();
    this.path = new TreePath(source.unit());
    draft
        .watches()
        .forEach(watch -> watchesByEnd.getIfAbsentPut(watch.end(), ArrayList::new).add(watch));
    source.errors().forEach(error -> errors.putIfAbsent((int) error.getPosition(), error));
    scan(source.unit().getTypeDecls(), null);
  }

  @Override
  public @Nullable Flaw scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null) {
      return null;
    }
    path = new TreePath(path, tree);
    Flaw flaw = tree.accept(this, null);
    int end = end(tree);
    if (end >= 0) {
      Flaw own = ownFlaw(tree, end);
      flaw = reduce(own, flaw);
      note(tree, end, flaw);
    }
    path = path.getParentPath();
    if (tree instanceof BlockTree && draft.isProbe(end)) {
      reported.subMap(start(tree), end).clear();
      return null;
    }
    return flaw;
  }

  /**
   * A placeholder comes before any error, which may be due to it. Otherwise the first flaw counts.
   */
  @Override
  public @Nullable Flaw reduce(@Nullable Flaw later, @Nullable Flaw earlier) {
    boolean unexplained = earlier instanceof Flaw.Untyped untyped && untyped.name().isEmpty();
    return earlier == null || later instanceof Flaw.Waiting || (unexplained && later != null)
        ? later
        : earlier;
  }

  @Override
  public @Nullable Flaw visitVariable(VariableTree variable, @Nullable Void unused) {
    scan(variable.getModifiers(), null);
    Tree written = variable.getType();
    boolean isField = path.getParentPath().getLeaf() instanceof ClassTree;
    boolean inferred =
        !isField
            && (written == null
                || end(written) <= start(written)
                || written.getKind().name().equals("VAR_TYPE"));
    Flaw type = inferred ? null : scan(written, null);
    Flaw value = scan(variable.getInitializer(), null);
    Flaw cause = !inferred ? type : variable.getInitializer() != null ? value : context;
    Element element = cause == null ? null : trees.getElement(path);
    if (cause != null && element != null) {
      spoiled.put(element, cause);
    }
    return reduce(value, type);
  }

  @Override
  public @Nullable Flaw visitEnhancedForLoop(EnhancedForLoopTree loop, @Nullable Void unused) {
    Flaw items = scan(loop.getExpression(), null);
    Flaw variable = within(items, () -> scan(loop.getVariable(), null));
    return reduce(scan(loop.getStatement(), null), reduce(variable, items));
  }

  @Override
  public @Nullable Flaw visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    Flaw flaw = reduce(scan(call.getTypeArguments(), null), scan(call.getMethodSelect(), null));
    for (ExpressionTree argument : call.getArguments()) {
      flaw = reduce(within(flaw, () -> scan(argument, null)), flaw);
    }
    return flaw;
  }

  @Override
  public @Nullable Flaw visitBlock(BlockTree block, @Nullable Void unused) {
    return within(null, () -> super.visitBlock(block, null));
  }

  private @Nullable Flaw within(@Nullable Flaw inferredFrom, Supplier<@Nullable Flaw> work) {
    Flaw outer = context;
    context = inferredFrom;
    Flaw flaw = work.get();
    context = outer;
    return flaw;
  }

  private @Nullable Flaw ownFlaw(Tree tree, int end) {
    Flaw error = takeError(tree, end);
    if (tree instanceof IdentifierTree name && Placeholders.isName(name.getName().toString())) {
      return new Flaw.Waiting(name.getName().toString());
    }
    if (error != null || !(tree instanceof ExpressionTree)) {
      return error;
    }
    Flaw inherited =
        tree instanceof IdentifierTree && !spoiled.isEmpty()
            ? spoiled.get(trees.getElement(path))
            : null;
    TypeMirror type = inherited == null ? trees.getTypeMirror(path) : null;
    if (type == null || type.getKind() != TypeKind.ERROR) {
      return inherited;
    }
    String missing = isVariableOrCall(tree) ? MissingTypeException.nameOf(type) : "";
    return Placeholders.isName(missing)
        ? new Flaw.Waiting(missing)
        : new Flaw.Untyped(missing, end);
  }

  /**
   * Whether a tree is resolved, so that a type which is not must be the one that was declared for
   * it.
   */
  private boolean isVariableOrCall(Tree tree) {
    Element element =
        trees.getElement(
            tree instanceof MethodInvocationTree call
                ? new TreePath(path, call.getMethodSelect())
                : path);
    return element instanceof VariableElement || element instanceof ExecutableElement;
  }

  /** The first error in a tree that none of its parts has taken. */
  private @Nullable Flaw takeError(Tree tree, int end) {
    if (errors.lowerKey(end) == null) {
      return null;
    }
    SortedMap<Integer, Diagnostic<? extends JavaFileObject>> own =
        errors.subMap(Math.min(start(tree), end), end);
    if (own.isEmpty()) {
      return null;
    }
    Diagnostic<? extends JavaFileObject> error = own.values().iterator().next();
    own.clear();
    String name =
        !error.getCode().startsWith("compiler.err.cant.resolve")
            ? ""
            : tree instanceof IdentifierTree simple
                ? simple.getName().toString()
                : tree instanceof MemberSelectTree member ? member.getIdentifier().toString() : "";
    Flaw flaw = Placeholders.isName(name) ? new Flaw.Waiting(name) : new Flaw.Reported(error, name);
    reported.put((int) error.getPosition(), flaw);
    return flaw;
  }

  private void note(Tree tree, int end, @Nullable Flaw flaw) {
    for (Watch watch : watchesByEnd.getIfAbsent(end, List::of)) {
      if (start(tree) == watch.start()) {
        seen.put(watch, new Seen(path, flaw));
      }
    }
    if (tree instanceof TypeParameterTree || tree instanceof ClassTree) {
      Resolution.Local local = draft.declaredAt(end);
      Element element = trees.getElement(path);
      if (local != null && element != null) {
        declared.put(element, local);
        if (element instanceof TypeElement type && type.getNestingKind() == NestingKind.LOCAL) {
          localScopes.put(element, path.getParentPath().getLeaf());
        }
      }
    } else if (flaw == null
        && (tree instanceof MethodInvocationTree || tree instanceof IdentifierTree)) {
      sound.add(path);
    }
  }

  private int start(Tree tree) {
    return (int) positions.getStartPosition(source.unit(), tree);
  }

  private int end(Tree tree) {
    return (int) positions.getEndPosition(source.unit(), tree);
  }
}
