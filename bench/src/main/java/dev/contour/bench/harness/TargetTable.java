package dev.contour.bench.harness;

import java.math.BigDecimal;
import java.util.Locale;

/** Prints figures beside their targets. */
public final class TargetTable {
  private boolean met = true;

  /** A figure that must not be above its target. */
  public void row(String what, double figure, double target) {
    met &= figure <= target;
    System.out.printf(
        "%-76s %8.3f  target %-5s %s%n",
        what,
        figure,
        BigDecimal.valueOf(target).stripTrailingZeros().toPlainString(),
        figure <= target ? "met" : "MISSED");
  }

  /** The ratio of two times in seconds. */
  public void ratio(String what, double measured, double baseline, double target) {
    row(
        String.format(Locale.ROOT, "%s (%s / %s)", what, time(measured), time(baseline)),
        measured / baseline,
        target);
  }

  /** The ratio of the first of two times to the second. */
  public void ratio(String what, double[] times, double target) {
    ratio(what, times[0], times[1], target);
  }

  /** The ratio of two times in seconds, for which there is no target. */
  public void ratio(String what, double measured, double baseline) {
    System.out.printf(
        "%-76s %8.3f%n",
        what + " (" + time(measured) + " / " + time(baseline) + ")", measured / baseline);
  }

  public static String time(double seconds) {
    return seconds >= 1
        ? String.format(Locale.ROOT, "%.2f s", seconds)
        : String.format(Locale.ROOT, seconds >= 0.01 ? "%.0f ms" : "%.2f ms", seconds * 1000);
  }

  public boolean met() {
    return met;
  }
}
