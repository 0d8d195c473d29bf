/** Puts into words what is wrong with a parse. Internal: it may change in any release. */
@NullMarked
package dev.contour.meta.errors;

import org.jspecify.annotations.NullMarked;
