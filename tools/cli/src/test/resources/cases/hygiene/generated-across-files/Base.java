class Base {
  int count = 1;
}
