/**
 * What the server knows of a workspace without javac: its source sets, their paths, and the names
 * on them.
 */
@NullMarked
package dev.contour.lsp.project;

import org.jspecify.annotations.NullMarked;
