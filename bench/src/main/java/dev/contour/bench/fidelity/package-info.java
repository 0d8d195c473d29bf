/** Checks on the JDK's sources, with javac as the judge: trees, errors and types. */
@NullMarked
package dev.contour.bench.fidelity;

import org.jspecify.annotations.NullMarked;
