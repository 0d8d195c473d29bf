/**
 * Asks javac what Java means, through its public API: sources and buffers in, attributed trees and
 * a two-way source map out. It writes no class and runs no annotation processor.
 */
@NullMarked
package dev.contour.compiler.internal.attribution;

import org.jspecify.annotations.NullMarked;
