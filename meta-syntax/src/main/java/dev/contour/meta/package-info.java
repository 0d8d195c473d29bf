/**
 * Syntax declarations, the meta-language, templates and modules, for any {@link
 * dev.contour.meta.Host} language. Internal: it may change in any release.
 */
@NullMarked
package dev.contour.meta;

import org.jspecify.annotations.NullMarked;
