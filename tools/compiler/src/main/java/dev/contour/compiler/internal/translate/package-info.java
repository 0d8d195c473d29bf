/**
 * Translates source files to Java text in memory, several at once. Start with {@code Compilation}.
 */
@NullMarked
package dev.contour.compiler.internal.translate;

import org.jspecify.annotations.NullMarked;
