package dev.contour.earley;

/** A leaf that carries a client's value: what a step reported, or what a terminal worked out. */
public record Effect(Attachment value, int start, int end) implements Node {}
