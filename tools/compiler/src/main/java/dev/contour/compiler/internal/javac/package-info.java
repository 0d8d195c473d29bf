/**
 * Compiles translations with javac, to a folder or to a program in memory. Start with {@code
 * Javac}.
 */
@NullMarked
package dev.contour.compiler.internal.javac;

import org.jspecify.annotations.NullMarked;
