class Plain {
  static double price() {
    return 1.5;
  }
}
