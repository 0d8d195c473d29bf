/** The meta-language's values. Internal: it may change in any release. */
@NullMarked
package dev.contour.meta.value;

import org.jspecify.annotations.NullMarked;
