/**
 * Settles the files that ask for types, together: rounds of evaluating them and asking javac, and
 * the signatures of the other sources that javac reads.
 */
@NullMarked
package dev.contour.compiler.internal.rounds;

import org.jspecify.annotations.NullMarked;
