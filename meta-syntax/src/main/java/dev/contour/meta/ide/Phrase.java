package dev.contour.meta.ide;

/**
 * A match of a named non-terminal.
 *
 * @param isConstruct whether a user's rule for a built-in non-terminal matched
 */
public record Phrase(String nonTerminal, int start, int end, boolean isConstruct) {}
