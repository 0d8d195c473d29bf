/** A class for each of the protocol's other requests. */
@NullMarked
package dev.contour.lsp.features;

import org.jspecify.annotations.NullMarked;
