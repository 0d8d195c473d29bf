package dev.contour.meta.value;

import java.util.List;

/** The kinds of tree that the meta-language and the host language share. */
public enum CommonKind implements Kind {
  /** A name: its spelling. Its source says whose name it is. */
  NAME("java_id", "xc_name", "id"),
  /** What a construct in the user's text became: a meaning or a list of them. */
  EXPANSION,
  /** A variable in a pattern for {@code matches}: its name. */
  WILDCARD("primary", "block", "java_id", "class_type", "xc_primary");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> sorts;

  CommonKind(String... sorts) {
    this.sorts = List.of(sorts);
  }

  @Override
  public List<Part> parts() {
    return switch (this) {
      case NAME -> List.of(CommonPart.SPELLING);
      case EXPANSION -> List.of(CommonPart.RESULT);
      case WILDCARD -> List.of(CommonPart.VARIABLE);
    };
  }

  @Override
  public List<String> sorts() {
    return sorts;
  }
}
