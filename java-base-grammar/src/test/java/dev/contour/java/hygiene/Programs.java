package dev.contour.java.hygiene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.java.JavaLanguage;
import dev.contour.java.JavaUnit;
import dev.contour.java.print.SourceMap;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.host.ModuleFinder;
import dev.contour.meta.text.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/**
 * Translates, compiles and runs a class {@code Main} that may import the module {@code lib.tools}.
 */
final class Programs {
  private Programs() {}

  static JavaUnit read(String main, String module) {
    SourceFile tools = new SourceFile("lib/tools.xjava", module);
    ModuleFinder finder =
        new ModuleFinder() {
          @Override
          public SourceFile find(String path) {
            return path.equals(tools.name()) ? tools : null;
          }

          @Override
          public List<String> places() {
            return List.of();
          }
        };
    Workspace workspace = new Workspace(JavaLanguage.get(), finder, Map.of(), List.of());
    return JavaUnit.read(new SourceFile("Main.xjava", main), workspace, new JdkTypes());
  }

  /**
   * The translation in the {@code lines} layout. It must have no problems, and be the same once the
   * plain bodies have been built too.
   */
  static String translate(String main, String module) {
    JavaUnit unit = read(main, module);
    assertThat(unit.problems()).as(main).isEmpty();
    String java = unit.lines(new SourceMap());
    assertThat(unit.tree()).isNotNull();
    assertThat(unit.lines(new SourceMap())).isEqualTo(java);
    return java;
  }

  /** What a translation prints. */
  static String run(String java) throws Exception {
    Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "hygiene");
    Path file = Files.writeString(folder.resolve("Main.java"), java);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-cp", folder.toString(), file.toString());
    assertThat(status).as("%s%n%s", errors, java).isZero();

    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream standard = System.out;
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      Method main = loader.loadClass("Main").getMethod("main", String[].class);
      main.setAccessible(true);
      System.setOut(new PrintStream(printed, true, UTF_8));
      main.invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(standard);
    }
    return printed.toString(UTF_8);
  }
}
