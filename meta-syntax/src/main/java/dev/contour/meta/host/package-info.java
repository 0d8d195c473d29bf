/**
 * What a language must supply for its users to extend it. Internal: it may change in any release.
 */
@NullMarked
package dev.contour.meta.host;

import org.jspecify.annotations.NullMarked;
