package dev.contour.meta;

import dev.contour.meta.boot.Bootstrap;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.host.GrammarFiles;
import dev.contour.meta.host.Host;
import dev.contour.meta.host.HostRoles;
import dev.contour.meta.host.Sublanguage;
import dev.contour.meta.model.Language;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.PartList;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A small host that is not Java: formulas, {@code print} and braces. Its grammar is {@code
 * calc.xjava}.
 */
public final class Calc implements Host {
  public static final Language LANGUAGE =
      Bootstrap.language(new Calc(), Bootstrap.parseGrammar(new Calc()));

  private enum CalcPart implements Part {
    BODY,
    LEFT,
    OPERATOR,
    RIGHT,
    VALUE
  }

  private enum CalcKind implements Kind {
    GROUP(List.of("group"), CalcPart.BODY),
    PRINT(List.of("command", "group"), CalcPart.VALUE),
    OPERATION(List.of("atom"), CalcPart.LEFT, CalcPart.OPERATOR, CalcPart.RIGHT),
    NUMBER(List.of("atom"), CalcPart.VALUE),
    UNKNOWN(List.of("atom"), CalcPart.VALUE);

    private final List<String> sorts;
    private final PartList parts;

    CalcKind(List<String> sorts, CalcPart... parts) {
      this.sorts = sorts;
      this.parts = new PartList(parts);
    }

    @Override
    public PartList parts() {
      return parts;
    }

    @Override
    public List<String> sorts() {
      return sorts;
    }
  }

  @Override
  public String name() {
    return "Calc";
  }

  @Override
  public String fileExtension() {
    return ".calc";
  }

  @Override
  public String importOf(String module) {
    return "use " + module + ";";
  }

  @Override
  public List<SourceFile> grammar() {
    return List.of(GrammarFiles.read(Calc.class, "calc.xjava"));
  }

  @Override
  public HostRoles roles() {
    return new HostRoles(
        "program",
        "unit_header",
        null,
        new Sublanguage("label", "formula", "atom", "command", "group"),
        List.of("atom", "group"),
        List.of("formula", "command"),
        List.of("atom", "group"),
        List.of("formula", "command"),
        null,
        List.of("formula", "command"),
        Map.of("order", "command"));
  }

  @Override
  public CodeParts parts() {
    return new CalcParts();
  }

  @Override
  public List<Kind> kinds() {
    return List.of(CalcKind.values());
  }

  @Override
  public Tree literal(Value value, Span at) {
    return value instanceof Value.Int ? Tree.made(CalcKind.NUMBER, at, value) : null;
  }

  @Override
  public Value constant(Tree tree) {
    return tree.kind() == CalcKind.NUMBER ? tree.part(CalcPart.VALUE) : null;
  }

  @Override
  public boolean isPure(Tree tree) {
    return true;
  }

  /** Prints every operation in parentheses. */
  @Override
  public String print(Tree tree) {
    if (!(tree.kind() instanceof CalcKind kind)) {
      return tree.spelling();
    }
    return switch (kind) {
      case GROUP ->
          tree.trees(CalcPart.BODY).stream()
              .map(this::print)
              .collect(Collectors.joining(" ", "{ ", " }"));
      case PRINT -> "print " + print(tree.tree(CalcPart.VALUE)) + ";";
      case OPERATION ->
          "("
              + print(tree.tree(CalcPart.LEFT))
              + " "
              + tree.text(CalcPart.OPERATOR)
              + " "
              + print(tree.tree(CalcPart.RIGHT))
              + ")";
      case NUMBER -> ((Value.Int) tree.part(CalcPart.VALUE)).value().toString();
      case UNKNOWN -> tree.text(CalcPart.VALUE);
    };
  }
}
