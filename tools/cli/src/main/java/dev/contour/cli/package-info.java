/** The {@code contour} command. Its classes are not API. */
@NullMarked
package dev.contour.cli;

import org.jspecify.annotations.NullMarked;
