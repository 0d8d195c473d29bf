package dev.contour.meta.model;

import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;

/**
 * The value of {@code syntax( … )}: rules whose names are resolved when {@code extend} applies
 * them.
 */
public record QuotedRules(List<Tree> items, Span span, Declaration.Enclosure enclosure)
    implements Value.Opaque {
  public static QuotedRules of(Tree syntax, Declaration.Enclosure enclosure) {
    return new QuotedRules(MetaCode.quotedItems(syntax), syntax.span(), enclosure);
  }

  @Override
  public String description() {
    return "a set of rules";
  }
}
