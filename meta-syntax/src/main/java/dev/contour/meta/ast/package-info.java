/**
 * The trees that a {@code syntax} declaration is parsed into. Internal: it may change in any
 * release.
 */
@NullMarked
package dev.contour.meta.ast;

import org.jspecify.annotations.NullMarked;
