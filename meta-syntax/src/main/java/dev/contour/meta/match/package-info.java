/** Comparing trees, and taking them apart by patterns. */
@NullMarked
package dev.contour.meta.match;

import org.jspecify.annotations.NullMarked;
