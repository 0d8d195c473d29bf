package dev.contour.lsp.analysis;

import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePathScanner;
import dev.contour.compiler.internal.attribution.AttributedSource;
import dev.contour.meta.ide.Words;
import dev.contour.meta.text.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names in javac's tree of a file. The tree has no position for a declaration's name, so
 * that is found among its tokens.
 */
final class NameScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final AttributedSource source;
  private final Predicate<String> isWanted;
  private final Words words;
  private final Map<Integer, NameUse> found = new TreeMap<>();

  private NameScanner(AttributedSource source, Predicate<String> isWanted) {
    this.source = source;
    this.isWanted = isWanted;
    this.words = new Words(new SourceFile("", source.source().text()));
  }

  /** The names that pass a test, in order. */
  static List<NameUse> find(AttributedSource source, Predicate<String> isWanted) {
    NameScanner scanner = new NameScanner(source, isWanted);
    scanner.scan(source.unit(), null);
    return List.copyOf(scanner.found.values());
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    add(tree.getName(), () -> source.start(tree), () -> source.end(tree), false);
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    add(tree.getIdentifier(), () -> source.end(tree.getExpression()), () -> source.end(tree), true);
    return super.visitMemberSelect(tree, null);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    add(
        tree.getName(),
        () -> source.end(tree.getQualifierExpression()),
        () -> source.end(tree),
        true);
    return super.visitMemberReference(tree, null);
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    add(
        tree.getSimpleName(),
        () -> after(tree, tree.getModifiers()),
        () -> source.end(tree),
        false);
    return super.visitClass(tree, null);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
    Name name =
        tree.getName().contentEquals("<init>")
                && getCurrentPath().getParentPath().getLeaf() instanceof ClassTree owner
            ? owner.getSimpleName()
            : tree.getName();
    // The brackets of an array type may follow the parameters.
    Tree type = tree.getReturnType();
    while (type instanceof ArrayTypeTree array) {
      type = array.getType();
    }
    Tree before = type != null ? type : tree.getModifiers();
    add(name, () -> after(tree, before), () -> source.end(tree), false);
    return super.visitMethod(tree, null);
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    ExpressionTree value = tree.getInitializer();
    boolean isConstant = value instanceof NewClassTree made && source.end(made.getIdentifier()) < 0;
    add(
        tree.getName(),
        () -> after(tree, tree.getModifiers()),
        () -> value == null || isConstant ? source.end(tree) : source.start(value),
        !isConstant);
    return super.visitVariable(tree, null);
  }

  @Override
  public @Nullable Void visitTypeParameter(TypeParameterTree tree, @Nullable Void unused) {
    add(tree.getName(), () -> source.start(tree), () -> source.end(tree), false);
    return super.visitTypeParameter(tree, null);
  }

  /** javac attributes an expression that is no statement, but keeps it here. */
  @Override
  public @Nullable Void visitErroneous(ErroneousTree tree, @Nullable Void unused) {
    return scan(tree.getErrorTrees(), null);
  }

  private int after(Tree declaration, Tree part) {
    return Math.max(source.start(declaration), source.end(part));
  }

  /**
   * Adds the first or last token in a range that is the name. A tree that javac made up has none.
   */
  private void add(Name name, IntSupplier from, IntSupplier to, boolean last) {
    String word = name.toString();
    if (!isWanted.test(word) || word.isEmpty() || from.getAsInt() < 0) {
      return;
    }
    List<Integer> offsets =
        words.find(word, from.getAsInt(), to.getAsInt(), last ? Integer.MAX_VALUE : 1);
    int at = offsets.isEmpty() ? -1 : offsets.getLast();
    if (at >= 0) {
      found.putIfAbsent(
          at, new NameUse(getCurrentPath(), word, at, source.source().map().originOf(at)));
    }
  }
}
