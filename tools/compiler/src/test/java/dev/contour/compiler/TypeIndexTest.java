package dev.contour.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.compiler.internal.operations.BatchOperations;
import dev.contour.compiler.internal.options.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What hygiene learns of other files is the same from sources, class files, jars and modules. */
class TypeIndexTest {
  private static final String BOXES =
      """
      package lib;
      syntax boxes {
        expr = "boxed" <t:type> "(" <v:expr> ")" == [[ new t() { int get() { return v; } }.get() ]];
      }
      """;

  /** A library whose class {@code base} inherits just the fields whose names begin with "yes". */
  private static final Map<String, String> LIBRARY =
      Map.of(
          "dep/base.java",
          """
          package dep;
          import dep.Up.outer.*;
          public class base extends middle implements Constants {
            protected int yes1 = 0,yes2[] = {}, /* no1, */ yes3;
            private int no2, no3;
            int no4;
            String text = "int no5;";
            void method(int no6) { int no7; }
            class Inner { public int no8; }
          }
          interface Constants { int yes4 = 0; }
          """,
          "dep/Up/outer.java",
          """
          package dep.Up;
          public class outer {
            public int no9;
            public static class middle extends java.awt.Point { public int yes5, no3; }
          }
          """);

  private static final List<String> LOCALS =
      List.of(
          "yes1", "yes2", "yes3", "yes4", "yes5", "x", "no1", "no2", "no3", "no4", "no5", "no6",
          "no7", "no8", "no9");

  private static final List<String> INHERITED = LOCALS.subList(0, 6);

  @TempDir Path folder;
  private Translator translator = Translator.create();

  @BeforeEach
  void writeProgram() throws IOException {
    write("src/lib/boxes.xjava", BOXES);
    write(
        "src/app/Main.xjava",
        "package app; import syntax lib.boxes; class Main { int m(int "
            + String.join(", int ", LOCALS)
            + ") { return boxed dep.base("
            + String.join(" + ", LOCALS)
            + "); } }");
  }

  @Test
  void sources() throws IOException {
    writeLibrary("src");
    assertThat(respelled()).isEqualTo(INHERITED);
  }

  @Test
  void classFilesOfAnyVersion() throws IOException {
    Path classes = compileLibrary();
    byte[] base = Files.readAllBytes(classes.resolve("dep/base.class"));
    ByteBuffer.wrap(base).putShort(6, (short) 200);
    Files.write(classes.resolve("dep/base.class"), base);
    translator = translator.withClassPath(List.of(classes));
    assertThat(respelled()).isEqualTo(INHERITED);
  }

  @Test
  void aJarThatAnothersManifestNames() throws IOException {
    pack(compileLibrary(), "dep.jar", "");
    Path pointer = pack(Files.createDirectory(folder.resolve("empty")), "all.jar", "dep.jar");
    translator = translator.withClassPath(List.of(pointer));
    assertThat(respelled()).isEqualTo(INHERITED);
  }

  @Test
  void theModulePathAndModuleImports() throws IOException {
    write("library/module-info.java", "module dep.all { requires java.desktop; exports dep; }");
    Files.move(compileLibrary(), Files.createDirectory(folder.resolve("mods")).resolve("dep.all"));
    edit("src/app/Main.xjava", "dep.base", "base");
    edit("src/app/Main.xjava", "import syntax", "import module dep.all; import syntax");
    Settings settings = new Settings();
    settings.modulePath = List.of(folder.resolve("mods"));
    assertThat(
            BatchOperations.translate(
                    settings, List.of(folder.resolve("src")), folder.resolve("out"))
                .diagnostics())
        .isEmpty();
    assertThat(respelledInOutput()).isEqualTo(INHERITED);
  }

  @Test
  void aSourceWinsOverItsClassFile() throws IOException {
    translator = translator.withClassPath(List.of(compileLibrary()));
    write("src/dep/base.xjava", "package dep; public class base { public int no1; }");
    assertThat(respelled()).containsExactly("no1");
  }

