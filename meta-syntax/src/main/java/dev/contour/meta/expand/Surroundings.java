package dev.contour.meta.expand;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Node;
import dev.contour.earley.Symbol;
import dev.contour.earley.Token;
import dev.contour.meta.ast.Patterns;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.model.Language;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What meta-code may ask about the code around a tree, which the tree itself does not know. */
public final class Surroundings {
  private record Header(String packageName, List<Tree> imports) {}

  private final FileContext context;
  private final IdentityHashMap<Tree, Value> owners = new IdentityHashMap<>(2);
  private final Map<SourceFile, Header> headers = new HashMap<>(2);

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
    CodeParts parts = context.language().host().parts();
    String written =
        requireNonNull(parts.nameText((Tree) Tree.expanded(parts.part(annotation, "name"))));
    int last = name.length() - name.lastIndexOf('.') - 1;
    if (written.length() - written.lastIndexOf('.') - 1 != last
        || !written.regionMatches(written.length() - last, name, name.length() - last, last)) {
      return false;
    }
    if (name.indexOf('.') < 0) {
      return true;
    }
    Header header = headers.computeIfAbsent(annotation.source().file(), this::headerOf);
    return parts.means(written, name, header.packageName, header.imports);
  }

  /**
   * Reads a file's package and imports by themselves, since the question may come in mid-parse, or
   * be about a module's file.
   */
  private Header headerOf(SourceFile file) {
    Language language = context.language();
    ActionInput input = context.input(InputText.ofFile(file));
    String packageHeader = language.roles().packageHeader();
    Tree packageName = packageHeader == null ? null : phraseAt(0, packageHeader, input);
    String importDeclaration = requireNonNull(language.roles().declarations()).importDeclaration();
    List<Tree> imports = new ArrayList<>();
    for (Token token = input.tokenAt(0);
        token.category() != Lexeme.Category.END;
        token = input.tokenAt(input.skip(token))) {
      Tree found = phraseAt(token.start(), importDeclaration, input);
      if (found != null) {
        imports.add(found);
      }
    }
    return new Header(packageName == null ? "" : Patterns.dottedName(packageName), imports);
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
