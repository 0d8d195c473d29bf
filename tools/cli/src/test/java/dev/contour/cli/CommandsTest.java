package dev.contour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that hand over to javac, and the options that reach outside a file. */
class CommandsTest {
  private static final String UNLESS =
      "syntax unless { stmt = \"unless\" \"(\" <c:expr> \")\" <s:stmt> == [[ if (!c) s ]]; }";

  @TempDir Path folder;

  @Test
  void runFindsOtherSourcesAndPassesArgumentsOn() {
    Cli.write(folder, "p/unless.xjava", "package p; " + UNLESS);
    Cli.write(
        folder,
        "p/q/Helper.xjava",
        "package p.q; import syntax p.unless; public class Helper { public static String get() {"
            + " unless (false) return Plain.TEXT; return null; } }");
    Cli.write(
        folder, "p/q/Plain.java", "package p.q; class Plain { static String TEXT = \"plain\"; }");
    Cli.write(folder, "p/Unused.xjava", "this is never read");
    Path main =
        Cli.write(
            folder,
            "p/App.xjava",
            "package p; class First { } class Second { public static void main(String[] a) {"
                + " System.out.print(p.q.Helper.get() + java.util.List.of(a)); } }");
    assertThat(Cli.run("run", main, "--help", "@x", "a b").succeeded().out())
        .isEqualTo("plain[--help, @x, a b]");
  }

  @Test
  void aStackTraceNamesTheUsersFileAndEndsInMain() {
    Path main =
        Cli.write(
            folder,
            "Main.xjava",
            UNLESS
                + "\n"
                + "import syntax unless;\n"
                + "class Main { public static void main(String[] a) {\n"
                + "unless (a.length > 0)\n"
                + "throw new Error(\"no\"); } }");
    assertThat(Cli.run("run", main))
        .isEqualTo(
            new Cli(
                1,
                "",
                "Exception in thread \"main\" java.lang.Error: no\n"
                    + "\tat Main.main(Main.xjava:5)\n"));
  }

