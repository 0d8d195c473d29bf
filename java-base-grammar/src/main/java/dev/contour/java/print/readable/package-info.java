/**
 * The layouts for people: {@code pretty}, and the one that {@code leave} writes. Internal: it may
 * change in any release.
 *
 * <p>{@code ReadableLayout} copies the user's text with a {@code TextCopier}, and prints each
 * translation to a {@code TranslationPage}. {@code FreshMargins} indents the copied lines for
 * {@code pretty}.
 */
@NullMarked
package dev.contour.java.print.readable;

import org.jspecify.annotations.NullMarked;
