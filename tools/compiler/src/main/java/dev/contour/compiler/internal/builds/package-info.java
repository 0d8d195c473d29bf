/**
 * What the plugins for build tools share: the model of a source set, and leading javac's output
 * back to the sources.
 */
@NullMarked
package dev.contour.compiler.internal.builds;

import org.jspecify.annotations.NullMarked;
