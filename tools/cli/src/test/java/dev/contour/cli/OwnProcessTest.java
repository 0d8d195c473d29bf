package dev.contour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a JVM of its own, such as which classes it loads. */
class OwnProcessTest {
  private static final String KEEP =
      "syntax { stmt = \"keep\" <n:java_id> \"=\" <e:expr> \";\" == [[ ${type_of(e)} n = e; ]];"
          + " }\n";
  private static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

  @TempDir Path folder;

  @Test
  void javacIsLoadedOnlyForQuestionsThatAreNew() throws Exception {
    Cli.write(folder, "src/A.xjava", KEEP + "class A { int f() { return B.size(); } }");
    Cli.write(folder, "src/B.java", "class B { static int size() { return 1; } }");
    assertThat(loadedByTranslating())
        .doesNotContain("com.sun.tools.javac", "org.eclipse.collections");
    Cli.write(folder, "src/A.xjava", KEEP + "class A { void f() { keep n = B.size(); } }");
    assertThat(loadedByTranslating()).contains("com.sun.tools.javac");
    Cli.write(folder, "src/B.java", "class B { static int size() { return 2; } }");
    assertThat(loadedByTranslating()).doesNotContain("com.sun.tools.javac");
  }

  @Test
  void aCompactSourceFileRuns() throws Exception {
    Path main =
        Cli.write(
            folder,
            "Main.xjava",
            KEEP + "record P(int x) {} void main() { keep p = List.of(new P(1)); IO.println(p); }");
    assertThat(output("-Xshare:auto", "run", main.toString())).contains("[P[x=1]]");
  }

  private List<String> loadedByTranslating() throws Exception {
    String log =
        output(
            "-verbose:class",
            "translate",
            "-d",
            folder.resolve("out").toString(),
            folder.resolve("src").toString());
    return Stream.of("com.sun.tools.javac", "org.eclipse.collections")
        .filter(name -> log.contains("] " + name))
        .toList();
  }

  private static String output(String option, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                THIS_JDK.resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
