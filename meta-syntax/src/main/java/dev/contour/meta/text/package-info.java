/**
 * Source text, its tokens, where each piece came from, and the problems found in it. Internal: it
 * may change in any release.
 */
@NullMarked
package dev.contour.meta.text;

import org.jspecify.annotations.NullMarked;
