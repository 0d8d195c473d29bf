/** The language server. Internal: it may change in any release. */
@NullMarked
package dev.contour.lsp;

import org.jspecify.annotations.NullMarked;
