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
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What meta-code may ask about the code around a tree, which the tree itself does not know. */
public final class Surroundings {
  private record Unit(Tree tree, Supplier<List<Tree>> imports) {}

  private final FileContext context;
  private final IdentityHashMap<Tree, Value> owners = new IdentityHashMap<>(2);
  private final Map<SourceFile, String> packages = new HashMap<>(2);
  private final Map<SourceFile, List<Tree>> imports = new HashMap<>(2);
  private @Nullable Unit unit;

  Surroundings(FileContext context) {
    this.context = context;
  }

  /**
   * The type around a declaration, or {@code false} if there is none; null if that is not known.
   */
  public @Nullable Value ownerOf(Tree declaration) {
    return owners.get(declaration);
  }

  public void setOwner(Tree declaration, Value owner) {
    owners.put(declaration, owner);
  }

  /**
   * Whether an annotation has a name: its last name, or else a full name, as the imports of its
   * file resolve it.
   */
  public boolean isNamed(Tree annotation, String name) {
    String written = writtenName(annotation);
    if (!haveSameLastName(written, name)) {
      return false;
    }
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
  public String writtenName(Tree annotation) {
    CodeParts parts = context.language().host().parts();
    return requireNonNull(parts.nameText((Tree) Tree.expanded(parts.part(annotation, "name"))));
  }

  public static boolean haveSameLastName(String one, String other) {
    int length = other.length() - other.lastIndexOf('.') - 1;
    return one.length() - one.lastIndexOf('.') - 1 == length
        && one.regionMatches(one.length() - length, other, other.length() - length, length);
  }

  /**
   * Gives the file's meaning, once its constructs have been expanded. From then on, names are
   * resolved by what that imports and declares.
   */
  public void setUnit(Tree tree, Supplier<List<Tree>> itsImports) {
    unit = new Unit(tree, itsImports);
    imports.remove(tree.source().file());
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
