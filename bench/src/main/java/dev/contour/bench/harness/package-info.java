/** What the benchmarks share: their inputs, timing processes, and printing figures. */
@NullMarked
package dev.contour.bench.harness;

import org.jspecify.annotations.NullMarked;
