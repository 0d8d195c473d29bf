/** Prints JavaParser trees in the two layouts. Internal: it may change in any release. */
@NullMarked
package dev.contour.java.print;

import org.jspecify.annotations.NullMarked;
