package dev.contour.meta.expand;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Node;
import dev.contour.earley.Symbol;
import dev.contour.earley.Token;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether an annotation has a name. A full name is resolved by its file's imports: those that
 * were written until the file has been expanded, and then those of the result.
 */
public final class AnnotationNames {
  private record Unit(Tree tree, Supplier<List<Tree>> imports) {}

  private final FileContext context;
  private final Map<SourceFile, String> packages = new HashMap<>(2);
  private final Map<SourceFile, List<Tree>> imports = new HashMap<>(2);
  private @Nullable Unit unit;

  AnnotationNames(FileContext context) {
    this.context = context;
  }

  /**
   * Whether an annotation has a name: its last name, or else a full name, as the imports of its
   * file resolve it.
   */
  public boolean isNamed(Tree annotation, String name) {
    return nameAmong(annotation, List.of(name)) != null;
  }

  /** The first of some names that an annotation {@link #isNamed has}; null if none. */
  public @Nullable String nameAmong(Tree annotation, List<String> names) {
    String written = writtenName(annotation);
    for (String name : names) {
      if (haveSameLastName(written, name) && means(annotation, written, name)) {
        return name;
      }
    }
    return null;
  }

  /** Whether an annotation may have one of some names, whatever its file imports. */
  public boolean mayBeAmong(Tree annotation, List<String> names) {
    String written = writtenName(annotation);
    return names.stream().anyMatch(name -> haveSameLastName(written, name));
  }

  /**
   * Gives the file's meaning, once its constructs have been expanded. From then on, names are
   * resolved by what that imports and declares.
   */
  public void setUnit(Tree tree, Supplier<List<Tree>> itsImports) {
    unit = new Unit(tree, itsImports);
    imports.remove(tree.source().file());
  }

  private boolean means(Tree annotation, String written, String name) {
    if (name.indexOf('.') < 0) {
      return true;
    }
    CodeParts parts = context.language().host().parts();
    SourceFile file = annotation.source().file();
    String packageName = packages.computeIfAbsent(file, this::readPackage);
    Unit whole = unit != null && unit.tree.source().file() == file ? unit : null;
    String declared =
        whole == null ? null : parts.annotationTypeAt(annotation.start(), written, whole.tree);
    if (declared != null) {
      return name.equals(packageName.isEmpty() ? declared : packageName + "." + declared);
    }
    return parts.means(
        written,
        name,
        packageName,
        imports.computeIfAbsent(
            file, key -> whole == null ? readImports(file) : whole.imports.get()));
  }

  /** An annotation's name as it was written. */
  private String writtenName(Tree annotation) {
    CodeParts parts = context.language().host().parts();
    return requireNonNull(parts.nameText((Tree) Tree.expanded(parts.part(annotation, "name"))));
  }

  private static boolean haveSameLastName(String one, String other) {
    int length = other.length() - other.lastIndexOf('.') - 1;
    return one.length() - one.lastIndexOf('.') - 1 == length
        && one.regionMatches(one.length() - length, other, other.length() - length, length);
  }

  private String readPackage(SourceFile file) {
    String header = context.language().roles().packageHeader();
    Tree name = header == null ? null : phraseAt(0, header, context.input(InputText.ofFile(file)));
    return name == null ? "" : Patterns.dottedName(name);
  }

  /**
   * Reads a file's imports by themselves, since the question may come in mid-parse, or be about a
   * module's file.
   */
  private List<Tree> readImports(SourceFile file) {
    ActionInput input = context.input(InputText.ofFile(file));
    String importDeclaration =
        requireNonNull(context.language().roles().declarations()).importDeclaration();
    List<Tree> all = new ArrayList<>();
    for (Token token = input.tokenAt(0);
        token.category() != Lexeme.Category.END;
        token = input.tokenAt(input.skip(token))) {
      Tree found = phraseAt(token.start(), importDeclaration, input);
      if (found != null) {
        all.add(found);
      }
    }
    return all;
  }

  private @Nullable Tree phraseAt(int offset, String nonTerminal, ActionInput input) {
    Symbol symbol = context.language().nonTerminal(nonTerminal).symbol();
    Node match =
        input
            .parse(
                parser -> parser.longest(symbol.goal(), context.language().initial(), null, offset))
            .match();
    return match != null && context.evaluator().meaningOf(input, match, symbol) instanceof Tree tree
        ? tree
        : null;
  }
}
