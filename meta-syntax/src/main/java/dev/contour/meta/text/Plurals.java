package dev.contour.meta.text;

/** Counts things for messages. */
public final class Plurals {
  private Plurals() {}

  /** For example "no arguments", "1 argument" or "2 arguments". */
  public static String count(int number, String noun) {
    return (number == 0 ? "no" : String.valueOf(number)) + " " + noun + (number == 1 ? "" : "s");
  }
}
