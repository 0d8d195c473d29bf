package dev.contour.meta.expand;

import dev.contour.meta.model.Declaration;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.model.Variables;
import dev.contour.meta.scan.HoleTable;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Value;
import java.util.List;

/**
 * The value of {@code [[ … ]]}: unparsed text, with the variables and the grammar where it was
 * written. {@link HoleTable} tells how the variables get into it, and {@link TemplateReader} parses
 * it.
 *
 * @param content the text between the brackets
 * @param home the declaration in which it was written
 * @param writer the mark of the code that evaluated it
 */
public record Template(Span content, Variables variables, Declaration home, ExpansionMark writer)
    implements Value.Opaque {
  /**
   * Parses the text and gives its meaning, whose names carry the interpreter's mark.
   *
   * @param bindings holes that come before the variables
   */
  public Value compile(
      NonTerminal wanted,
      SyntaxEnvironment environment,
      Variables bindings,
      Interpreter interpreter) {
    TemplateHoles holes = new TemplateHoles(this, bindings, interpreter, interpreter.mark());
    return new TemplateReader(holes, environment.forTemplateOf(home)).readAs(List.of(wanted));
  }

  /**
   * Its meaning as the first of some non-terminals that it can be read as. Its names carry the mark
   * of its {@link #writer}.
   */
  public Value readAs(List<NonTerminal> places, Interpreter interpreter) {
    return reader(interpreter).readAs(places);
  }

  TemplateReader reader(Interpreter interpreter) {
    return new TemplateReader(
        new TemplateHoles(this, Variables.NONE, interpreter, writer), home.inside());
  }

  @Override
  public String description() {
    return "a template";
  }
}
