package shop;

/** Something on sale. */
public record Item(String name, int cents) {}
