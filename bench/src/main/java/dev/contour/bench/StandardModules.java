package dev.contour.bench;

import dev.contour.bench.fidelity.CorpusCheck;
import dev.contour.bench.fidelity.TreeComparison;
import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.ProcessTimer;
import dev.contour.bench.harness.TargetTable;
import dev.contour.compiler.Layout;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The standard modules leave Java as it is, and cost little. */
final class StandardModules {
  /** The modules that ask nothing about plain Java. */
  private static final String UNTYPED =
      importsOf(
          "checks collections comprehensions control derive methods named nulls properties records"
              + " strings xml");

  private static final String ALL = UNTYPED + importsOf("defaults operators worlds");

  private StandardModules() {}

  static boolean run(List<String> unused) throws Exception {
    Path importing =
        Corpus.unpack(Speed.MODULE, "extended", text -> Corpus.importing(UNTYPED, text));
    boolean same = keepsTrees(importing, UNTYPED) && keepsTreesWithTypes();
    Path plain = Corpus.unpack(Speed.MODULE, "plain", text -> text);
    TargetTable table = new TargetTable();
    double[] times =
        ProcessTimer.inTurns(5, Speed.translating(importing), Speed.translating(plain));
    table.ratio("with twelve standard modules in every file / without", times[0], times[1], 1.15);

    // Such short runs are mostly JIT warm-up, so the XML is compared with as many bytes of plain
    // Java.
    Path xml = written("n-xml");
    Path java = Corpus.scratch("part");
    long size = bytes(xml);
    for (Path file : Corpus.filesIn(plain)) {
      if (size > 0) {
        size -=
            Corpus.write(java.resolve(plain.relativize(file)), Corpus.text(file)).toFile().length();
      }
    }
    times = ProcessTimer.inTurns(5, Speed.translating(xml), Speed.translating(java));
    table.ratio(
        String.format(Locale.ROOT, "%,d bytes of XML data / of Java", bytes(xml)),
        times[0],
        times[1],
        2);
    Path values = written("n-xml-values");
    System.out.printf(
        "%,d bytes of small XML literals, each with a value: %s%n",
        bytes(values), TargetTable.time(ProcessTimer.seconds(1, Speed.translating(values))));
    return same && table.met();
  }

  /** Checks all the modules on code whose types javac can tell, and prints what that costs. */
  private static boolean keepsTreesWithTypes() throws Exception {
    Path extended = Corpus.scratch("sample");
    Path plain = Corpus.scratch("sample-plain");

    for (String module : Corpus.SAMPLE) {
      Corpus.renamed(module)
          .forEach((name, text) -> {
            Corpus.write(extended.resolve(name + ".xjava"), Corpus.importing(ALL, text));
            Corpus.write(plain.resolve(name + ".xjava"), text);
          });
    }
    boolean same = keepsTrees(extended, ALL);
    System.out.printf(
        "%,d files, %,d bytes, with all fifteen modules: %s; with none: %s%n",
        Corpus.filesIn(plain).size(),
        bytes(plain),
        TargetTable.time(ProcessTimer.seconds(1, Speed.translating(extended))),
        TargetTable.time(ProcessTimer.seconds(3, Speed.translating(plain))));
    return same;
  }

  private static boolean keepsTrees(Path sources, String imports) {
    return CorpusCheck.check(
        sources,
        Layout.LINES,
        (original, translated) ->
            TreeComparison.difference(original.replace(imports, ""), translated));
  }

  static String importsOf(String modules) {
    return Stream.of(modules.split(" "))
        .map(name -> "import syntax contour.ext." + name + ";")
        .collect(Collectors.joining());
  }

  private static Path written(String workload) {
    Path folder = Corpus.scratch(workload);
    List<String> files = Adaptation.files(workload, true);
    for (int i = 0; i < files.size(); i++) {
      Corpus.write(folder.resolve("A" + i + ".xjava"), files.get(i));
    }
    return folder;
  }

  private static long bytes(Path folder) {
    return Corpus.filesIn(folder).stream().mapToLong(file -> file.toFile().length()).sum();
  }
}
