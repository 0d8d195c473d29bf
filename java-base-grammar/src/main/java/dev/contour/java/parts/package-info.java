/** Java's meanings as meta-code sees them: their kinds, and their parts by name. */
@NullMarked
package dev.contour.java.parts;

import org.jspecify.annotations.NullMarked;
