/**
 * Completion and signature help: what the grammar allows at the cursor, and the names that javac
 * knows there.
 */
@NullMarked
package dev.contour.lsp.completion;

import org.jspecify.annotations.NullMarked;
