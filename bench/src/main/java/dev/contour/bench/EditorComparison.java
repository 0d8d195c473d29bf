package dev.contour.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.ProcessTimer;
import dev.contour.bench.harness.TargetTable;
import dev.contour.compiler.Report;
import dev.contour.compiler.Translator;
import dev.contour.compiler.internal.builds.ModelFile;
import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.compiler.internal.options.JdkHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;

/**
 * The language server beside Eclipse's JDT LS, which is given the translations of the same project.
 */
final class EditorComparison {
  private static final String EDITED = "copy/sun/jvm/hotspot/CommandProcessor";

  /** Hundreds of the other files use this one. */
  private static final String MUCH_USED = "copy/sun/jvm/hotspot/runtime/VM";

  /** JDT LS on conda-forge. */
  private static final String PEER = "jdtls=1.57.0";

  private static final String IMPORTS =
      "import syntax contour.ext.control; import syntax contour.ext.strings;";
  private static final String ANCHOR = "// The next line is edited.";
  private static final String METHOD =
      """
      String describe(VM vm, java.util.List<JavaThread> threads) {
        unless (threads.isEmpty()) {
          %s

        }
        return $"{threads.size()} threads on {vm.getOS()}";
      }
      """
          .formatted(ANCHOR);

  /** A line that is typed, and a name that must be offered at its end. */
  private static final List<Map.Entry<String, String>> TYPED =
      List.of(
          Map.entry("vm.", "getThreads"),
          Map.entry("threads.get(0).get", "getThreadName"),
          Map.entry("int count = thr", "threads"),
          Map.entry("Object made = new Concurr", "ConcurrentHashMap"));

  private static final int WARM_UP = 60;
  private static final int RUNS = 40;

  /** Median times in seconds. */
  private record Times(double first, double completion, double errors) {}

  private EditorComparison() {}

  static boolean run(List<String> unused) throws Exception {
    Logger.getLogger("").setLevel(Level.OFF);
    Path project = Corpus.scratch("editor");
    Path root =
        Corpus.project(
            project.resolve("src/main/java"),
            (name, text) -> name.equals(EDITED) ? withConstructs(text) : text);
    Path file = root.resolve(EDITED + ".xjava");
    System.out.printf(
        "%,d files; the edited one has %,d lines%n",
        Corpus.filesIn(root).size(), Corpus.text(file).lines().count());
    Times unbuilt = measure(ProcessTimer.contour("lsp"), project, file);
    build(project, root);
    Times built = measure(ProcessTimer.contour("lsp"), project, file);
    System.out.println("measuring JDT LS");
    Times peer = peer(root);
    TargetTable table = new TargetTable();
    for (Times own : List.of(built, unbuilt)) {
      String state = own.equals(built) ? "after a build: " : "with no classes: ";
      table.ratio(state + "warm completion / JDT LS's", own.completion, peer.completion, 1.5);
      table.ratio(state + "from an edit to its errors / JDT LS's", own.errors, peer.errors, 1.5);
      table.ratio(state + "the first completion / JDT LS's", own.first, peer.first, 1);
    }
    endurance(project, file, root.resolve(MUCH_USED + ".xjava"), table);
    return table.met();
  }

  private static String withConstructs(String text) {
    int end = text.lastIndexOf('}');
    return Corpus.importing(IMPORTS, text.substring(0, end) + METHOD + text.substring(end));
  }

  private static Times measure(List<String> command, Path project, Path file) throws Exception {
    long start = System.nanoTime();
    try (ServerProcess server = new ServerProcess(command, project, file)) {
      Position end = server.setLineAfter(ANCHOR, TYPED.get(0).getKey());
      while (!server.offers(end, TYPED.get(0).getValue())) {
        Thread.sleep(100);
      }
      double first = (System.nanoTime() - start) / 1e9;
      server.awaitIdle();
      double[] completions = new double[RUNS];
      double[] errors = new double[RUNS];
      for (int i = -WARM_UP; i < RUNS; i++) {
        completions[Math.max(0, i)] = complete(server, i + WARM_UP);
        if (i >= 0) {
          server.awaitIdle();
        }
        errors[Math.max(0, i)] = check(server, i + WARM_UP);
      }
      return new Times(first, median(completions), median(errors));
    }
  }

