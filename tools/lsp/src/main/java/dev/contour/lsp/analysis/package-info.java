/**
 * What javac says of the files in an editor, broken or not, at the places where the user wrote
 * them.
 */
@NullMarked
package dev.contour.lsp.analysis;

import org.jspecify.annotations.NullMarked;
