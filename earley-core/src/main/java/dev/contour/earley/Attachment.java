package dev.contour.earley;

/**
 * A client's value that the parser carries without looking inside: a meaning, variables, an action.
 */
public interface Attachment {}
