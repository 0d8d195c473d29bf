package dev.contour.java.print.readable;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import dev.contour.java.JavaLanguage;
import dev.contour.java.JavaUnit;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.print.SourceMap;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.SourceFile;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code pretty} layout, and the one that {@code leave} writes. */
class ReadableLayoutTest {
  @Test
  void anAddedMemberTakesNoneOfTheUsersDocComments() {
    JavaUnit unit =
        read(
            """
            syntax {
              on @More c == c.with(members: [c.members[0], [[ int added; ]] ] + c.members.subList(1));
            }
            @More class A { int a; /** Last. */ }
            @More class B {
              int a; /** Own. */
              int b;
            }
            """);
    for (String text : List.of(unit.inPlace(), unit.pretty(), unit.lines(new SourceMap()))) {
      assertThat(text).contains("/*- Last. */").containsPattern("/\\*\\* Own. \\*/\\s*int b;");
    }
  }

  private static final String SYNTAX =
      """
      syntax {
        stmt = "unless" "(" <c:expr> ")" <s:stmt> == [[ if (!c) s ]]
             | "guard" <b:block> "or" <f:block> == [[ { int n = 0; try b finally f } ]]
             | "twice" <s:stmt> == [[ { s s } ]]
             | "skip" stmt == [[ ; ]];
        primary = "[" <es:sep(expr, ",")> "]" == [[ list(es) ]]
                | "flip" "(" <a:expr> "," <b:expr> ")" == [[ (b - a) ]];
        class_body_decl = "pair" <t:type> <n:java_id> ";" == [[ t n; t n() { return n; } ]];
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"\t", "  ", "   ", "    ", "        "})
  void aTranslationTakesTheFilesIndentationAndLineEnds(String step) {
    String source =
        """
        class A {
        >int   odd ( ) { return 1 ; }\s