  @Test
  void aSupertypeInAFileOfAnotherName() throws IOException {
    write("src/app/Other.java", "package app; class Hidden { int no4; }");
    edit("src/app/Main.xjava", "dep.base", "Hidden");
    assertThat(respelled()).containsExactly("no4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"class base extends Missing {}", "class base { int", "class other {}"})
  void anUnknownSupertypeMayHaveAnyField(String source) throws IOException {
    write("src/dep/base.java", "package dep; public " + source);
    assertThat(respelled()).isEqualTo(LOCALS);
  }

  @Test
  void aDamagedOrMissingClassFileMayHaveAnyField() throws IOException {
    Path classes = compileLibrary();
    translator = translator.withClassPath(List.of(classes));
    List<String> allButHidden =
        LOCALS.stream().filter(name -> !List.of("no2", "no3", "no4").contains(name)).toList();
    Files.write(classes.resolve("dep/Constants.class"), new byte[] {1, 2, 3});
    assertThat(respelled()).isEqualTo(allButHidden);
    Files.delete(classes.resolve("dep/Constants.class"));
    assertThat(respelled()).isEqualTo(allButHidden);
  }

  @Test
  void cyclicSupertypesEnd() throws IOException {
    write("src/dep/base.java", "package dep; public class base extends Next implements base.In {}");
    write("src/dep/Next.java", "package dep; public class Next extends base { public int no1; }");
    assertThat(respelled()).contains("no1");
  }

  @Test
  void onlyAChangeThatMattersIsTranslatedAgain() throws IOException {
    writeLibrary("src");
    respelled();
    edit("src/dep/Up/outer.java", "yes5, no3", "yes5, no3, unused");
    assertThat(build().translated()).isZero();
    edit("src/dep/Up/outer.java", "unused", "no1");
    assertThat(respelled()).contains("no1");
    edit("src/dep/Up/outer.java", "extends java.awt.Point", "");
    assertThat(respelled()).doesNotContain("x");
  }

  @Test
  void noClassInheritsTheStaticMethodsOfAnInterface() throws IOException {
    write("src/lib/Face.java", "package lib; public interface Face { static void abs(int n) {} }");
    write("src/lib/Util.java", "package lib; public class Util implements Face {}");
    write(
        "src/lib/boxes.xjava",
        "package lib; import static lib.Util.*; import static java.lang.Math.*;"
            + " syntax boxes { expr = \"size\" \"#\" == [[ abs(1) ]]; }");
    write(
        "src/app/Main.xjava", "package app; import syntax lib.boxes; class A { int a = size #; }");
    build();
    assertThat(folder.resolve("out/app/Main.java")).content().contains("a = Math.abs(1)");
  }

  /** The parameters of Main's method that the translation spells differently. */
  private List<String> respelled() throws IOException {
    build();
    return respelledInOutput();
  }

  private List<String> respelledInOutput() throws IOException {
    String java = Files.readString(folder.resolve("out/app/Main.java"));
    return LOCALS.stream()
        .filter(name -> !java.contains("int " + name + ",") && !java.contains("int " + name + ")"))
        .toList();
  }

  private Report build() {
    Report report = translator.translate(List.of(folder.resolve("src")), folder.resolve("out"));
    assertThat(report.diagnostics()).isEmpty();
    return report;
  }

  private void writeLibrary(String root) throws IOException {
    for (Map.Entry<String, String> file : LIBRARY.entrySet()) {
      write(root + "/" + file.getKey(), file.getValue());
    }
  }

  private Path compileLibrary() throws IOException {
    writeLibrary("library");
    Path classes = folder.resolve("classes");
    List<String> options = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    filesBelow(folder.resolve("library")).forEach(file -> options.add(file.toString()));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, options.toArray(String[]::new)))
        .isZero();
    return classes;
  }

  private Path pack(Path classes, String name, String classPath) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
    Path jar = folder.resolve(name);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Path file : filesBelow(classes)) {
        out.putNextEntry(new ZipEntry(classes.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }

  private static List<Path> filesBelow(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private void edit(String name, String from, String to) throws IOException {
    write(name, Files.readString(folder.resolve(name)).replace(from, to));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
