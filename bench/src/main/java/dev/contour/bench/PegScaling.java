package dev.contour.bench;

import dev.contour.bench.harness.TargetTable;
import java.util.List;

/** Left- and right-recursive {@code peg} rules take linear time. */
final class PegScaling {
  private PegScaling() {}

  static boolean run(List<String> unused) throws Exception {
    TargetTable table = new TargetTable();
    for (String kind : List.of("peg-left", "peg-right")) {
      table.ratio(
          "100,000 / 10,000 items: " + kind,
          WarmTimer.inTurns(8, 9, "translate " + kind + " 100000", "translate " + kind + " 10000"),
          15);
    }
    return table.met();
  }
}
