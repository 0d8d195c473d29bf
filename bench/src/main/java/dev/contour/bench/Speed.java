package dev.contour.bench;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Leaves;
import dev.contour.java.JavaLanguage;
import dev.contour.meta.driver.ReadResult;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Contour against javac's parser and JavaParser, on {@code java.base}. Every figure is a ratio
 * within this run.
 */
final class Speed {
  static final String MODULE = "java.base";
  private static final String HEAP = "-Xmx1g";
  private static final int MODULES = 20;
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package [\\w.]+;");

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

  /** The text with some imports after its package, on the same line. */
  static String importing(String imports, String text) {
    Matcher header = PACKAGE.matcher(text);
    return header.find() ? header.replaceFirst("$0 " + imports) : text;
  }

  static double translating(Path sources, int runs, Object... options) throws Exception {
    return ProcessTimer.seconds(
        runs,
        HEAP,
        out ->
            ProcessTimer.contour(
                Stream.concat(
                        Stream.of("translate", "--jobs", 1, "-d", out, sources),
                        Arrays.stream(options))
                    .toArray()));
  }

  private TargetTable parse() throws Exception {
    table.ratio(
        "parse to full trees, warm / JavaParser at its fastest",
        WarmTimer.seconds("parse contour", 2, 3),
        WarmTimer.seconds("parse javaparser", 1, 2),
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
    table.ratio(
        "translate --layout pretty / JavaParser parsing and printing",
        translating(sources, 1, "--layout", "pretty"),
        peer("javaparser", sources, 1),
        0.5);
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
                importing(
                    GeneratedPrograms.lines(MODULES, "import syntax ext.m#;").replace('\n', ' '),
                    text));
    double plain = translating(sources, 3);
    table.ratio(
        "translate / javac's parser, reading and writing", plain, peer("javac", sources, 3), 2);
    table.ratio(
        "with 20 modules imported in every file / without",
        translating(extended, 3, "--syntax-path", modules),
        plain,
        1.15);
    return table;
  }

  private TargetTable cold() throws Exception {
    Path source =
        Corpus.write(Corpus.scratch("small").resolve("A.xjava"), GeneratedPrograms.of("uses", 3));
    Path result =
        Corpus.write(
            source.resolveSibling("A.java"), Workloads.translating(Corpus.text(source)).get());
    table.ratio(
        "one small file, cold / javac compiling the result",
        ProcessTimer.seconds(15, "", out -> ProcessTimer.contour("translate", "-d", out, source)),
        ProcessTimer.seconds(15, "", out -> ProcessTimer.jdk("javac", "-d", out, result)),
        1);
    return table;
  }

  private TargetTable jobs() throws Exception {
    // Until the JIT has finished, which takes some seven runs, it holds the second core.
    table.ratio(
        "--jobs 2, warm / --jobs 1",
        WarmTimer.seconds("jobs 2", 8, 3),
        WarmTimer.seconds("jobs 1", 8, 3),
        0.65);
    return table;
  }

  private TargetTable scale() throws Exception {
    for (String kind : List.of("members", "statements", "right-recursion", "uses")) {
      table.ratio(
          "10,000 / 1,000: " + kind,
          WarmTimer.seconds("translate " + kind + " 10000", 6, 3),
          WarmTimer.seconds("translate " + kind + " 1000", 6, 3),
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
                  ProcessTimer.seconds(
                      1,
                      "-Xmx512m",
                      out ->
                          ProcessTimer.contour(
                              "translate", "--layout", layout, "-d", out, sources))));
    }
    return table;
  }

  private static double peer(String name, Path sources, int runs) throws Exception {
    return ProcessTimer.seconds(
        runs,
        "",
        out ->
            ProcessTimer.jdk(
                "java",
                HEAP,
                "-Xss64m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Peers.class.getName(),
                name,
                sources,
                out));
  }
}
