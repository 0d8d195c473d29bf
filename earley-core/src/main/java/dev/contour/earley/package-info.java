/** An Earley parser whose states carry their grammar. Internal: it may change in any release. */
@NullMarked
package dev.contour.earley;

import org.jspecify.annotations.NullMarked;
