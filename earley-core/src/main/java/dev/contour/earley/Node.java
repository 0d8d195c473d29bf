package dev.contour.earley;

/** A part of a derivation, with the offsets of its text. */
public sealed interface Node permits Token, Match, Effect {
  int start();

  int end();
}
