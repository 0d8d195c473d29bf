package dev.contour.bench;

import dev.contour.bench.harness.GeneratedPrograms;
import dev.contour.bench.harness.TargetTable;
import java.util.List;
import java.util.function.Supplier;

/** Many grammar changes in one file take linear time, and one costs little. */
final class GrammarChanges {
  private GrammarChanges() {}

  static boolean run(List<String> unused) throws Exception {
    TargetTable table = new TargetTable();
    for (String kind : List.of("declarations", "operators", "aliases", "ambiguous-aliases")) {
      table.ratio(
          "10,000 " + kind + " against 1,000",
          WarmTimer.inTurns(10, 9, "translate " + kind + " 10000", "translate " + kind + " 1000"),
          12);
    }
    table.row(
        "ms to read, compile and import a ten-rule module, and use it once",
        1000 * WarmTimer.seconds("add-module", 16, 5),
        1);
    return table.met();
  }

  /**
   * A workload that declares, imports and uses a ten-rule module. Two rules are operators, so the
   * parser cannot share Java's tables.
   */
  static Supplier<String> addingAModule() {
    return Workloads.translating(
        "syntax ten {\n"
            + GeneratedPrograms.lines(
                4, "stmt = \"when#\" \"(\" <c:expr> \")\" <s:stmt> == [[ if (c) s ]];")
            + GeneratedPrograms.lines(4, "expr = \"twice#\" \"(\" <e:expr> \")\" == [[ e + e ]];")
            + GeneratedPrograms.lines(
                2, "@like(\"+\") expr = <a:expr> \"plus#\" <b:expr> == [[ a + b ]];")
            + "}\nimport syntax ten;\nclass A { int x = twice0(1) plus0 2; }");
  }
}
