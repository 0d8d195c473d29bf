/**
 * The elements of a rule that run code in mid-parse: guards, inline actions and computed calls.
 * Internal: it may change in any release.
 */
@NullMarked
package dev.contour.meta.midparse;

import org.jspecify.annotations.NullMarked;
