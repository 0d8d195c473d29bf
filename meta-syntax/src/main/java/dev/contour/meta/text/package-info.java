/** Source text, its tokens, and where things came from. Internal: it may change in any release. */
@NullMarked
package dev.contour.meta.text;

import org.jspecify.annotations.NullMarked;
