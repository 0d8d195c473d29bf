/**
 * The meta-language's values, among them the trees that stand for code. Internal: it may change in
 * any release.
 */
@NullMarked
package dev.contour.meta.value;

import org.jspecify.annotations.NullMarked;
