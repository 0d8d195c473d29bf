/**
 * Applying {@code on} rules: to phrases as they are made, and to declarations when the file has
 * been read.
 */
@NullMarked
package dev.contour.meta.on;

import org.jspecify.annotations.NullMarked;
