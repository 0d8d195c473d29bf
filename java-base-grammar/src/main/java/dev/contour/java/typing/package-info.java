/**
 * Evaluating a file that asks for types: the answers so far, guesses from them, and the draft in
 * which javac is shown the questions. It does not call javac.
 */
@NullMarked
package dev.contour.java.typing;

import org.jspecify.annotations.NullMarked;
