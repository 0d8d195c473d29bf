/**
 * Makes a language from its grammar files, starting from a seed. Internal: it may change in any
 * release.
 */
@NullMarked
package dev.contour.meta.boot;

import org.jspecify.annotations.NullMarked;
