package lib;

public class Helper {
  public static String wrap(Object value) {
    return "<" + value + ">";
  }
}
