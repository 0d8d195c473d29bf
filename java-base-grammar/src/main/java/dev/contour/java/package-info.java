/**
 * Java as the host language: its grammar, trees, hygiene and layouts. Internal: it may change in
 * any release.
 */
@NullMarked
package dev.contour.java;

import org.jspecify.annotations.NullMarked;
