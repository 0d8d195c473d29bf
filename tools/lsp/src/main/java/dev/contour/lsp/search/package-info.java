/**
 * Finds what a name means throughout a workspace: its uses, its implementations, and the edits that
 * rename it.
 */
@NullMarked
package dev.contour.lsp.search;

import org.jspecify.annotations.NullMarked;