  private static double complete(ServerProcess server, int turn) {
    Map.Entry<String, String> typed = TYPED.get(turn % TYPED.size());
    long start = System.nanoTime();
    if (!server.offers(server.setLineAfter(ANCHOR, typed.getKey()), typed.getValue())) {
      throw new IllegalStateException("not offered: " + typed);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double check(ServerProcess server, int turn) throws InterruptedException {
    for (String name : List.of("missing" + turn + "x", "missing" + turn + "y")) {
      long start = System.nanoTime();
      server.setLineAfter(ANCHOR, "vm." + name + "();");
      long errors = server.awaitError(name);
      if (errors == 1) {
        return (System.nanoTime() - start) / 1e9;
      }
      if (errors > 1) {
        throw new IllegalStateException("there are other errors");
      }
      // JDT LS sometimes misses an edit that closely follows a completion.
      System.out.println("no error came for an edit, so another is timed");
    }
    throw new IllegalStateException("no error came");
  }

  /** Every tenth edit is completed, and every fiftieth checked. */
  private static void endurance(Path project, Path file, Path muchUsed, TargetTable table)
      throws Exception {
    try (ServerProcess server = new ServerProcess(ProcessTimer.contour("lsp"), project, file)) {
      long early = 0;
      long late = 0;
      for (int i = 1; i <= 5000; i++) {
        if (i % 50 == 0) {
          check(server, i);
        } else if (i % 10 == 0) {
          complete(server, i / 10);
        } else {
          server.setLineAfter(ANCHOR, "int typed" + i);
        }
        // Caches come and go, so the most of several samples is taken.
        if (i % 200 == 0 && i <= 1000) {
          early = Math.max(early, server.liveBytes());
        } else if (i % 200 == 0 && i > 4000) {
          late = Math.max(late, server.liveBytes());
        }
      }
      table.row(
          "the heap in the last 1,000 of 5,000 edits / in the first (" + (late >> 20) + " MB)",
          (double) late / early,
          1.1);
      server.changedOnDisk(muchUsed);
      Thread.sleep(1000);
      System.out.println(
          "the slowest of 40 completions while the users of a saved file are checked: "
              + TargetTable.time(
                  IntStream.range(0, RUNS)
                      .mapToDouble(i -> complete(server, i))
                      .max()
                      .orElseThrow()));
    }
  }

  /** Compiles the project, and describes it as a plugin does. */
  private static void build(Path project, Path root) throws IOException {
    Path classes = project.resolve("target/classes");
    Report report = Translator.create().compile(List.of(root), classes, Corpus.PROJECT_OPTIONS);
    if (!report.succeeded()) {
      throw new IllegalStateException(report.diagnostics().toString());
    }
    ModelFile.write(
        new SourceSetModel(
            "main",
            List.of(root),
            project.resolve("target/generated-sources/contour"),
            List.of(classes),
            List.of(),
            List.of(),
            JdkHome.running(),
            0,
            UTF_8,
            Map.of()),
        Files.createDirectories(project.resolve("target/contour")));
  }

  /**
   * Measures JDT LS on an Eclipse project, which it opens sooner than a Maven or Gradle one, with
   * the index of an earlier session.
   */
  private static Times peer(Path root) throws Exception {
    Path project = Corpus.scratch("editor-plain");
    Translator.create().translate(List.of(root), project.resolve("src"));
    Corpus.write(
        project.resolve(".project"),
        """
        <projectDescription><name>plain</name>
          <buildSpec><buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand></buildSpec>
          <natures><nature>org.eclipse.jdt.core.javanature</nature></natures>
        </projectDescription>\
        """);
    Corpus.write(
        project.resolve(".classpath"),
        """
        <classpath><classpathentry kind="src" path="src"/><classpathentry kind="output" path="bin"/>
          <classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER"/>
        </classpath>\
        """);
    Path server = peerServer();
    List<String> command;
    try (Stream<Path> plugins = Files.list(server.resolve("plugins"))) {
      command =
          ProcessTimer.jdk(
              "java",
              "-Xmx1g",
              "-XX:+UseParallelGC",
              // It would look for Gradle's releases on the network.
              "-Djdk.net.hosts.file="
                  + Corpus.write(project.resolve("hosts"), "127.0.0.1 localhost"),
              "-Declipse.application=org.eclipse.jdt.ls.core.id1",
              "-Declipse.product=org.eclipse.jdt.ls.core.product",
              "-Dosgi.bundles.defaultStartLevel=4",
              "--add-modules=ALL-SYSTEM",
              "--add-opens=java.base/java.util=ALL-UNNAMED",
              "--add-opens=java.base/java.lang=ALL-UNNAMED",
              "-jar",
              plugins
                  .filter(jar -> jar.toString().contains("equinox.launcher_"))
                  .findFirst()
                  .orElseThrow(),
              "-configuration",
              server.resolve("config_linux"),
              "-data",
              Corpus.scratch("editor-data"));
    }
    Path file = project.resolve("src/" + EDITED + ".java");
    try (ServerProcess earlier = new ServerProcess(command, project, file)) {
      check(earlier, 0);
      earlier.awaitIdle();
      earlier.shutDown();
    }
    return measure(command, project, file);
  }

  private static Path peerServer() throws IOException, InterruptedException {
    Path folder = Corpus.root().resolve("bench/target/jdtls");
    Path server = folder.resolve("libexec/jdtls");
    List<String> install =
        List.of(
            "micromamba",
            "create",
            "-y",
            "-q",
            "--no-deps",
            "--override-channels",
            "-c",
            "conda-forge",
            "-p",
            folder.toString(),
            PEER);
    if (!Files.isDirectory(server)
        && new ProcessBuilder(install).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("cannot install " + PEER + " with micromamba");
    }
    return server;
  }

  private static double median(double[] times) {
    Arrays.sort(times);
    return times[times.length / 2];
  }
}
