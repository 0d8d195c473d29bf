package dev.contour.bench;

import java.util.List;

/** Left- and right-recursive {@code peg} rules take linear time. */
final class PegScaling {
  private PegScaling() {}

  static boolean run(List<String> unused) throws Exception {
    Table table = new Table();
    for (String kind : List.of("peg-left", "peg-right")) {
      table.ratio(
          "100,000 / 10,000 items: " + kind,
          Warm.seconds("translate " + kind + " 100000", 4, 3),
          Warm.seconds("translate " + kind + " 10000", 4, 3),
          15);
    }
    return table.met();
  }
}
