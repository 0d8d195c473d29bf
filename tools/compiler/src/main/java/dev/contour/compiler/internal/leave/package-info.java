/**
 * Replaces sources by their translations, all or nothing. Internal: it may change in any release.
 * {@code Departure} tells the order of the steps.
 */
@NullMarked
package dev.contour.compiler.internal.leave;

import org.jspecify.annotations.NullMarked;
