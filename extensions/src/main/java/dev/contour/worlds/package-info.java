/** What the translations of {@code contour.ext.worlds} need at run time. */
@NullMarked
package dev.contour.worlds;

import org.jspecify.annotations.NullMarked;
