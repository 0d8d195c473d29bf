package dev.contour.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.print.SourceMap;
import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.TreeBuilder;
import dev.contour.meta.driver.FileDriver;
import dev.contour.meta.driver.ReadResult;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.model.Language;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.RecordValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reading each part of each kind of code and putting it back, on seeded random Java. */
class PartsPropertyTest {
  private static final int FILES = 120;
  private static final Language LANGUAGE = JavaLanguage.get();
  private static final CodeParts PARTS = LANGUAGE.host().parts();
  private static final Workspace WORKSPACE = new Workspace(LANGUAGE);

  /** Parts that a declaration of several variables has only for each of them. */
  private static final Set<String> OF_ONE_VARIABLE = Set.of("type", "name", "initializer");

  @Test
  void puttingAPartBackChangesNoByte() {
    Random random = new Random(15);
    Set<Kind> kindsMet = new HashSet<>();
    for (int i = 0; i < FILES; i++) {
      String text = new RandomJava(random).unit();
      Map<String, Set<String>> partsByKind = new TreeMap<>();
      for (Tree tree : treesIn(meaningOf(text).meaning()).toList()) {
        kindsMet.add(tree.kind());
        PARTS
            .partsOf(tree)
            .forEach(part ->
                partsByKind
                    .computeIfAbsent(PARTS.kindOf(tree), key -> new TreeSet<>())
                    .add(part.name()));
      }
      JavaUnit unit = withRule(puttingBack(partsByKind), text);
      assertThat(unit.lines(new SourceMap())).isEqualTo(text);
      assertThat(unit.inPlace()).isEqualTo(text);
    }
    assertThat(kindsMet).contains(JavaKind.values());
  }

  /** The copy has none of the user's text, so it goes through all that the same part is spared. */
  @Test
  void puttingInACopyOfAPartKeepsTheProgramAndItsLines() {
    Random random = new Random(16);
    for (int i = 0; i < 4 * FILES; i++) {
      String text = new RandomJava(random).unit();
      ReadResult read = meaningOf(text);
      JavaUnit unit = edited(read, (Tree) withCopies(read.meaning(), random));
      String lines = unit.lines(new SourceMap());
      assertThat(lines.lines().count())
          .as(lines)
          .isBetween(text.lines().count() - 1, text.lines().count());
      for (String translation : List.of(lines, unit.inPlace(), unit.pretty())) {
        assertThat(shapeOf(translation))
            .as("%s%nfrom%n%s", translation, text)
            .isEqualTo(shapeOf(text));
      }
    }
  }

  /** Meta-code that puts back every part of the variable {@code u}. */
  private static String puttingBack(Map<String, Set<String>> partsByKind) {
    StringBuilder code = new StringBuilder();
    partsByKind.forEach((kind, parts) -> {
      String changes =
          parts.stream()
              .map(part -> ".with(" + part + ": m." + part + ")")
              .collect(Collectors.joining());
      // As non-terminals, these words would mean more or less than their kinds.
      String what = kind.equals("name") ? "expr" : kind;
      code.append(
          "u = rewrite(u, :%s, m -> m.kind == :%s ? m%s : m);".formatted(what, kind, changes));
    });
    return code.toString();
  }

  private static JavaUnit withRule(String code, String text) {
    FileDriver module =
        new FileDriver(
            WORKSPACE,
            new SourceFile(
                "m",
                "syntax m { on compilation_unit [[ ${u:compilation_unit} ]] == { "
                    + code
                    + " u; }; }"));
    assertThat(module.readFile().problems()).isEmpty();
    FileDriver driver = new FileDriver(WORKSPACE, new SourceFile("T", text));
    Value meaning =
        driver.read(
            LANGUAGE.nonTerminal("compilation_unit"),
            module.declaredModules().get("m").importInto(LANGUAGE.initial()));
    assertThat(driver.problems(Map.of())).as(text).isEmpty();
    assertThat(driver.context().evaluator().expansions()).isOne();
    Tree unit = (Tree) Tree.expanded(meaning);
    ReadResult plain = WORKSPACE.read(unit.source().file());
    return edited(plain, unit);
  }

  private static Value withCopies(Tree original, Random random) {
    Tree tree = TreeEdits.mapParts(original, (part, child) -> withCopies(child, random));
    for (CodeParts.Spec part : PARTS.partsOf(tree)) {
      boolean applies =
          PARTS.declarations(tree).size() == 1 || !OF_ONE_VARIABLE.contains(part.name());
      if (applies && !part.places().isEmpty() && random.nextInt(8) == 0) {
        tree = PARTS.with(tree, part.name(), copyOf(PARTS.part(tree, part.name())));
      }
    }
    return tree;
  }

  private static Value copyOf(Value value) {
    if (Tree.expanded(value) instanceof Tree tree) {
      return Tree.made(
          tree.kind(),
          tree.span(),
          tree.parts().stream().map(PartsPropertyTest::copyOf).toArray(Value[]::new));
    }
    if (value instanceof RecordValue record) {
      RecordValue copy = RecordValue.EMPTY;
      for (RecordValue.Entry entry : record.entries()) {
        Value.Sym key = (Value.Sym) entry.key();
        copy =
            copy.with(Tree.name(key.name(), ((Tree) entry.value()).span()), copyOf(entry.value()));
      }
      return copy;
    }
    return Tree.expanded(value) instanceof ListValue list
        ? ListValue.copyOf(ListValue.flatten(list).stream().map(PartsPropertyTest::copyOf).toList())
        : value;
  }

  private static JavaUnit edited(ReadResult read, Tree meaning) {
    ReadResult result =
        new ReadResult(
            meaning,
            read.derivation(),
            List.of(),
            Set.of(),
            false,
            Integer.MAX_VALUE,
            0,
            false,
            List.of());
    JavaUnit unit =
        JavaUnit.of(
            meaning.source().file(),
            result,
            WORKSPACE,
            TypeIndex.NONE,
            JavaUnit.Building.FOR_LINES);
    assertThat(unit.hasErrors()).as("%s", unit.problems()).isFalse();
    return unit;
  }

  private static ReadResult meaningOf(String text) {
    ReadResult read = WORKSPACE.read(new SourceFile("T", text));
    assertThat(read.problems()).as(text).isEmpty();
    return read;
  }

  private static String shapeOf(String text) {
    ReadResult read = meaningOf(text);
    // An array's brackets may move from its name to its type, and a lambda's parameter may get
    // parentheses.
    return RoundTripTest.shape(
        new TreeBuilder(read.meaning()).unit(), Set.of("origin", "isEnclosingParameters"));
  }

  private static Stream<Tree> treesIn(Tree tree) {
    return Stream.concat(
        Stream.of(tree), tree.subtrees().stream().flatMap(PartsPropertyTest::treesIn));
  }
}
