/**
 * The parser's input: tokens, the holes of templates, and the terminals that match them. Internal:
 * it may change in any release.
 */
@NullMarked
package dev.contour.meta.scan;

import org.jspecify.annotations.NullMarked;
