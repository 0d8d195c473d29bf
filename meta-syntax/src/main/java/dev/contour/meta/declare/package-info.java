/** Compiles and checks {@code syntax} declarations. Internal: it may change in any release. */
@NullMarked
package dev.contour.meta.declare;

import org.jspecify.annotations.NullMarked;
