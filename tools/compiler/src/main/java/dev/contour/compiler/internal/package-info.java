/**
 * The workings of the API, which Contour's own tools also use. Internal: it may change in any
 * release.
 */
@NullMarked
package dev.contour.compiler.internal;

import org.jspecify.annotations.NullMarked;
