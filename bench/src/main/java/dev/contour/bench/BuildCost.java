package dev.contour.bench;

import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.JavacProcess;
import dev.contour.bench.harness.ProcessTimer;
import dev.contour.bench.harness.TargetTable;
import java.nio.file.Path;
import java.util.List;

/** What Contour adds to a build, on code that is dense with constructs and on plain Java. */
final class BuildCost {
  private BuildCost() {}

  static boolean run(List<String> unused) throws Exception {
    TargetTable table = new TargetTable();
    compare("dense", DenseProject.write(), List.of(), table);
    compare(
        "plain",
        Corpus.project(Corpus.scratch("project"), (name, text) -> text),
        Corpus.PROJECT_OPTIONS,
        table);
    table.ratio(
        "dense: translate, warm / its plain result, with trees",
        WarmTimer.inTurns(4, 5, "dense extended", "dense plain"),
        1.5);
    return table.met();
  }

  private static void compare(String name, Path sources, List<String> options, TargetTable table)
      throws Exception {
    JavacProcess javac = JavacProcess.ofTranslations(sources, options);
    double[] times =
        ProcessTimer.inTurns(
            3,
            Speed.translating(sources),
            out -> ProcessTimer.contour("compile", "-d", out, sources, "--", "-proc:none", options),
            javac.asShipped(),
            javac.tuned());
    table.ratio(
        name + ": translate, one job / javac compiling the result", times[0], times[2], 0.3);
    table.ratio(name + ": compile / javac alone on the result", times[1], times[2], 1.2);
    table.ratio(name + ": compile / javac with the launcher's tuning", times[1], times[3]);
  }
}
