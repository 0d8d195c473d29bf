/** The benchmarks, a class for each. Run them with {@code bench/run}. */
@NullMarked
package dev.contour.bench;

import org.jspecify.annotations.NullMarked;
