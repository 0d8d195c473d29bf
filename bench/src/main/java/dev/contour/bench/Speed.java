package dev.contour.bench;

import static java.util.Objects.requireNonNull;

import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.GeneratedPrograms;
import dev.contour.bench.harness.JavacProcess;
import dev.contour.bench.harness.ProcessTimer;
import dev.contour.bench.harness.TargetTable;
import dev.contour.earley.Leaves;
import dev.contour.java.JavaLanguage;
import dev.contour.meta.driver.ReadResult;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/**
 * Contour against javac's parser and JavaParser, on {@code java.base}. Every figure is a ratio
 * within this run.
 */
final class Speed {
  static final String MODULE = "java.base";
  private static final int MODULES = 20;

  private final TargetTable table = new TargetTable();

  private Speed() {}

  static boolean run(List<String> chosen) throws Exception {
    Speed speed = new Speed();
    Map<String, Callable<?>> parts = new LinkedHashMap<>();
    parts.put("parse", speed::parse);
    parts.put("pretty", speed::pretty);
    parts.put("lines", speed::lines);
    parts.put("cold", speed::cold);
    parts.put("jobs", speed::jobs);
    parts.put("scale", speed::scale);
    parts.put("heap", speed::heap);
    if (!parts.keySet().containsAll(chosen)) {
      throw new IllegalArgumentException("the parts are " + parts.keySet());
    }
    for (String part : chosen.isEmpty() ? parts.keySet() : chosen) {
      requireNonNull(parts.get(part)).call();
    }
    return speed.table.met();
  }

  /** {@code contour translate} with one job. */
  static ProcessTimer.Command translating(Path sources, Object... options) {
    return out ->
        ProcessTimer.contour("translate", "--jobs", 1, "-d", out, sources, List.of(options));
  }

  private TargetTable parse() throws Exception {
    table.ratio(
        "parse to full trees, warm / JavaParser at its fastest",
        WarmTimer.inTurns(2, 3, "parse contour", "parse javaparser"),
        0.5);
    long[] statesAndTokens = new long[2];
    Corpus.forEach(
        MODULE,
        (name, text) -> {
          ReadResult outcome = new Workspace(JavaLanguage.get()).read(new SourceFile(name, text));
          statesAndTokens[0] += outcome.states();
          Leaves.of(requireNonNull(outcome.derivation()), token -> statesAndTokens[1]++);
        });
    System.out.printf(
        "%,d tokens, %.2f states a token%n",
        statesAndTokens[1], (double) statesAndTokens[0] / statesAndTokens[1]);
    return table;
  }

  private TargetTable pretty() throws Exception {
    Path sources = Corpus.unpack(MODULE, "plain", text -> text);
    double[] times =
        ProcessTimer.inTurns(
            1, translating(sources, "--layout", "pretty"), peer("javaparser", sources));
    table.ratio(
        "translate --layout pretty / JavaParser parsing and printing", times[0], times[1], 0.5);
    return table;
  }

  private TargetTable lines() throws Exception {
    Path sources = Corpus.unpack(MODULE, "plain", text -> text);
    Path modules = Corpus.scratch("modules");
    for (int i = 0; i < MODULES; i++) {
      Corpus.write(modules.resolve("ext/m" + i + ".xjava"), GeneratedPrograms.moduleOfFiveRules(i));
    }
    Path extended =
        Corpus.unpack(
            MODULE,
            "extended",
            text ->
                Corpus.importing(
                    GeneratedPrograms.lines(MODULES, "import syntax ext.m#;").replace('\n', ' '),
                    text));
    double[] times =
        ProcessTimer.inTurns(
            3,
            translating(sources),
            peer("javac", sources),
            translating(extended, "--syntax-path", modules));
    table.ratio("translate / javac's parser, reading and writing", times[0], times[1], 1);
    table.ratio("with 20 modules imported in every file / without", times[2], times[0], 1.15);
    return table;
  }

  private TargetTable cold() throws Exception {
    Path source =
        Corpus.write(Corpus.scratch("small").resolve("A.xjava"), GeneratedPrograms.of("uses", 3));
    JavacProcess javac = JavacProcess.ofTranslations(source, List.of());
    double[] times =
        ProcessTimer.inTurns(
            15,
            out -> ProcessTimer.contour("translate", "-d", out, source),
            javac.asShipped(),
            javac.tuned());
    table.ratio("one small file, cold / javac compiling the result", times[0], times[1], 1);
    table.ratio("the same / javac with the launcher's tuning", times[0], times[2]);
    return table;
  }

  private TargetTable jobs() throws Exception {
    // Until the JIT has finished, which takes some seven runs, it holds the second core.
    table.ratio(
        "translate --jobs 2, warm / --jobs 1", WarmTimer.inTurns(4, 5, "jobs 2", "jobs 1"), 0.65);
    return table;
  }

  private TargetTable scale() throws Exception {
    for (String kind : List.of("members", "statements", "right-recursion", "uses")) {
      table.ratio(
          "10,000 / 1,000: " + kind,
          WarmTimer.inTurns(8, 9, "translate " + kind + " 10000", "translate " + kind + " 1000"),
          12);
    }
    return table;
  }

  private TargetTable heap() throws Exception {
    Path sources = Corpus.unpack("", "corpus", text -> text);
    for (String layout : List.of("lines", "pretty")) {
      System.out.println(
          "the whole JDK in a 512 MB heap, "
              + layout
              + ": "
              + TargetTable.time(
                  ProcessTimer.onceEach(
                      "-Xmx512m",
                      out ->
                          ProcessTimer.contour(
                              "translate", "--layout", layout, "-d", out, sources))[0]));
    }
    return table;
  }

  /** A peer gets the same options for its JVM as Contour. */
  private static ProcessTimer.Command peer(String name, Path sources) throws IOException {
    List<String> options = ProcessTimer.launcherOptions(sources);
    return out ->
        ProcessTimer.jdk(
            "java",
            ProcessTimer.HEAP,
            "-Xss64m",
            options,
            "-cp",
            System.getProperty("java.class.path"),
            Peers.class.getName(),
            name,
            sources,
            out);
  }
}
