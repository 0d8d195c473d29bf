/**
 * What an editor asks of a file: reading it again after an edit, completions and definitions.
 * Internal: it may change in any release.
 */
@NullMarked
package dev.contour.meta.ide;

import org.jspecify.annotations.NullMarked;
