package dev.contour.meta.match;

import dev.contour.earley.Grammar;
import dev.contour.earley.Symbol;
import dev.contour.meta.scan.OpenCode;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.CommonPart;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * <code>${x}</code>, <code>${xs...}</code> or <code>${x:sort}</code> in a pattern, before the
 * parser has placed it.
 *
 * @param tree the {@link CommonKind#BINDER} that it becomes
 * @param takesAsItems whether a sequence may be read as a list of a symbol here
 */
public record Binder(Tree tree, List<Symbol> sorts, Predicate<Symbol> takesAsItems)
    implements OpenCode {
  /** The name that binds nothing. */
  public static final String UNNAMED = "_";

  private static final Pattern FORM =
      Pattern.compile(
          "\\s*(\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*)\\s*(?::\\s*(\\w+)\\s*)?(\\.\\.\\.)?\\s*");

  /** The words of a binder. */
  public record Form(String name, @Nullable String sort, boolean sequence) {
    /** The binder that a hole's text is; null if that is other code. */
    public static @Nullable Form of(Span hole) {
      Matcher form = FORM.matcher(hole.text().substring(2, Math.max(2, hole.text().length() - 1)));
      return form.matches() ? new Form(form.group(1), form.group(2), form.group(3) != null) : null;
    }
  }

  static boolean isSequence(Value pattern) {
    return pattern instanceof Tree tree
        && tree.kind() == CommonKind.BINDER
        && tree.has(CommonPart.SEQUENCE);
  }

  @Override
  public Value as(@Nullable Symbol symbol) {
    return tree;
  }

  @Override
  public boolean fits(Symbol wanted, Grammar grammar) {
    return (isSequence(tree) && !tree.has(CommonPart.SORT))
        ? takesAsItems.test(wanted)
        : OpenCode.super.fits(wanted, grammar);
  }

  @Override
  public String description() {
    return "a binder";
  }
}
