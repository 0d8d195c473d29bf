package lib;

public interface Sized {
  int depth = 97;
}
