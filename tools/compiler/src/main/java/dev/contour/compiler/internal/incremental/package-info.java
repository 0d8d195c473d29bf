/**
 * Keeps an output folder up to date, translating only what has changed. Start with {@code
 * IncrementalBuild}.
 */
@NullMarked
package dev.contour.compiler.internal.incremental;

import org.jspecify.annotations.NullMarked;
