/** Rewrites the forms of valid Java that javac miscompiles, wherever a template leads to one. */
@NullMarked
package dev.contour.java.workaround;

import org.jspecify.annotations.NullMarked;
