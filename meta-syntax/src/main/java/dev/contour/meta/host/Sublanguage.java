package dev.contour.meta.host;

/**
 * The names of the non-terminals that any language of expressions and statements has. The host is
 * one such language, and the meta-language is another.
 *
 * @param identifier a single name
 * @param expression any expression; its rules are the operators
 * @param primary an expression that is closed at both ends, so that any operator can take it
 * @param block statements in braces, which stand for one
 */
public record Sublanguage(
    String identifier, String expression, String primary, String statement, String block) {}
