package dev.contour.lsp.features;

import dev.contour.compiler.internal.operations.ExpansionExplainer;
import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.AttributedFile;
import dev.contour.lsp.analysis.DeclarationFinder;
import dev.contour.lsp.analysis.ElementText;
import dev.contour.lsp.analysis.Javadoc;
import dev.contour.lsp.analysis.NameUse;
import dev.contour.lsp.analysis.Place;
import dev.contour.lsp.protocol.ClientFeatures;
import dev.contour.lsp.protocol.Cursor;
import dev.contour.lsp.protocol.Positions;
import dev.contour.meta.trace.Expansion;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.lsp4j.Hover;
import org.jspecify.annotations.Nullable;

/**
 * Hover: a name's type and comment; or what the construct under the cursor becomes, and what its
 * rule's comment says.
 */
public final class Hovers {
  private Hovers() {}

  public static @Nullable Hover at(Cursor cursor, ClientFeatures client) {
    Hover name =
        cursor.word().text().isEmpty() ? null : ofName(cursor, client.showsMarkdownInHovers());
    return name != null || Analyzer.isPlain(cursor.path())
        ? name
        : ofConstruct(cursor, client.showsMarkdownInHovers());
  }

  private static @Nullable Hover ofName(Cursor cursor, boolean markdown) {
    AttributedFile file = cursor.analyzer().attributeAt(cursor.path(), cursor.word().start());
    NameUse use = file.nameAt(cursor.offset());
    Element element = use == null ? null : DefinitionPlaces.meaningOf(use, file);
    if (use == null || element == null) {
      return null;
    }
    DeclarationFinder finder = new DeclarationFinder(cursor.analyzer());
    DeclarationFinder.Found source = finder.find(element, file);
    TypeMirror used = file.trees().getTypeMirror(use.path());
    boolean isUsable =
        used != null
            && used.getKind() != TypeKind.ERROR
            && (element instanceof ExecutableElement) == (used instanceof ExecutableType);
    String name =
        element.getKind() == ElementKind.CONSTRUCTOR
            ? ElementText.nameOf(element)
            : cursor.word().text();
    String declaration =
        ElementText.declaration(
            element,
            name,
            isUsable ? used : element.asType(),
            source == null ? List.of() : source.parameterNames());
    return hover(
        code(declaration, markdown)
            + "\n\n"
            + Javadoc.write(finder.commentOf(element, file), markdown),
        cursor.word(),
        markdown);
  }

  private static @Nullable Hover ofConstruct(Cursor cursor, boolean markdown) {
    ExpansionExplainer explainer = cursor.analyzer().explain(cursor.file());
    Expansion construct = explainer.constructAt(cursor.offset());
    return construct == null
        ? null
        : hover(
            construct.comment() + "\n\n" + code(explainer.translation(construct), markdown),
            Place.of(construct.use()),
            markdown);
  }

  private static Hover hover(String text, Place place, boolean markdown) {
    return new Hover(ClientFeatures.markup(text.strip(), markdown), Positions.range(place));
  }

  private static String code(String code, boolean markdown) {
    String fence = "```";
    while (code.contains(fence)) {
      fence += "`";
    }
    return markdown ? fence + "java\n" + code + "\n" + fence : code;
  }
}
