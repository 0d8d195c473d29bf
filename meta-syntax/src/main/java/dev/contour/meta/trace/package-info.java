/** Recording expansions, for the tools that show them. */
@NullMarked
package dev.contour.meta.trace;

import org.jspecify.annotations.NullMarked;
