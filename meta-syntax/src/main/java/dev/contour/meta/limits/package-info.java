/**
 * The bounds that turn runaway input into a quick error, and the counting of work against them.
 * Internal: it may change in any release.
 */
@NullMarked
package dev.contour.meta.limits;

import org.jspecify.annotations.NullMarked;
