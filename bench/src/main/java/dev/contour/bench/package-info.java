/**
 * Whole-corpus checks, and comparisons with javac and JavaParser. Run them with {@code bench/run}.
 */
@NullMarked
package dev.contour.bench;

import org.jspecify.annotations.NullMarked;
