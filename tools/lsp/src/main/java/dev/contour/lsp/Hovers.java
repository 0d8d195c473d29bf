package dev.contour.lsp;

import dev.contour.compiler.internal.operations.ExpansionExplainer;
import dev.contour.compiler.internal.operations.OpenFile;
import dev.contour.meta.trace.Expansion;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** Hover: what the construct under the cursor becomes, and what its rule's comment says. */
final class Hovers {
  private Hovers() {}

  static @Nullable Hover at(Position position, OpenFile file) {
    ExpansionExplainer explainer = file.explain();
    Expansion construct = explainer.constructAt(Positions.offset(file.document().file(), position));
    if (construct == null) {
      return null;
    }
    String code = explainer.translation(construct);
    String fence = "```";
    while (code.contains(fence)) {
      fence += "`";
    }
    String text = (construct.comment() + "\n\n" + fence + "java\n" + code + "\n" + fence).strip();
    return new Hover(
        new MarkupContent(MarkupKind.MARKDOWN, text), Positions.range(construct.use()));
  }
}
