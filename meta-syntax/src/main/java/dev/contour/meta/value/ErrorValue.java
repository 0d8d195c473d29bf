package dev.contour.meta.value;

/**
 * The meaning of a match that holds an error. The error has been reported, so a rule that gets this
 * from one of its elements gives it in turn, and its action does not run.
 */
public enum ErrorValue implements Value.Opaque {
  FAILED;

  @Override
  public String description() {
    return "an error";
  }
}
