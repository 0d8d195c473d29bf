/** The meta-language's built-in functions. Internal: it may change in any release. */
@NullMarked
package dev.contour.meta.builtins;

import org.jspecify.annotations.NullMarked;
