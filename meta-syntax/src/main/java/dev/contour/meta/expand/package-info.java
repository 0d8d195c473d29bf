/**
 * Runs meta-code, and reads the templates that it gives. Internal: it may change in any release.
 */
@NullMarked
package dev.contour.meta.expand;

import org.jspecify.annotations.NullMarked;
