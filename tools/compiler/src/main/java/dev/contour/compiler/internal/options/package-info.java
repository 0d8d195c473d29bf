/** The options of a run, as the command line, the API or a build tool gives them. */
@NullMarked
package dev.contour.compiler.internal.options;

import org.jspecify.annotations.NullMarked;
