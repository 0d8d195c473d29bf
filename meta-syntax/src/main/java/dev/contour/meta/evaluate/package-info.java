/**
 * Computes the meanings of a parse from the leaves up, and decides when each action runs. Internal:
 * it may change in any release.
 */
@NullMarked
package dev.contour.meta.evaluate;

import org.jspecify.annotations.NullMarked;
