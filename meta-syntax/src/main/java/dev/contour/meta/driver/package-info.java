/**
 * Reads whole files, and loads the modules that they import. Internal: it may change in any
 * release.
 */
@NullMarked
package dev.contour.meta.driver;

import org.jspecify.annotations.NullMarked;
