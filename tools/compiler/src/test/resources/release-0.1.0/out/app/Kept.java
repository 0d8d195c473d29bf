package app; import java.util.List;



class Kept {
  void ring(int i) {
    for (int i2 : List.of(1, 2)) System.out.println(i);
  }
}
