/** Answers meta-code's questions from a draft that javac has attributed. */
@NullMarked
package dev.contour.compiler.internal.answers;

import org.jspecify.annotations.NullMarked;
