/**
 * The implementation of the API, which Contour's own tools also call. Nothing here or below is API,
 * and none of it uses the API's package. This package itself holds only the version.
 *
 * <p>Each package uses only those before it: {@code options}, {@code diagnostics}, {@code sources},
 * {@code types}, {@code translate}, {@code incremental}, {@code javac}, {@code operations}. {@code
 * PackageOrderTest} checks that.
 */
@NullMarked
package dev.contour.compiler.internal;

import org.jspecify.annotations.NullMarked;
