package lib;

public class Texts extends Limits {
  public static String max(String a, String b) { return a.compareTo(b) < 0 ? b : a; }

  public static long round(int n) { return -1; }

  public static int min(int only) { return only; }

  private static int abs(int n) { return -1; }
}

class Limits {
  public static final int LIMIT = 3;
}
