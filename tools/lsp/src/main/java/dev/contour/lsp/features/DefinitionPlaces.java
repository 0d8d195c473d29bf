package dev.contour.lsp.features;

import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.util.TreePath;
import dev.contour.lsp.analysis.AttributedFile;
import dev.contour.lsp.analysis.DeclarationFinder;
import dev.contour.lsp.analysis.NameUse;
import dev.contour.lsp.analysis.Place;
import dev.contour.lsp.protocol.Cursor;
import dev.contour.meta.text.Span;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Go to definition: of a Java name, or else of the rule, non-terminal, function or module at the
 * cursor.
 */
public final class DefinitionPlaces {
  private DefinitionPlaces() {}

  public static @Nullable Place at(Cursor cursor) {
    if (!cursor.word().text().isEmpty()) {
      AttributedFile file = cursor.analyzer().attributeAt(cursor.path(), cursor.word().start());
      NameUse use = file.nameAt(cursor.offset());
      Element element = use == null ? null : meaningOf(use, file);
      if (element != null) {
        DeclarationFinder.Found found =
            new DeclarationFinder(cursor.analyzer()).find(element, file);
        return found == null ? null : found.place();
      }
    }
    Span rule = cursor.analyzer().document(cursor.path()).definition(cursor.offset());
    return rule == null ? null : Place.of(rule);
  }

  /** What a name means; after {@code new}, the constructor, unless javac made that up. */
  static @Nullable Element meaningOf(NameUse use, AttributedFile file) {
    TreePath type =
        use.path().getParentPath().getLeaf() instanceof ParameterizedTypeTree generic
                && generic.getType().equals(use.path().getLeaf())
            ? use.path().getParentPath()
            : use.path();
    if (type.getParentPath().getLeaf() instanceof NewClassTree made
        && made.getIdentifier().equals(type.getLeaf())
        && made.getClassBody() == null
        && file.trees().getElement(type.getParentPath()) instanceof ExecutableElement constructor
        && file.elements().getOrigin(constructor) == Elements.Origin.EXPLICIT) {
      return constructor;
    }
    return file.elementOf(use);
  }
}
