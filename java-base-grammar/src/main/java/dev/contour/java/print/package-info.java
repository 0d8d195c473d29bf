/**
 * Prints JavaParser trees in the two layouts. Internal: it may change in any release.
 *
 * <p>{@code Printer} and its {@code AreaPrinter}s turn a tree into tokens, and send them to a
 * {@code Page}. {@code PrettyLayout} is a page that indents the whole file afresh. {@code
 * LinesLayout} copies the user's text and applies {@code Edit}s to it: it prints each to a {@code
 * FragmentPage}, and {@code LineChoice} decides which fragments keep their lines.
 */
@NullMarked
package dev.contour.java.print;

import org.jspecify.annotations.NullMarked;
