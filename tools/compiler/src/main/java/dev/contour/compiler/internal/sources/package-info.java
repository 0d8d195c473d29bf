/** Finds, reads and decodes source files and modules, in folders and jars. */
@NullMarked
package dev.contour.compiler.internal.sources;

import org.jspecify.annotations.NullMarked;
