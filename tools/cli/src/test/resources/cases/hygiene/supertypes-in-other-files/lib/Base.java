package lib;

public class Base {
  public String label = "inherited";
}
