package lib;

public class Visible extends Hidden {
  public static String out = "imported";
}

class Hidden {
  public static int v = 7;
}
