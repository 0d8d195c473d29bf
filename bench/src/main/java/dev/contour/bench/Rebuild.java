package dev.contour.bench;

import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.GeneratedPrograms;
import dev.contour.bench.harness.TargetTable;
import dev.contour.compiler.Report;
import dev.contour.compiler.Translator;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** A run over 1,000 files that have not changed, against one that translates them all. */
final class Rebuild {
  private static final int FILES = 1000;

  private Rebuild() {}

  static boolean run(List<String> unused) throws Exception {
    TargetTable table = new TargetTable();
    table.ratio(
        "no change in 1,000 files / a full run",
        WarmTimer.inTurns(8, 5, "rebuild same", "rebuild full"),
        0.1);
    return table.met();
  }

  /**
   * A workload that builds 1,000 of the JDK's files, each importing a module, into an empty or an
   * up-to-date folder.
   */
  static Supplier<Report> building(boolean full) {
    Path sources = Corpus.scratch("thousand");
    Corpus.write(sources.resolve("ext/m0.xjava"), GeneratedPrograms.moduleOfFiveRules(0));
    Corpus.read(Speed.MODULE).entrySet().stream()
        .limit(FILES)
        .forEach(file ->
            Corpus.write(
                sources.resolve(file.getKey() + ".xjava"),
                Corpus.importing("import syntax ext.m0;", file.getValue())));
    String folder = full ? "output-full" : "output-same";
    Path output = Corpus.scratch(folder);
    Translator translator = Translator.create().withJobs(1);
    translator.translate(List.of(sources), output);
    return () -> {
      Report report =
          translator.translate(List.of(sources), full ? Corpus.scratch(folder) : output);
      if (!report.succeeded() || report.translated() != (full ? FILES + 1 : 0)) {
        throw new IllegalStateException(
            report.translated() + " files were translated: " + report.diagnostics());
      }
      return report;
    };
  }
}
