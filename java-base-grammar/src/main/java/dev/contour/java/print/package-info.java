/**
 * Prints JavaParser trees, and lays out translated files. Internal: it may change in any release.
 *
 * <p>{@code Printer} and its {@code AreaPrinter}s turn a tree into tokens, and send them to a
 * {@code Page}. Every layout copies the user's text and applies {@code Edit}s to it. {@code
 * LinesLayout} prints each to a {@code FragmentPage}, and {@code LineChoice} decides which
 * fragments keep their lines. {@code ReadableLayout} prints each to a {@code TranslationPage}.
 */
@NullMarked
package dev.contour.java.print;

import org.jspecify.annotations.NullMarked;
