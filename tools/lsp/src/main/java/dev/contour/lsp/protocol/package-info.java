/** Between the server's texts, places and paths and the protocol's. */
@NullMarked
package dev.contour.lsp.protocol;

import org.jspecify.annotations.NullMarked;