        >void f() {
        >>guard {
        >>>// Moves.
        >>>say(\"""
        >>>>a
        >>>>>b\""");

        >>>/* one
        >>>   two */
        >>} or { g(); } // end
        >}
        }\
        """;
    String expected =
        """
        class A {
        >int   odd ( ) { return 1 ; }\s

        >void f() {
        >>{
        >>>int n = 0;
        >>>try {
        >>>>// Moves.
        >>>>say(\"""
        >>>>>a
        >>>>>>b\""");

        >>>>/* one
        >>>>   two */
        >>>} finally {
        >>>>g();
        >>>}
        >>} // end
        >}
        }\
        """;
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertThat(read((SYNTAX + source.replace(">", step)).replace("\n", lineEnd)).inPlace())
          .isEqualTo(expected.replace(">", step).replace("\n", lineEnd));
    }
  }

  @Test
  void theDocCommentsOfADeclarationDoNotPassToTheNextOne() {
    JavaUnit unit =
        read(
            """
            /** Heading. */
            syntax {}
            import a.B;
            /** Before. */
            syntax { /** @deprecated */ stmt = "x" "!" == [[ ; ]]; }
            class A {
              /// Before.
              syntax {}
              /** Own. */
              void f() {}
            }
            """);
    for (String text : List.of(unit.inPlace(), unit.pretty(), unit.lines(new SourceMap()))) {
      assertThat(text)
          .contains("/** Heading. */", "/*- Before. */", "//- Before.", "/** Own. */")
          .doesNotContain("/** @deprecated");
    }
  }

  @Test
  void commentsAndLineBreaksBetweenThePiecesOfAConstructStayWithThem() {
    assertThat(
            read(SYNTAX
                    + """
                    class A {
                      Object all = [
                        1, // one
                        // two
                        2,
                        3 /* three */];
                      void f() {
                        unless /* why */ (a)
                          b();
                      }
                    }
                    """)
                .inPlace())
        .isEqualTo(
            """
            class A {
              Object all = list(
                  1, // one
                  // two
                  2,
                  3 /* three */);
              void f() {
                /* why */ if (!a)
                  b();
              }
            }
            """);
  }

  /** In these, {@code S} is a declaration and {@code |} a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "S||class A {}|=class A {}|",
        "package a;||S|S||S||class A {}|=package a;||class A {}|",
        "package a;|S||class A {}=package a;||class A {}",
        "package a;||S|class A {}=package a;||class A {}",
        "class A {}||S|=class A {}|",
        "class A {}||S=class A {}|",
        "class A {} S |=class A {}|",
        "S S class A {}|=class A {}|",
        "S // why|class A {}|=// why|class A {}|",
        "class A {|  S||  int a;||  S|}|=class A {|  int a;|}|",
        "class A { S int a; }|=class A { int a; }|",
        "syntax {|  // why|}||class A {}|=// why||class A {}|"
      })
  void aDeclarationLeavesNoBlanksBehind(String source, String expected) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertThat(read(source.replace("S", "syntax {|}").replace("|", lineEnd)).inPlace())
          .isEqualTo(expected.replace("|", lineEnd));
    }
  }

  @Test
  void prettyChangesOnlyTheMarginsOfPlainJava() {
    String expected =
        """
        /**
         * Doc.
         */
        @Deprecated
        final @A class A
                extends B
        {

            int a = 0X1f, \\u0062 = 1_0; ;


            int[] c = {
                1, /* x */ 2,
            };
            enum E { X, Y, }
            int f(int x /* in */) { return x +
                    1; }
            void g() {
                if (a)
                    b();
                // between
                else {
                    list.stream()
                            .map(x ->
                                    x)
                            .forEach(x -> {
                                run(
                                        x
                                );
                            });
                }
                switch (a) {
                    case 1: b(); break;
                    default:
                        new Object() {
                            int d;
                        };
                }

            }
        }
        """;
    assertThat(read(expected.replaceAll("(?m)^ +", "")).pretty()).isEqualTo(expected);
    assertThat(read(expected.replace("\n", "\n\t").replace(";\n", "; \n")).pretty())
        .isEqualTo(expected);
  }

  /** Puts random blanks, line ends and comments between all the tokens of a program. */
  @Property(tries = 150, seed = "13")
  void everyLayoutHasTheSameTreeAndTheReadableOnesEveryComment(@ForAll Random random)
      throws IOException {
    String tokens =
        "class A { pair int x ; syntax{} Object o = [ 1 , flip ( a , [ T , b ] ) , ( ) -> { twice"
            + " f ( T ) ; } ] ; void f ( ) { guard { unless ( a && b ) twice g ( ) ; skip h ( T ) ;"
            + " } or { syntax{} if ( a ) unless ( b ) c ( ) ; else return [ ] ; }"
            + " switch ( a ) { case 1 : twice unless ( c ) { e ( T ) ; } } } }";
    List<String> comments = new ArrayList<>();
    StringBuilder source = new StringBuilder(SYNTAX);
    int rarity = 6 + random.nextInt(60);
    for (String token : tokens.split(" ", -1)) {
      source.append(token.equals("T") ? "\"\"\"\n\t  a\n\n\t   b\\\n\t  \"\"\"" : token);
      do {
        String name = "note" + comments.size() + "!";
        int choice = random.nextInt(rarity);
        source.append(
            switch (choice) {
              case 0 -> " // " + name + "\n";
              case 1 -> "/* " + name + " */";
              case 2 -> "/*\n " + name + "\n */";
              case 3 -> "\n" + " ".repeat(random.nextInt(9));
              case 4 -> "\n\n\t";
              default -> " ";
            });
        if (choice < 3) {
          comments.add(name);
        }
      } while (random.nextInt(4) == 0);
    }
    String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    JavaUnit unit = read(source.toString().replace("\n", lineEnd));
    String tree = javacTree(unit.lines(new SourceMap()));
    for (String text : List.of(unit.inPlace(), unit.pretty())) {
      assertThat(javacTree(text)).as(text).isEqualTo(tree);
      assertThat(comments).as(text).allMatch(text::contains);
      assertThat(text.replace(lineEnd, "")).doesNotContain("\r").doesNotContain("\n");
    }
  }

  private static JavaUnit read(String source) {
    JavaUnit unit =
        JavaUnit.read(
            new SourceFile("A", source), new Workspace(JavaLanguage.get()), TypeIndex.NONE);
    unit.tree();
    assertThat(unit.problems()).as(source).isEmpty();
    return unit;
  }

  private static String javacTree(String java) throws IOException {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreErrors) {
            return java;
          }
        };
    DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, problems, List.of("-proc:none"), null, List.of(file));
    String tree = task.parse().iterator().next().toString();
    assertThat(problems.getDiagnostics()).as(java).isEmpty();
    return tree;
  }
}
