/**
 * Contour's Java API: sources in, Java and diagnostics out. Start with {@link
 * dev.contour.compiler.Translator}. Nothing outside this package is API.
 */
@NullMarked
package dev.contour.compiler;

import org.jspecify.annotations.NullMarked;
