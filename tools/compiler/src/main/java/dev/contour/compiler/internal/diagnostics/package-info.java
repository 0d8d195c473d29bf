/** Errors and warnings as users see them: with a file, line and column, and printed. */
@NullMarked
package dev.contour.compiler.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
