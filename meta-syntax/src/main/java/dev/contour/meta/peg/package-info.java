/**
 * The elements of {@code peg} rules, and the characters and items that they read. Internal: it may
 * change in any release.
 */
@NullMarked
package dev.contour.meta.peg;

import org.jspecify.annotations.NullMarked;
