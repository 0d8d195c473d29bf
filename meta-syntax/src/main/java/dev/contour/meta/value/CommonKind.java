package dev.contour.meta.value;

import java.util.List;

/** The kinds of tree that the meta-language and the host language share. */
@SuppressWarnings("ImmutableEnumChecker") // A PartList is immutable.
public enum CommonKind implements Kind {
  /** A name. The mark of its source says who wrote it: the user, or one use of a rule. */
  NAME(CommonPart.SPELLING),
  /** A construct in the user's text, with the meaning or list of meanings that it became. */
  EXPANSION(CommonPart.RESULT),
  /** A variable in a pattern for {@code matches}. */
  WILDCARD(CommonPart.VARIABLE),
  /** <code>${name}</code> or <code>${name:sort...}</code> in a pattern. */
  BINDER(CommonPart.VARIABLE, CommonPart.SORT, CommonPart.SEQUENCE),
  /** Stands for a construct that waits for types. */
  WAITING(CommonPart.SORT);

  private final PartList parts;

  CommonKind(CommonPart... parts) {
    this.parts = new PartList(parts);
  }

  @Override
  public PartList parts() {
    return parts;
  }

  /** None here, since they depend on the host: the language knows them. */
  @Override
  public List<String> sorts() {
    return List.of();
  }
}
