package dev.contour.ext;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.cli.Cli;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the standard modules need of the class path, and what they find there. */
class ClassPathTest {
  private static final String CALLER =
      """
      import syntax contour.ext.named;
      class Main { public static void main(String[] args) { System.out.print(Client.connect("db", timeout: 5) + new Client(b: 3).sum); } }
      """;

  @TempDir Path folder;

  @Test
  void commonUsesAskForNoTypes() {
    String imports =
        Stream.of(
                "checks collections control defaults derive methods named nulls properties strings xml"
                    .split(" "))
            .map(name -> "import syntax contour.ext." + name + ";")
            .collect(Collectors.joining());
    String common =
        imports
            + """
            @lombok.Data class A {
              property int size;
              String f(String s = null, int n = 1) {
                defer { s?.trim(); }
                check that s?.length() == 3;
                return $"{s?.trim() ?: "none"} {[n, 2]} {["a": 1, "b": 2]} {n:%02d}" + <p>{s ?: throw new Error()}</p>;
              }
            }
            """;
    // A file that asks gets a warning, since javac cannot read this.
    Path damaged = Cli.write(folder, "damaged.jar", "no jar");
    Cli.run("check", "-cp", damaged, Cli.write(folder, "A.xjava", common)).succeeded();
    Cli asking =
        Cli.run(
            "check", "-cp", damaged, Cli.write(folder, "A.xjava", common.replace("== 3", "== n")));
    assertThat(asking.err()).contains("warning: this is translated without types");
    assertThat(asking.status()).isZero();
  }

  @Test
  void theFirstModulesTranslateWithNoClassPath() {
    Path source =
        Cli.write(
            folder,
            "A.xjava",
            """
            import lib.*;
            import syntax contour.ext.defaults;
            import syntax contour.ext.nulls;
            import syntax contour.ext.worlds;
            class A extends lib.Base {
              Object f(lib.Row a, lib.Row b) {
                a.each(row -> row?.next());
                return super.g() && a?.id() == b?.id() ? a.height : a.name() ?: b.name();
              }
            }
            """);
    Cli run = Cli.run("expand", source);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .contains(
            "row -> switch (0)",
            "super.g()",
            "} == switch (0)",
            "a.height",
            "it != null ? it : b.name()");
  }

  @Test
  void aMiddleDefaultIsFoundInClassFiles() {
    Cli.write(
        folder,
        "lib/Client.xjava",
        """
        import syntax contour.ext.defaults;
        public class Client {
          public final int sum;
          public Client(int a = 1, int b = 2) { sum = a + b; }
          public static String connect(String host, int port = 80, int timeout = 1) { return host + port + timeout; }
        }
        """);
    assertThat(callLibrary().succeeded().out()).isEqualTo("db8054");
  }

  /** This is the stored format. It must keep working, whatever {@code defaults} comes to write. */
  @Test
  void theHelpersOfAnEarlierTranslationAreFound() {
    Cli.write(
        folder,
        "lib/Client.java",
        """
        public class Client {
          public final int sum;
          public Client(int a, int b) { sum = a + b; }
          public static int new$default$1(int a, int b) { return 1; }
          public static int new$default$2(int a, int b) { return 2; }
          public static String connect(String host, int port, int timeout) { return host + port + timeout; }
          public static int connect$default$2(String host, int port, int timeout) { return 80; }
          public static int connect$default$3(String host, int port, int timeout) { return 1; }
        }
        """);
    assertThat(callLibrary().succeeded().out()).isEqualTo("db8054");
  }

  @Test
  void aMiddleDefaultWithNoHelperIsAnError() {
    Cli.write(
        folder,
        "lib/Client.java",
        """
        public class Client {
          public int sum;
          public Client(int b) {}
          public static String connect(String host, int port, int timeout) { return host; }
          public static String connect(String host, int port) { return connect(host, port, 1); }
          public static String connect(String host) { return connect(host, 80); }
        }
        """);
    assertThat(callLibrary().err()).contains("needs an argument for 'port'", "translated again");
  }

  private Cli callLibrary() {
    Path classes = folder.resolve("classes");
    Cli.run("compile", "-d", classes, folder.resolve("lib"), "--", "-parameters").succeeded();
    return Cli.run("run", "-cp", classes, Cli.write(folder, "app/Main.xjava", CALLER));
  }
}