  @Test
  void aProcessGetsItsInputAndGivesItsStatusAfterItsThreads() throws Exception {
    Path main =
        Cli.write(
            folder,
            "Main.xjava",
            """
            class Main {
              public static void main(String[] a) throws Exception {
                int status = System.in.read();
                Thread main = Thread.currentThread();
                new Thread(() -> { try { main.join(); } catch (InterruptedException e) { } System.exit(status); }).start();
              }
            }\
            """);
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                main.toString())
            .start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(42);
    }
    assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
    assertThat(process.exitValue()).isEqualTo(42);
  }

  @Test
  void compileTakesModulesReleasesAndProcessors() throws IOException {
    Cli.write(
        folder,
        "tool/Gen.java",
        """
        @javax.annotation.processing.SupportedAnnotationTypes("java.lang.Deprecated")
        public class Gen extends javax.annotation.processing.AbstractProcessor {
          public javax.lang.model.SourceVersion getSupportedSourceVersion() { return javax.lang.model.SourceVersion.latest(); }
          public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> seen,
              javax.annotation.processing.RoundEnvironment round) {
            for (var element : round.getElementsAnnotatedWith(Deprecated.class)) {
              try (var out = processingEnv.getFiler().createSourceFile("app.Made", element).openWriter()) {
                out.write("package app; class Made {}");
              } catch (java.io.IOException e) { throw new Error(e); }
            }
            return false;
          }
        }\
        """);
    Cli.run("compile", "-d", folder.resolve("processor"), folder.resolve("tool")).succeeded();
    Cli.write(folder, "lib/module-info.xjava", "module lib { exports lib; }");
    Cli.write(folder, "lib/lib/Lib.java", "package lib; public class Lib {}");
    Cli.run("compile", "-d", folder.resolve("mods/lib"), folder.resolve("lib")).succeeded();
    Cli.write(folder, "app/module-info.java", "module app { requires lib; }");
    Cli.write(
        folder,
        "app/app/App.xjava",
        "package app; @Deprecated class App { lib.Lib lib; Made made; }");
    Cli.run(
            "compile",
            "-d",
            folder.resolve("classes"),
            folder.resolve("app"),
            "--",
            "--release",
            "11",
            "--module-path",
            folder.resolve("mods"),
            "-processorpath",
            folder.resolve("processor"),
            "-processor",
            "Gen")
        .succeeded();
    assertThat(folder.resolve("classes/app/Made.class")).exists();
    assertThat(Files.readAllBytes(folder.resolve("classes/app/App.class"))[7]).isEqualTo((byte) 55);
  }

  @Test
  void modulesAreFoundInJarsOnEitherPath() throws IOException {
    Path jar = folder.resolve("syntax.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("a/b/unless.xjava"));
      zip.write(("package a.b; " + UNLESS).getBytes(UTF_8));
    }
    Path source =
        Cli.write(folder, "A.xjava", "import syntax a.b.unless; class A {{ unless (true) m(); }}");
    assertThat(Cli.run("expand", "--syntax-path", jar, source).succeeded().out())
        .contains("if (!true) m();");
    assertThat(Cli.run("expand", "--class-path", folder + "/*", source).succeeded().out())
        .contains("if (!true) m();");
    assertThat(Cli.run("grammar", "--syntax-path", jar, "--module", "a.b.unless").succeeded().out())
        .contains("stmt\n  = \"unless\" \"(\" expr \")\" stmt  // a.b.unless\n  | block\n");
  }

  @Test
  void expandRefusesALineWithNoConstruct() {
    Cli run = Cli.run("expand", "--at", 1, Cli.RESOURCES.resolve("cases/rules/twice.xjava"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: there is no construct on line 1 of ");
  }

  @Test
  void expandWithStepsRunsEachActionOnce() {
    Cli.write(
        folder,
        "tool/Tick.java",
        """
        public class Tick implements dev.contour.compiler.MetaFunction {
          public String name() { return "tick"; }
          public Object apply(java.util.List<Object> arguments) { System.err.print("tick"); return 7; }
        }\
        """);
    Path functions = compileFunction("Tick");
    Path source =
        Cli.write(
            folder,
            "A.xjava",
            "syntax { expr = \"#\" == literal(tick()); } class A { int x = #; }");
    Cli run = Cli.run("expand", "--step", "--functions", functions, source);
    assertThat(run.out()).endsWith("becomes\n    7\n");
    assertThat(run.err()).isEqualTo("tick");
  }

  @Test
  void grammarListsExactlyThePublicNonTerminals() {
    assertThat(Cli.run("grammar").succeeded().out().lines().filter(line -> line.matches("\\w+")))
        .containsExactlyInAnyOrder(
            """
            compilation_unit import_decl type_decl class_body_decl field_decl method_decl
            formal_param modifier annotation block stmt switch_clause expr primary type pattern name
            java_id literal_expr integer_literal_expr string_literal_expr xc_expr xc_stmt
            """
                .split("\\s+"));
  }

  @Test
  void javaFunctionsAreLoadedOnlyFromTheNamedPath() {
    Cli.write(
        folder,
        "tool/Upper.java",
        """
        public class Upper implements dev.contour.compiler.MetaFunction {
          public String name() { return "upper"; }
          public Object apply(java.util.List<Object> arguments) {
            if (arguments.get(0) instanceof String text) return text.toUpperCase();
            if (arguments.get(0) instanceof Boolean) return null;
            throw new IllegalArgumentException("it needs a string");
          }
        }\
        """);
    Path functions = compileFunction("Upper");
    String rules =
        "syntax { expr = \"loud\" <w:(id | int | \"?\" == true)> == literal(upper(w)); }\n";
    Path source = Cli.write(folder, "A.xjava", rules + "class A { String s = loud word; }");
    assertThat(Cli.run("expand", "--functions", functions, source).succeeded().out())
        .contains("s = \"WORD\";");
    assertThat(Cli.run("expand", "--class-path", functions, source).err())
        .contains("unknown function 'upper'");
    Cli.write(folder, "A.xjava", rules + "class A { String s = loud 1, t = loud ?; }");
    assertThat(
            Cli.run("expand", "--functions", functions, source)
                .errIn(folder)
                .lines()
                .filter(line -> line.contains("error")))
        .containsExactly(
            "A.xjava:2:22: error: upper failed: it needs a string",
            "A.xjava:2:34: error: upper gave null, which is no value of the meta-language");
  }

  @Test
  void colourNeedsATerminalAndNoObjection() {
    Path source = Cli.write(folder, "A.xjava", "class {");
    assertThat(Cli.on(true, Map.of(), "check", source).err()).contains("\033[1;31merror:\033[0m");
    assertThat(Cli.on(true, Map.of("NO_COLOR", "1"), "check", source).err()).doesNotContain("\033");
    assertThat(Cli.run("check", source).err()).doesNotContain("\033");
    assertThat(Cli.run("check", "--color", "always", source).err()).contains("\033");
  }

  @Test
  void progressShowsOnlyInALongRunAndIsCleared() {
    StringWriter shown = new StringWriter();
    AtomicLong now = new AtomicLong();
    ProgressLine progress = new ProgressLine(new PrintWriter(shown), now::get);
    progress.done(1, 3);
    now.set(2_000_000_000);
    progress.done(2, 3);
    progress.done(3, 3);
    assertThat(shown).hasToString("\r\033[K2 of 3 files\r\033[K");
  }

  @Test
  void helpAndVersion() {
    assertThat(Cli.run("--version").succeeded().out()).startsWith("contour ");
    assertThat(Cli.run("translate", "--help").succeeded().out()).contains("--layout");
    assertThat(Cli.run().status()).isEqualTo(2);
  }

  /** Compiles the sources in {@code tool} to a folder that offers the class as a meta-function. */
  private Path compileFunction(String className) {
    Path functions = folder.resolve("functions");
    Cli.run(
            "compile",
            "-d",
            functions,
            "-cp",
            System.getProperty("java.class.path"),
            folder.resolve("tool"),
            "--",
            "-proc:none")
        .succeeded();
    Cli.write(functions, "META-INF/services/dev.contour.compiler.MetaFunction", className);
    return functions;
  }
}
